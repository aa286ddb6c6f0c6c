import { isAbsolute, join } from "node:path"
import { build } from "rolldown"
import manifest from "../package.json" with { type: "json" }
import { root } from "./run.js"

/** Code that is shared, or loaded on demand. Modules that look for a file of the package start from here. */
const CHUNKS = "chunks"

/** The exports and the command, each built to where its source is. */
const entries = [...Object.values(manifest.exports), { default: manifest.bin.spoor }].flatMap((target) =>
  typeof target === "string" ? [] : [target.default.replace(/^(\.\/)?dist\/|\.js$/g, "")]
)

/**
 * The modules that loading `entry` loads.
 *
 * @param {import("rolldown").ChunkingContext} graph
 * @param {string} entry
 */
const loadedBy = (graph, entry) => {
  const found = new Set([join(root, entry)])
  // A set's iterator also visits what is added meanwhile.
  for (const id of found) for (const imported of graph.getModuleInfo(id)?.importedIds ?? []) found.add(imported)
  return found
}

/**
 * Puts all that both APIs load into two chunks: `base`, which `spoor --help` needs too, and `core`. Left to itself the
 * bundler makes a chunk for each combination of commands, and Node resolves each chunk's imports of Effect anew.
 *
 * @returns {(id: string, graph: import("rolldown").ChunkingContext) => string | null}
 */
const chunkNamer = () => {
  const starts = ["server/index.ts", "server/entries/promise/index.ts", "server/entries/cli/Run.ts"]
  /** @type {Array<Set<string>> | undefined} */
  let loaded
  return (id, graph) => {
    loaded ??= starts.map((entry) => loadedBy(graph, entry))
    const [byEffect, byPromise, byHelp] = loaded.map((modules) => modules.has(id))
    if (!byEffect || !byPromise) return null
    return byHelp ? "base" : "core"
  }
}

/**
 * Bundles the package's own modules, since Node takes far longer to find and link a module than to run it. Each module
 * is in one file only, so all entries share its classes and services. Other packages stay outside.
 *
 * @param {string} folder
 * @returns {Promise<void>}
 */
export const bundle = async (folder) => {
  await build({
    cwd: root,
    input: {
      ...Object.fromEntries(entries.map((entry) => [entry, `${entry}.ts`])),
      [`${CHUNKS}/Keeper`]: "server/storage/database/embedded/Keeper.ts"
    },
    platform: "node",
    preserveEntrySignatures: "allow-extension",
    external: (id) => !id.startsWith(".") && !isAbsolute(id),
    transform: { target: "es2023" },
    output: {
      dir: folder,
      chunkFileNames: `${CHUNKS}/[name].js`,
      codeSplitting: { includeDependenciesRecursively: false, groups: [{ debugName: "APIs", name: chunkNamer() }] },
      // Stack traces show the names that the source has.
      keepNames: true,
      minifyInternalExports: false,
      comments: { jsdoc: false }
    }
  })
}
