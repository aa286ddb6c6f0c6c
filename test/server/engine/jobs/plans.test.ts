import { Effect, Layer, Schema } from "effect"
import { CurrentTransformer } from "effect/sql/Statement"
import { Batches, Database, Flow, Job, Jobs, Retry, Spoor, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { expect } from "vitest"
import { census } from "../../../../server/engine/telemetry/Census.ts"
import { databaseUrl } from "../../../support/postgres.ts"
import { eventually, scenario, start, store, tables } from "../../../support/spoor.ts"
import { genericPlans, type Plan } from "./genericPlan.ts"
import { countAll, prune } from "./internals.ts"

const GROWING = ["jobs", "finished_jobs", "log"]
const OF_FLOWS = ["edges", "flow_notes"]

const options = { payload: Schema.Boolean, retry: Retry.delays([1]) }
const [Work, Other] = [Job.make("Work", options), Job.make("Other", options)]

const working = Effect.suspend(() =>
  start(
    Work.toLayer((isGood, job) => (isGood || job.attempt > 1 ? Effect.log("done") : Effect.fail("no"))),
    Other.toLayer(() => Effect.void),
    Worker.layer({ queues: ["default"] })
  )
)

/** Everything that a busy application does all day. */
const traffic = Effect.gen(function* () {
  const { sql } = yield* tables
  const keyed = () => ({ idempotencyKey: crypto.randomUUID(), unique: { onConflict: "replace" } as const })
  const [work, other] = yield* sql.withTransaction(Effect.all([Work.enqueue(false, keyed()), Other.enqueue(true)]))
  yield* Effect.all([Work.await(work), Other.await(other), Work.run(true, keyed())])
  yield* Jobs.cancel(yield* Work.enqueue(true, { delay: "1 day", deadline: "2 days" }))
  yield* Jobs.get(work)
})

/** Gives the planner the worst that it can believe: that the tables are empty, and stay so. */
const analyseEmpty = Effect.flatMap(tables, ({ schema, sql }) =>
  Effect.forEach([...GROWING, ...OF_FLOWS], (name) =>
    Effect.andThen(
      sql`alter table ${schema}.${sql(name)} set (autovacuum_enabled = false)`,
      sql`vacuum analyze ${schema}.${sql(name)}`
    )
  )
)

/** Looking up a minimum reads one entry of an index, with no condition. */
const isMinimum = (plan: Plan) => plan["Node Type"] === "Limit" && plan.Plans?.[0]?.["Node Type"] === "Index Only Scan"

const scansOf = (plan: Plan, names: ReadonlyArray<string>): Array<Plan> => [
  ...(plan["Node Type"].endsWith("Scan") && names.includes(plan["Relation Name"] ?? "") ? [plan] : []),
  ...(isMinimum(plan) ? [] : (plan.Plans ?? [])).flatMap((inner) => scansOf(inner, names))
]

/** A partial index that holds only what is wanted may be read from its start. A primary key needs its first column. */
const readsAll = ({ "Index Cond": condition = "", "Index Name": index = "", "Node Type": type }: Plan) => {
  if (type === "Tid Scan" || /^jobs_(scheduled|running|stopping|expiring|batches)$/.test(index)) return false
  if (index === "log_pkey") return !/position"? (=|>=) /.test(condition)
  if (index === "log_by_transaction") return !/\(tx /.test(condition)
  return index.endsWith("_pkey") ? !/\((id|stream|child) = /.test(condition) : condition === ""
}

/** How the plan that Postgres would keep for a statement reads the growing tables. */
const explain = (text: string, parameters: number, names: ReadonlyArray<string> = GROWING) =>
  Effect.map(genericPlans(text, parameters), (plans) => plans.flatMap((plan) => scansOf(plan, names)))

scenario("every statement of a busy application and its worker finds its rows by index", function* () {
  yield* analyseEmpty
  const statements = new Map<string, number>()
  yield* Effect.all([working, traffic, TestSpoor.advance("2 days"), prune]).pipe(
    Effect.scoped,
    Effect.provideService(CurrentTransformer, (statement) => {
      const [text, parameters] = statement.compile()
      if (GROWING.some((name) => text.includes(`".${name}`))) statements.set(text, parameters.length)
      return Effect.succeed(statement)
    })
  )

  const indexes = new Map<string, Array<string | undefined>>()
  for (const [text, parameters] of statements) {
    const scans = yield* explain(text, parameters)
    const wholesale = scans.filter(readsAll).map((scan) => scan["Index Name"] ?? scan["Relation Name"])
    expect({ text, wholesale }).toEqual({ text, wholesale: [] })
    indexes.set(
      text,
      scans.map((scan) => scan["Index Name"])
    )
  }

  const usedBy = (words: string) => [...indexes].flatMap(([text, names]) => (text.includes(words) ? names : []))
  expect(usedBy("'Started'")).toEqual(expect.arrayContaining(["jobs_ready", "log_pkey"]))
  expect(usedBy("'Succeeded'")).toContain("jobs_pkey")
  expect(usedBy("idempotency_key =")).toEqual(
    expect.arrayContaining(["jobs_idempotent", "finished_jobs_idempotent", "jobs_unique"])
  )
  expect(usedBy("state = 'scheduled'")).toContain("jobs_scheduled")
  expect(usedBy("finished_at <=")).toContain("finished_jobs_aging")
})

scenario("every statement that moves a flow on finds its rows by index", function* () {
  const { sql } = yield* tables
  yield* analyseEmpty
  const statements = new Map<string, number>()
  const flows = Effect.gen(function* () {
    const members = Flow.batch([Flow.job(Work, false, { maxAttempts: 1 }), Flow.batch([Flow.job(Other, true)])])
    const { id, ids } = yield* Flow.enqueue(Flow.chain([Flow.job(Other, true), members, Flow.job(Other, true)]))
    const [, batch = ""] = ids
    yield* Effect.all([Batches.await(batch), Batches.retryFailed(batch), Batches.await(batch), Other.await(id)])
    yield* Other.await(yield* sql.withTransaction(Other.enqueue(true, { after: id })))
    const unwanted = yield* Flow.enqueue(Flow.batch([Flow.job(Other, true, { delay: "1 day" })]))
    yield* Effect.andThen(Batches.cancel(unwanted.id), Batches.await(unwanted.id))
  })
  yield* Effect.all([working, flows, TestSpoor.advance("8 days"), prune]).pipe(
    Effect.scoped,
    Effect.provideService(CurrentTransformer, (statement) => {
      const [text, parameters] = statement.compile()
      if (/\.edges|\.flow_notes|cardinality\(batches/.test(text)) statements.set(text, parameters.length)
      return Effect.succeed(statement)
    })
  )

  const used = new Set<string | undefined>()
  for (const [text, parameters] of statements) {
    const scans = yield* explain(text, parameters, [...GROWING, ...OF_FLOWS])
    expect({ text, wholesale: scans.filter(readsAll) }).toEqual({ text, wholesale: [] })
    for (const scan of scans) used.add(scan["Index Name"])
  }
  expect([...used]).toEqual(
    expect.arrayContaining(["edges_pkey", "edges_by_parent", "flow_notes_by_job", "jobs_members"])
  )
})

scenario(
  "plans that were made for empty tables do not read through a backlog that comes later",
  function* () {
    const BACKLOG = 2000
    const { sql } = yield* tables
    const { schema } = yield* Spoor
    const finished = sql`${sql(schema)}.finished_jobs`
    yield* analyseEmpty

    const url = new URL(databaseUrl)
    url.searchParams.set("application_name", schema)
    yield* Effect.gen(function* () {
      yield* working
      // Postgres fixes its plan after five uses.
      yield* Effect.andThen(Effect.replicateEffect(traffic, 6), countAll)
      const backlog = Array<boolean>(BACKLOG).fill(true)
      // As if from a transaction that was followed long ago, since following these events would itself read them.
      const stamp = (tx: string) => sql`alter table ${sql(schema)}.log alter tx set default ${sql.literal(tx)}`
      yield* stamp("'1'")
      yield* Jobs.enqueueAll("Unhandled", backlog)
      yield* Work.enqueueAll(backlog, { queue: "unserved" })
      yield* Work.enqueueAll(backlog, { delay: "1 day" })
      yield* stamp("pg_current_xact_id()")
      // Copies, since finishing this many jobs would itself read them.
      yield* sql`
      insert into ${finished} select copy.*
      from (select * from ${finished} where idempotency_key is null limit 1) job,
        generate_series(1, ${BACKLOG}::integer) n,
        jsonb_populate_record(job::${finished}, jsonb_build_object('id', md5(n::text), 'type', 'Copy')) copy`
      yield* Effect.andThen(Effect.replicateEffect(traffic, 2), countAll)
    }).pipe(
      Effect.scoped,
      Effect.provide(Layer.provideMerge(Spoor.layer({ schema }), Database.layer({ url: url.href, maxConnections: 1 })))
    )

    // A connection reports what it has read as it ends.
    yield* eventually(sql`select from pg_stat_activity where application_name = ${schema}`, (rows) => rows.length === 0)
    const read = yield* sql<{ name: string; rows: number }>`
    select relname::text as name, (seq_tup_read + idx_tup_fetch)::float8 as rows from pg_stat_user_tables
    where schemaname = ${schema} and ${sql.in("relname", GROWING)}`
    yield* sql`delete from ${finished} where type = 'Copy'`
    expect(read.filter(({ rows }) => rows > 0)).toHaveLength(GROWING.length)
    expect(read.filter(({ rows }) => rows >= BACKLOG)).toEqual([])
  },
  { url: databaseUrl }
)

scenario("the census finds circuits by their project, though no throttle has been declared yet", function* () {
  const { schema, sql } = yield* tables
  yield* sql`vacuum analyze ${schema}.entities, ${schema}.rulebooks`
  const statements = new Map<string, number>()
  yield* Effect.provideService(census(yield* store), CurrentTransformer, (statement) => {
    const [text, parameters] = statement.compile()
    if (text.includes("'CircuitBreaker'")) statements.set(text, parameters.length)
    return Effect.succeed(statement)
  })
  const scans = yield* Effect.forEach(statements, ([text, parameters]) => explain(text, parameters, ["entities"]))
  const byProject = expect.stringContaining("project = ")
  expect(scans.flat().map((scan) => scan["Index Cond"])).toEqual([byProject, byProject])
})

scenario("a retry finds dropped children by their parent, though no flow has run yet", function* () {
  yield* analyseEmpty
  const id = yield* Work.enqueue(true)
  yield* Jobs.cancel(id)
  const statements = new Map<string, number>()
  yield* Effect.provideService(Jobs.retry(id, { restore: true }), CurrentTransformer, (statement) => {
    const [text, parameters] = statement.compile()
    if (text.includes("link = 'dropped'")) statements.set(text, parameters.length)
    return Effect.succeed(statement)
  })
  const scans = yield* Effect.forEach(statements, ([text, parameters]) => explain(text, parameters, ["edges"]))
  expect(new Set(scans.flat().map((scan) => scan["Index Name"]))).toEqual(new Set(["edges_by_parent"]))
})
