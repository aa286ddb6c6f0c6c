/** Finds the package's files that are not modules, which are left behind when an application bundles it. */
import { existsSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"

/** What to tell someone whose bundle needs such a file. */
export const BUNDLED = 'A bundle leaves out the files of the package, so mark "spoor" as external in the bundler'

/** A CommonJS bundle has no URL. */
const url: string | undefined = import.meta.url
const here = url?.startsWith("file:") ? fileURLToPath(url) : undefined
const isSource = here?.endsWith(".ts") === true

/** The build puts this module in `dist/chunks`. */
const root = here && join(here, isSource ? "../../../.." : "../../..")
const keeper = root && join(root, isSource ? "server/storage/database/embedded/Keeper.ts" : "dist/chunks/Keeper.js")

/** The program that runs the embedded Postgres, unless this is a bundle. */
export const keeperProgram: string | undefined = keeper !== undefined && existsSync(keeper) ? keeper : undefined

/** The path of a file in the package, unless this is a bundle. */
export const packageFile = (path: string): string | undefined => keeperProgram && root && join(root, path)
