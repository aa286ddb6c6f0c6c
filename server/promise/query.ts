import type * as Context from "effect/Context"
import { type Spoor, withClient } from "../api/Spoor.ts"
import { runWith } from "./promised.ts"

/** Runs a statement, with `$1` and so on for its values. */
export type SqlQuery = <Row extends object = Record<string, unknown>>(
  text: string,
  values?: ReadonlyArray<unknown>
) => Promise<{ readonly rows: ReadonlyArray<Row> }>

/** The application's own SQL, in whatever transaction a handler's context has. */
export const queryIn =
  (context: Context.Context<never>, signal: AbortSignal): SqlQuery =>
  async <Row extends object>(text: string, values: ReadonlyArray<unknown> = []) => ({
    rows: await runWith(
      context as Context.Context<Spoor>,
      withClient(({ store }) => store.sql.unsafe<Row>(text, values)),
      signal
    )
  })
