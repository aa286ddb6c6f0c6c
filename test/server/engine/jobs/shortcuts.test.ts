/** Each random step is taken twice: by the rules alone, which is rolled back, and then as a worker takes it. */
import { Array as Arr, Effect, Schema, Struct } from "effect"
import { CurrentTransformer } from "effect/sql/Statement"
import * as fc from "fast-check"
import { Flow, Job, Projects, Spoor, Throttle } from "spoor"
import { expect } from "vitest"
import { execute } from "../../../../server/engine/jobs/Execute.ts"
import { promote } from "../../../../server/engine/jobs/Promote.ts"
import type { Store, Success } from "../../../../server/engine/jobs/Store.ts"
import { succeedAll } from "../../../../server/engine/jobs/Succeed.ts"
import { start, startByRules } from "../../../../server/features/throttles/Start.ts"
import * as Transaction from "../../../../server/storage/database/Transaction.ts"
import { expectVerified, scenario, store } from "../../../support/spoor.ts"
import { claimApplicants } from "../../features/throttles/applicants.ts"
import { send } from "../../features/throttles/messages.ts"
import { claimFrom, eventsOf, hire, rowsOf, setClock } from "./internals.ts"

const key = "key"
const mutex = Throttle.mutex("mutex", { key })
const throttles = {
  none: [],
  mutex,
  skipping: Throttle.mutex("skipping", { key, onLimit: "skip" }),
  strict: Throttle.semaphore("strict", { key, limit: 2, strict: true }),
  closed: Throttle.semaphore("closed", { key, limit: 0 }),
  shared: Throttle.semaphore("shared", { limit: 3 }),
  both: [Throttle.semaphore("shared", { limit: 3 }), mutex],
  window: Throttle.slidingWindow("window", { limit: 3, per: "1 hour" }),
  ordered: [Throttle.serial("serial", { key }), Throttle.semaphore("shared", { limit: 3 })],
  two: [mutex, Throttle.slidingWindow("window", { limit: 3, per: "1 hour" })],
  serial: Throttle.serial("serial", { key }),
  freezing: Throttle.serial("freezing", { key, freeze: true }),
  circuit: [mutex, Throttle.circuitBreaker("circuit")]
}
const Work = Job.make("Work", { payload: Schema.Struct({ key: Schema.String }) })

const kinds = Struct.keys(throttles)
const keys = fc.array(fc.constantFrom({ key: "a" }, { key: "b" }, { key: "c" }), { minLength: 1, maxLength: 3 })
const steps = fc.array(
  fc.oneof(
    {
      arbitrary: fc.record({
        enqueue: fc.constantFrom("mutex", "mutex", "shared", "shared", "serial", ...kinds),
        keys,
        priority: fc.integer({ min: 0, max: 1 })
      }),
      weight: 2
    },
    fc.record({ batch: keys }),
    fc.record({
      send: keys,
      with: fc.constantFrom("none", "none", "shared"),
      priority: fc.integer({ min: 0, max: 1 })
    }),
    // A claim that begins further on stands for one that passed over jobs which another worker had locked.
    { arbitrary: fc.record({ claim: fc.integer({ min: 1, max: 5 }), skip: fc.constantFrom(0, 0, 1) }), weight: 2 },
    {
      arbitrary: fc.record({ end: fc.integer({ min: 1, max: 4 }), fails: fc.constantFrom(false, false, true) }),
      weight: 2
    }
  ),
  { maxLength: 30, size: "max" }
)
type Step = (typeof steps extends fc.Arbitrary<infer A> ? A : never)[number]

/** Played before the random sequences, since a few of those need not reach every statement. */
const throughEveryShortcut: Array<Step> = [
  { enqueue: "mutex", keys: [{ key: "a" }], priority: 0 },
  { enqueue: "serial", keys: [{ key: "a" }], priority: 0 },
  { batch: [{ key: "a" }] },
  { claim: 5, skip: 0 },
  { end: 4, fails: false }
]

/** Runs `byRules` and rolls it back, then expects `actual` to store the same. */
const comparing = (db: Store, project: string) => {
  const everything = Effect.all({
    rows: rowsOf(project),
    permits: db.sql`select gate, held, job from ${db.schema}.permits order by gate, held, seq`,
    usage: db.sql`
      select kind, name, state::text from ${db.schema}.entities
      where project = ${project} and kind in ('gate', 'turns') order by kind, name`,
    events: Effect.map(eventsOf(project, 0), (all) =>
      all.map(({ event, id }) => ({ id, ...event, position: 0 })).toSorted((a, b) => a.id.localeCompare(b.id))
    )
  })
  return Effect.fnUntraced(function* <A, E>(byRules: Effect.Effect<unknown, E>, actual: Effect.Effect<A, E>) {
    const tried = Effect.flatMap(Effect.andThen(byRules, everything), Effect.fail)
    const expected = yield* Effect.flip(Transaction.atomically(db, tried))
    const result = yield* actual
    expect(yield* everything).toEqual(expected)
    return result
  })
}

const play = Effect.fnUntraced(function* (project: string, sequence: ReadonlyArray<Step>, isPlanned: boolean) {
  const db = yield* store
  if (isPlanned) yield* Projects.create(project, { plan: "business", limits: { concurrency: 4, runsPerMonth: 12 } })
  const worker = yield* hire(project, [Work.type])
  const running: Array<Success> = []

  const compare = comparing(db, project)

  const claimSome = Effect.fnUntraced(function* (slots: number, skip: number) {
    const { config, specs, ...found } = yield* claimApplicants(project, worker, slots)
    const applicants = found.applicants.slice(skip).map((one) => ({ ...one, freezes: one.gates?.[0]?.endsWith("/a") }))
    const started = yield* compare(startByRules(db, config, worker, applicants), start(db, config, worker, applicants))
    if (started === "stale") return expect.unreachable()
    for (const run of found.runs) running.push({ ...run, result: "1" })
    for (const [id, own] of specs) {
      const job = started.find((one) => one.id === id)
      if (job !== undefined) running.push({ id, run: job.run, gates: job.gates ?? undefined, spec: own, result: "1" })
    }
  })

  const succeed = (runs: ReadonlyArray<Success>) => {
    const byRules = (left: Iterable<Success>) =>
      execute(
        db,
        Array.from(left, ({ id, result, run }) => ({ id, command: { _tag: "Succeed", run, result } }))
      )
    const left = new Set(runs)
    const setBased = succeedAll(db, runs, (recorded) => Effect.sync(() => recorded.forEach((run) => left.delete(run))))
    return compare(
      byRules(runs),
      Effect.andThen(
        setBased,
        Effect.suspend(() => byRules(left))
      )
    )
  }

  const failure = { kind: "error", name: "Error", message: "no" } as const
  const fail = (runs: ReadonlyArray<Success>) =>
    execute(
      db,
      runs.map(({ id, run }) => ({ id, command: { _tag: "Fail", run, failure, error: undefined, retryIn: 0 } }))
    )

  for (const step of sequence) {
    if ("enqueue" in step)
      yield* Work.enqueueAll(step.keys, { throttle: throttles[step.enqueue], priority: step.priority })
    if ("send" in step)
      for (const to of step.send)
        yield* send(Work.type, to.key, { throttle: throttles[step.with], priority: step.priority })
    if ("batch" in step) yield* Flow.enqueue(Flow.batch(Flow.jobs(Work, step.batch)))
    if ("claim" in step) yield* claimSome(step.claim, step.skip)
    if ("end" in step && step.fails) yield* fail(running.splice(0, step.end))
    else if ("end" in step) yield* succeed(running.splice(0, step.end))
  }
})

scenario("the set-based start and successes of gated jobs and members write what the rules write", function* () {
  yield* setClock(Date.UTC(2040, 0))
  const sent = new Set<string>()
  const context = yield* Effect.context<Spoor>()
  const run = (sequence: ReadonlyArray<Step>, isPlanned: boolean, project = crypto.randomUUID()) =>
    play(project, sequence, isPlanned).pipe(
      Spoor.withProject(project),
      Effect.provideService(CurrentTransformer, (statement) =>
        Effect.as(
          Effect.sync(() => sent.add(statement.compile()[0])),
          statement
        )
      ),
      Effect.runPromiseWith(context)
    )
  const [seed, numRuns] = [Number(process.env.TEST_SEED ?? 1), Number(process.env.TEST_RUNS ?? 15)]
  yield* Effect.promise(() =>
    fc.assert(
      fc.property(steps, fc.constantFrom(false, false, true), (sequence, isPlanned) => run(sequence, isPlanned)),
      { seed, numRuns: numRuns + 1, examples: [[throughEveryShortcut, false]], endOnFailure: true }
    )
  )

  // A property that no longer reached these statements would be green and empty.
  const wasSent = (...parts: ReadonlyArray<RegExp>) => [...sent].some((text) => parts.every((part) => part.test(text)))
  expect({
    startWithPermit: wasSent(/'Started'/, /insert into \S+\.permits/),
    startOfLeader: wasSent(/'Started'/, /next_in_groups/),
    successWithPermit: wasSent(/'Succeeded'/, /delete from \S+\.permits/),
    successOfMember: wasSent(/'Succeeded'/, /gates is null/, /^(?![^]*batches is null)/)
  }).toEqual({ startWithPermit: true, startOfLeader: true, successWithPermit: true, successOfMember: true })
})

const soon = fc.integer({ min: 1, max: 3 }).map((seconds) => seconds * 1000)
const delayed = fc.record({
  keys,
  delay: soon,
  deadline: fc.option(soon, { freq: 2, nil: undefined }),
  priority: fc.integer({ min: 0, max: 1 }),
  kind: fc.constantFrom("none", "none", "none", "mutex", "serial"),
  isMessage: fc.constantFrom(false, false, false, true)
})
const pauses = fc.record({ pause: fc.constantFrom("Fail", "Snooze", "Suspend"), delay: soon })
const rounds = fc.record({ enqueues: fc.array(delayed, { maxLength: 3 }), pauses: fc.array(pauses) })

scenario("the set-based promotion writes what the rules write", function* () {
  const db = yield* store
  const [compare, worker] = [comparing(db, "default"), yield* hire("default", [Work.type])]
  const failure = { kind: "error", name: "Error", message: "no" } as const
  let now = Date.UTC(2040, 0)
  yield* setClock(now)

  const seed = Number(process.env.TEST_SEED ?? 1)
  for (const round of yield* Effect.promise(() => fc.sample(rounds, { seed, numRuns: 25 }))) {
    for (const { deadline, delay, kind, priority, ...given } of round.enqueues) {
      const options = {
        delay,
        priority,
        throttle: throttles[kind],
        ...(deadline && { deadline: deadline + delay - 1 })
      }
      if (given.isMessage) for (const to of given.keys) yield* send(Work.type, to.key, options)
      else yield* Work.enqueueAll(given.keys, options)
    }
    const runs = yield* claimFrom("default", worker, [{ type: Work.type, queue: "default" }], 10)
    const outcomes = Arr.zipWith(runs, round.pauses, ({ id, run }, { delay, pause }) => {
      const commands = {
        Fail: { _tag: "Fail", run, failure, error: undefined, retryIn: delay },
        Snooze: { _tag: "Snooze", run, delay },
        Suspend: { _tag: "Suspend", run, until: now + delay }
      } as const
      return { id, command: commands[pause] }
    })
    yield* execute(db, outcomes)

    yield* setClock((now += 1500))
    const due = (yield* rowsOf("default")).filter(
      ({ deadline, runAt, state }) =>
        (state === "scheduled" && runAt <= now) || (state !== "processing" && (deadline ?? Infinity) <= now)
    )
    const ticks = due.map(({ id }) => ({ id, command: { _tag: "Tick" } as const }))
    yield* compare(execute(db, ticks), Effect.scoped(promote(db, 1000)))
  }
  const tags = (yield* eventsOf("default", 0)).map(({ event }) => event._tag)
  expect(tags).toEqual(expect.arrayContaining(["BecameDue", "DeadLettered", "Failed", "Snoozed", "Suspended"]))
  yield* expectVerified
})
