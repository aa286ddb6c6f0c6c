import * as PgClient from "@effect/sql-pg/PgClient"
import { ConfigProvider, Effect, Layer, Redacted, Schema, String as Str } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import { Job, Jobs, JobTypes, Retry, Spoor, type SpoorOptions, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { describe, expect } from "vitest"
import { freePort } from "../../../../server/storage/database/embedded/Postmaster.ts"
import { databaseUrl } from "../../../support/postgres.ts"
import {
  anotherApplication,
  expectVerified,
  listed,
  refusal,
  scenario,
  start,
  stateOf
} from "../../../support/spoor.ts"

const Where = Job.make("Where", { success: Schema.String })
const inShop = Spoor.withProject("shop")

scenario(
  "takes its schema and project from the environment, as the commands do, unless it is given them",
  function* () {
    const { schema } = yield* Spoor
    const under = (env: Record<string, string>, options?: SpoorOptions) =>
      Effect.provide(Spoor, Layer.provide(Spoor.layer(options), ConfigProvider.layer(ConfigProvider.fromEnv({ env }))))
    expect(yield* under({ SPOOR_SCHEMA: schema, SPOOR_PROJECT: "shop" })).toMatchObject({ schema, project: "shop" })
    expect(yield* under({ SPOOR_SCHEMA: "a;b", SPOOR_PROJECT: "" }, { schema })).toMatchObject({ project: "default" })
    expect(yield* refusal(under({ SPOOR_SCHEMA: "a;b" }))).toMatch(/^SPOOR_SCHEMA: Expected/)
  }
)

describe("projects", () => {
  scenario("cannot read or change each other's jobs", function* () {
    const pending = yield* inShop(Where.enqueue())
    const cancelled = yield* inShop(Effect.tap(Where.enqueue(), Jobs.cancel))
    const operations: Array<(id: string) => Effect.Effect<unknown, unknown, Spoor>> = [
      Jobs.get,
      Jobs.history,
      Jobs.logs,
      Jobs.cancel,
      Jobs.retry,
      Jobs.delete,
      (id) => Jobs.tag(id, ["mine"]),
      (id) => Where.await(id)
    ]
    for (const id of [pending, cancelled]) {
      for (const operation of operations)
        expect(yield* Effect.flip(operation(id))).toMatchObject({ _tag: "JobNotFound" })
    }
    expect(yield* listed()).toEqual([])
    expect(Object.values(yield* Jobs.counts()).filter(Boolean)).toEqual([])
    expect((yield* inShop(Jobs.list())).data).toMatchObject([
      { id: cancelled, version: 2 },
      { id: pending, version: 1 }
    ])
  })

  scenario("have keys of their own", function* () {
    const enqueue = Where.enqueue(undefined, { idempotencyKey: "k", unique: { key: "u", onConflict: "replace" } })
    const ours = yield* enqueue
    expect(yield* inShop(enqueue)).not.toBe(ours)
    expect(yield* stateOf(ours)).toBe("pending")
  })

  scenario("have workers and job types of their own", function* () {
    const shop = yield* anotherApplication({ project: "shop" })
    const ours = yield* Where.enqueue()
    yield* shop(start(Where.toLayer((_, job) => Effect.succeed(job.project))))
    yield* shop(start(Worker.layer()))
    expect(yield* inShop(Where.run())).toBe("shop")
    expect(yield* Jobs.get(ours)).toMatchObject({ state: "pending", waitingOn: { _tag: "NoWorker" } })
    expect(yield* JobTypes.list()).toEqual([])
    expect(yield* inShop(JobTypes.list())).toMatchObject([{ name: "Where" }])
  })

  scenario("stay apart when their enqueues share a write", function* () {
    const projects = ["a", "b", "a", "c", "b", "a"]
    const ids = yield* Effect.forEach(projects, (name) => Spoor.withProject(name)(Where.enqueue()), {
      concurrency: "unbounded"
    })
    for (const name of new Set(projects)) {
      const own = ids.filter((_, n) => projects[n] === name)
      expect((yield* Spoor.withProject(name)(listed())).toSorted()).toEqual(own.toSorted())
    }
  })

  scenario(
    "keep the jobs that their handlers enqueue",
    function* () {
      yield* start(
        Where.toLayer(() => Jobs.enqueue("Child")),
        Worker.layer()
      )
      expect([yield* Where.run()]).toEqual(yield* inShop(listed({ type: "Child" })))
      expect(yield* Spoor.withProject("default")(listed())).toEqual([])
    },
    { project: "shop" }
  )

  scenario("need a name", function* () {
    expect(yield* refusal(Spoor.withProject("")(Where.enqueue()))).toMatch(/^project: /)
  })
})

describe("Spoor.layer", () => {
  scenario("works on an application's client that renames columns and JSON fields", function* () {
    const client = PgClient.layer({
      url: Redacted.make(databaseUrl),
      transformQueryNames: Str.camelToSnake,
      transformResultNames: Str.snakeToCamel,
      transformJson: true
    })
    const shape = Schema.Struct({ snake_case: Schema.Number, camelCase: Schema.Number })
    const Echo = Job.make("Echo", { payload: shape, success: shape, transactional: true, retry: Retry.delays([0]) })
    const payload = { snake_case: 1, camelCase: 2 }

    yield* Effect.gen(function* () {
      const sql = yield* SqlClient
      expect(yield* sql`select 1 as still_renamed`).toEqual([{ stillRenamed: 1 }])
      yield* start(
        Echo.toLayer((given, job) =>
          job.attempt === 1 ? Effect.andThen(Effect.log("again"), Effect.fail("no")) : Effect.succeed(given)
        ),
        Worker.layer()
      )
      const enqueue = Echo.enqueue(payload, { idempotencyKey: "k", maxAttempts: 4 })
      yield* Effect.flip(sql.withTransaction(Effect.andThen(enqueue, Effect.fail("undo"))))
      const id = yield* sql.withTransaction(enqueue)

      expect(yield* Echo.await(id)).toEqual(payload)
      expect(yield* Jobs.get(id)).toMatchObject({ payload, result: payload, maxAttempts: 4, idempotencyKey: "k" })
      expect(yield* Jobs.logs(id)).toMatchObject([{ message: "again" }])
      expect(yield* listed()).toEqual([id])
      yield* expectVerified
    }).pipe(Effect.scoped, Effect.provide(Layer.provideMerge(Spoor.layer({ schema: (yield* Spoor).schema }), client)))
  })

  scenario("keeps exact times whatever the session's time zone and date style", function* () {
    const startupParameters = { TimeZone: "Asia/Kathmandu", DateStyle: "SQL, DMY", IntervalStyle: "sql_standard" }
    const client = PgClient.layer({ url: Redacted.make(databaseUrl), startupParameters })
    const runAt = new Date("2999-03-04T05:06:07.089Z")
    yield* Effect.gen(function* () {
      const id = yield* Where.enqueue(undefined, { runAt })
      yield* Jobs.tag(id, ["rewritten"])
      expect(yield* Jobs.get(id)).toMatchObject({ runAt })
      yield* start(Where.toLayer(() => Effect.succeed("here")))
      const due = yield* Where.enqueue(undefined, { deadline: "1 hour" })
      yield* TestSpoor.drain
      expect(yield* Where.await(due)).toBe("here")
    }).pipe(Effect.scoped, Effect.provide(Layer.provideMerge(Spoor.layer({ schema: (yield* Spoor).schema }), client)))
  })

  scenario("names the address of a database that cannot be reached", function* () {
    const port = yield* Effect.promise(() => freePort())
    const client = PgClient.layer({ host: "127.0.0.1", port, username: "app" })
    expect(yield* Effect.flip(start(Layer.provide(Spoor.layer(), client)))).toMatchObject({
      _tag: "DatabaseUnavailable",
      message: expect.stringContaining(`Cannot use Postgres at 127.0.0.1:${port}: connection refused`)
    })
  })

  scenario("refuses bad options, with the field named", function* () {
    const cases = {
      schema: { schema: `a"; drop schema public; --` },
      project: { project: "" },
      "defaults.timeout": { defaults: { timeout: "long" } },
      "retention.succeeded.count": { retention: { succeeded: { count: -1 } } },
      "retention.dead_letter": { retention: { dead_letter: { age: "1 day" } } },
      "limits.payloadBytes": { limits: { payloadBytes: 2 ** 30 } },
      "context.user": { context: { user: Schema.String } },
      shcema: { shcema: "jobs" }
    }
    for (const [field, options] of Object.entries(cases)) {
      expect(yield* refusal(anotherApplication(options as never))).toMatch(`Spoor.layer.${field}: `)
    }
  })
})
