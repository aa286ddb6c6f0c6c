import { accessSync, constants, existsSync, readdirSync, statSync } from "node:fs"
import { delimiter, resolve } from "node:path"
import { describe, it } from "vitest"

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

/**
 * A suite that needs a system program, known by one name or several. Without the program the suite is skipped and says
 * so, or fails where skips are forbidden.
 *
 * ```ts
 * describeWithProgram("pgbouncer", "behind PgBouncer", (pgbouncer) => { it(…) })
 * ```
 */
export const describeWithProgram = (
  program: string | ReadonlyArray<string>,
  title: string,
  suite: (path: string) => void
): void => {
  const names = [program].flat()
  const path = findProgram(...names)
  describe(title, () => {
    if (path !== undefined) return suite(path)
    it(`needs ${names.join(" or ")}`, ({ skip }) => {
      const reason = `${names.join(" or ")} is not on PATH`
      if (process.env.TEST_FORBID_SKIPS) throw new Error(reason)
      process.stderr.write(`SKIPPED "${title}": ${reason}\n`)
      skip(reason)
    })
  })
}
