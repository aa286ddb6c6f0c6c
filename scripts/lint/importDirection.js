import { dirname, relative, resolve } from "node:path"
import { root } from "../run.js"

/**
 * The parts of the package from the ground up. A part may import only those before it, so no folders form a circle. A
 * folder that is not listed belongs to the one around it.
 */
const layers = [
  "shared",
  "shared/engine",
  "shared/features",
  "shared/engine/controls",
  "shared/storage",
  "shared/insight",
  "shared/entries",
  "otel",
  "server/storage",
  "server/engine",
  "server/features",
  "server/insight",
  "server/runtime",
  "server/entries"
]

/** Packages whose index loads every module they have: slow, and for the platform more than Node 20 can run. */
const barrels = new Set(["effect", "@effect/platform-node", "@effect/sql-pg"])

/** @param {string} path An absolute path. */
const partOf = (path) => {
  const steps = relative(root, path).split(/[\\/]/)
  const [top = ""] = steps
  if (steps.join("/") === "server/index.ts") return "server/entries"
  // A feature's part of a job is composed by the engine, and so may import nothing else of the features.
  if (steps[1] === "features" && steps.at(-1) === "JobPart.ts") return "shared/engine"
  // Each folder directly in these two has to be given its place.
  const least = top === "server" || (top === "shared" && steps.length > 2) ? 2 : 1
  const prefixes = steps.map((_, n) => steps.slice(0, n + 1).join("/")).slice(least - 1)
  return prefixes.findLast((prefix) => layers.includes(prefix)) ?? prefixes[0] ?? top
}

/** @param {string} part */
const heightOf = (part) => layers.indexOf(part)

/** @param {string} part */
const isShared = (part) => part.split("/")[0] === "shared"

/**
 * @param {string} from
 * @param {string} to
 * @returns {string | undefined} Why one part may not import another.
 */
const againstPart = (from, to) => {
  if (from === to) return undefined
  if (from === "examples") return 'Examples use the public entries, such as "spoor".'
  if (from === "dashboard") return isShared(to) ? undefined : "The dashboard may import only shared/."
  const unplaced = [from, to].find((part) => heightOf(part) === -1)
  if (unplaced !== undefined) return `${unplaced} has no place among the layers in scripts/lint/importDirection.js.`
  return heightOf(to) < heightOf(from) ? undefined : `Imports point down, and ${to} is not below ${from}.`
}

/**
 * @param {string} from
 * @param {string} name
 * @returns {string | undefined} Why a part may not import a package.
 */
const againstPackage = (from, name) => {
  if (from === "examples") return undefined
  if (/^spoor(\/|$)/.test(name)) return "Only examples and tests import the package by its name."
  if (barrels.has(name)) return `Import one module, as in "${name}/…".`
  const needsServer = /^@effect\/(platform-node|sql-pg)/.test(name)
  return needsServer && (isShared(from) || from === "dashboard") ? `${from}/ has to run in a browser.` : undefined
}

/** @typedef {{ source?: { value?: unknown } | null }} Import */

/** Holds every import to the order of the layers. */
export const importDirection = {
  /**
   * @param {{ filename: string, report: (problem: { node: Import, message: string }) => void }} context
   * @returns {Record<string, (node: Import) => void>}
   */
  create(context) {
    const from = partOf(context.filename)
    /** @param {Import} node */
    const check = (node) => {
      const name = node.source?.value
      if (typeof name !== "string") return
      const message = name.startsWith(".")
        ? againstPart(from, partOf(resolve(dirname(context.filename), name)))
        : againstPackage(from, name)
      if (message !== undefined) context.report({ node, message })
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check
    }
  }
}
