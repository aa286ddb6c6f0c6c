/** The fast path that records successes in one statement. Those that it skips go through `execute`. */
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import { memoize } from "effect/Function"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import * as Db from "../../storage/database/Db.ts"
import * as Template from "../../storage/database/Template.ts"
import { continuingEach } from "../../storage/log/Append.ts"
import { BATCH } from "./Execute.ts"
import * as Rows from "./Rows.ts"
import type { Store, Success, Tie } from "./Store.ts"

const tiesOf = memoize(({ capabilities }: Store) => capabilities.flatMap(({ ties }) => ties ?? []))

const amendersOf = memoize(({ capabilities }: Store) => capabilities.flatMap(({ amendSuccess }) => amendSuccess ?? []))

/** A success as the capabilities want it stored. The statements here store what they are given. */
export const amended = <S extends Success>(store: Store, project: string, success: S): S =>
  amendersOf(store).reduce((one, amend) => amend(store, project, one), success)

/** The successes whose only known tie is `only`, or that have none. The statement checks their rows again. */
export const tiedOnlyBy = <S extends Success>(
  store: Store,
  successes: ReadonlyArray<S>,
  only?: Tie
): ReadonlyArray<S> => {
  const ties = tiesOf(store)
  return successes.filter((success) => ties.every((tie) => (tie.isKnown?.(success) ?? false) === (tie === only)))
}

/** Lets the statement also end jobs with one capability's tie. That capability must react to their end itself. */
export interface Extension {
  readonly tie: Tie
  /** A further condition on the row. */
  readonly when?: Fragment
  /** SQL for the columns that also change. */
  readonly set?: Readonly<Record<string, string>>
  /** A statement that reads the rows as they were, from `ended`. */
  readonly also?: Fragment
  /** Further queries for the `with` clause, which can read `ended` too. */
  readonly queries?: Fragment
  /** A query for one text. It can read `ended`, and by reading `moved` or `also` it runs after their writes. */
  readonly report?: Fragment
}

/** A JSON object by job id. It is built as text, since an object with a key for each job is slow to make. */
const byId = (successes: ReadonlyArray<Success>, field: "run" | "result") => {
  const given = successes.filter((success) => success[field] !== undefined)
  return `{${given.map((success) => `"${success.id}":${JSON.stringify(success[field])}`).join()}}`
}

const valuesOf = (successes: ReadonlyArray<Success>) => ({
  ids: `{${successes.map(({ id }) => id).join()}}`,
  runs: byId(successes, "run"),
  results: byId(successes, "result"),
  count: successes.length
})

type Given = Template.Given<ReturnType<typeof valuesOf>>

/** `decide` and `evolve` for `Succeed`, set-based. Its one row has the jobs that it ended, or null if that is all. */
const build = (db: Store, given: Given, isSingle: boolean, extension: Partial<Extension> = {}) => {
  const { also, queries: more, report, set, tie, when } = extension
  const { schema, sql } = db
  const own = (object: Given["runs"]) => sql`((select ${object}::jsonb) ->> id::text)`
  const untied = tiesOf(db).flatMap((other) => (other === tie ? [] : other.absent))
  const succeeded = Rows.list(db, {
    state: "'succeeded'",
    version: "version + 1",
    finished_at: "at",
    worker: "null",
    cancel_requested: "false",
    crashes: "0",
    ...set
  })
  const { head, queries } = continuingEach(db, "Succeeded", {
    from: sql`ended`,
    most: isSingle ? 1 : Infinity,
    at: sql`at`,
    project: sql`project`,
    data: sql`'{"run":' || run || '}'`,
    body: own(given.results)
  })
  // `ctid = any`, because a join on `ctid` asks the kernel for the table's size for every row.
  return sql`
    with ended as (
      delete from ${schema}.jobs where ctid = any(array(
        select ctid from ${schema}.jobs
        where id = any((select ${given.ids}::uuid[])::uuid[]) and run = ${own(given.runs)}::integer
          and worker is not null and ${sql.and(untied)} and ${when ?? sql`true`}
        for update skip locked
      )) returning *, ${db.now} as at
    ), ${queries},
    moved as (
      insert into ${schema}.finished_jobs (${Rows.list(db)}, head) select ${succeeded}, ${sql.literal(head)} from ended
      ${sql.literal(report === undefined ? "" : "returning 1")}
    ) ${also === undefined ? sql`` : sql`, also as (${also})`} ${more === undefined ? sql`` : sql`, ${more}`}
    select case when count(*) < ${given.count} then coalesce(array_agg(id), '{}') end as ended
      ${report === undefined ? sql`` : sql`, (${report}) as report`}
    from ended`
}

const template = Template.make((db: Store, given: Given, isSingle: boolean) => build(db, given, isSingle))

interface Row {
  readonly ended: ReadonlyArray<string> | null
  readonly report?: string | null
}

/** Records successes in one statement. Gives those that it recorded, and the extension's report. */
export const succeedAndReport = <S extends Success>(
  db: Store,
  successes: ReadonlyArray<S>,
  extension?: Extension
): Effect.Effect<Pick<Row, "report"> & { readonly recorded: ReadonlyArray<S> }, SqlError> => {
  if (successes.length === 0) return Effect.succeed({ recorded: [] })
  // A lost run can report back together with its successor, so only each job's latest run is sent.
  const latest = new Map(successes.toSorted((a, b) => a.run - b.run).map((success) => [success.id, success]))
  const sent = [...latest.values()]
  const [values, isSingle] = [valuesOf(sent), sent.length === 1]
  const query = extension ? build(db, values, isSingle, extension).compile() : template(db, values, isSingle)
  return Effect.map(db.sql.unsafe<Row>(...query), (rows) => {
    const { ended, report = null } = Db.only(rows)
    const isEnded = new Set(ended)
    return { recorded: ended === null ? sent : sent.filter(({ id }) => isEnded.has(id)), report }
  })
}

/** Records successes in one statement, and gives those that it recorded. */
export const succeed = <S extends Success>(
  db: Store,
  successes: ReadonlyArray<S>,
  extension?: Extension
): Effect.Effect<ReadonlyArray<S>, SqlError> =>
  Effect.map(succeedAndReport(db, successes, extension), ({ recorded }) => recorded)

/**
 * Records the successes that have a fast path: those of plain jobs, and those that concern only one capability. Passes
 * each group to `recorded` after its commit.
 */
export const succeedAll: <S extends Success>(
  store: Store,
  successes: ReadonlyArray<S>,
  recorded: (successes: ReadonlyArray<S>) => Effect.Effect<void>
) => Effect.Effect<void, SqlError> = Effect.fnUntraced(function* (store, successes, recorded) {
  const plain = tiedOnlyBy(store, successes)
  yield* Effect.flatMap(succeed(store, plain), recorded)
  if (plain.length === successes.length) return
  for (const some of Arr.chunksOf(successes, BATCH)) {
    for (const { succeed: record } of store.capabilities) {
      // A capability records only as many as it can take locks for, so repeat while it makes progress.
      for (let left: ReadonlyArray<(typeof some)[number]> = some; record !== undefined && left.length > 0;) {
        const done = new Set(yield* Effect.tap(record(store, left), recorded))
        left = done.size === 0 ? [] : left.filter((success) => !done.has(success))
      }
    }
  }
})
