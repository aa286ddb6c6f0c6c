/** Job types as workers register them, so that processes without their code can enqueue them with their settings. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type * as Settings from "../../shared/job/Settings.ts"
import * as Db from "../database/Db.ts"
import type { Client } from "./Client.ts"
import * as Definition from "./Definition.ts"

/** What is stored of a definition. */
export interface Stored {
  readonly name: string
  readonly displayName?: string | undefined
  readonly description?: string | undefined
  readonly settings: Settings.OfType
}

/** Stores definitions, unless a process that started later has stored its own. */
export const register = (
  db: Db.Db,
  client: Client,
  definitions: ReadonlyArray<Definition.Definition>
): Effect.Effect<void, SqlError> => {
  const rows = definitions.map((definition): Stored => {
    const { description, displayName, type } = definition
    return { name: type, displayName, description, settings: Definition.resolve(definition, client.defaults).settings }
  })
  return Effect.asVoid(db.sql`
    insert into ${db.schema}.job_types as known (project, name, definition, deployed_at)
    select ${client.project}, definition ->> 'name', definition, ${Db.timestamp(client.startedAt)}::timestamptz
    from json_array_elements(${JSON.stringify(rows)}::json) definition order by 2
    on conflict (project, name) do update set definition = excluded.definition, deployed_at = excluded.deployed_at
    where excluded.deployed_at >= known.deployed_at`)
}

/** A project's registered types by name, or just the one named. */
export const list = (
  { schema, sql }: Db.Db,
  project: string,
  name?: string
): Effect.Effect<ReadonlyArray<Stored>, SqlError> =>
  Effect.map(
    sql<{ readonly definition: string }>`
      select definition::text as definition from ${schema}.job_types
      where project = ${project} ${name === undefined ? sql`` : sql`and name = ${name}`} order by name`,
    (rows) => rows.map((row) => JSON.parse(row.definition) as Stored)
  )
