import { withClient } from "../api/Spoor.ts"
import type { Caller } from "./Caller.ts"
import { runWith } from "./Promised.ts"

/** Runs a statement, with `$1` and so on for its values. */
export type SqlQuery = <Row extends object = Record<string, unknown>>(
  text: string,
  values?: ReadonlyArray<unknown>
) => Promise<{ readonly rows: ReadonlyArray<Row> }>

/** The application's own SQL, in the caller's transaction if it has one. Without one there is nothing to be late for. */
export const queryIn =
  (caller: Caller, signal: AbortSignal): SqlQuery =>
  async <Row extends object>(text: string, values: ReadonlyArray<unknown> = []) => {
    // oxlint-disable-next-line spoor/one-way-to-query -- Users' SQL never gets Spoor's settings.
    const statement = withClient(({ store }) => store.direct.unsafe<Row>(text, values))
    const run = () => runWith(caller.context, statement, signal)
    return { rows: await (caller.isInTransaction ? caller.join("query", run) : run()) }
  }
