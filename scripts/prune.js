import * as fs from "node:fs"
import { dirname, join, resolve } from "node:path"
import { root } from "./run.js"
import { shake } from "./shake.js"

/**
 * The scripts that `entries` lead to through relative imports.
 *
 * @param {Array<string>} entries
 */
const reachable = (entries) => {
  const found = new Set(entries)
  // A set's iterator also visits what is added meanwhile.
  for (const file of found) {
    for (const [, path] of fs.readFileSync(file, "utf8").matchAll(/(?:from |import |import\()"(\.[^"]+)\.[jt]s"/g)) {
      found.add(resolve(dirname(file), `${path}.js`))
    }
  }
  return found
}

/**
 * Deletes what the compiler has written and no user can reach: internal declarations, and the empty
 * scripts of modules that hold only types.
 *
 * @param {string} folder
 * @returns {void}
 */
export const prune = (folder) => {
  /** @type {unknown} */
  const manifest = JSON.parse(fs.readFileSync(join(root, "package.json"), "utf8"))
  const { exports } = /** @type {{ exports: Record<string, { types?: string }> }} */ (manifest)
  const entries = Object.values(exports).flatMap(({ types }) =>
    types ? [join(folder, types.replace("./dist", ""))] : []
  )
  const files = fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name))

  const declarations = shake(entries)
  const isEmpty = (/** @type {string} */ file) =>
    fs
      .readFileSync(file, "utf8")
      .replaceAll(/\/\*[^]*?\*\//g, "")
      .trim() === "export {};"
  const scripts = files.filter((file) => file.endsWith(".js"))
  const loaded = reachable(scripts.filter((file) => !isEmpty(file)))

  for (const file of files.filter((one) => one.endsWith(".d.ts") && !declarations.has(one))) fs.rmSync(file)
  for (const file of scripts.filter((one) => !loaded.has(one))) fs.rmSync(file)
}
