import { Effect } from "effect"
import * as fc from "fast-check"
import { Flow, Jobs, JobTypes, Retry, type Spoor, Throttle, Throttles } from "spoor"
import { TestSpoor } from "spoor/testing"
import { describe, expect } from "vitest"
import { rebalance } from "../../../../server/features/throttles/Rebalance.ts"
import * as Start from "../../../../server/features/throttles/Start.ts"
import { verify } from "../../../../server/insight/projections/Audit.ts"
import * as Transaction from "../../../../server/storage/database/Transaction.ts"
import { explain } from "../../../../shared/engine/jobs/Explain.ts"
import { mix, type Mix, type Name, RULES, type Work } from "../../../shared/features/throttles/mixes.ts"
import { BACKLOG, play } from "../../../shared/features/throttles/Model.ts"
import { eventually, listed, reaches, scenario, start, stateOf, store, story } from "../../../support/spoor.ts"
import { eventsOf, hire } from "../../engine/jobs/internals.ts"
import { claimApplicants } from "./applicants.ts"
import { keyed, pass, perform, puppet, running, settled, worker } from "./puppets.ts"

const [a, b, c] = [Throttle.mutex("a"), Throttle.mutex("b"), Throttle.mutex("c")]
const [Plain, Urgent] = [puppet("Plain"), puppet("Urgent", { priority: 100 })]
const none = { key: "" }

type Limit = Throttle.Throttle<unknown>

const plain = (...throttle: ReadonlyArray<Limit>) => Effect.tap(Plain.enqueue(none, { throttle }), settled)
const urgent = (...throttle: ReadonlyArray<Limit>) => Effect.tap(Urgent.enqueue(none, { throttle }), settled)
const member = (...throttle: ReadonlyArray<Limit>) => Flow.job(Plain, none, { throttle })

/** The job `first` waits at `a`, and `b` keeps its turn from the job `held`. */
const keepTurn = Effect.fnUntraced(function* (...more: ReadonlyArray<Limit>) {
  const ends = yield* perform(Plain, Urgent)
  const holder = yield* plain(a)
  const first = yield* urgent(a, b, ...more)
  const held = yield* plain(b)
  expect(yield* running).toEqual([holder])
  return { ...ends, holder, first, held }
})

scenario("an overtaken job keeps its turn even if a rebalance comes to it before a worker does", function* () {
  const [db, hired, Job] = [yield* store, yield* hire("default", ["Work"]), puppet("Work")]
  const admitNext = Effect.flatMap(claimApplicants("default", hired, 1), ({ applicants, config }) =>
    Start.start(db, config, hired, applicants)
  )
  yield* Effect.andThen(Job.enqueue(none, { throttle: a }), admitNext)
  const id = yield* Job.enqueue(none, { throttle: [a, b], priority: 1 })
  const later = yield* Job.enqueue(none, { throttle: [a, b] })
  const { applicants, config } = yield* claimApplicants("default", hired, 1)
  yield* Transaction.atomically(db, rebalance(db, config, applicants[0]?.gates ?? [], Date.now()))
  expect(yield* stateOf(later)).toBe("throttled")

  yield* admitNext
  const events = (yield* eventsOf("default", 0)).filter((event) => event.id === id)
  expect(events.at(-1)?.event).toMatchObject({ _tag: "Throttled", keptUntil: expect.any(Number) })
})

describe("a job that needs two mutexes, each with a backlog", () => {
  scenario("starts before the backlogs, if they are of lower priority", function* () {
    const starts: Array<string> = []
    const handle = ({ key }: typeof none) =>
      Effect.andThen(
        Effect.sync(() => starts.push(key)),
        Effect.sleep(key === "a" ? 70 : 110)
      )
    yield* Plain.enqueueAll(keyed("a".repeat(300)), { throttle: a })
    yield* Plain.enqueueAll(keyed("b".repeat(300)), { throttle: b })
    yield* start(Plain.toLayer(handle), Urgent.toLayer(handle), worker)
    yield* eventually(Effect.succeed(starts), () => starts.includes("a") && starts.includes("b"))

    const id = yield* Urgent.enqueue({ key: "both" }, { throttle: [a, b] })
    yield* reaches(id, "succeeded")
    const { schema, sql } = yield* store
    const positionOf = (type: string) =>
      sql`(select position from ${schema}.events where stream = ${id} and type = ${type})`
    const passers = yield* sql`
      select from ${schema}.events
      where type = 'Started' and position > ${positionOf("Enqueued")} and position < ${positionOf("Started")}`
    // One claim may be under way as it is enqueued, and one more job can start in the claim that first turns it away.
    expect(passers.length).toBeLessThanOrEqual(3)
  })

  scenario("starts before younger jobs, once it has been sent back", function* () {
    const { succeed } = yield* perform(Plain)
    const [a1, b1] = [yield* plain(a), yield* plain(b)]
    const both = yield* plain(a, b)
    const [a2, b2, , b3] = [yield* plain(a), yield* plain(b), yield* plain(a), yield* plain(b)]
    yield* succeed(a1)
    expect(yield* running).toEqual([b1, a2])
    yield* succeed(b1)
    expect(yield* running).toEqual([a2])
    yield* succeed(a2)
    expect(yield* running).toEqual([both])
    expect([yield* stateOf(b2), yield* stateOf(b3)]).toEqual(["throttled", "throttled"])
  })

  scenario("does not wait behind a job of lower priority with the same throttles", function* () {
    const { succeed } = yield* perform(Plain)
    const [a1, b1] = [yield* plain(a), yield* plain(b)]
    yield* Effect.all([plain(b), plain(b), plain(a, b), plain(a, b)])
    yield* succeed(a1)
    const a2 = yield* plain(a)
    const first = yield* Effect.tap(Plain.enqueue(none, { throttle: [a, b], priority: 1 }), settled)
    yield* succeed(a2)
    yield* succeed(b1)
    expect(yield* running).toEqual([first])
  })
})

describe("a kept turn", () => {
  scenario("is given as the reason, by the job that it holds back and by its throttle", function* () {
    const { first, held, holder, succeed } = yield* keepTurn()
    const job = yield* Jobs.get(held)
    expect(job.waitingOn).toMatchObject({ _tag: "Throttle", name: "b", holders: [], keptFor: first })
    expect(explain(job, +(yield* TestSpoor.now))).toBe(
      `1st in line for mutex b, which is keeping a turn for job ${first}.`
    )
    expect(yield* Throttles.get("b")).toMatchObject({ keptFor: first })
    yield* succeed(holder)
    expect(yield* running).toEqual([first])
    yield* succeed(first)
    expect(yield* running).toEqual([held])
    expect(yield* Throttles.get("b")).not.toHaveProperty("keptFor")
  })

  scenario("does not hold back an earlier job", function* () {
    const { holder } = yield* keepTurn()
    const earlier = yield* Plain.enqueue(none, { throttle: b, priority: 101 })
    expect(yield* running).toEqual([holder, earlier])
  })

  scenario("takes one slot of a semaphore, however many jobs wait, and cancels no job that skips", function* () {
    const [wide, skips] = [Throttle.semaphore("wide", { limit: 3 }), Throttle.mutex("skips", { onLimit: "skip" })]
    const { holder } = yield* keepTurn(wide, skips)
    yield* urgent(a, wide)
    const [one, two] = [yield* plain(wide), yield* plain(wide), yield* plain(wide)]
    const skipper = yield* plain(skips)
    expect(yield* running).toEqual([holder, one, two, skipper])
  })

  scenario("lapses while a holder runs on, and is kept for longer the next time", function* () {
    const { first, held, holder, succeed } = yield* keepTurn()
    yield* pass("31 seconds")
    expect(yield* running).toEqual([holder, held])
    yield* plain(a)
    yield* succeed(holder)
    yield* pass("1 minute")
    expect(yield* running).toEqual([held])
    yield* succeed(held)
    expect(yield* running).toEqual([first])
  })

  scenario("is not renewed by a stream of jobs that wait for the same holder", function* () {
    const { first, held, holder, succeed } = yield* keepTurn()
    yield* pass("20 seconds")
    yield* urgent(a, b)
    yield* pass("11 seconds")
    // The holder's handler may be awaiting this very job.
    expect(yield* running).toEqual([holder, held])
    yield* succeed(held)
    yield* succeed(holder)
    expect(yield* running).toEqual([first])
  })

  const faults: Record<string, (id: string) => Effect.Effect<unknown, unknown, Spoor>> = {
    "is cancelled": Jobs.cancel,
    "is paused": () => JobTypes.pause("Urgent"),
    "meets a limit of 0": () => Throttles.set("c", { limit: 0 })
  }
  for (const [title, fault] of Object.entries(faults)) {
    scenario(`ends at once when its job ${title}`, function* () {
      const { first, held, holder } = yield* keepTurn(c)
      yield* fault(first)
      expect(yield* running).toEqual([holder, held])
    })
  }

  scenario("ends when its job's circuit opens", function* () {
    const circuit = Throttle.circuitBreaker("circuit", { failures: 1, openFor: "20 seconds" })
    const { fail, held, holder } = yield* keepTurn(circuit)
    yield* fail(yield* plain(circuit))
    yield* pass("1 second")
    expect(yield* running).toEqual([holder, held])
  })

  scenario("is not in force for a job that has no worker, or whose window opens much later", function* () {
    const monthly = Throttle.slidingWindow("monthly", { limit: 1, per: "30 days" })
    yield* perform(Plain, Urgent)
    const holder = yield* plain(a, monthly)
    yield* urgent(a, b, monthly)
    yield* Urgent.enqueue(none, { throttle: [a, b], queue: "unserved" })
    const other = yield* plain(b)
    expect(yield* running).toEqual([holder, other])
  })

  scenario("is not needed by a backlog that shares a cap and has keys of its own", function* () {
    const Keyed = puppet("Keyed", {
      throttle: [Throttle.semaphore("cap", { limit: 3 }), Throttle.mutex("own", { key: "key" })]
    })
    const { succeed } = yield* perform(Keyed)
    const [a1, a2, , b1, , , c1] = yield* Keyed.enqueueAll(keyed("aaabbbccc"))
    expect(yield* running).toEqual([a1, b1, c1])
    yield* Keyed.enqueue({ key: "b" }, { priority: 1 })
    yield* succeed(a1)
    expect(yield* running).toEqual([a2, b1, c1])
  })

  scenario(
    "keeps a start of a dynamic window, in a fair queue",
    function* () {
      const dynamic = Throttle.dynamicWindow("dynamic", { key: () => "k", capacity: 1, per: "1 hour" })
      const { succeed } = yield* perform(Plain, Urgent)
      const holder = yield* plain(a)
      const first = yield* urgent(a, dynamic)
      const held = yield* plain(dynamic)
      expect((yield* Jobs.get(held)).waitingOn).toMatchObject({ name: "dynamic", keptFor: first })
      yield* succeed(holder)
      expect(yield* running).toEqual([first])
    },
    { queues: { default: { fair: { key: "key" } } } }
  )

  scenario(
    "keeps the last slot of a queue's cap",
    function* () {
      const { succeed } = yield* perform(Plain, Urgent)
      const holder = yield* plain(a)
      const first = yield* urgent(a, b)
      const [other, held] = [yield* plain(), yield* plain()]
      expect(yield* running).toEqual([holder, other])
      expect((yield* Jobs.get(held)).waitingOn).toMatchObject({ name: "@queue:default", keptFor: first })
      yield* succeed(holder)
      expect(yield* running).toEqual([first, other, held])
    },
    { queues: { default: { concurrency: 3 } } }
  )

  scenario("is checked by verify", function* () {
    yield* keepTurn()
    const db = yield* store
    const replace = (from: string, to: string) =>
      db.sql`update ${db.schema}.entities set state = replace(state::text, ${from}, ${to})::json where kind = 'turns'`
    yield* replace('"run":0', '"run":7')
    expect((yield* verify(db)).examples.map(({ problem }) => problem).join()).toContain("(turns default:b:)")
    yield* replace('"run":7', '"run":0')
  })
})

describe("a turn that is kept while its job waits for", () => {
  const strict = Throttle.mutex("strict", { strict: true })

  scenario("a batch lets the members pass a backlog, and holds back other batches", function* () {
    const { succeed } = yield* perform(Plain, Urgent)
    const inner = Flow.batch([member()], { throttle: b })
    const lead = Flow.job(Plain, none)
    yield* Effect.tap(Flow.enqueue(Flow.chain([lead, Flow.batch([member(strict), inner])]), { throttle: a }), settled)
    const [leader] = yield* running
    const first = yield* urgent(a, b, strict)
    const other = yield* Flow.enqueue(Flow.batch([member()], { throttle: b }))
    const held = yield* plain(strict)
    expect(yield* running).toEqual([leader])
    expect((yield* Jobs.get(other.id)).waitingOn).toMatchObject({ keptFor: first })

    yield* succeed(leader)
    const members = yield* eventually(running, (ids) => ids.length === 2)
    expect(members).not.toContain(held)
    for (const id of members) yield* succeed(id)
    expect(yield* running).toEqual([first])
  })

  scenario("a batch lets through what a member waits for", function* () {
    const { succeed } = yield* perform(Plain, Urgent)
    yield* Effect.tap(Flow.enqueue(Flow.chain([member(), member(strict)]), { throttle: c }), settled)
    const [leader] = yield* running
    yield* Effect.tap(Flow.enqueue(Flow.batch([member(c)], { throttle: a })), settled)
    const first = yield* urgent(a, strict)
    yield* plain(strict)
    yield* succeed(leader)
    for (let left = 2; left > 0; left--) yield* succeed((yield* running)[0])
    expect(yield* running).toEqual([first])
  })

  scenario("a job like it that was enqueued first lets that job through", function* () {
    const { succeed } = yield* perform(Plain)
    const [s1, a1] = [yield* plain(strict), yield* plain(a)]
    const twin = yield* Plain.enqueue(none, { throttle: [a, strict], delay: "1 second" })
    const first = yield* plain(a, strict)
    yield* pass("2 seconds")
    yield* succeed(a1)
    const a2 = yield* plain(a)
    yield* succeed(s1)
    yield* succeed(a2)
    yield* pass("2 seconds")
    expect(yield* running).toHaveLength(1)
    yield* succeed((yield* running)[0])
    yield* succeed((yield* running)[0])
    expect([yield* stateOf(first), yield* stateOf(twin)]).toEqual(["succeeded", "succeeded"])
  })

  scenario("a job between attempts leaves its mutex to that job, and to others", function* () {
    const { fail, succeed } = yield* perform(Plain, Urgent)
    const keeper = yield* Plain.enqueue(none, {
      throttle: [strict, b],
      retry: Retry.delays(["10 seconds"], { jitter: 0 })
    })
    yield* fail(keeper)
    const first = yield* urgent(strict, b, c)
    yield* succeed(yield* plain(b))
    yield* pass("10 seconds")
    expect(yield* running).toEqual([keeper])
    yield* plain(b)
    yield* succeed(keeper)
    expect(yield* running).toEqual([first])
    expect(yield* story(keeper)).not.toContain("Throttled")
  })
})

const throttleOf = (name: Name): Limit => {
  const rule = RULES[name]
  if (rule._tag === "Serial") return Throttle.serial(name)
  if (rule._tag === "Semaphore") return Throttle.semaphore(name, { limit: rule.limit, strict: rule.strict })
  return (rule._tag === "FixedWindow" ? Throttle.fixedWindow : Throttle.slidingWindow)(name, {
    limit: rule.limit,
    per: rule.per
  })
}

const Mixed = puppet("Mixed", { retry: Retry.delays(["4 seconds"], { jitter: 0 }), maxAttempts: 3 })

const flowOf = ({ failures, members, needs, seconds }: Work, priority = 0): Flow.Flow =>
  members === undefined
    ? Flow.job(Mixed, { key: String(seconds), other: String(failures) }, { throttle: needs.map(throttleOf), priority })
    : Flow.batch(
        members.map((one) => flowOf(one)),
        { throttle: needs.map(throttleOf) }
      )

/** Plays a mix on Postgres as the model does, ending the run that is due first at each step. */
const playOut = Effect.fnUntraced(function* ({ priority, streams, target }: Mix) {
  const { fail, succeed } = yield* perform(Mixed)
  const { schema, sql } = yield* store
  const unfinished = Effect.map(sql<{ id: string }>`select id from ${schema}.jobs`, (rows) => rows.map(({ id }) => id))
  const enqueue = (work: Work, rank = 0) => Effect.map(Flow.enqueue(flowOf(work, rank)), ({ id }) => id)
  const backlogs = streams.map((work) => ({ work, ids: [] as Array<string> }))
  const refill = Effect.gen(function* () {
    const left = yield* unfinished
    for (const backlog of backlogs) {
      backlog.ids = backlog.ids.filter((id) => left.includes(id))
      while (backlog.ids.length < BACKLOG) backlog.ids.push(yield* enqueue(backlog.work))
    }
  })
  const step = Effect.gen(function* () {
    const runs = (yield* Effect.forEach(yield* running, (id) => Jobs.get(id))).map(
      ({ attempt, id, payload, startedAt }) => {
        const { key, other } = payload as { key: string; other: string }
        return { id, fails: attempt <= Number(other), endsAt: Number(startedAt) + Number(key) * 1000 }
      }
    )
    const [next] = runs.toSorted((x, y) => x.endsAt - y.endsAt)
    if (next === undefined) return yield* pass("5 seconds")
    yield* pass(Math.max(0, next.endsAt - +(yield* TestSpoor.now)))
    return yield* (next.fails ? fail : succeed)(next.id)
  })

  yield* Effect.andThen(refill, step)
  const id = yield* enqueue(target, priority)
  for (let steps = 0; (yield* unfinished).includes(id); steps++) {
    expect(steps, "steps that the target has waited").toBeLessThan(120)
    yield* Effect.andThen(refill, step)
  }
  for (let steps = 0; (yield* unfinished).length > 0; steps++) {
    expect(steps, "steps since the last enqueue").toBeLessThan(200)
    yield* step
  }
  expect(yield* listed({ state: "dead_letter" })).toEqual([])
})

const isTelling = (one: Mix) =>
  play(one, { seed: 1, keepsTurns: true, horizon: 60_000 }) < Infinity &&
  play(one, { seed: 1, keepsTurns: false, horizon: 600_000 }) === Infinity

describe("a seeded mix that starves the model unless turns are kept", async () => {
  for (const [n, one] of (await fc.sample(mix.filter(isTelling), { seed: 1, numRuns: 4 })).entries()) {
    scenario(`finishes on Postgres: ${n + 1}, for ${one.target.needs.join(" and ")}`, function* () {
      yield* playOut(one)
    })
  }
})
