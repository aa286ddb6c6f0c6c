/** Ways to make Postgres refuse the statements of one maintenance task. */
import { Effect } from "effect"
import { STREAMS } from "../../../support/log.ts"
import { store } from "../../../support/spoor.ts"

type Operation = "insert" | "update" | "delete"

/**
 * Cancels, as `statement_timeout` would, each statement that changes more than `most` rows of a table. Gives the way to
 * stop that. For `events` it counts those, however the log packs them.
 */
export const refuseAbove = Effect.fnUntraced(function* (
  table: string,
  operation: Operation,
  most: number,
  condition: string = "query_canceled"
) {
  const { schema, sql } = yield* store
  const name = sql(`refuse_${operation}_${table}`)
  const [event, rows] = [sql.literal(operation), sql.literal(operation === "delete" ? "old" : "new")]
  const [target, counted] = table === "events" ? ["log", `changed, unnest(${STREAMS})`] : [table, "changed"]
  yield* sql`
    create function ${schema}.${name}() returns trigger language plpgsql as $$ begin
      if (select count(*) from ${sql.literal(counted)}) > ${sql.literal(String(most))} then
        raise ${sql.literal(condition)} using message = 'too many rows of ' || tg_table_name;
      end if;
      return null;
    end $$`.unprepared
  yield* sql`
    create trigger ${name} after ${event} on ${schema}.${sql(target)} referencing ${rows} table as changed
    execute function ${schema}.${name}()`.unprepared
  return sql`
    create or replace function ${schema}.${name}() returns trigger language plpgsql as 'begin return null; end'`
    .unprepared
})
