/** One run, in the current folder: orders and faults side by side, a quiet spell to finish in, and then its history. */
import { Effect, Fiber, Option, Record, Schedule, Semaphore, Stream } from "effect"
import { Events, Schedules } from "../../server/index.ts"
import { Pulse } from "./application/jobs.ts"
import { opening, plans, probing } from "./application/orders.ts"
import { makeProducer } from "./application/producer.ts"
import { setup } from "./application/setup.ts"
import { ENDS_JOB } from "./checker/Job.ts"
import { deal, diceFor } from "./dice.ts"
import type { Blow, History, Sighting } from "./History.ts"
import { acrossHosts } from "./hosts/faults.ts"
import { type Network, startNetwork } from "./hosts/network.ts"
import { collect, countBacklog, countUnread } from "./rig/evidence.ts"
import { type Faults, onLoopback, tidy } from "./rig/faults.ts"
import { searchLogs } from "./rig/logs.ts"
import { type Postgres, startPostgres } from "./rig/postgres.ts"
import { HOSTS, type Rig, startRig } from "./rig/Rig.ts"

export interface Options {
  readonly seed: string
  /** The least that has to be acknowledged, and to land. */
  readonly jobs: number
  readonly faults: number
  /** The folder of Postgres's programs. */
  readonly postgres: string | undefined
  /** Whether each process has a network namespace of its own. */
  readonly hosts: boolean
  /** The kinds of fault to inflict, if not all. */
  readonly only?: ReadonlyArray<string> | undefined
  /** How many milliseconds finished jobs are kept for, if not for the whole run. */
  readonly retention: number | undefined
  readonly progress: (line: string) => void
}

export const faultsOf = ({ hosts, only }: Pick<Options, "hosts" | "only">): Faults =>
  Record.filter(hosts ? acrossHosts : onLoopback, (_, kind) => only?.includes(kind) ?? true)

/** The time from one fault to the next, in milliseconds. Most last longer, so they overlap. */
const PACE = 1300
const FAULTS_AT_ONCE = 5
const ORDERS_AT_ONCE = 16
const PROBE_EVERY = 1000

/** Orders wait while the workers are this many milliseconds' worth behind, so a slow machine makes a slow run. */
const BACKLOG = 15_000

/** How long the run waits with no fault left and nothing moving, before it lets the checker say what is stuck. */
const STANDSTILL = 60_000

/** Several times what the orders and faults should take. */
export const allowance = ({ faults: count, hosts, jobs }: Pick<Options, "faults" | "hosts" | "jobs">) =>
  300_000 + (hosts ? 8 : 4) * PACE * count + 5 * jobs

const inflict = Effect.fnUntraced(function* (rig: Rig, blows: Array<Blow>, options: Options) {
  const dice = diceFor(`${options.seed} faults`)
  const faults = faultsOf(options)
  const deck = deal(dice, faults)
  const locks = new Map<string, Semaphore.Semaphore>()
  const pace = Semaphore.makeUnsafe(1).withPermit(Effect.sleep(PACE))

  const landOne = Effect.suspend(() => {
    const kind = deck.next().value
    const land = Effect.suspend(() => {
      const { strike, target } = (faults[kind] as Faults[string]).aim(rig, dice)
      const lock = locks.get(target) ?? Semaphore.makeUnsafe(1)
      locks.set(target, lock)
      const recorded = Effect.suspend(() => {
        const at = Date.now()
        return Effect.tap(strike, (landed) =>
          Effect.sync(() => blows.push({ kind, target, at, until: Date.now(), landed }))
        )
      })
      return Effect.andThen(pace, lock.withPermit(recorded))
    })
    return Effect.andThen(
      Effect.repeat(land, { until: (landed) => landed }),
      Effect.sync(() => tidy(rig))
    )
  })
  yield* Effect.replicateEffect(landOne, options.faults, { concurrency: FAULTS_AT_ONCE, discard: true })
})

/** Repeats `count` until it gives 0, or has not fallen for a long time. */
const drain = Effect.fnUntraced(function* <E, R>(count: Effect.Effect<number, E, R>) {
  for (let least = Infinity; least > 0;) {
    const fallen = Effect.repeat(count, { until: (left) => left < least, schedule: Schedule.spaced(200) })
    least = Option.getOrElse(yield* Effect.timeoutOption(fallen, STANDSTILL), () => 0)
  }
})

const exercise = Effect.fnUntraced(function* (rig: Rig, options: Options) {
  const { cancels, erased, orders, place } = makeProducer(rig.clients)
  const { clock, postgres } = rig
  const { retention } = options
  const blows: Array<Blow> = []
  const streamed: Array<Sighting> = []
  let unfinished = 0
  const acknowledged = () => orders.reduce((sum, { answer, size }) => sum + (answer === "stored" ? size : 0), 0)

  const following = yield* Events.stream({ from: "start" }).pipe(
    Stream.runForEach(({ event, jobId }) =>
      Effect.sync(() => {
        streamed.push([jobId, event.version])
        if (event._tag === "Enqueued" || event._tag === "Retried") unfinished++
        if (ENDS_JOB.has(event._tag)) unfinished--
      })
    ),
    Effect.forkScoped
  )
  yield* Effect.flatten(place(opening(diceFor(`${options.seed} opening`))))
  yield* drain(countBacklog(postgres, retention))
  if (retention !== undefined) {
    // The jobs so far expire, so even a short run prunes. Retention does not wait for a stream, so that goes first.
    yield* drain(countUnread(postgres, retention, () => streamed.length))
    yield* clock.step(retention)
  }
  yield* Schedules.set("pulse", { job: Pulse, every: setup.schedules.pulse, missed: "all", maxCatchUp: 1000 })
  const from = clock.now()

  // The jobs are spread over the faults, and both go on until there have been enough of each.
  const perJob = (options.faults * PACE) / options.jobs
  const produce = Effect.fnUntraced(function* (isStriking: () => boolean) {
    const seats = Semaphore.makeUnsafe(ORDERS_AT_ONCE)
    const placing: Array<Fiber.Fiber<void, unknown>> = []
    for (const plan of plans(diceFor(`${options.seed} orders`), Math.min(1000, options.jobs / options.faults))) {
      if (!isStriking() && acknowledged() >= options.jobs) break
      yield* Effect.andThen(Effect.sleep(plan.size * perJob * 0.85), seats.take(1))
      while (unfinished * perJob > BACKLOG) yield* Effect.sleep(100)
      placing.push(yield* Effect.forkChild(Effect.flatten(Effect.ensuring(place(plan), seats.release(1)))))
    }
    yield* Fiber.joinAll(placing)
  })
  const tell = Effect.sync(() =>
    options.progress(`${acknowledged()} jobs, ${unfinished} unfinished, ${blows.length} faults`)
  )
  yield* Effect.forkScoped(Effect.forever(Effect.delay(tell, "15 seconds")))
  let rounds = 0
  const probe = Effect.suspend(() => Effect.forEach(probing(++rounds), place, { concurrency: "unbounded" }))
  const striking = yield* Effect.forkChild(inflict(rig, blows, options))
  const isStriking = () => striking.pollUnsafe() === undefined
  // The last round comes after the last fault.
  const watch = Effect.andThen(Effect.repeat(Effect.delay(probe, PROBE_EVERY), { while: isStriking }), probe)
  const allowed = allowance(options)
  const busy = Effect.all([Fiber.join(striking), produce(isStriking), watch], { concurrency: 3 })
  const isOverdue = Option.isNone(yield* Effect.timeoutOption(Effect.raceFirst(busy, Fiber.join(following)), allowed))
  yield* Fiber.interrupt(striking)

  // Long enough for a tick to fall due after the last fault.
  const until = yield* Effect.delay(Effect.sync(clock.now), setup.schedules.pulse)
  for (const id of Object.keys(setup.schedules)) {
    const behind = Effect.map(Schedules.get(id), ({ nextRunAt }) => Math.max(0, until + 1 - Number(nextRunAt)))
    yield* drain(Effect.retry(behind, { times: 20, schedule: Schedule.spaced(100) }))
    yield* Effect.retry(Schedules.pause(id), { times: 20, schedule: Schedule.spaced(100) })
  }
  yield* drain(countBacklog(postgres, retention))
  yield* drain(countUnread(postgres, retention, () => streamed.length))
  const late = isOverdue ? [`Orders or faults were still unanswered after ${allowed / 1000} seconds`] : []
  return { orders, cancels, erased, blows, streamed, clockSteps: clock.steps, ticking: { from, until }, late }
})

const witness = Effect.fnUntraced(function* (postgres: Postgres, network: Network | undefined, options: Options) {
  const incidents: Array<string> = []
  const rig = yield* startRig(postgres, incidents, { network, retention: options.retention })
  const { late, ...seen } = yield* Effect.provide(Effect.scoped(exercise(rig, options)), rig.application)
  return { ...seen, incidents: [...incidents, ...late] }
}, Effect.scoped)

export const run = Effect.fnUntraced(function* (options: Options) {
  const { version, ...seen } = yield* Effect.scoped(
    Effect.gen(function* () {
      const network = options.hosts ? yield* startNetwork(HOSTS) : undefined
      const postgres = yield* startPostgres(options.postgres, network)
      return { ...(yield* witness(postgres, network, options)), ...(yield* collect(postgres, options.retention)) }
    })
  ).pipe(
    Effect.timeoutOrElse({ duration: 2 * allowance(options), orElse: () => Effect.die(new Error("The run hung")) })
  )
  const history: History = {
    ...seen,
    setup,
    incidents: [...seen.incidents, ...searchLogs(/deadlock detected|out of shared memory|replica identity/)]
  }
  return { history, version }
})
