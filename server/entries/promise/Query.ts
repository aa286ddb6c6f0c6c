/**
 * `job.query`. Spoor's driver reads results in binary, and so fails on a type that it has no decoder for. Here they are
 * read as text, which every type has, and the types that the driver knows are then given the values that it would give.
 */
import type { TextResult } from "@effect/sql-pg/PgConnection"
import { isParameter, OID } from "@effect/sql-pg/PgTypes"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { InvalidInput } from "../../../shared/Errors.ts"
import type { Client } from "../../storage/database/Client.ts"
import { withClient } from "../api/Spoor.ts"
import type { Caller } from "./Caller.ts"
import { runWith } from "./Promised.ts"
import { controlOf, parameterText } from "./SqlText.ts"

/** Runs a statement, with `$1` and so on for its values. `rowCount` is how many rows it changed or returned. */
export type SqlQuery = <Row extends object = Record<string, unknown>>(
  text: string,
  values?: ReadonlyArray<unknown>
) => Promise<{ readonly rows: ReadonlyArray<Row>; readonly rowCount: number }>

/** The type that the driver would tell Postgres for a value, if it has one for it. */
const kindOf = (value: unknown): unknown => {
  if (Predicate.isNumber(value))
    return value === (value | 0) ? OID.int4 : Number.isSafeInteger(value) ? OID.int8 : OID.float8
  if (Predicate.isBigInt(value)) return OID.int8
  if (Predicate.isBoolean(value)) return OID.bool
  if (value instanceof Date) return OID.timestamptz
  if (value instanceof Uint8Array) return OID.bytea
  if (isParameter(value)) return value.oid
  const isInterval = Predicate.isObject(value) && Object.keys(value).sort().join() === "days,microseconds,months"
  return isInterval ? OID.interval : undefined
}

/** What the driver has no type for goes as text, whose type Postgres infers. */
const toParameter = (value: unknown) => {
  const kinds = new Set([value].flat().filter(Predicate.isNotNullish).map(kindOf))
  return kinds.size === 1 && !kinds.has(undefined) ? value : parameterText(value)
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

/** The names of the types that the driver decodes. Postgres cannot read an anonymous record from text. */
const typeNames = new Map<number, string>(
  Object.entries(OID).flatMap(([name, oid]) => (name.startsWith("record") ? [] : [[oid, name.replace("Array", "[]")]]))
)

/** Values that have no parser here go through Postgres once more, in one statement, for the driver to decode. */
const decode = Effect.fnUntraced(function* (sql: Client, { fields, values }: TextResult) {
  const casts: Array<{ readonly column: number; readonly type: string; readonly texts: Array<unknown> }> = []
  const columns = fields.map(({ dataTypeId }, column) => {
    const [texts, type] = [values.map((row) => row[column] ?? null), typeNames.get(dataTypeId)]
    if (type === undefined) return texts
    const parsed = texts.map((text) => (text === null ? null : parsers.get(dataTypeId)?.(text)))
    if (parsed.includes(undefined)) casts.push({ column, type, texts })
    return parsed
  })
  if (casts.length > 0) {
    const list = casts.map(({ type }, n) => `unnest($${n + 1}::text[])::${type}`)
    const decoded = yield* sql.unsafe(
      `select ${list.join(", ")}`,
      casts.map(({ texts }) => texts)
    ).values
    casts.forEach(({ column }, n) => (columns[column] = decoded.map((row) => row[n])))
  }
  return values.map((_, row) => Object.fromEntries(fields.map(({ name }, column) => [name, columns[column]?.[row]])))
})

/** Only in binary does a `row(…)` tell the types of its fields. */
const HAS_RECORD = /\brow\s*\(/i

const query = Effect.fnUntraced(function* (sql: Client, text: string, values: ReadonlyArray<unknown>) {
  const parameters = values.map(toParameter)
  if (HAS_RECORD.test(text)) {
    const { rowCount, rows } = (yield* sql.unsafe(text, parameters).raw) as Awaited<ReturnType<SqlQuery>>
    return { rows, rowCount }
  }
  const result = yield* traced(sql.queryTextValues(text, parameters), text)
  return { rows: yield* decode(sql, result), rowCount: result.rowCount }
})

/** The driver makes no span for a statement that it reads as text. */
export const traced = <A, E>(statement: Effect.Effect<A, E>, text: string): Effect.Effect<A, E> =>
  Effect.withSpan(statement, "sql.execute", { kind: "client", attributes: { "db.query.text": text } })

const NOT_ITS_TO_END =
  "query: Spoor begins and ends this transaction. Throw to roll it back, or use a savepoint to undo a part"

/**
 * Runs the application's SQL, in the caller's transaction if there is one. Only then is a query refused after the run
 * has ended.
 */
export const queryIn =
  (caller: Caller, signal: AbortSignal): SqlQuery =>
  async <Row extends object>(text: string, values: ReadonlyArray<unknown> = []) => {
    // oxlint-disable-next-line spoor/one-way-to-query -- Users' SQL never gets Spoor's settings.
    const statement = withClient(({ store }) => query(store.direct as Client, text, values))
    const run = () => runWith(caller.context, statement, signal) as Promise<{ rows: Array<Row>; rowCount: number }>
    if (!caller.isInTransaction) return run()
    if (controlOf(text)) throw new InvalidInput({ message: NOT_ITS_TO_END })
    return caller.join("query", run)
  }
