import { Console, Effect, Layer, Schema } from "effect"
import { SqlClient } from "effect/sql"
import { Database, Job, Jobs, Retry, Spoor, Worker } from "spoor"

const GrantCredit = Job.make("GrantCredit", {
  payload: Schema.Struct({ account: Schema.String }),
  transactional: true,
  retry: Retry.delays(["50 millis"])
})

const Handlers = GrantCredit.toLayer(
  Effect.fn(function* ({ account }, job) {
    const sql = yield* SqlClient.SqlClient
    yield* sql`update accounts set credit = credit + 10 where name = ${account}`
    if (job.attempt === 1) yield* Effect.fail(new Error("This attempt's update is rolled back"))
  })
)

const signUp = Effect.fn(function* (account: string) {
  const sql = yield* SqlClient.SqlClient
  return yield* sql.withTransaction(
    Effect.gen(function* () {
      const id = yield* GrantCredit.enqueue({ account })
      yield* sql`insert into accounts (name) values (${account})` // If this fails, there is no job either.
      return id
    })
  )
})

const program = Effect.gen(function* () {
  const sql = yield* SqlClient.SqlClient
  yield* sql`create table accounts (name text primary key, credit integer not null default 0)`

  yield* GrantCredit.await(yield* signUp("first"))
  yield* signUp("first").pipe(Effect.catchTag("SqlError", () => Console.log("The name is taken")))

  const { data: jobs } = yield* Jobs.list()
  const [account] = yield* sql<{ credit: number }>`select credit from accounts`
  yield* Console.log(`${jobs.length} job, ${jobs[0]?.attempt} attempts, credit ${account?.credit}`)
})

const Live = Worker.layer().pipe(
  Layer.provide(Handlers),
  Layer.provideMerge(Spoor.layer()),
  Layer.provideMerge(Database.layerEmbedded({ temporary: true }))
)

await Effect.runPromise(Effect.provide(program, Live))
