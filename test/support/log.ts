/** For tests that change the log behind Spoor's back. To read it, use the view `events`. */
import { Effect } from "effect"
import { tables } from "./spoor.ts"

export { STREAMS } from "../../server/storage/log/Layout.ts"

/** Gives each event a row of its own in the table `log`, where SQL can then change or delete it alone. */
export const unpack = Effect.flatMap(
  tables,
  ({ schema, sql }) => sql`
    with event as materialized (
      select event.*, predecessors[event.position - log.position + 1] as previous
      from ${schema}.log join ${schema}.events event on event.position - log.position between 0 and cardinality(streams) - 1
    ), gone as (delete from ${schema}.log where streams is not null returning 1)
    insert into ${schema}.log (position, tx, at, previous, stream, version, project, kind, type, data, body)
    select position, tx, at, previous, stream, version, project, kind, type, data, body from event
    where (select count(*) from gone) > 0`
)
