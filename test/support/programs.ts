import { describe, it } from "vitest"
import { findProgram } from "./findProgram.ts"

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
