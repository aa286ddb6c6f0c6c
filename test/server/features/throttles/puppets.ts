/** Jobs whose runs last until the test ends them, and a way to know that nothing more is about to start. */
import { Deferred, Effect, Layer, Schema } from "effect"
import { Job, Jobs, Retry, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { eventually, listed, start, store } from "../../../support/spoor.ts"

export const Keyed = Schema.Struct({ key: Schema.String, other: Schema.optional(Schema.String) })

type Puppet = Job.Job<typeof Keyed, typeof Schema.Void, typeof Schema.Never>

/** A job type with a keyed payload, which is retried after exactly a minute. */
export const puppet = (
  type: string,
  options: Job.Options<typeof Keyed, typeof Schema.Void, typeof Schema.Never> = {}
) => Job.make(type, { payload: Keyed, retry: Retry.delays(["1 minute"], { jitter: 0 }), ...options })

/** A payload for each letter. */
export const keyed = (keys: string) => keys.split("").map((key) => ({ key }))

/** Waits until no job is on offer and no chore is due. The review that comes every ten minutes plays no part. */
export const settled = Effect.flatMap(store, ({ now, schema, sql }) =>
  eventually(
    sql`
      select 'job' as left from ${schema}.jobs
      where (state = 'pending' and queue <> 'unserved') or (state = 'scheduled' and run_at <= ${now})
      union all select 'check' from ${schema}.gate_checks where at <= ${now}
      union all select 'review' from ${schema}.rulebooks where reviewed < revision limit 1`,
    (rows) => rows.length === 0,
    "15 seconds"
  )
)

/** The jobs that run once the throttles are idle, oldest first. */
export const running = Effect.andThen(settled, listed({ state: "processing" }))

/** Lets time pass, and waits until the throttles are idle. */
export const pass = (duration: Parameters<typeof TestSpoor.advance>[0]) =>
  Effect.andThen(TestSpoor.advance(duration), settled)

/** A worker for the queue `default`. */
export const worker = Worker.layer({ concurrency: 50, queues: ["default"], shutdownGrace: 0, polling: { max: 250 } })

/** Starts a worker whose runs of these types wait to be told how to end. */
export const perform = Effect.fnUntraced(function* (...types: ReadonlyArray<Puppet>) {
  const runs = new Map<string, Deferred.Deferred<void, string>>()
  const handlers = types.map((type) =>
    type.toLayer((_, { id }) => {
      const ending = Deferred.makeUnsafe<void, string>()
      runs.set(id, ending)
      return Deferred.await(ending)
    })
  )
  yield* start(Layer.provide(Layer.fresh(worker), Layer.mergeAll(Layer.empty, ...handlers)))
  yield* settled

  const end = (outcome: Effect.Effect<void, string>) =>
    Effect.fnUntraced(function* (id: string = "") {
      const ending = yield* eventually(
        Effect.sync(() => runs.get(id)),
        (found) => found !== undefined,
        "15 seconds"
      )
      const { version } = yield* Jobs.get(id)
      runs.delete(id)
      if (ending !== undefined) yield* Deferred.complete(ending, outcome)
      yield* eventually(Jobs.get(id), (job) => job.version > version)
      yield* settled
    })
  return { succeed: end(Effect.void), fail: end(Effect.fail("no")) }
})

/** Starts a worker whose runs of these types succeed at once. Gives the key of each run so far. */
export const breeze = Effect.fnUntraced(function* (...types: ReadonlyArray<Puppet>) {
  const keys: Array<string> = []
  const handlers = types.map((type) => type.toLayer(({ key }) => Effect.sync(() => void keys.push(key))))
  yield* start(Layer.provide(Layer.fresh(worker), Layer.mergeAll(Layer.empty, ...handlers)))
  /** Waits for all that can run to have run, and gives how many runs each key has had. */
  const counts = Effect.map(
    Effect.flatMap(store, ({ now, schema, sql }) =>
      eventually(
        sql`
          select from ${schema}.jobs where state = 'processing' or (state = 'pending' and queue <> 'unserved')
          union all select from ${schema}.gate_checks where at <= ${now}
          union all select from ${schema}.rulebooks where reviewed < revision limit 1`,
        (rows) => rows.length === 0
      )
    ),
    () => Object.fromEntries([...new Set(keys)].map((key) => [key, keys.filter((one) => one === key).length]))
  )
  return { keys, counts }
})

/** How many rows throttles have left, by table. */
export const leftovers = Effect.flatMap(store, ({ schema, sql }) =>
  Effect.map(
    sql<Record<string, number>>`select
      (select count(*)::integer from ${schema}.permits) as permits,
      (select count(*)::integer from ${schema}.gate_checks) as checks,
      (select count(*)::integer from ${schema}.key_locks) as locks,
      (select count(*)::integer from ${schema}.entities where kind in ('gate', 'intake')) as entities,
      (select count(*)::integer from ${schema}.events where kind in ('gate', 'intake')) as events`,
    ([row]) => row
  )
)
