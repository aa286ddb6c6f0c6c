/** The table that lets a parent find its children. It is a projection of the children's rows, and so of their events. */
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment, Statement } from "effect/sql/Statement"
import { type Edge, edges } from "../../../shared/engine/jobs/Link.ts"
import type { Change } from "../../engine/jobs/Store.ts"
import type { Db } from "../../storage/database/Db.ts"

const CHUNK = 10_000

const records = ({ sql }: Db, rows: ReadonlyArray<Edge>) =>
  sql`json_to_recordset(${JSON.stringify(rows)}::json) as given (parent uuid, link text, child uuid)`

export const insert = (db: Db, rows: ReadonlyArray<Edge>): ReadonlyArray<Statement<never>> =>
  Arr.chunksOf(rows, CHUNK).map(
    (some) =>
      db.sql`insert into ${db.schema}.edges (parent, link, child) select parent, link, child from ${records(db, some)}`
  )

const remove = (db: Db, rows: ReadonlyArray<Edge>): ReadonlyArray<Statement<never>> =>
  Arr.chunksOf(rows, CHUNK).map(
    (some) => db.sql`
      delete from ${db.schema}.edges where ctid = any(array(
        select (select ctid from ${db.schema}.edges where child = given.child and parent = given.parent)
        from ${records(db, some)}
      ))`
  )

/**
 * Deletes all edges of some children. The order pins the primary key: on an empty table the planner would as soon read
 * the whole of `edges_by_parent`.
 */
export const removeOf = ({ schema, sql }: Db, children: ReadonlyArray<string>): Statement<never> => sql`
  delete from ${schema}.edges where ctid = any(array(
    select ctid from ${schema}.edges where child = any(${children}::uuid[]) order by child, parent
  ))`

const without = (these: ReadonlyArray<Edge>, those: ReadonlyArray<Edge>) => {
  const links = new Map(those.map(({ link, parent }) => [parent, link]))
  return these.filter(({ link, parent }) => links.get(parent) !== link)
}

/** Keeps the edges in step with changes to jobs. */
export const project = (db: Db, changes: ReadonlyArray<Change>): Effect.Effect<void, SqlError> => {
  const pairs = changes
    .map(({ after, before }) => [edges(before), edges(after)] as const)
    .filter(([a, b]) => a.length + b.length > 0)
  const removed = pairs.flatMap(([before, after]) => without(before, after))
  const added = pairs.flatMap(([before, after]) => without(after, before))
  const statements = [...remove(db, removed), ...insert(db, added)]
  return statements.length === 0 ? Effect.void : Effect.asVoid(db.sql.batch(statements))
}

/** Up to `limit` edges, of the given kinds from each parent. */
export const from = (
  db: Db,
  wanted: ReadonlyArray<Pick<Edge, "parent" | "link">>,
  limit: number
): Effect.Effect<ReadonlyArray<Edge>, SqlError> =>
  wanted.length === 0
    ? Effect.succeed([])
    : db.sql<Edge>`
      select given.parent, given.link, edge.child
      from json_to_recordset(${JSON.stringify(wanted)}::json) as given (parent uuid, link text), lateral (
        select child from ${db.schema}.edges where parent = given.parent and link = given.link order by child limit ${limit}
      ) edge limit ${limit}`

/** Up to `limit` edges of the given kinds, at any depth below some jobs. Each comes after an edge to its parent. */
export const below = (
  db: Db,
  parents: ReadonlyArray<string>,
  links: ReadonlyArray<Edge["link"]>,
  limit: number
): Effect.Effect<ReadonlyArray<Edge>, SqlError> => {
  if (parents.length === 0 || limit <= 0) return Effect.succeed([])
  const { schema, sql } = db
  const of = (parent: Fragment) => sql`lateral (
    select parent, link, child from ${schema}.edges where parent = ${parent} and link = any(${links}::text[]) limit ${limit}
  ) edge`
  // Postgres recurses only as far as the limit asks.
  return sql<Edge>`
    with recursive below as (
      select edge.* from unnest(${parents}::uuid[]) as root, ${of(sql`root`)}
      union select edge.* from below, ${of(sql`below.child`)}
    ) select * from below limit ${limit}`
}
