/**
 * The dashboard's view of actors. An actor has no row of its own. It shows in three indexes, each in the order of its
 * type's keys: of states, of places in mailboxes, and of timers.
 */
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import type { Job } from "../../../shared/engine/jobs/State.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import { ActorName } from "../../../shared/features/actors/Message.ts"
import { MAX_COUNTED } from "../../../shared/features/throttles/Info.ts"
import * as Mailbox from "../../../shared/features/throttles/Mailbox.ts"
import * as Input from "../../../shared/Input.ts"
import {
  ActorCondition,
  type ActorList,
  type ActorView,
  type MailboxView
} from "../../../shared/insight/views/Actor.ts"
import type { Concern } from "../../../shared/insight/views/Concern.ts"
import { upTo } from "../../../shared/insight/views/Count.ts"
import type { Brief } from "../../../shared/insight/views/Info.ts"
import { actorsIn } from "../../../shared/insight/views/Pasted.ts"
import { describe } from "../../engine/jobs/Describe.ts"
import * as Rows from "../../engine/jobs/Rows.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import { stoppedBy } from "../../features/actors/Misfits.ts"
import * as Stream from "../../features/actors/Stream.ts"
import * as Db from "../../storage/database/Db.ts"
import { IS_TIMER, PLACED_AT } from "../../storage/database/migrations/0002/mailboxes.ts"
import { skipScan } from "../../storage/database/SkipScan.ts"

const [ACTORS_PER_PAGE, MESSAGES_PER_PAGE] = [50, 20]

/** It sorts after every key, and so ends the range of those that share a start. */
const BEYOND = "\u{10FFFF}".repeat(200)

/** The messages that workers have registered, each with its actor type. */
const registered = ({ controls }: ProjectConfig) =>
  [...controls.job_type].flatMap(([type, { definition }]) => {
    const actor = definition?.actor?.name
    return actor === undefined ? [] : [{ actor, message: type.slice(actor.length + 1) }]
  })

const mailboxesOf = (project: string) => ThrottleKey.range(project, ThrottleKey.builtIn.mailbox)

/** The three indexes. Each has a column that ends in an actor's type, a slash and its key. */
const indexes = ({ schema, sql }: Db.Db, project: string) => ({
  states: {
    column: "name",
    from: sql`${schema}.entities`,
    where: sql`project = ${project} and kind = ${Stream.kind.kind} and expires_at is null`
  },
  places: { column: "gate", from: sql`${schema}.permits`, where: sql`true` },
  timers: { column: "gates[1]", from: sql`${schema}.jobs`, where: sql.literal(IS_TIMER) }
})

type Index = ReturnType<typeof indexes>["states" | "timers"]

/** A subquery for one value of the column for each actor type in an index. It skips from one type to the next. */
const oneOfEachType = ({ sql }: Db.Db, index: Index, { from, to }: ThrottleKey.Range) => {
  const column = sql.literal(index.column)
  const first = (least: Fragment) => sql`(
    select ${column} as name from ${index.from}
    where ${index.where} and ${column} >= ${least} and ${column} < ${to} order by ${column} limit 1)`
  const type = sql`split_part(substr(found.name, length(${from}::text) + 1), '/', 1)`
  const beyondType = sql`${from}::text || ${type} || chr(ascii('/') + 1)`
  return sql`(
    with recursive found as (${first(sql`${from}`)} union all select next.name from found, lateral ${first(beyondType)} next)
    select name from found)`
}

/** The actor types that are registered, or have a state or a message. */
const actorTypes = Effect.fnUntraced(function* (db: Db.Db, config: ProjectConfig) {
  const { places, states, timers } = indexes(db, config.project)
  const gates = (index: Index) => oneOfEachType(db, index, mailboxesOf(config.project))
  const [stored, addressed] = yield* db.sql.batch([
    db.sql<{
      readonly name: string
    }>`${oneOfEachType(db, states, { from: "", to: BEYOND })}`,
    db.sql<{ readonly name: string }>`${gates(places)} union ${gates(timers)}`
  ])
  const found = [
    ...registered(config),
    ...stored.map(({ name }) => Mailbox.parse(name)),
    ...addressed.map(({ name }) => Mailbox.addressAt(name))
  ]
  return [...new Set(found.map(({ actor }) => actor))].toSorted()
})

/** A subquery for the `gate`, `id`, `type`, `state`, `misfit` and `missing_key` of the messages that hold the mailboxes in `where`. */
const holders = (db: Db.Db, where: Fragment) => db.sql`(
  select gate, job.* from (select gate, job as id from ${db.schema}.permits where held and ${where} order by gate) permit,
    lateral (
      select id, type, state, ${stoppedBy(db, "misfit")} as misfit, ${stoppedBy(db, "missingKey")} as missing_key
      from ${Rows.all(db)} job where job.id = permit.id limit 1
    ) job)`

/** No index has these, so a search for them looks at every message that holds a mailbox. */
const IS_STUCK = "state = 'dead_letter' or misfit is not null"

/** The places and the timers of the mailbox `gate`, each as the end of a query. */
const placesAt = ({ schema, sql }: Db.Db, gate: Fragment) => sql`${schema}.permits where gate = ${gate} and not held`
const timersAt = ({ schema, sql }: Db.Db, gate: Fragment) =>
  sql`${schema}.jobs where ${sql.literal(IS_TIMER)} and gates[1] = ${gate}`

interface Row {
  readonly type: string
  readonly key: string
  readonly version: number
  readonly at: number | null
  readonly hasState: boolean
  readonly holder: string | null
  readonly misfit: string | null
  readonly missingKey: string | null
  readonly waiting: number
  readonly timers: number
}

/** These actors, in the same order, whether they exist or not. Their states stay in the database. */
const viewsOf = (db: Db.Db, project: string, addresses: ReadonlyArray<Mailbox.Address>) => {
  const { now, schema, sql } = db
  const rows = addresses.map((to, n) => ({ ...to, n, entity: Stream.nameOf(to), mailbox: Mailbox.idOf(project, to) }))
  const [gate, at] = [sql`wanted.mailbox`, sql.literal(PLACED_AT)]
  const count = (rest: Fragment) =>
    sql`(select count(*)::integer from (select from ${rest} limit ${MAX_COUNTED + 1}) one)`
  const statement = sql<Row>`
    select actor as type, key, coalesce(stored.version, 0) as version, stored.at, stored.kept is true as "hasState",
      case when holder.id is not null then json_build_object('id', holder.id, 'type', holder.type, 'state', holder.state)::text end as holder,
      holder.misfit, holder.missing_key as "missingKey",
      ${count(sql`${placesAt(db, gate)} order by seq`)} + ${count(sql`${timersAt(db, gate)} and ${at} <= ${now} order by ${at}`)} as waiting,
      ${count(sql`${timersAt(db, gate)} and ${at} > ${now} order by ${at}`)} as timers
    from json_to_recordset(${JSON.stringify(rows)}::json) as wanted (n integer, actor text, key text, entity text, mailbox text)
    left join lateral (
      select version, (state ->> 'at')::float8 as at, expires_at is null as kept from ${schema}.entities
      where project = ${project} and kind = ${Stream.kind.kind} and name = wanted.entity limit 1
    ) stored on true
    left join lateral ${holders(db, sql`gate = ${gate}`)} holder on true
    order by n`
  return Effect.map(statement, (found) =>
    found.map(({ at: changedAt, holder, timers, waiting, ...row }): ActorView => ({
      ...row,
      changedAt: changedAt === null ? null : new Date(changedAt),
      holder: holder === null ? null : (JSON.parse(holder) as Brief),
      waiting: upTo(MAX_COUNTED, waiting),
      timers: upTo(MAX_COUNTED, timers)
    }))
  )
}

/** `prefix` is the start of a key. A `cursor` names the last actor of the page before. */
export const ListQuery = Schema.Struct({
  type: Schema.optional(ActorName),
  prefix: Schema.optional(Input.Key),
  only: Schema.optional(ActorCondition),
  cursor: Schema.optional(Input.name(2000))
})

/** One page of the actors that have a state or a message, by type and key. */
export const actorViews: (
  db: Db.Db,
  config: ProjectConfig,
  query: typeof ListQuery.Type
) => Effect.Effect<ActorList, SqlError> = Effect.fnUntraced(function* (db, config, query) {
  const { cursor = "", only, prefix = "" } = query
  const [{ sql }, { project }, types] = [db, config, yield* actorTypes(db, config)]
  const last = Mailbox.parse(Buffer.from(cursor, "base64url").toString().replaceAll("\0", ""))
  const ranges = types
    .filter((actor) => actor === (query.type ?? actor) && actor >= last.actor)
    .map((actor, n) => {
      const [start, after] = [{ actor, key: "" }, actor === last.actor ? last.key : ""]
      return { n, actor, after, entity: Stream.nameOf(start), mailbox: Mailbox.idOf(project, start) }
    })

  const limit = ACTORS_PER_PAGE + 1
  const isWanted = (column: Fragment, start: Fragment) => sql`${column} > ${start} || range.after
    and ${column} >= ${start} || ${prefix}::text and ${column} <= ${start} || ${prefix + BEYOND}::text`
  const keysIn = ({ column, from, where }: Index, start: Fragment) => {
    const scan = {
      select: column,
      from,
      where: sql`${where} and ${isWanted(sql.literal(column), start)}`,
      key: [column]
    }
    return sql`(select substr(key_0, length(${start}) + 1) as key from ${skipScan(db, scan)} found limit ${limit})`
  }
  const { places, states, timers } = indexes(db, project)
  const mailbox = sql`range.mailbox`
  const busy = sql`${keysIn(places, mailbox)} union ${keysIn(timers, mailbox)}`
  const sources = {
    all: sql`${busy} union ${keysIn(states, sql`range.entity`)}`,
    busy,
    stuck: sql`select substr(gate, length(${mailbox}) + 1) as key
      from ${holders(db, isWanted(sql`gate`, mailbox))} holder where ${sql.literal(IS_STUCK)}
      order by gate limit ${limit}`
  }
  const found = yield* sql<Mailbox.Address>`
    select actor, key
    from json_to_recordset(${JSON.stringify(ranges)}::json) as range (n integer, actor text, after text, entity text, mailbox text),
      lateral (${sources[only ?? "all"]}) found
    order by n, key collate "C" limit ${limit}`
  const end = found.length === limit ? found.at(-2) : undefined
  return {
    data: yield* viewsOf(db, project, found.slice(0, ACTORS_PER_PAGE)),
    nextCursor: end === undefined ? null : Buffer.from(Stream.nameOf(end)).toString("base64url"),
    types
  }
})

/** A `cursor` has the sequence number of the last place shown, and the time and sequence number of the last timer. */
export const MailboxQuery = Schema.Struct({
  type: ActorName,
  key: Input.Key,
  only: Schema.optional(Schema.Literal("timers")),
  cursor: Schema.optional(
    Schema.String.check(Schema.isPattern(/^\d{1,15}\.\d{1,14}\.\d{1,15}$/, { message: "Expected a cursor" }))
  )
})

type Timer = Job & { readonly at: number }

/** Places and timers in one order, by the rule of `firstInGroup`. */
const interleave = (places: ReadonlyArray<Job>, timers: ReadonlyArray<Timer>) => {
  const rest = [...timers]
  const merged = places.flatMap((place) => {
    const later = rest.findIndex(({ at, seq }) => (at - place.enqueuedAt || seq - place.seq) > 0)
    return [...rest.splice(0, later === -1 ? rest.length : later), place]
  })
  return [...merged, ...rest]
}

/** An actor, and one page of its messages in the order that they will run. */
export const mailboxView: (
  store: Store,
  config: ProjectConfig,
  query: typeof MailboxQuery.Type
) => Effect.Effect<MailboxView, SqlError> = Effect.fnUntraced(function* (store, config, { cursor, key, only, type }) {
  const { now, sql } = store
  const address = { actor: type, key }
  const [gate, at] = [sql`${Mailbox.idOf(config.project, address)}`, sql.literal(PLACED_AT)]
  const [placeSeq = 0, timerAt = 0, timerSeq = 0] = cursor?.split(".").map(Number) ?? []
  const limit = MESSAGES_PER_PAGE + 1
  const jobsOf = (permits: Fragment, isWanted: boolean) => sql<Job>`
    select found.* from (select job as id, seq as place from ${permits} order by seq limit ${isWanted ? limit : 0}) permit,
      lateral (select ${Rows.selection(store)} from ${Rows.all(store)} job where job.id = permit.id limit 1) found
    order by place`
  const [holder, places, timers] = yield* sql.batch([
    jobsOf(sql`${store.schema}.permits where gate = ${gate} and held`, true),
    jobsOf(sql`${placesAt(store, gate)} and seq > ${placeSeq}::bigint`, only === undefined),
    sql<Timer>`
      select ${Rows.selection(store)}, ${Db.millis(store, "job.place")} as at from (
        select *, ${at} as place from ${timersAt(store, gate)} and ${only === undefined ? sql`true` : sql`${at} > ${now}`}
          and (${at}, seq) > (to_timestamp(0) + ${Db.interval(store, timerAt)}, ${timerSeq}::bigint)
        order by ${at}, seq limit ${limit}
      ) job order by job.place, job.seq`
  ])
  // A message that starts between two of those statements is in both.
  const waiting = interleave(places, timers).filter(({ id }) => id !== holder[0]?.id)
  const page = waiting.slice(0, MESSAGES_PER_PAGE)
  const lastShown = <A extends Job>(jobs: ReadonlyArray<A>) => jobs.findLast((job) => page.includes(job))
  const [place, timer] = [lastShown(places), lastShown(timers)]
  const next = [place?.seq ?? placeSeq, timer?.at ?? timerAt, timer?.seq ?? timerSeq].join(".")
  const described = yield* describe(store, [...holder, ...page])
  return {
    actor: Db.only(yield* viewsOf(store, config.project, [address])),
    holder: described.slice(0, holder.length)[0] ?? null,
    data: described.slice(holder.length),
    nextCursor: waiting.length > page.length ? next : null,
    accepts: registered(config)
      .flatMap(({ actor, message }) => (actor === type ? message : []))
      .toSorted()
  }
})

/** Up to `most` actors that are frozen by a dead letter, or stopped by a state that their workers cannot read. */
export const stuckActors: (
  db: Db.Db,
  config: ProjectConfig,
  most: number
) => Effect.Effect<ReadonlyArray<Concern>, SqlError> = Effect.fnUntraced(function* (db, config, most) {
  if (registered(config).length === 0) return []
  const { from, to } = mailboxesOf(config.project)
  const found = yield* db.sql<{ readonly gate: string }>`
    select gate from (
      select gate, row_number() over (partition by misfit is null order by gate) as nth
      from ${holders(db, db.sql`gate >= ${from} and gate < ${to}`)} holder where ${db.sql.literal(IS_STUCK)}
    ) stuck where nth <= ${most} order by gate`
  const addresses = found.map(({ gate }) => Mailbox.addressAt(gate))
  const views = addresses.length === 0 ? [] : yield* viewsOf(db, config.project, addresses)
  return views.flatMap(({ holder, key, misfit, missingKey, type: actor, waiting }): ReadonlyArray<Concern> => {
    if (holder === null) return []
    const fields = { actor, key, waiting, jobId: holder.id, type: holder.type }
    if (misfit !== null) return [{ _tag: "StoppedActor", ...fields, misfit, missingKey }]
    return holder.state === "dead_letter" ? [{ _tag: "FrozenActor", ...fields }] : []
  })
})

const isKey = Schema.is(Input.Key)

/** The actor types whose names have this text, and the actors that it names. */
export const actorsNamed: (
  db: Db.Db,
  config: ProjectConfig,
  text: string
) => Effect.Effect<ReadonlyArray<{ readonly type: string; readonly key: string | null }>, SqlError> = Effect.fnUntraced(
  function* (db, config, text) {
    const types = yield* actorTypes(db, config)
    const candidates = actorsIn(text, types).filter(({ key }) => isKey(key))
    const views = candidates.length === 0 ? [] : yield* viewsOf(db, config.project, candidates)
    return [
      ...views
        .filter(({ hasState, holder, timers, waiting }) => hasState || holder || timers.value + waiting.value > 0)
        .map(({ key, type }) => ({ type, key })),
      ...types.filter((type) => type.toLowerCase().includes(text.toLowerCase())).map((type) => ({ type, key: null }))
    ]
  }
)
