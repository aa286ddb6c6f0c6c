import * as fs from "node:fs"
import { join } from "node:path"
import manifest from "../package.json" with { type: "json" }
import { root } from "./run.js"

const EFFECT_MODULE = /(?:from |import\()"(effect|@effect\/[\w-]+)\/([\w/-]+)"/g

/** @param {string} folder */
const declarationsIn = (folder) =>
  fs
    .readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".d.ts"))
    .map((name) => fs.readFileSync(join(folder, name), "utf8"))

/**
 * Writes the entries that `typesVersions` names, for TypeScript's `node10` resolution, the default under
 * `module: commonjs` before TypeScript 6. It ignores `exports`, so it cannot find Effect's modules either, and every
 * type that is built on them would silently be `any`. These entries declare where each of those modules is.
 *
 * @param {string} folder
 * @returns {void}
 */
export const declareForNode10 = (folder) => {
  const texts = [folder, join(root, "node_modules/@effect/sql-pg/dist")].flatMap(declarationsIn)
  const modules = texts.flatMap((text) =>
    [...text.matchAll(EFFECT_MODULE)].map(
      ([, name, path]) => `declare module "${name}/${path}" { export * from "${name}/dist/${path}" }\n`
    )
  )
  const target = join(folder, "node10")
  fs.mkdirSync(target)
  fs.writeFileSync(join(target, "modules.d.ts"), [...new Set(modules)].toSorted().join(""))
  for (const [path, entry] of Object.entries(manifest.exports)) {
    if (typeof entry === "string") continue
    const text = `/// <reference path="./modules.d.ts" />\nexport * from "${entry.default.replace("./dist", "..")}"\n`
    fs.writeFileSync(join(target, `${path === "." ? "index" : path}.d.ts`), text)
  }
}

/**
 * Writes the entries for `require`. Each only loads the ES module, so both ways share one copy. They are for
 * `module: node16`, under which TypeScript does not let a CommonJS file import an ES module.
 *
 * @param {string} folder
 * @returns {void}
 */
export const forwardRequire = (folder) => {
  fs.mkdirSync(join(folder, "commonjs"))
  /** @type {(path: string, text: string) => void} */
  const write = (path, text) =>
    fs.writeFileSync(
      path.replace("./dist", () => folder),
      text
    )
  for (const entry of Object.values(manifest.exports)) {
    if (typeof entry === "string") continue
    const module = entry.default.replace("./dist", "..")
    write(entry.require.default, `module.exports = require("${module}")\n`)
    write(entry.require.types, `export * from "${module}"\n`)
  }
}
