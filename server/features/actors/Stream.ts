/** Where actors' states are stored, and how they are read and deleted without their code. */
import * as Effect from "effect/Effect"
import type * as Result from "effect/Result"
import type * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import { InvalidInput } from "../../../shared/Errors.ts"
import type { ActorChange, ActorInfo, ActorSummary } from "../../../shared/features/actors/Info.ts"
import { inWords } from "../../../shared/features/actors/Message.ts"
import * as State from "../../../shared/features/actors/State.ts"
import * as Mailbox from "../../../shared/features/throttles/Mailbox.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import * as Entities from "../../storage/log/Entities.ts"
import * as Log from "../../storage/log/Read.ts"
import * as Streams from "../../storage/log/Streams.ts"
import { decrypt, placeOf, forViewer } from "./Sensitive.ts"

export const kind: Entities.Kind<State.State, State.Event> = {
  kind: "actor",
  initial: State.initial,
  evolve: State.evolve,
  expiry: ({ at, text }) => (text === null ? at : null),
  keptFrom: ({ keptFrom }) => keptFrom
}

export type Entity = Entities.Entity<State.State>

/** An actor's entity is named by its mailbox's key, which `Mailbox.parse` reads. One type's actors are a range of names. */
export const nameOf = (address: Mailbox.Address): string => Mailbox.keyOf(address).key

/** A lookup of some actors' entities. */
export const load = (
  db: Db.Db,
  project: string,
  addresses: ReadonlyArray<Mailbox.Address>,
  lock: boolean
): Effect.Effect<(address: Mailbox.Address) => Entity, SqlError> =>
  Effect.map(
    Entities.load(db, kind, { project, names: addresses.map(nameOf), lock }),
    (find) => (address) => find(nameOf(address))
  )

const loadOne = (db: Db.Db, project: string, address: Mailbox.Address) =>
  Entities.loadOne(db, kind, project, nameOf(address))

/** A state as of one version. */
export interface Version extends State.State {
  readonly version: number
  readonly oldestVersion: number
}

const oldestOf = ({ snapshot, version }: Entity) => Math.min(version, Math.max(1, snapshot))

/** Folds the versions from `first` to `last`, beginning at the last event that has the whole text. */
const foldVersions = Effect.fnUntraced(function* (db: Db.Db, entity: Entity, first: number, last: number) {
  if (first > last) return []
  const events = Streams.ofEntity(db, entity.stream)
  const rows = yield* db.sql<Log.Row>`
    select ${Log.columns(db)} from ${events} event where version <= ${last} and version >= (
      select version from ${events} whole
      where version <= ${first} and type not in ${Streams.tags<State.Event>(db, "Patched")} order by version desc limit 1
    ) order by version`
  const versions: Array<Version> = []
  let state = State.initial
  for (const row of rows) {
    state = State.evolve(state, Log.join<State.Event>(row, {}), row.at)
    if (row.version >= first) versions.push({ ...state, version: row.version, oldestVersion: oldestOf(entity) })
  }
  return versions
})

/** How many versions a walk of the whole history has in memory. Each can be megabytes. */
const VERSIONS_PER_STEP = 16

/** Visits the stored text of every version that is kept and has one. The oldest is always stored whole. */
export const eachText = Effect.fnUntraced(function* (
  db: Db.Db,
  entity: Entity,
  visit: (text: string) => void
): Effect.fn.Return<void, SqlError> {
  let state = State.initial
  for (let first = Math.max(1, oldestOf(entity)); first <= entity.version; first += VERSIONS_PER_STEP) {
    const rows = yield* db.sql<Log.Row>`
      select ${Log.columns(db)} from ${Streams.ofEntity(db, entity.stream)} event
      where version >= ${first} and version < ${first + VERSIONS_PER_STEP} order by version`
    for (const row of rows) {
      state = State.evolve(state, Log.join<State.Event>(row, {}), row.at)
      if (state.text !== null) visit(state.text)
    }
  }
})

const readStored = Effect.fnUntraced(function* (
  db: Db.Db,
  project: string,
  address: Mailbox.Address,
  asOf?: number
): Effect.fn.Return<Version, InvalidInput | SqlError> {
  const entity = yield* loadOne(db, project, address)
  const [{ state, version }, oldestVersion] = [entity, oldestOf(entity)]
  if (asOf === undefined || asOf === version) return { ...state, version, oldestVersion }
  const [found] = asOf < oldestVersion || asOf > version ? [] : yield* foldVersions(db, entity, asOf, asOf)
  if (found !== undefined) return found
  const kept = version === 0 ? "no version" : `the versions from ${oldestVersion} to ${version}`
  return yield* new InvalidInput({ message: `options.asOf: ${inWords(address)} has ${kept}` })
})

/** A version whose `text` is decrypted, and masked for an operator. */
export interface Shown extends Version {
  /** The real text, for code that acts on it and so must never get a mask. */
  readonly clear: Result.Result<string | null, InvalidInput>
}

/** An actor's present state, or the one of version `asOf`. It takes no lock, so it never waits for a message. */
export const read = (
  store: Store,
  project: string,
  address: Mailbox.Address,
  asOf?: number
): Effect.Effect<Shown, InvalidInput | SqlError> =>
  Effect.zipWith(readStored(store, project, address, asOf), forViewer(store, project, address), (found, show) => ({
    ...found,
    text: show(found.text),
    clear: decrypt(store, placeOf(project, address), found.text)
  }))

const parse = (text: string | null) => JSON.parse(text ?? "null") as Schema.Json

export const toInfo = ({ actor, key }: Mailbox.Address, { at, oldestVersion, text, version }: Version): ActorInfo => ({
  type: actor,
  key,
  version,
  changedAt: version === 0 ? null : new Date(at),
  hasState: text !== null,
  state: parse(text),
  oldestVersion
})

const toChange = ({ at, cause, text, version }: Version): ActorChange => {
  const origin = typeof cause === "string" ? null : cause
  return {
    version,
    at: new Date(at),
    kind: cause === "expired" ? cause : text === null ? "deleted" : "changed",
    message: origin?.message ?? null,
    jobId: origin?.job ?? null,
    state: parse(text)
  }
}

/** Up to `limit` of the changes that are kept, oldest first: those `after` a version, or else the latest. */
export const history = Effect.fnUntraced(function* (
  db: Store,
  project: string,
  address: Mailbox.Address,
  { after, limit }: { readonly after?: number | undefined; readonly limit: number }
): Effect.fn.Return<ReadonlyArray<ActorChange>, SqlError> {
  const entity = yield* loadOne(db, project, address)
  const first = Math.max(1, oldestOf(entity), (after ?? entity.version - limit) + 1)
  const versions = yield* foldVersions(db, entity, first, Math.min(entity.version, first + limit - 1))
  const show = yield* forViewer(db, project, address)
  return versions.map((one) => toChange({ ...one, text: show(one.text) }))
})

export interface Query {
  readonly type?: string | undefined
  /** The start of their keys. It needs a `type`. */
  readonly prefix?: string | undefined
  readonly limit: number
  readonly cursor?: string | undefined
}

/** One page of a list. `nextCursor` is `null` on the last. */
export interface Page {
  readonly data: ReadonlyArray<ActorSummary>
  readonly nextCursor: string | null
}

/** The greatest character, which ends the range of names that share a start. */
export const LAST: string = "\u{10FFFF}"

/** The actors that have a state, by type and key. */
export const list = (
  db: Db.Db,
  project: string,
  { cursor = "", limit, prefix = "", type }: Query
): Effect.Effect<Page, SqlError> => {
  const from = type === undefined ? "" : nameOf({ actor: type, key: prefix })
  const after = Buffer.from(cursor, "base64url").toString().replaceAll("\0", "")
  const statement = db.sql<{ readonly name: string; readonly version: number; readonly at: number }>`
    select name, version, (state ->> 'at')::float8 as at from ${db.schema}.entities
    where project = ${project} and kind = ${kind.kind} and name >= ${from} and name > ${after}
      and name <= ${from + LAST.repeat(200)} and expires_at is null
    order by name limit ${limit + 1}`
  return Effect.map(statement, (rows) => ({
    data: rows.slice(0, limit).map(({ at, name, version }) => {
      const { actor, key } = Mailbox.parse(name)
      return { type: actor, key, version, changedAt: new Date(at) }
    }),
    nextCursor: rows.length > limit ? Buffer.from(rows[limit - 1]?.name ?? "").toString("base64url") : null
  }))
}

/** Removes the states of actors, with their history, and gives how many had one. Call it in a transaction of Spoor's. */
export const removeAll = Effect.fnUntraced(function* (
  db: Db.Db,
  project: string,
  addresses: ReadonlyArray<Mailbox.Address>,
  cause: "deleted" | "expired"
): Effect.fn.Return<number, SqlError> {
  if (addresses.length === 0) return 0
  const find = yield* load(db, project, addresses, true)
  const now = yield* Db.now(db)
  const changes = addresses.map(find).map((entity) => ({ entity, events: State.remove(entity, cause, now) }))
  yield* Entities.record(db, kind, changes, now)
  yield* db.sql`delete from ${db.schema}.actor_expiries where project = ${project} and name = any(${addresses.map(nameOf)}::text[])`
  return changes.filter(({ events }) => events.length > 0).length
})

const IN_TRANSACTION =
  "An actor's state cannot be deleted inside a transaction, whose lock would hold up a worker. Tell the actor a message that calls deleteState"

/** Deletes an actor's state, and gives whether it had one. A message that has read it meanwhile runs again. */
export const remove = (
  db: Db.Db,
  project: string,
  address: Mailbox.Address
): Effect.Effect<boolean, InvalidInput | SqlError> =>
  Effect.withFiber((fiber): Effect.Effect<boolean, InvalidInput | SqlError> =>
    Transaction.isCallers(db, fiber.context)
      ? new InvalidInput({ message: IN_TRANSACTION })
      : Effect.map(Transaction.atomically(db, removeAll(db, project, [address], "deleted")), (count) => count > 0)
  )

/** The same event, which leaves another text. A deletion stays one. */
const withText = (event: State.Event, text: string): State.Event => {
  if (event._tag === "Replaced") return { ...event, text }
  if (event._tag === "Patched") return { ...event, patch: JSON.stringify([text]) }
  return event.state.text === null ? event : { ...event, state: { ...event.state, text } }
}

/**
 * Converts the text of each kept version of a locked state in place, for erasing and re-encrypting. The versions that are
 * no longer kept wait only for retention, and lose their texts.
 */
export const rewrite = (db: Db.Db, entity: Entity, convert: (text: string) => string): Effect.Effect<void, SqlError> =>
  Effect.suspend(() => {
    // The row and the last event have to agree, and no two encryptions of a text do.
    const latest = entity.state.text && convert(entity.state.text)
    let state = State.initial
    const change = (event: State.Event, version: number) => {
      if (version >= oldestOf(entity)) state = State.evolve(state, event, 0)
      return withText(event, (version === entity.version ? latest : state.text && convert(state.text)) ?? "null")
    }
    return Entities.rewrite(
      db,
      kind,
      [{ ...entity, state: { ...entity.state, text: latest } }],
      change,
      VERSIONS_PER_STEP
    )
  })
