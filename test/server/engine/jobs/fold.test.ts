import { Effect, Result } from "effect"
import * as fc from "fast-check"
import { Jobs, Metrics, Spoor } from "spoor"
import { expect } from "vitest"
import { type Command, isOutcome } from "../../../../shared/engine/jobs/Command.ts"
import { decide } from "../../../../shared/engine/jobs/Decide.ts"
import type { Event } from "../../../../shared/engine/jobs/Event.ts"
import { evolve, fold } from "../../../../shared/engine/jobs/Evolve.ts"
import { holdsUniqueKey, isFinished, isSuspect, type Job } from "../../../../shared/engine/jobs/State.ts"
import { scenario } from "../../../support/spoor.ts"
import { claimFrom, countAll, eventsOf, execute, hire, rowsOf, setClock, succeed } from "./internals.ts"
import { type Step, steps } from "./steps.ts"
import { newTally, tally, totals } from "./tally.ts"

interface World {
  readonly project: string
  readonly worker: string
  /** The fold of the log so far. */
  readonly jobs: Map<string, Job>
  /** The successor of each job that was replaced while it ran. */
  readonly successors: Map<string, string>
  readonly now: number
}

type Request = { readonly id: string; readonly command: Command }
type Of<Tag> = Extract<Step, { _tag: Tag }>

/** What the rules make of requests: the refusal of each, and the events of them all. */
const ruling = ({ jobs, now, successors }: World, requests: ReadonlyArray<Request>) => {
  const current = new Map(jobs)
  const events: Array<{ id: string; event: Event }> = []
  const refusals = requests.map(({ command, id }) => {
    const job = current.get(id)
    if (job === undefined || job.state === "deleted") return "not_found"
    const successor = successors.get(id)
    const decision = decide(job, isOutcome(command) && successor ? { ...command, successor } : command, now)
    if (Result.isFailure(decision)) return decision.failure
    events.push(...decision.success.map((event) => ({ id, event })))
    current.set(
      id,
      decision.success.reduce((before, event) => evolve(before, event, now), job)
    )
    return undefined
  })
  return { refusals, events }
}

const pickFrom = (jobs: ReadonlyArray<Job>, pick: number) => jobs.slice(pick % jobs.length).slice(0, 1)

/** Mostly the run of a job that is running, and sometimes one that is over. */
const pickRun = ({ jobs }: World, { age, pick }: { pick: number; age: number }) => {
  const able = [...jobs.values()].filter((job) => (age === 0 ? job.state === "processing" : job.run > 0))
  return pickFrom(able, pick).map((job) => ({ id: job.id, run: job.run - (job.state === "processing" ? age : 0) }))
}

const enqueue = ({ now, project }: World, { dueIn, endsIn, isIdempotent, lane, options, payloads }: Of<"enqueue">) =>
  Jobs.enqueueAll(
    lane.type,
    payloads.map((text): unknown => JSON.parse(text)),
    {
      ...options,
      queue: lane.queue,
      ...(dueIn !== undefined && { delay: undefined, runAt: new Date(now + dueIn) }),
      ...(endsIn !== undefined && { deadline: new Date(now + endsIn) }),
      ...(isIdempotent && payloads.length === 1 && { idempotencyKey: crypto.randomUUID() })
    }
  ).pipe(Spoor.withProject(project))

const claim = Effect.fnUntraced(function* (world: World, { lanes, slots }: Of<"claim">) {
  const { jobs, now, project, worker } = world
  const runs = yield* claimFrom(project, worker, lanes, slots)
  const ready = [...jobs.values()]
    .filter((job) => job.state === "pending" && (job.deadline ?? Infinity) > now)
    .filter((job) => lanes.some(({ queue, type }) => job.queue === queue && job.type === type))
    .toSorted((a, b) => b.priority - a.priority || a.runAt - b.runAt || a.seq - b.seq)
  expect(runs).toHaveLength(Math.min(slots, ready.length))
  for (const queue of new Set(lanes.map((lane) => lane.queue))) {
    const taken = ready.filter((job) => job.queue === queue).map((job) => runs.some(({ id }) => id === job.id))
    expect(taken, "a queue's jobs start in order").toEqual(taken.toSorted((a, b) => +b - +a))
  }
  for (const { attempt, id, run, timeLeft } of runs) {
    const job = ready.find((candidate) => candidate.id === id)
    expect(job).toMatchObject({
      run: run - 1,
      attempt: attempt - 1,
      deadline: timeLeft === null ? null : now + timeLeft
    })
  }
  return ruling(
    world,
    runs.map(({ id }) => ({ id, command: { _tag: "Start", worker } }))
  ).events
})

const succeedAll = Effect.fnUntraced(function* (world: World, step: Of<"succeed">) {
  const picked = step.runs.flatMap(({ result, ...target }) => pickRun(world, target).map((run) => ({ ...run, result })))
  const runs = [...new Map(picked.map((run) => [`${run.id}/${run.run}`, run])).values()]
  const eventsFor = ({ id, ...run }: (typeof runs)[number]) =>
    ruling(world, [{ id, command: { _tag: "Succeed", ...run } }]).events
  const [left, recorded] = [false, true].map((is) =>
    runs.filter((run) => (eventsFor(run)[0]?.event._tag === "Succeeded") === is)
  )
  expect(new Set(yield* succeed(runs))).toEqual(new Set(left))
  return recorded?.flatMap(eventsFor)
})

const send = Effect.fnUntraced(function* (world: World, requests: ReadonlyArray<Request>) {
  const { events, refusals } = ruling(world, requests)
  expect(yield* execute(requests)).toEqual(refusals)
  return events
})

/** Takes a step, and gives the events that `decide` asks of it. An enqueue is no decision. */
const take = (world: World, step: Exclude<Step, Of<"advance">>) => {
  switch (step._tag) {
    case "enqueue":
      return Effect.as(enqueue(world, step), undefined)
    case "claim":
      return claim(world, step)
    case "succeed":
      return succeedAll(world, step)
    case "report":
      return send(
        world,
        step.runs.flatMap(({ outcome, ...target }) =>
          pickRun(world, target).map(({ id, run }) => ({ id, command: { ...outcome, run } }))
        )
      )
    case "ask":
      return send(
        world,
        step.jobs.flatMap(({ command, pick }) =>
          pickFrom([...world.jobs.values()], pick).map(({ id }) => ({ id, command }))
        )
      )
  }
}

/** Adds outbox entries for the running jobs that a new one replaces. */
const supersede = ({ jobs, now, successors }: World, { id, type, uniqueKey }: Job) => {
  for (const job of jobs.values()) {
    const isRival = job.type === type && job.uniqueKey === uniqueKey && holdsUniqueKey(job, now)
    if (isRival && job.state === "processing" && !successors.has(job.id)) successors.set(job.id, id)
  }
}

const byJob = <A extends { id: string }>(entries: ReadonlyArray<A>) =>
  entries.toSorted((a, b) => a.id.localeCompare(b.id))

const expectSound = (job: Job) => {
  expect(job.worker !== null).toBe(job.state === "processing")
  expect(job.cancelRequested && job.state !== "processing").toBe(false)
  expect(isFinished(job)).toBe(["succeeded", "dead_letter", "cancelled", "deleted"].includes(job.state))
  expect(job.attempt).toBeGreaterThanOrEqual(0)
  expect(job.attempt + (isFinished(job) || job.state === "processing" ? 0 : 1)).toBeLessThanOrEqual(job.maxAttempts)
}

const play = Effect.fnUntraced(function* (sequence: ReadonlyArray<Step>, seen: Set<string>) {
  const project = crypto.randomUUID()
  const jobs = new Map<string, Job>()
  const successors = new Map<string, string>()
  const expected = newTally()
  let now = Date.UTC(2040, 0, 1, 0, 0, 0, 123)
  let position = 0
  yield* setClock(now)
  const worker = yield* hire(project)

  for (const step of sequence) {
    if (step._tag === "advance") {
      yield* setClock((now += step.by))
      continue
    }
    const world = { project, worker, jobs, successors, now }
    const replaces = step._tag === "enqueue" && step.options.unique?.onConflict === "replace"
    const decided = yield* take(world, step)
    const appended = yield* eventsOf(project, position)
    if (decided !== undefined) {
      const stamp = { at: now, version: expect.any(Number), position: expect.any(Number) }
      expect(byJob(appended)).toEqual(byJob(decided).map(({ event, id }) => ({ id, event: { ...event, ...stamp } })))
    }
    for (const { event, id } of appended) {
      tally(expected, jobs.get(id), event)
      const job = fold({ id, project }, jobs.get(id), event)
      expect(job?.version).toBe(event.version)
      if (job === undefined) continue
      if (replaces && event._tag === "Enqueued") supersede(world, job)
      jobs.set(id, job)
      position = event.position
      seen.add(event._tag).add(`${step._tag} ${event._tag}${isSuspect(job) ? " of a suspect" : ""}`)
    }
    expect(yield* rowsOf(project)).toEqual([...jobs.values()])
    for (const job of jobs.values()) if (appended.some(({ id }) => id === job.id)) expectSound(job)
    // So that some jobs are counted as they go, and others once their rows have moved on.
    if (step._tag === "ask") yield* countAll
  }
  yield* countAll
  expect(totals((yield* Metrics.summary().pipe(Spoor.withProject(project))).total)).toEqual(expected.totals)
})

scenario(
  "every row and metric is the fold of its events, and set-based statements append what the rules decide",
  function* () {
    const run = Effect.runPromiseWith(yield* Effect.context<Spoor>())
    const seen = new Set<string>()
    const property = fc.property(steps, (sequence) => run(play(sequence, seen)))
    const [seed, numRuns] = [Number(process.env.TEST_SEED ?? 1), Number(process.env.TEST_RUNS ?? 25)]
    yield* Effect.promise(() => fc.assert(property, { seed, numRuns }))

    // A generator that no longer reaches these would leave the test green and empty.
    const ends = ["Failed", "Snoozed", "HandedBack", "Lost", "OutcomeRefused", "DeadLettered", "report Succeeded"]
    const asked = ["BecameDue", "CancelRequested", "Retried", "Tagged", "Deleted", "enqueue Cancelled"]
    const setBased = ["claim Started", "claim Started of a suspect", "succeed Succeeded"]
    expect([...ends, ...asked, ...setBased].filter((event) => !seen.has(event))).toEqual([])
  }
)
