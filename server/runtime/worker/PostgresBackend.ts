/** The back end of a local worker group, which claims its jobs straight from Postgres. */
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import type { SqlError } from "effect/sql/SqlError"
import type * as ProjectConfig from "../../../shared/engine/controls/ProjectConfig.ts"
import * as Slots from "../../../shared/engine/controls/Slots.ts"
import { mayRun } from "../../engine/jobs/Cipher.ts"
import { type Candidate, claim, type Lane, type Run } from "../../engine/jobs/Claim.ts"
import { executeInBatches } from "../../engine/jobs/Execute.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import { supervise } from "../../storage/database/Supervise.ts"
import { withTimeout } from "../../storage/database/Timeout.ts"
import { isDisconnected } from "../../storage/database/Transient.ts"
import { isUnknownIn, type Wakeup } from "../../storage/log/Wakeups.ts"
import { Actor } from "./Actor.ts"
import { lanesToBackfill, backfill } from "./Admission.ts"
import { BulkCall } from "./BulkCall.ts"
import { handBackUnseen, keyOf, type RunId } from "./Failures.ts"
import * as Gatherer from "./Gatherer.ts"
import type { Handler } from "./Handlers.ts"
import * as Lanes from "./Lanes.ts"
import { localEnvironment } from "./LocalEnvironment.ts"
import type { Group } from "./Options.ts"
import * as Poller from "./Poller.ts"
import * as RestingLanes from "./RestingLanes.ts"
import * as Starter from "./Starter.ts"
import type { WorkerEnv } from "./WorkerEnv.ts"
import { WorkerGroup } from "./WorkerGroup.ts"

type Ready = Extract<Wakeup, { readonly _tag: "Ready" }>

export interface LocalGroup {
  readonly identity: Omit<ProjectConfig.WorkerGroup, "types" | "concurrency">
  readonly group: WorkerGroup<SqlError>
  readonly resting: RestingLanes.RestingLanes
  readonly hear: (wakeup: Wakeup) => void
  /**
   * Gives whether the group can claim a lane's new jobs at once. If so it claims, and then calls `passOn` unless the
   * lane is empty.
   */
  readonly take: (ready: Ready, passOn: () => void) => boolean
  readonly reconcile: Effect.Effect<void, SqlError>
  /** The loop that starts the handlers of large claims, and those that make up for lost wake-ups. */
  readonly pollers: ReadonlyArray<Effect.Effect<never>>
}

/**
 * Gives a wake-up to a worker's groups. New jobs go to one group at a time, since all would otherwise race for a job
 * that one can take. If no group can claim them at once, all hear of them.
 */
export const announce = (groups: ReadonlyArray<LocalGroup>, wakeup: Wakeup): void => {
  const passOn = (taker: LocalGroup) => () =>
    announce(
      groups.filter((other) => other !== taker),
      wakeup
    )
  if (wakeup._tag === "Ready" && groups.length > 1 && groups.some((one) => one.take(wakeup, passOn(one)))) return
  for (const { hear } of groups) hear(wakeup)
}

/**
 * Compares a group's actors with its running jobs in the database. It stops the runs that were taken from the group,
 * and hands back those whose claim's reply was lost. No claim may be in flight.
 */
const reconcile = Effect.fnUntraced(function* (store: Store, worker: string, group: WorkerGroup<SqlError>) {
  const recorded =
    yield* store.sql<RunId>`select id, run from ${store.schema}.jobs where state = 'processing' and worker = ${worker}`
  const ours = new Set(recorded.map(keyOf))
  const running = new Set([...group.actors].map((actor) => keyOf(actor.attempt.run)))
  group.tell("lease_lost", (actor) => !ours.has(keyOf(actor.attempt.run)))
  yield* executeInBatches(store, recorded.filter((run) => !running.has(keyOf(run))).map(handBackUnseen))
})

/** All groups of a process share a few connections for leases, so one that has gone silent has to make way at once. */
const HANG_UP_AFTER = 100

/** One renewal covers all of a group's jobs. */
const renewal = ({ heartbeats: db, lease }: WorkerEnv, id: string) => {
  const extend = db.sql`
    update ${db.schema}.workers
    set grace_until = null, expires_at = greatest(expires_at, ${db.now} + ${Db.interval(db, lease)})
    where id = ${id} returning 1`
  return (timeout: number) => Effect.map(withTimeout(db, timeout, extend, HANG_UP_AFTER), (rows) => rows.length > 0)
}

/** With many slots, half are claimed at a time, so that Postgres works on one half while the other runs and is recorded. */
const largestClaim = (concurrency: number) => (concurrency < 16 ? concurrency : Math.ceil(concurrency / 2))

export const make = (env: WorkerEnv, options: Group, id: string): LocalGroup => {
  const { admission, client, handlers, isolation, lease, name, project, queryTimeout, recorder, store, types } = env
  const { concurrency, polling, queues } = options
  const environment = localEnvironment(client, store, env.outputWriter)
  const lanes = Lanes.make(options.order, queues ?? [])
  // New lane heads wait here until no claim is in flight, since a claim would move the lane's scan past them.
  let heard: Array<Lanes.Head> = []
  let polled: Array<ReadonlyArray<Lanes.Head>> = []
  let config: ProjectConfig.ProjectConfig | undefined
  let mustReconcile = false
  // From the start of a claim or a reconcile until one succeeds. A group that hangs or fails must take no wake-ups.
  let isBusy = false

  const reconcileSoon = () => {
    mustReconcile = true
    group.wake()
  }

  /** Polls at once, which restarts each lane's scan at its first pending job. */
  const rewind = () => poller.hurry()

  const follow = (revision: number) =>
    Effect.map(store.configs.at(store, project, revision), (latest) => {
      if (config !== undefined && config.revision !== latest.revision) rewind()
      config = latest
      group.override(Slots.overrideOf(latest, identity)?.concurrency)
    })

  const identity = { id, name, group: options.name, queues: queues?.map((queue) => queue.name) ?? null }
  const serves = (lane: ProjectConfig.Lane) =>
    config !== undefined &&
    types.has(lane.type) &&
    mayRun(store, config, lane.type) &&
    Lanes.isOpenTo(config, identity, lane)

  const found = (head: Lanes.Head) => {
    if (!serves(head) || resting.defer(head)) return false
    heard.push(head)
    group.wake()
    return true
  }

  const foundByPoll = (heads: ReadonlyArray<Lanes.Head>) => {
    const served = heads.filter((head) => serves(head) && !resting.defer(head))
    if (served.length === 0) return false
    polled.push(served)
    group.wake()
    return true
  }

  const resting: RestingLanes.RestingLanes = RestingLanes.make(found)
  const gatherer = Gatherer.make(env, id, resting, found)
  let calls: Array<BulkCall> = []

  /** How many actors share the slot of another in their call, in one queue or in all. */
  const sharing = (queue?: string) => {
    if (calls.length === 0) return 0
    calls = calls.filter(({ actors }) => actors.some((actor) => group.actors.has(actor)))
    const hasSlot = (actor: Actor) =>
      group.actors.has(actor) &&
      !recorder.vacated.has(actor) &&
      (queue ?? actor.attempt.run.spec.queue) === actor.attempt.run.spec.queue
    return calls.reduce((sum, { actors }) => sum + Math.max(0, actors.filter(hasSlot).length - 1), 0)
  }

  const stop = ({ id: job, run }: RunId) => {
    const isIt = ({ attempt }: Actor) => attempt.run.id === job && attempt.run.run === run
    calls.find(({ actors }) => actors.some(isIt))?.cancel(job)
    group.tell("cancel", isIt)
  }

  const hear = (wakeup: Wakeup) => {
    if (isUnknownIn(wakeup, project)) rewind()
    if (wakeup._tag === "Stop") stop({ id: wakeup.job, run: wakeup.run })
    if (wakeup._tag === "Ready" && wakeup.project === project) found(wakeup)
  }

  const slotsTaken = (by: "queue" | "type", value: string) =>
    [...group.actors].filter((actor) => actor.attempt.run.spec[by] === value && !recorder.vacated.has(actor)).length

  const slotsFor = (queue: string, slots: number) => {
    const cap = queues?.find((listed) => listed.name === queue)?.concurrency
    return cap === undefined ? slots : Math.min(slots, cap - slotsTaken("queue", queue) + sharing(queue))
  }

  const capacityFor = (type: string) => {
    const capacity = handlers.byType.get(type)?.capacity
    return capacity === undefined ? undefined : capacity - slotsTaken("type", type)
  }

  // Wake-ups that no other group has heard. Those in `taken` await the next claim, and those in `tried` have had one.
  let taken: Array<{ readonly lane: Ready; readonly passOn: () => void }> = []
  let tried: typeof taken = []

  const take: LocalGroup["take"] = (lane, passOn) => {
    const hasSlot = group.lease.term() !== undefined && slotsFor(lane.queue, group.concurrency - group.actors.size) > 0
    if (isBusy || !hasSlot || lane.project !== project || !found(lane)) return false
    taken.push({ lane, passOn })
    return true
  }

  const passOnLeftovers = () => {
    for (const { lane, passOn } of tried) if (lanes.has(lane)) passOn()
    tried = taken
    taken = []
    // The group has to come back here even if it makes no claim.
    if (tried.length > 0) group.wake()
  }

  /** A claim only deals slots to a lane whose jobs are gathered into calls. */
  const isGathered = ({ type }: ProjectConfig.Lane) => handlers.byType.get(type)?.definition.calls !== undefined

  /** A lane that the group has stopped serving is noticed when its turn comes, so no claim has to check them all. */
  const offer = (current: ProjectConfig.ProjectConfig, slots: number): ReadonlyArray<Lane> => {
    const offered = lanes.offer(current, slots, (queue) => slotsFor(queue, slots), capacityFor)
    if (offered.every(serves)) return offered.map((lane) => (isGathered(lane) ? { ...lane, isOnlyDealt: true } : lane))
    lanes.keep(serves)
    return offer(current, slots)
  }

  /** Gives `false` if the run's handler has gone. */
  const spawn = (run: Run, start: (actor: Actor) => void) => {
    const handler = handlers.byType.get(run.spec.type)
    if (handler === undefined || handler.definition.calls !== undefined) return false
    store.meters.of(run.spec).active(1)
    start(new Actor({ environment, handler, run }, env.outputWriter))
    return true
  }

  const spawnCall = (handler: Handler, gathered: Gatherer.Gathered) => {
    if (handlers.byType.get(handler.definition.type) !== handler) return false
    const call = new BulkCall(gathered, handler, environment, env.outputWriter, recorder.submit)
    calls.push(call)
    for (const actor of call.actors) {
      store.meters.of(actor.attempt.run.spec).active(1)
      group.start(actor, call.ended)
    }
    return true
  }

  /** Starts a call for each slot that the claim has dealt to a lane, if it has that many ready. */
  const gather = (current: ProjectConfig.ProjectConfig, lane: Lane, slots: number, mayStart: () => boolean) => {
    const handler = handlers.byType.get(lane.type)
    if (handler === undefined || slots === 0) return Effect.void
    const started = (call: Gatherer.Gathered) => {
      const isRunning = mayStart() && spawnCall(handler, call)
      if (!isRunning) reconcileSoon()
      return isRunning
    }
    const close = () => lanes.keep(({ queue, type }) => queue !== lane.queue || type !== lane.type)
    return gatherer.gather(current, lane, handler, slots, started).pipe(
      Effect.map((isResting) => (isResting ? close() : undefined)),
      Effect.onError(() => Effect.sync(rewind))
    )
  }

  const admit = (
    current: ProjectConfig.ProjectConfig,
    candidates: ReadonlyArray<Candidate>,
    started: (run: Run) => boolean
  ) => {
    const chosen = candidates.filter((candidate) => !candidate.suspect || isolation.take(candidate.id))
    const idle = new Set(chosen.filter((candidate) => candidate.suspect).map((candidate) => candidate.id))
    return admission
      .admit(current, id, chosen, (run) => started(run) && idle.delete(run.id))
      .pipe(
        Effect.map((isDone) => (isDone ? undefined : rewind())),
        Effect.onError(() => Effect.sync(rewind)),
        Effect.ensuring(Effect.sync(() => idle.forEach(isolation.release)))
      )
  }

  const claimFrom = Effect.fnUntraced(function* (
    current: ProjectConfig.ProjectConfig,
    offered: ReadonlyArray<Lane>,
    slots: number,
    mayStart: () => boolean
  ) {
    const [first] = offered
    if (offered.length === 1 && first?.isOnlyDealt && gatherer.hasBacklog(current, first)) {
      // There is nothing to deal. Half of the slots are filled at a time, as by a large claim.
      lanes.advance(offered, slots, [])
      return yield* gather(current, first, Math.min(first.capacity, Math.ceil(group.concurrency / 2)), mayStart)
    }
    const { revision } = current
    const request = { project, worker: id, revision, lanes: offered, slots, suspects: isolation.isFree() }
    const claimed = yield* withTimeout(store, queryTimeout, claim(store, request))
    if (claimed.revision !== revision) return yield* withTimeout(store, queryTimeout, follow(claimed.revision))
    lanes.advance(offered, slots, claimed.lanes)
    const left = new Set(claimed.candidates.map((candidate) => candidate.id))
    const start = starter.forClaim(claimed, mayStart)
    const started = (run: Run) => {
      left.delete(run.id)
      const isRunning = mayStart() && spawn(run, start)
      if (!isRunning) reconcileSoon()
      return isRunning
    }
    claimed.runs.forEach(started)
    if (claimed.candidates.length > 0) yield* admit(current, claimed.candidates, started)
    for (const [n, lane] of offered.entries())
      if (lane.isOnlyDealt) yield* gather(current, lane, claimed.lanes[n]?.taken ?? 0, mayStart)
    if (left.size === 0) return

    const passed = claimed.candidates.filter((candidate) => left.has(candidate.id))
    for (const lane of lanesToBackfill(current, offered, passed)) {
      yield* admit(current, yield* withTimeout(store, queryTimeout, backfill(store, project, lane)), started)
    }
  })

  /** Runs a claim or a reconcile. After an error the group reconciles, since a claim can commit and lose its reply. */
  const whileBusy = (write: Effect.Effect<void, SqlError>) =>
    Effect.suspend(() => {
      isBusy = true
      return Effect.map(
        Effect.onError(write, () => Effect.sync(reconcileSoon)),
        () => void (isBusy = false)
      )
    })

  // A poll that cannot connect brings the next renewal forward, so that the worker's health shows the outage sooner.
  const renewalDue = Latch.makeUnsafe()
  const checkLease = (error: SqlError) => (isDisconnected(error) ? renewalDue.release : Effect.void)

  const group: WorkerGroup<SqlError> = new WorkerGroup(
    { name, lease, concurrency },
    {
      beforeClaim: Effect.gen(function* () {
        passOnLeftovers()
        heard.forEach(lanes.open)
        polled.forEach(lanes.refresh)
        heard = []
        polled = []
        if (mustReconcile) {
          mustReconcile = false
          yield* whileBusy(withTimeout(store, queryTimeout, reconcile(store, id, group)))
        }
      }),
      claim: (free, mayStart) => {
        const slots = Math.min(free, largestClaim(group.concurrency))
        const offered = config === undefined ? [] : offer(config, slots)
        if (config === undefined || offered.length === 0) return Effect.succeed(false)
        return Effect.as(whileBusy(claimFrom(config, offered, slots, mayStart)), true)
      },
      renew: renewal(env, id),
      nextRenewal: Effect.asVoid(Effect.timeoutOption(renewalDue.await, lease / 3)),
      record: recorder.submit,
      vacated: recorder.vacated,
      sharing,
      onLeaseGained: rewind,
      onRemoved: ({ attempt: { run } }) => {
        store.meters.of(run.spec).active(-1)
        isolation.release(run.id)
        client.awaiter.nudge(run.id)
      }
    }
  )

  const starter: Starter.Starter = Starter.make(group, reconcileSoon)
  const poller: Poller.Poller = Poller.make(env, { worker: id, polling, follow, found: foundByPoll, stop })
  const findStops = Effect.suspend(() => (group.actors.size > 0 ? poller.findStops : Effect.void))
  const pollers = [
    supervise("starter", starter.step),
    supervise("poller", Effect.tapError(poller.step, checkLease)),
    supervise("cancel poller", Effect.delay(findStops, 500)),
    supervise("reconciler", Effect.delay(Effect.sync(reconcileSoon), lease))
  ]
  return { identity, group, resting, hear, take, pollers, reconcile: reconcile(store, id, group) }
}
