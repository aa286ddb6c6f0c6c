import { expect, it } from "@effect/vitest"
import { Effect, Layer } from "effect"
import * as fc from "fast-check"
import { Job, Jobs, Spoor, Worker } from "spoor"
import { claim, type Lane } from "../../../../server/engine/jobs/Claim.ts"
import * as Lanes from "../../../../server/runtime/worker/Lanes.ts"
import { heads } from "../../../../server/runtime/worker/Poller.ts"
import * as Transaction from "../../../../server/storage/database/Transaction.ts"
import { QueueOrder } from "../../../../shared/engine/controls/Turns.ts"
import { holding, startPeer } from "../../../support/peers.ts"
import { databaseUrl } from "../../../support/postgres.ts"
import { startProxy } from "../../../support/proxy.ts"
import { eventually, store, tables, until, withSpoor } from "../../../support/spoor.ts"
import { claimFrom, hire, setClock } from "../../engine/jobs/internals.ts"
import { twoPolls } from "./polls.ts"

const range = (length: number) => Array.from({ length }, (_, n) => n)
const typeOf = (n: number) => Job.make(`type ${n}`)

const upTo = (max: number) => fc.integer({ min: 1, max })

const story = fc
  .record({
    types: fc.constantFrom(1, 3, 9),
    queues: fc.constantFrom(1, 4, 16),
    hasRival: fc.boolean(),
    hasPriorities: fc.constantFrom(true, true, false)
  })
  .chain(({ hasPriorities, hasRival, queues, types }) => {
    const job = fc.record({
      queue: upTo(queues),
      priority: hasPriorities ? fc.constantFrom(0, 0, 1, -1) : fc.constant(0)
    })
    const batch = fc.record({ type: upTo(types), at: upTo(4), jobs: fc.array(job, { minLength: 1, maxLength: 7 }) })
    const step = fc.record({
      slots: upTo(9),
      arrivals: fc.array(batch, { maxLength: 1 }),
      stolen: hasRival ? fc.nat(8) : fc.constant(0),
      fullQueue: fc.nat(queues),
      // A rival that takes an urgent job can uncover an older one, which this worker learns of only by a poll.
      polls: hasRival && hasPriorities ? fc.constant(true) : fc.boolean()
    })
    return fc.record({
      weights: fc.array(fc.constantFrom(0.5, 1, 2, 4), { minLength: queues, maxLength: queues }),
      backlog: fc.array(batch, { minLength: 12, maxLength: 16 }),
      steps: fc.array(step, { minLength: 6, maxLength: 8 })
    })
  })

type Story = typeof story extends fc.Arbitrary<infer A> ? A : never

/** Makes each claim twice: from the start of every lane, which is rolled back, and then from the lanes on offer. */
const play = Effect.fnUntraced(function* (order: QueueOrder, { backlog, steps, weights }: Story) {
  const db = yield* store
  const project = crypto.randomUUID()
  const [worker, rival] = [yield* hire(project), yield* hire(project)]
  const listed = weights.map((weight, n) => ({ name: `queue ${n + 1}`, weight })).toReversed()
  const lanes = Lanes.make(order, listed)
  yield* db.wakeups.subscribe((wakeup) => (wakeup._tag === "Ready" ? lanes.open(wakeup) : undefined))

  const enqueue = Effect.fnUntraced(function* ({ at, jobs, type }: Story["backlog"][number]) {
    yield* setClock(Date.UTC(2030, 0, at))
    const options = jobs.map(({ priority, queue }) => ({ priority, queue: `queue ${queue}` }))
    const payloads = jobs.map(() => undefined)
    yield* Spoor.withProject(project)(typeOf(type).enqueueAll(payloads, (_, n) => options[n] ?? {}))
  })
  const types = range(10).map((n) => typeOf(n).type)
  const pending = Effect.map(heads(db, project, types), (rows) =>
    rows.flatMap(({ type, ...head }) => (type === null ? [] : [{ type, ...head }]))
  )
  let narrowed = 0

  /** Gives how many jobs it started, and whether it fell short. */
  const claimOnce = Effect.fnUntraced(function* (slots: number, capacityIn: (queue: string) => number) {
    const config = yield* db.configs.current(db, project)
    const from = { rank: -9, runAt: 0, seq: 0 }
    const every = lanes.offer(config, 1e9, capacityIn)
    const offered = lanes.offer(config, slots, capacityIn)
    if (offered.some(({ depth }) => depth === 0)) narrowed++
    const ask = (given: ReadonlyArray<Lane>, count: number) =>
      claim(db, { project, worker, revision: config.revision, lanes: given, slots: count, suspects: true })
    const trial = (given: ReadonlyArray<Lane>, count: number) =>
      Effect.flatMap(ask(given, count), (found) => Effect.fail({ _tag: "Tried", found } as const)).pipe(
        (tried) => Transaction.atomically(db, tried),
        Effect.catchTag("Tried", ({ found }) => Effect.succeed(found))
      )

    const tried = yield* trial(offered, slots)
    const isShort = lanes.advance(offered, slots, tried.lanes)
    const count = isShort ? tried.runs.length : slots
    const whole = every.map((lane) => ({ ...lane, from, capacity: Math.min(lane.capacity, count) }))
    const expected = yield* trial(whole, count)
    const { runs } = yield* ask(offered, slots)
    expect(runs.map(({ id }) => id)).toEqual(expected.runs.map(({ id }) => id))
    return { started: runs.length, isShort }
  })

  yield* Effect.forEach(backlog, enqueue)
  for (const { arrivals, fullQueue, polls, slots, stolen } of steps) {
    yield* Effect.forEach(arrivals, enqueue)
    if (stolen > 0) yield* claimFrom(project, rival, yield* pending, stolen)
    if (polls) lanes.refresh(yield* pending)
    yield* claimOnce(slots, (queue) => (queue === `queue ${fullQueue}` ? slots % 2 : slots))
  }
  for (let goesOn = true; goesOn;) {
    const { isShort, started } = yield* claimOnce(30, () => 30)
    goesOn = isShort || started === 30
  }
  expect(yield* pending).toEqual([])
  return narrowed
}, Effect.scoped)

it.live.each(QueueOrder.literals)("a narrowed offer starts what an offer of every lane would: %s", (order) =>
  Effect.gen(function* () {
    const run = Effect.runPromiseWith(yield* Effect.context<Effect.Services<ReturnType<typeof play>>>())
    const [seed, numRuns] = [Number(process.env.TEST_SEED ?? order.length), Number(process.env.TEST_RUNS ?? 5)]
    let narrowed = 0
    const property = fc.property(story, async (given) => void (narrowed += await run(play(order, given))))
    yield* Effect.promise(() => fc.assert(property, { seed, numRuns, endOnFailure: true }))
    expect(narrowed).toBeGreaterThan(0)
  }).pipe(withSpoor())
)

it.live.each([
  { name: "the same type", urgent: typeOf(0) },
  { name: "another type", urgent: typeOf(1) }
])("`oldest` finds the old job that was behind an urgent one of $name", ({ urgent }) =>
  Effect.gen(function* () {
    const proxy = yield* startProxy()
    const held = holding(typeOf(0))
    const old = yield* typeOf(0).enqueue(undefined, { queue: "mixed" })
    const others = yield* Effect.forEach(range(12), (n) => typeOf(0).enqueue(undefined, { queue: `queue ${n}` }))
    const ahead = yield* urgent.enqueue(undefined, { queue: "mixed", priority: 5 })
    const worker = Worker.layer({ order: "oldest", concurrency: 1, polling: { min: 20, max: 20 } })
    yield* startPeer({ url: proxy.url }, held.layer, holding(typeOf(1)).layer, worker)
    yield* held.running()

    yield* Jobs.cancel(ahead)
    yield* twoPolls(proxy)
    yield* held.release
    yield* held.running(others.length + 1)
    expect(held.started).toEqual([others[0], old, ...others.slice(1)])
  }).pipe(withSpoor())
)

const JOBS = 600

// To offer every lane would probe the index 20 to 30 times for each job.
it.live.each([
  { order: "rotation", queues: 300, types: 1 },
  { order: "oldest", queues: 300, types: 1 },
  { order: "alphabetical", queues: 300, types: 1 },
  { order: "rotation", queues: 1, types: 300 }
] as const)("a worker probes few lanes for each job: %o", ({ order, queues, types }) =>
  Effect.gen(function* () {
    const { sql } = yield* tables
    const { schema } = yield* Spoor
    const served = range(types).map(typeOf)
    const payloads = range(JOBS / types).map(() => undefined)
    const enqueues = served.map((type) => type.enqueueAll(payloads, (_, n) => ({ queue: `queue ${n % queues}` })))
    yield* Effect.all(enqueues, { concurrency: "unbounded" })

    const url = new URL(databaseUrl)
    url.searchParams.set("application_name", schema)
    let runs = 0
    const handlers = served.map((type) => type.toLayer(() => Effect.asVoid(Effect.sync(() => runs++))))
    const worker = Worker.layer({ order, listen: false, polling: { min: "1 hour" } })
    const peer = yield* startPeer({ url: url.href }, Layer.provide(worker, Layer.mergeAll(Layer.empty, ...handlers)))
    yield* until(() => runs === JOBS)
    yield* peer.stop

    // A connection reports what it has read as it ends.
    yield* eventually(sql`select from pg_stat_activity where application_name = ${schema}`, (rows) => rows.length === 0)
    const [index] = yield* sql<{ probes: number }>`
      select idx_scan::float8 as probes from pg_stat_user_indexes
      where schemaname = ${schema} and indexrelname = 'jobs_ready'`
    expect(index?.probes).toBeGreaterThanOrEqual(300)
    expect(index?.probes).toBeLessThan(7 * JOBS)
  }).pipe(withSpoor({ url: databaseUrl }))
)
