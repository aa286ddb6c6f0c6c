import { accessSync, constants, existsSync, readdirSync, statSync } from "node:fs"
import { delimiter, resolve } from "node:path"

// Debian keeps pgbouncer and Postgres's own programs off an ordinary user's PATH.
const POSTGRES = "/usr/lib/postgresql"
const versions = existsSync(POSTGRES) ? readdirSync(POSTGRES) : []
const folders = [
  ...(process.env.PATH ?? "").split(delimiter),
  "/usr/sbin",
  ...versions.map((version) => `${POSTGRES}/${version}/bin`)
]

const isExecutable = (path: string) => {
  try {
    accessSync(path, constants.X_OK)
    return statSync(path).isFile()
  } catch {
    return false
  }
}

/** The full path of the first of these programs that is installed. */
export const findProgram = (...names: ReadonlyArray<string>): string | undefined =>
  names.flatMap((name) => folders.map((folder) => resolve(folder, name))).find(isExecutable)
