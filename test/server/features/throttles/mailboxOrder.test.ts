/** Random histories of some mailboxes in Postgres, against a model that knows only when each message took its place. */
import { Effect } from "effect"
import * as fc from "fast-check"
import { Jobs, Spoor, Throttle } from "spoor"
import { expect } from "vitest"
import { change } from "../../../../server/engine/controls/Change.ts"
import { defineFromSpecs } from "../../../../server/engine/controls/Declare.ts"
import { claim } from "../../../../server/engine/jobs/Claim.ts"
import { promote } from "../../../../server/engine/jobs/Promote.ts"
import type { Success } from "../../../../server/engine/jobs/Store.ts"
import { succeedAll } from "../../../../server/engine/jobs/Succeed.ts"
import { checks } from "../../../../server/features/throttles/Maintenance.ts"
import { start } from "../../../../server/features/throttles/Start.ts"
import { unfreezeKey } from "../../../../server/features/throttles/Unblock.ts"
import type { Command } from "../../../../shared/engine/jobs/Command.ts"
import * as Mailbox from "../../../../shared/features/throttles/Mailbox.ts"
import { scenario, store } from "../../../support/spoor.ts"
import { execute, hire, rowsOf, setClock } from "../../engine/jobs/internals.ts"
import { mailboxOf, send } from "./messages.ts"

const TYPES = ["Passes", "Freezes"] as const
const QUEUES = ["default", "other"] as const
const throttles = {
  none: [],
  mutex: Throttle.mutex("mutex"),
  strict: Throttle.semaphore("strict", { limit: 1, strict: true }),
  window: Throttle.slidingWindow("window", { limit: 1, per: 40 })
}

const [keys, which] = [fc.constantFrom("a", "a", "b"), fc.nat(20)]
const delays = fc.constantFrom(15, 35, 75)
const sends = fc.record({
  send: fc.constantFrom(...TYPES),
  key: keys,
  queue: fc.constantFrom(...QUEUES),
  priority: fc.nat(2),
  delay: fc.option(delays, { freq: 2, nil: undefined }),
  throttle: fc.constantFrom("none", "none", "mutex", "mutex", "strict", "window")
})
const steps = fc.array(
  fc.oneof(
    { arbitrary: sends, weight: 4 },
    { arbitrary: fc.record({ claim: fc.integer({ min: 1, max: 4 }) }), weight: 3 },
    { arbitrary: fc.record({ end: fc.constantFrom("succeed", "succeed", "retry", "sleep", "die") }), weight: 2 },
    fc.constant({ maintain: true }),
    fc.record({ operate: fc.constantFrom("cancel", "hasten", "retry", "unfreeze"), which }),
    fc.record({ postpone: delays, which })
  ),
  { minLength: 20, maxLength: 40 }
)
type Step = (typeof steps extends fc.Arbitrary<infer A> ? A : never)[number]

interface Message {
  readonly id: string
  readonly key: string
  readonly freezes: boolean
  /** When it was sent, or is due. */
  place: number
  /** It `leads` from its first start until it ends, and beyond that if it freezes its mailbox. */
  stage: "waits" | "leads" | "froze" | "ended"
}

const failure = { kind: "error", name: "Error", message: "no" } as const
let now = Date.UTC(2040, 0)

const play = Effect.fnUntraced(function* (project: string, sequence: ReadonlyArray<Step>) {
  const [db, worker] = [yield* store, yield* hire(project, TYPES)]
  const messages: Array<Message> = []
  const running: Array<Success & { readonly message: Message }> = []
  const accepts = (id: string, command: Command) => Effect.map(execute([{ id, command }]), ([refusal]) => !refusal)

  const claimSome = Effect.fnUntraced(function* (slots: number) {
    const from = { rank: -9, runAt: 0, seq: 0 }
    const lane = { from, turn: 0, tier: 0, stride: 1, needsRules: false, capacity: slots, depth: slots }
    const lanes = TYPES.flatMap((type) => QUEUES.map((queue) => ({ ...lane, type, queue })))
    const seen = yield* db.configs.current(db, project)
    const { candidates } = yield* claim(db, { project, worker, revision: seen.revision, lanes, slots, suspects: true })
    const specs = candidates.map(({ spec }) => spec)
    yield* change(db, project, defineFromSpecs(seen, specs))
    const applicants = candidates.map((one) => ({ ...one, first: undefined, freezes: one.spec.type === "Freezes" }))
    const started = yield* start(db, yield* db.configs.current(db, project), worker, applicants)
    for (const { gates, id, run } of started === "stale" ? expect.unreachable() : started) {
      const message = messages.find((one) => one.id === id) ?? expect.unreachable()
      const own = messages.filter(({ key, stage }) => key === message.key && stage !== "ended")
      const next = own.find(({ stage }) => stage !== "waits") ?? own.toSorted((a, b) => a.place - b.place)[0]
      expect(message).toBe(next)
      expect(message.place).toBeLessThanOrEqual(now)
      message.stage = "leads"
      const { spec } = candidates.find((one) => one.id === id) ?? expect.unreachable()
      running.push({ id, run, gates: gates ?? undefined, spec, result: "1", message })
    }
  })

  const end = Effect.fnUntraced(function* (how: Extract<Step, { end: string }>["end"]) {
    const ending = running.shift()
    if (ending === undefined) return
    const { id, message, run } = ending
    if (how === "succeed") {
      yield* succeedAll(db, [ending], () => Effect.void)
      yield* accepts(id, { _tag: "Succeed", run, result: "1" })
      message.stage = "ended"
    } else if (how === "sleep") yield* accepts(id, { _tag: "Suspend", run, until: now + 25 })
    else yield* accepts(id, { _tag: "Fail", run, failure, error: undefined, retryIn: how === "die" ? "never" : 25 })
    if (how === "die") message.stage = message.freezes ? "froze" : "ended"
  })

  const maintain = Effect.scoped(Effect.andThen(promote(db, 100), checks.run(db, 100)))

  const unfreeze = Effect.fnUntraced(function* (key: string) {
    const frozen = messages.find((one) => one.key === key && one.stage === "froze")
    expect(yield* unfreezeKey(db, project, Mailbox.keyOf(mailboxOf(key)), {})).toBe(frozen !== undefined)
    if (frozen !== undefined) frozen.stage = "ended"
  })

  const operate = Effect.fnUntraced(function* (step: Extract<Step, { which: number }>, message: Message) {
    const { id, key, stage } = message
    if (running.some((one) => one.id === id)) return
    if ("postpone" in step) {
      if (stage !== "waits") return
      yield* Jobs.update(id, { delay: step.postpone })
      message.place = now + step.postpone
    } else if (step.operate === "unfreeze") yield* unfreeze(key)
    else if (step.operate === "retry") {
      if (yield* accepts(id, { _tag: "Retry" })) message.stage = stage === "froze" ? "leads" : "waits"
    } else if (yield* accepts(id, { _tag: step.operate === "cancel" ? "Cancel" : "Hasten" })) {
      message.place = Math.min(message.place, now)
      if (step.operate === "cancel") message.stage = "ended"
    }
  })

  for (const step of sequence) {
    yield* setClock((now += 10))
    if ("send" in step) {
      const { delay, key, priority, queue } = step
      const options = { queue, priority, maxAttempts: 99, throttle: throttles[step.throttle], ...(delay && { delay }) }
      const id = yield* send(step.send, key, options)
      messages.push({ id, key, freezes: step.send === "Freezes", place: now + (delay ?? 0), stage: "waits" })
    } else if ("claim" in step) yield* claimSome(step.claim)
    else if ("end" in step) yield* end(step.end)
    else if ("maintain" in step) yield* maintain
    else for (const message of messages.slice(step.which % messages.length).slice(0, 1)) yield* operate(step, message)
  }

  for (const key of ["a", "b"]) yield* unfreeze(key)
  // Nothing is stranded: without a review, each few rounds end another message.
  for (let round = 0; round < 4 * messages.length && messages.some(({ stage }) => stage !== "ended"); round++) {
    yield* setClock((now += 300))
    yield* maintain
    yield* claimSome(50)
    while (running.length > 0) yield* end("succeed")
  }
  expect((yield* rowsOf(project)).filter(({ finishedAt }) => finishedAt === null)).toEqual([])
  expect(yield* db.sql`select * from ${db.schema}.permits`).toEqual([])
})

scenario("each message starts in its turn, whatever befalls the others, and none is stranded", function* () {
  const context = yield* Effect.context<Spoor>()
  const run = (sequence: ReadonlyArray<Step>, project = crypto.randomUUID()) =>
    play(project, sequence).pipe(Spoor.withProject(project), Effect.runPromiseWith(context))
  const [seed, numRuns] = [Number(process.env.TEST_SEED ?? 1), Number(process.env.TEST_RUNS ?? 8)]
  yield* Effect.promise(() =>
    fc.assert(
      fc.property(steps, (sequence) => run(sequence)),
      { seed, numRuns, endOnFailure: true }
    )
  )
})
