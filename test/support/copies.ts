/** Many jobs in little time: copies, by SQL, of the rows and events of real ones. */
import { Effect } from "effect"
import * as Rows from "../../server/engine/jobs/Rows.ts"
import type { Db } from "../../server/storage/database/Db.ts"
import { STREAMS } from "../../server/storage/log/Layout.ts"

/**
 * Copies each job that is in no flow `count` times, each copy a minute older than the last. The tag `order` becomes
 * `order:<copy>`. The events keep their transactions, so followers that have read the originals pass them over.
 */
export const multiply = Effect.fnUntraced(function* (db: Db, count: number) {
  const { schema, sql } = db
  const copies = sql`(
    select copy, lpad(to_hex(${count}::integer - copy), 6, '0') as prefix, copy * interval '1 minute' as age,
      (${count}::integer - copy + 1) * 1000000::bigint as shift
    from generate_series(${count}::integer, 1, -1) as copy) copy`
  const idOf = (id: string) => `(prefix || substr(${id}::text, 7))::uuid`
  const isAlone = sql`trace_id is null and not watched and schedule is null and parents is null`
  const columns = Rows.list(db, {
    id: idOf("id"),
    seq: "seq + shift",
    tags: "array_replace(tags, 'order', 'order:' || copy)",
    ...Object.fromEntries(["enqueued_at", "run_at", "started_at", "finished_at"].map((name) => [name, `${name} - age`]))
  })
  const originals = (table: Rows.Table) =>
    sql`select * from ${Rows.table(db, table)} where ${isAlone} order by seq offset 0`

  yield* sql`
    with alone as materialized (select id from ${Rows.all(db)} job where ${isAlone}), original as materialized (
      select *, array(select (select id from alone where id = member) from unnest(streams) as member) as copied
      from ${schema}.log where kind = 'job' and ${sql.literal(STREAMS)} && array(table alone) order by position
    )
    insert into ${schema}.log (position, tx, at, previous, stream, version, project, kind, type, data, body, streams, predecessors, extras, bodies)
    select position + shift, tx, at - age, previous + shift, ${sql.literal(idOf("stream"))}, version, project, kind, type, data, body,
      members.ids, members.pointers, extras, bodies
    from ${copies}, lateral (select * from original where copy > 0 offset 0) log, lateral (
      select array_agg(${sql.literal(idOf("id"))}) as ids, array_agg(pointer + shift) as pointers
      from unnest(copied, predecessors) as member (id, pointer)
    ) members`.unprepared
  for (const table of ["jobs", "finished_jobs"] as const) {
    yield* sql`
      with original as materialized (${originals(table)})
      insert into ${Rows.table(db, table)} (${Rows.list(db)}, head)
      select ${columns}, head + shift from ${copies}, lateral (select * from original where copy > 0 offset 0) job`
      .unprepared
  }
  yield* sql`select setval(${`"${db.schemaName}".positions`}, ${count + 2}::bigint * 1000000)`
})
