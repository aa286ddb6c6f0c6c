import { describe, expect } from "@effect/vitest"
import { Effect } from "effect"
import { CurrentTransformer } from "effect/sql/Statement"
import { Flow, Job, Jobs, Metrics, Spoor, Throttle, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import * as Audit from "../../../../server/insight/projections/Metrics.ts"
import { empty } from "../../../../server/insight/projections/Projection.ts"
import { startPeer } from "../../../support/peers.ts"
import { eventually, listed, refusal, scenario, start, store, tables } from "../../../support/spoor.ts"
import { claimFrom, countAll, execute, hire, rebuild, setClock, verify } from "../../engine/jobs/internals.ts"
import { times } from "../../storage/log/reading.ts"

const Mail = Job.make("Mail", { queue: "mail" })
const Report = Job.make("Report", { maxAttempts: 1 })
const NOON = Date.UTC(2040, 0, 1, 12)
const [SECOND, HOUR, DAY] = [1000, 3_600_000, 86_400_000]

const handlers = Effect.suspend(() =>
  start(
    Mail.toLayer(() => Effect.void),
    Report.toLayer(() => Effect.fail("no"))
  )
)

/** Starts what is pending in a lane at one time, and has it succeed at another. */
const runBetween = Effect.fnUntraced(function* (type: string, queue: string, from: number, to: number) {
  yield* setClock(from)
  const runs = yield* claimFrom("default", yield* hire("default"), [{ type, queue }], 1000)
  yield* setClock(to)
  yield* execute(runs.map(({ id, run }) => ({ id, command: { _tag: "Succeed", run, result: undefined } })))
})

const busy = <A extends { at: Date }>(points: ReadonlyArray<A>, has: (point: A) => unknown) => points.filter(has)

describe("metrics", () => {
  scenario("count each event once, by project, type and queue, however many workers count", function* () {
    const working = [Mail.toLayer(() => Effect.void), Report.toLayer(() => Effect.fail("no")), Worker.layer()]
    yield* Effect.all([startPeer({}, ...working), startPeer({}, ...working)])
    yield* Effect.all([
      Mail.enqueueAll(times(60)),
      Mail.enqueue(undefined, { queue: "default" }),
      Report.enqueueAll(times(3))
    ])
    yield* Flow.enqueue(Flow.batch([Flow.job(Mail, undefined)]))
    yield* Effect.flatMap(Mail.enqueue(), Jobs.cancel).pipe(Spoor.withProject("other"))

    const { queues, total, types } = yield* eventually(
      Metrics.summary(),
      (all) => all.total.succeeded + all.total.failed >= 65
    )
    expect(total).toMatchObject({ enqueued: 65, succeeded: 62, failed: 3, deadLettered: 3, cancelled: 0 })
    expect(types).toMatchObject([
      { name: "Mail", succeeded: 62 },
      { name: "Report", deadLettered: 3 }
    ])
    expect(queues).toMatchObject([
      { name: "default", enqueued: 4 },
      { name: "mail", enqueued: 61 }
    ])
    expect((yield* Metrics.summary({ type: "Mail", queue: "default" })).total.succeeded).toBe(1)
    yield* countAll
    const other = yield* Metrics.summary().pipe(Spoor.withProject("other"))
    expect(other.total).toMatchObject({ enqueued: 1, cancelled: 1, succeeded: 0, wait: null, run: null })
  })

  scenario(
    "outlive their jobs, grow coarser, go after 30 days, and are read without the jobs or the log",
    function* () {
      yield* setClock(NOON)
      yield* Mail.enqueueAll(times(90))
      yield* runBetween("Mail", "mail", NOON + SECOND, NOON + 3 * SECOND)
      yield* Mail.enqueueAll(times(10))
      yield* runBetween("Mail", "mail", NOON + 63 * SECOND, NOON + 65 * SECOND)
      yield* countAll

      const { points, step } = yield* Metrics.throughput()
      expect([step, points.length]).toEqual([10 * SECOND, 360])
      expect(busy(points, ({ succeeded }) => succeeded)).toMatchObject([
        { at: new Date(NOON), enqueued: 100, succeeded: 90, wait: { mean: SECOND } },
        { at: new Date(NOON + 60 * SECOND), enqueued: 0, succeeded: 10, wait: { mean: 60 * SECOND } }
      ])
      const { run, wait } = (yield* Metrics.summary()).total
      for (const ratio of [
        Number(wait?.p50) / SECOND,
        Number(wait?.p95) / (60 * SECOND),
        Number(run?.p99) / (2 * SECOND)
      ])
        expect(Math.abs(ratio - 1)).toBeLessThan(0.2)

      const { schema, sql } = yield* tables
      const widths = Effect.map(
        sql<{ width: number }>`select distinct width from ${schema}.metric_buckets order by 1`,
        (rows) => rows.map(({ width }) => width)
      )
      const later = (by: number) => Effect.andThen(setClock(NOON + by), TestSpoor.drain)
      yield* later(3 * DAY)
      expect([yield* listed(), yield* widths]).toEqual([[], [HOUR, 6 * HOUR]])
      const read: Array<string> = []
      const week = yield* Effect.all([
        Metrics.throughput({ over: "7 days", queue: "mail" }),
        Metrics.summary({ over: "7 days" })
      ]).pipe(
        Effect.provideService(CurrentTransformer, (statement) =>
          Effect.sync(() => (read.push(statement.compile()[0]), statement))
        )
      )
      expect(week[0].step).toBe(HOUR)
      expect(busy(week[0].points, ({ succeeded }) => succeeded)).toMatchObject([{ at: new Date(NOON), succeeded: 100 }])
      expect(week[1].total).toMatchObject({ succeeded: 100, run, wait })
      expect(new Set(read.join().match(/(?<=")\.\w+/g))).toEqual(new Set([".clock", ".metric_buckets"]))

      yield* later(29 * DAY)
      expect((yield* Metrics.summary({ over: "30 days" })).total.succeeded).toBe(100)
      yield* later(31 * DAY)
      expect(yield* widths).toEqual([])
      expect(yield* refusal(Metrics.summary({ over: "31 days" }))).toBe("query.over: Metrics are kept for 30 days")
    }
  )

  scenario("show a throttle's starts, waits, running jobs and peak against its limit", function* () {
    const throttle = [
      Throttle.fixedWindow("api", { limit: 3, per: "1 minute" }),
      Throttle.semaphore("pool", { limit: 9 })
    ]
    const Call = Job.make("Call", { throttle })
    yield* setClock(NOON)
    yield* Effect.all([start(Call.toLayer(() => Effect.void)), Call.enqueueAll(times(2))])
    yield* Effect.scoped(start(Worker.layer({ queues: ["none"] })))
    yield* runBetween("Call", "default", NOON + 5 * SECOND, NOON + 25 * SECOND)
    yield* Effect.andThen(Call.enqueueAll(times(3)), TestSpoor.drain)
    yield* Effect.andThen(setClock(NOON + 61 * SECOND), TestSpoor.drain)

    const usage = (name: string) =>
      Effect.map(Metrics.throttle(name), ({ points }) => busy(points, ({ running, starts }) => running + starts))
    expect(yield* usage("api")).toEqual([
      { at: new Date(NOON), starts: 2, waited: 0, running: 1, peak: 2, limit: 3 },
      { at: new Date(NOON + 10 * SECOND), starts: 0, waited: 0, running: 2, peak: null, limit: null },
      { at: new Date(NOON + 20 * SECOND), starts: 1, waited: expect.any(Number), running: 1, peak: 3, limit: 3 },
      { at: new Date(NOON + 60 * SECOND), starts: 2, waited: 2, running: 0, peak: 2, limit: 3 }
    ])
    expect((yield* usage("pool")).map(({ peak, starts }) => [starts, peak])).toEqual([2, 0, 1, 2].map((n) => [n, null]))
  })

  scenario("are verified and rebuilt from the log, which leaves alone what has outlived its events", function* () {
    const { schema, sql } = yield* tables
    const all = sql`select at::text, width, kind, name, tally::jsonb from ${schema}.metric_buckets order by 1, 2, 3, 4`
    const traffic = Effect.all([Mail.enqueueAll(times(4)), Report.enqueue(), TestSpoor.drain])
    yield* Effect.all([handlers, traffic, TestSpoor.advance("25 hours"), traffic])
    expect(yield* listed({ type: "Mail" })).toHaveLength(4)
    const sound = yield* all
    expect(yield* rebuild()).toMatchObject({ differences: 0 })

    const recent = sql`width = 10000 and kind = 'type'`
    yield* sql`update ${schema}.metric_buckets set tally = (tally::jsonb || '{"lost": 7}')::json where ${recent} and name = 'Mail'`
    yield* sql`delete from ${schema}.metric_buckets where name = 'Report'`
    yield* sql`insert into ${schema}.metric_buckets select at, width, project, kind, 'Ghost', queue, tally from ${schema}.metric_buckets where ${recent}`
    const { differences, examples } = yield* verify()
    expect(examples).toContainEqual({
      projection: "metrics",
      id: expect.stringMatching(/^default type Mail mail .+\+10s$/),
      problem: "lost is 7, but the log says 0"
    })

    // With room for only a few buckets, the log is read many times, and the same is found.
    expect((yield* Audit.compare(yield* store, empty, 5)).differences).toBe(differences)
    expect(yield* rebuild()).toMatchObject({ differences, repaired: differences })
    expect(yield* all).toEqual(sound)
    yield* sql`delete from ${schema}.metric_buckets where name = 'Report'`
    yield* Audit.rewrite(yield* store, empty, 5)
    expect(yield* all).toEqual(sound)
  })
})
