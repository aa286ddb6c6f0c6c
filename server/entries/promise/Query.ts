/**
 * `job.query`. Spoor's driver gives each parameter a type and reads results in binary. So it fails where a column wants
 * another type, or has one that it has no decoder for. Postgres is asked first, and such values then go as text.
 */
import type { TextResult } from "@effect/sql-pg/PgConnection"
import { arrayOidFor, isParameter, OID } from "@effect/sql-pg/PgTypes"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { InvalidInput } from "../../../shared/Errors.ts"
import { untraced } from "../../engine/telemetry/Tracing.ts"
import type { Client } from "../../storage/database/Client.ts"
import { type Db, only } from "../../storage/database/Db.ts"
import { withClient } from "../api/Spoor.ts"
import type { Caller } from "./Caller.ts"
import { runWith } from "./Promised.ts"
import { arrayElements, controlOf, isPreparable, parameterText } from "./SqlText.ts"

/** Runs a statement, with `$1` and so on for its values. It asks for little, so that a test or a driver can supply one. */
export type SqlQuery = <Row extends object = Record<string, unknown>>(
  text: string,
  values?: ReadonlyArray<unknown>
) => Promise<{ readonly rows: ReadonlyArray<Row> }>

/** The `SqlQuery` that Spoor gives a handler. `rowCount` is how many rows the statement changed or returned. */
export type CountingQuery = <Row extends object = Record<string, unknown>>(
  text: string,
  values?: ReadonlyArray<unknown>
) => Promise<{ readonly rows: ReadonlyArray<Row>; readonly rowCount: number }>

/** Leaves a parameter's type to Postgres. */
const UNKNOWN = 705

const scalarTypeOf = (value: unknown) => {
  if (Predicate.isNumber(value))
    return value === (value | 0) ? OID.int4 : Number.isSafeInteger(value) ? OID.int8 : OID.float8
  if (Predicate.isBigInt(value)) return OID.int8
  if (Predicate.isBoolean(value)) return OID.bool
  if (value instanceof Date) return OID.timestamptz
  if (value instanceof Uint8Array || value instanceof Int8Array) return OID.bytea
  if (isParameter(value)) return value.oid
  const isInterval = Predicate.isObject(value) && Object.keys(value).sort().join() === "days,microseconds,months"
  return isInterval ? OID.interval : UNKNOWN
}

/** The type that the driver would tell Postgres for a value. */
const typeOf = (value: unknown): number => {
  if (!Array.isArray(value)) return scalarTypeOf(value)
  const [type, ...others] = new Set(value.filter(Predicate.isNotNullish).map(scalarTypeOf))
  return (type !== undefined && others.length === 0 ? arrayOidFor(type) : undefined) ?? UNKNOWN
}

/** `pg` has no text for the driver's own kinds of value. */
const typeInPg = (value: unknown) => {
  const [first] = [value].flat()
  return isParameter(first) || scalarTypeOf(first) === OID.interval ? typeOf(value) : UNKNOWN
}

/** The driver rounds earlier times the other way. */
const TIME = /^([2-9]\d{3}-\d\d-\d\d) ([\d:.]+)([+-]\d\d)?(:\d\d)?$/

const parseTime = (text: string) => {
  const [, day, time, hours = "+00", minutes = ":00"] = TIME.exec(text) ?? []
  return day && new Date(`${day}T${time}${hours}${minutes}`)
}

type Parser = (text: string) => unknown

const asText: Parser = (text) => text

/** The commonest types. A parser gives `undefined` for a value that it leaves to the driver. */
const parsers = new Map<number, Parser>([
  ...[OID.text, OID.varchar, OID.bpchar, OID.name, OID.uuid, OID.numeric].map((oid) => [oid, asText] as const),
  ...[OID.int2, OID.int4, OID.float8].map((oid) => [oid, Number] as const),
  [OID.int8, BigInt],
  [OID.bool, (text) => text === "t"],
  [OID.json, JSON.parse],
  [OID.jsonb, JSON.parse],
  [OID.timestamp, parseTime],
  [OID.timestamptz, parseTime]
])

const known = new Map<string, number>(Object.entries(OID).filter(([name]) => !name.startsWith("record")))

/** The types that the driver decodes, with the element type of each array. Postgres cannot read a record from text. */
const decodable = new Map(
  Array.from(known, ([key, oid]) => {
    const name = key.replace("Array", "")
    return [oid, { name, isArray: name !== key, parse: parsers.get(known.get(name) ?? oid) }]
  })
)

/** Postgres's limit for an array. */
const MAX_DIMENSIONS = 6

/** Replaces each value in nested arrays, in order. */
const mapLeaves = (value: unknown, f: () => unknown): unknown =>
  Array.isArray(value) ? value.map((inner) => mapLeaves(inner, f)) : f()

/**
 * Gives text the values that the driver would give. Those that have no parser here go through Postgres once more, in
 * one statement. A type that the driver does not know stays text.
 */
const decode = Effect.fnUntraced(function* (sql: Client, { fields, values }: TextResult) {
  const columns = fields.map(({ dataTypeId, name }, column) => {
    const type = decodable.get(dataTypeId)
    const cells = values.map(({ [column]: text = null }) => (type?.isArray && text ? arrayElements(text) : text))
    const texts = cells.flat(MAX_DIMENSIONS) as Array<string | null>
    return {
      name,
      type,
      cells,
      texts,
      leaves: type ? texts.map((text) => (text === null ? null : type.parse?.(text))) : texts
    }
  })
  const unparsed = columns.filter(({ leaves }) => leaves.includes(undefined))
  if (unparsed.length > 0) {
    const list = unparsed.map(({ type }, n) => `unnest($${n + 1}::text[])::${type?.name}`)
    const decoded = yield* sql.unsafe(
      `select ${list.join(", ")}`,
      unparsed.map(({ texts }) => texts)
    ).values
    unparsed.forEach((column, n) => (column.leaves = decoded.map((row) => row[n])))
  }
  const decoded = columns.map(({ cells, leaves, name }) => {
    let next = 0
    return { name, cells: cells.map((cell) => mapLeaves(cell, () => leaves[next++])) }
  })
  return values.map((_, row) => Object.fromEntries(decoded.map(({ cells, name }) => [name, cells[row]])))
})

/** How a statement is sent and read. */
interface Formats {
  readonly types: ReadonlyArray<number>
  readonly isBinary: boolean
}

/** `row(…)` or `(a, b)`, for a statement whose columns Postgres does not tell. */
const LIKE_RECORD = /\brow\s*\(|(\bselect|\breturning|[^)\s]\s*,|\()\s*\([^()]*,/i

/** Only in binary does a record tell the types of its fields. The driver reads no array of several dimensions. */
const canBeBinary = (columns: ReadonlyArray<number>) =>
  columns.some((type) => type === OID.record || type === OID.recordArray) ||
  columns.every((type) => decodable.get(type)?.isArray === false)

/** Parameters keep their own types if the statement is valid with those. Otherwise they go as `pg` would send them. */
const chooseFormats = Effect.fnUntraced(function* (
  sql: Client,
  schema: Db["schema"],
  text: string,
  values: ReadonlyArray<unknown>
) {
  const own = values.map(typeOf)
  for (const types of isPreparable(text) ? [own, values.map(typeInPg)] : []) {
    const { found } = only(
      yield* sql<{ readonly found: { readonly columns: Array<number> | null } | null }>`
        select ${schema}.describe(${text}, ${parameterText(types)}) as found`
    )
    if (found) return { types, isBinary: found.columns ? canBeBinary(found.columns) : LIKE_RECORD.test(text) }
  }
  return { types: own, isBinary: LIKE_RECORD.test(text) }
}, untraced)

/** How many statements' formats are kept, and how long the text of one may be. */
const KEPT = { statements: 1000, length: 10_000 }

const caches = new WeakMap<object, Map<string, Formats>>()

const query = Effect.fnUntraced(function* (db: Db, text: string, values: ReadonlyArray<unknown>) {
  // oxlint-disable-next-line spoor/one-way-to-query -- Users' SQL never gets Spoor's settings.
  const sql = db.direct as Client
  const cache = caches.get(sql) ?? new Map<string, Formats>()
  caches.set(sql, cache)
  const key = `${values.map(typeOf).join()} ${text}`
  const formats = cache.get(key) ?? (yield* chooseFormats(sql, db.schema, text, values))

  const parameters = values.map((value, n) => (formats.types[n] === UNKNOWN ? parameterText(value, true) : value))
  // A table may have changed since the formats were chosen.
  const forgetting = Effect.tapError(() => Effect.sync(() => cache.delete(key)))
  if (cache.size >= KEPT.statements) cache.clear()
  if (key.length <= KEPT.length) cache.set(key, formats)
  if (formats.isBinary) {
    const { rowCount, rows } = (yield* forgetting(sql.unsafe(text, parameters).raw)) as Awaited<
      ReturnType<CountingQuery>
    >
    return { rows, rowCount }
  }
  const result = yield* forgetting(traced(sql.queryTextValues(text, parameters), text))
  return { rows: yield* decode(sql, result), rowCount: result.rowCount }
})

/** The driver makes no span for a statement that it reads as text. */
export const traced = <A, E>(statement: Effect.Effect<A, E>, text: string): Effect.Effect<A, E> =>
  Effect.withSpan(statement, "sql.execute", { kind: "client", attributes: { "db.query.text": text } })

/** Joins calls to the caller's transaction one at a time and in order, as on a connection. */
export const inOrder = (caller: Caller, name: string): (<A>(call: () => Promise<A>) => Promise<A>) => {
  let last: Promise<unknown> = Promise.resolve()
  return (call) =>
    caller.join(name, () => {
      const done = last.then(call)
      last = Promise.allSettled([done])
      return done
    })
}

const NOT_ITS_TO_END =
  "query: Spoor begins and ends this transaction. Throw to roll it back, or use a savepoint to undo a part"

const NO_TRANSACTION =
  "query: Each statement may run on another connection. For a transaction, give the job's type transactional: true"

/**
 * Runs the application's SQL, in the caller's transaction if there is one. Only then is a query refused after the run
 * has ended.
 */
export const queryIn = (caller: Caller, signal: AbortSignal): CountingQuery => {
  let inTurn: ReturnType<typeof inOrder> | undefined
  return async <Row extends object>(text: string, values: ReadonlyArray<unknown> = []) => {
    if (controlOf(text)) throw new InvalidInput({ message: caller.isInTransaction ? NOT_ITS_TO_END : NO_TRANSACTION })
    const statement = withClient(({ store }) => query(store, text, values))
    const run = () => runWith(caller.context, statement, signal) as Promise<{ rows: Array<Row>; rowCount: number }>
    return caller.isInTransaction ? (inTurn ??= inOrder(caller, "query"))(run) : run()
  }
}
