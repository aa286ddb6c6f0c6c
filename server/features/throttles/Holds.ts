/** Records the holds that runs ask for, in the transaction that ends the run and under the keys' locks. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import type { Command } from "../../../shared/engine/jobs/Command.ts"
import * as Hold from "../../../shared/engine/throttles/Hold.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import type { Capability, Change, Request, Store } from "../../engine/jobs/Store.ts"
import type * as Db from "../../storage/database/Db.ts"
import { derivedIdOf } from "../../storage/database/DerivedId.ts"
import * as Entities from "../../storage/log/Entities.ts"

export const ofHolds: Entities.Kind<Hold.Hold, Hold.Event> = {
  kind: "hold",
  initial: Hold.initial,
  evolve: Hold.evolve,
  expiry: ({ until }) => until
}

/** A subquery for a throttle key's hold, as JSON. It is null unless the key is held at the time `now`. */
export const storedHold = (db: Db.Db, project: string, throttleKey: Fragment, now: Fragment): Fragment => db.sql`(
  select state::text from (
    select state, expires_at from ${db.schema}.entities where stream = ${derivedIdOf(db, [project, ofHolds.kind, throttleKey])}
    limit 1
  ) hold where expires_at > ${now})`

/** An SQL condition: a throttle key has been held for long, at once or again and again. */
export const isHeldLong = (db: Db.Db, project: string, throttleKey: Fragment): Fragment => db.sql`exists (
  select from cast(${storedHold(db, project, throttleKey, db.now)} as jsonb) as series
  where (series -> 'until')::float8 - (series -> 'since')::float8 >= ${Hold.LONG})`

const holdOf = (command: Command) => (command._tag === "Snooze" ? command.hold : undefined)

/** The holds that some requests ask for, by job id, each with the run that asks. */
export type Asked = ReadonlyMap<string, Hold.Request & { readonly run: number }>

export const askedBy = (requests: ReadonlyArray<Request>): Asked =>
  new Map(
    requests.flatMap(({ command, id }) =>
      command._tag === "Snooze" && command.hold ? [[id, { ...command.hold, run: command.run }] as const] : []
    )
  )

/** The keys that a job asks to hold. It can have several of one throttle. */
export const keysToHold = (asked: Asked, id: string, throttleKeys: ReadonlyArray<string>): ReadonlyArray<string> => {
  const hold = asked.get(id)
  if (hold === undefined) return []
  return hold.callKeys ?? throttleKeys.filter((key) => ThrottleKey.parse(key).name === hold.name)
}

/** A lifted throttle would wake a parked job at once, to be refused again. */
export const amend: NonNullable<Capability["amend"]> = (store, jobs, requests) =>
  requests.every(({ command }) => holdOf(command) === undefined)
    ? Effect.succeed(requests)
    : Effect.forEach(requests, (request) => {
        const [{ command }, job] = [request, jobs.get(request.id)]
        if (job === undefined || command._tag !== "Snooze" || command.hold === undefined) return Effect.succeed(request)
        const { hold } = command
        return Effect.map(store.configs.current(store, job.project), ({ rules }): Request =>
          rules.has(hold.name) ? request : { ...request, command: { ...command, hold: { ...hold, isLifted: true } } }
        )
      })

/** Holds the keys of the runs that these changes end. The partner has refused even if the job was cancelled meanwhile. */
export const record: (
  store: Store,
  config: ProjectConfig,
  asked: Asked,
  changes: ReadonlyArray<Change>,
  now: number
) => Effect.Effect<void, SqlError> = Effect.fnUntraced(function* (store, { project, rules }, asked, changes, now) {
  const longest = new Map<string, { readonly until: number; readonly job: string }>()
  for (const { before: job } of changes) {
    const hold = asked.get(job.id)
    const isCurrent = job.project === project && job.worker !== null && job.run === hold?.run
    if (!isCurrent || !rules.has(hold.name)) continue
    const until = Hold.endOf(hold, now)
    for (const key of keysToHold(asked, job.id, job.gates ?? []))
      if (until > (longest.get(key)?.until ?? 0)) longest.set(key, { until, job: job.id })
  }
  const find = yield* Entities.load(store, ofHolds, { project, names: [...longest.keys()], lock: true })
  const held = [...longest].map(([key, { job, until }]) => ({
    entity: find(key),
    events: Hold.extend(find(key).state, until, job)
  }))
  yield* Entities.record(store, ofHolds, held, now)
})
