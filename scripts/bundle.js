import { isAbsolute } from "node:path"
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
    external: (id) => !id.startsWith(".") && !isAbsolute(id),
    transform: { target: "es2023" },
    output: {
      dir: folder,
      chunkFileNames: `${CHUNKS}/[name].js`,
      // Stack traces show the names that the source has.
      keepNames: true,
      minifyInternalExports: false,
      comments: false
    }
  })
}
