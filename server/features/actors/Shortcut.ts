/**
 * The commit in one statement, for messages that send nothing and only change their state, if that. It adds the states'
 * writes to the statement that records the successes, so it needs no transaction and reads no state again.
 */
import type { Commit } from "../../../shared/features/actors/JobPart.ts"
import * as State from "../../../shared/features/actors/State.ts"
import type { Extension } from "../../engine/jobs/Succeed.ts"
import * as Db from "../../storage/database/Db.ts"
import { derivedId } from "../../storage/database/DerivedId.ts"
import { appending, split } from "../../storage/log/Append.ts"
import * as Stream from "./Stream.ts"

interface Message {
  readonly id: string
  readonly commit: Commit
}

/** The events that follow from the state as the run read it. A snapshot would hold the time, which is not known yet. */
const eventsOf = ({ commit: { after, before, history, keptFrom, message, version }, id }: Message) =>
  State.change(
    { version, state: { ...State.initial, text: before, keptFrom } },
    { text: after, origin: { job: id, message }, history },
    0
  )

/**
 * `State.evolve` and `Entities.record` in SQL, unless a message needs more. A message whose state is no longer the one
 * that it read is not ended.
 */
export const writing = (
  db: Db.Db,
  messages: ReadonlyArray<Message>
): Pick<Extension, "when" | "queries"> | undefined => {
  const { schema, sql } = db
  const [{ kind }, project] = [Stream.kind, messages[0]?.commit.project ?? ""]
  const [reads, writes] = [[] as Array<object>, [] as Array<object>]
  for (const { commit, id } of messages) {
    const { address, after, before, expiresAfter, jobs, keptFrom, message, version } = commit
    const [event] = eventsOf({ id, commit })
    if (jobs.length > 0 || expiresAfter !== undefined || event?._tag === "Snapshot") return undefined
    if (event === undefined) continue
    const name = Stream.nameOf(address)
    const shared = { id, stream: derivedId([project, kind, name]), version }
    const named = { ...event, name }
    reads.push({ ...shared, before })
    writes.push({ ...shared, name, after, message, kept_from: keptFrom, type: event._tag, data: split(named, {}).data })
  }

  const logged = (type: "Replaced" | "Patched") =>
    appending<State.Event>(db, kind, type, {
      from: sql`change where type = ${type}`,
      stream: sql`stream`,
      version: sql`version + 1`,
      at: sql`at`,
      project: sql`${project}::text`,
      data: sql`data::json`
    })
  return {
    when: sql`id not in (
      select id from json_to_recordset(${JSON.stringify(reads)}::json) as seen (id uuid, stream uuid, version integer, before text)
      where not coalesce((
        select version = seen.version and state ->> 'text' is not distinct from before from ${schema}.entities
        where stream = seen.stream for update
      ), version = 0))`,
    queries: sql`
      change as materialized (
        select *, (select at from ended limit 1) from json_to_recordset(${JSON.stringify(writes)}::json) as given (
          id uuid, stream uuid, version integer, name text, after text, message text, kept_from integer, type text, data text
        ) where id in (select id from ended)
      ), replaced as (${logged("Replaced")}), patched as (${logged("Patched")}),
      stored as (
        insert into ${schema}.entities (stream, project, kind, name, version, snapshot, state)
        select stream, ${project}, ${kind}, name, version + 1, 0, json_build_object(
          'text', after, 'cause', json_build_object('job', id, 'message', message), 'at', ${Db.millis(db, "at")}::bigint, 'keptFrom', kept_from
        ) from change
        on conflict (stream) do update set name = excluded.name, version = excluded.version, state = excluded.state, expires_at = null
      )`
  }
}
