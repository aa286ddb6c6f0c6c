/**
 * Fills a worker group's slots with calls of many jobs. It reads a lane and starts its calls in one transaction, under
 * the lane's lock, so two workers never split the jobs of one call. A backlog without keys or throttles needs no read.
 * A lane without a ready call rests until its first call is due.
 */
import * as Arr from "effect/Array"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type { SqlError } from "effect/sql/SqlError"
import * as ProjectConfig from "../../../shared/engine/controls/ProjectConfig.ts"
import { comparePlaces, type Place } from "../../../shared/engine/jobs/State.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as Grouping from "../../../shared/features/calls/Grouping.ts"
import * as Attachment from "../../../shared/features/throttles/Attachment.ts"
import * as Id from "../../../shared/Id.ts"
import * as Cipher from "../../engine/jobs/Cipher.ts"
import type { Lane, Run } from "../../engine/jobs/Claim.ts"
import type { Definition } from "../../engine/jobs/Definition.ts"
import * as Read from "../../features/calls/Read.ts"
import { type Call, startFull, startPlain, startThrottled } from "../../features/calls/Start.ts"
import * as ClearKeys from "../../features/throttles/ClearKeys.ts"
import * as Db from "../../storage/database/Db.ts"
import { elapsed } from "../../storage/database/Supervise.ts"
import { withTimeout } from "../../storage/database/Timeout.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { reject, runOf } from "./Admission.ts"
import type { Handler } from "./Handlers.ts"
import type { Head } from "./Lanes.ts"
import type { RestingLanes } from "./RestingLanes.ts"
import type { WorkerEnv } from "./WorkerEnv.ts"

/** A call whose jobs have been recorded as started. */
export interface Gathered {
  readonly id: string
  readonly key: string | undefined
  readonly runs: ReadonlyArray<Run>
}

export interface Gatherer {
  /** Starts up to `slots` calls, and gives whether the lane rests. `started` gives whether the call is running. */
  readonly gather: (
    config: ProjectConfig.ProjectConfig,
    lane: Lane,
    handler: Handler,
    slots: number,
    started: (call: Gathered) => boolean
  ) => Effect.Effect<boolean, SqlError>
  /** Whether a lane's last calls were full and plain under this config, so that the next need no claim first. */
  readonly hasBacklog: (config: ProjectConfig.ProjectConfig, lane: ProjectConfig.Lane) => boolean
}

/** What a job's payload says about its call. */
interface CallKeys {
  readonly group: string
  readonly key: string | undefined
  readonly throttles: Call["throttles"]
}

interface Member extends Read.Listed, Grouping.Waiting {
  readonly keys: Result.Result<CallKeys, InvalidInput>
  /** Whether a throttle on calls has woken it. It then stands for the jobs that are parked behind it. */
  readonly isWoken: boolean
}

/** A call that is about to be started. */
interface Chosen extends Pick<Member, "keys"> {
  readonly id: string
  readonly jobs: ReadonlyArray<Member>
}

const keysOf = ({ key: source, throttles }: Grouping.Declared, payload: Attachment.Payload) =>
  Result.gen(function* () {
    const key = yield* Result.mapError(
      Attachment.keyOf({ name: "", key: source }, payload, false),
      ({ message }) => new InvalidInput({ message: message.replace("throttle ", "its call") })
    )
    const keys: Array<ThrottleKey.ThrottleKey> = []
    for (const one of throttles) keys.push({ name: one.name, key: yield* Attachment.keyOf(one, payload, false) })
    return { group: JSON.stringify([key, keys]), key: source === undefined ? undefined : key, throttles: keys }
  })

const readKeys = ({ payload: codec }: Definition, calls: Grouping.Declared, payload: string) =>
  Effect.match(codec.read("payload", payload), {
    onFailure: Result.fail,
    onSuccess: (value): Member["keys"] =>
      keysOf(calls, { value: () => value, json: () => JSON.parse(payload) as unknown })
  })

/** How far into a lane or a wait queue the jobs of a key are looked for. */
const lookahead = (size: number) => Math.min(10_000, Math.max(1000, 100 * size))

/** The most jobs that one transaction starts. */
const MAX_STARTS = 2 * Grouping.MAX_SIZE

const callsFor = (slots: number, size: number) => Math.min(slots, Math.floor(MAX_STARTS / size))

const MAX_CACHED = 50_000

/** How long a lane rests when another worker has its lock. */
const WHILE_LOCKED = 20

/** How long a job is left out after it could not be started, as when a caller's transaction has locked it. */
const SKIP_FOR = 1000

/** The calls that were started, where the lane goes on, and for how long it rests first. */
interface Round {
  readonly gathered: ReadonlyArray<Gathered>
  readonly head: Place | undefined
  readonly restFor?: number
}

/** `open` offers a lane to the group's claims again. */
export const make = (env: WorkerEnv, worker: string, resting: RestingLanes, open: (head: Head) => void): Gatherer => {
  const { admission, isolation, project, queryTimeout, store } = env
  /** By job id, so that a payload is read once however often its lane is. */
  const cache = new Map<string, Pick<Member, "keys" | "version"> & { readonly calls: Grouping.Declared }>()
  /** The versions of the jobs that are left out. */
  const skipped = new Map<string, number>()
  /** The lanes with a backlog that `startFull` can take, each with the options of the handler that found it so. */
  const backlogs = new Map<string, Grouping.Declared>()
  let skippedAt = 0
  let revision: number | undefined

  const membersOf = Effect.fnUntraced(function* (
    definition: Definition,
    calls: Grouping.Declared,
    listed: ReadonlyArray<Read.Listed>
  ) {
    const jobs = listed.filter(({ id, version }) => skipped.get(id) !== version)
    const isKeyed = [calls, ...calls.throttles].some(({ key }) => key !== undefined)
    const common = isKeyed ? undefined : keysOf(calls, { value: () => null, json: () => null })
    const isKnown = ({ id, version }: Read.Listed) =>
      cache.get(id)?.version === version && cache.get(id)?.calls === calls
    if (cache.size > MAX_CACHED) cache.clear()
    const unknown = yield* Read.candidates(store, isKeyed ? jobs.filter((job) => !isKnown(job)) : [])
    for (const job of unknown.values()) {
      const text = Cipher.payloadOfRun(store.keyring, job)
      if (Result.isFailure(text) && text.failure instanceof Cipher.MissingKey) continue
      const keys = Result.isFailure(text) ? Result.fail(text.failure) : yield* readKeys(definition, calls, text.success)
      cache.set(job.id, { version: job.version, calls, keys })
    }

    return jobs.flatMap((job): Member | [] => {
      const keys = common ?? (isKnown(job) ? cache.get(job.id)?.keys : undefined)
      if (keys === undefined) return []
      const { deadline, id, isThrottled, rank, runAt, seq, suspect, version, waitsAt } = job
      const isWoken = waitsAt !== null && calls.throttles.some(({ name }) => name === ThrottleKey.parse(waitsAt).name)
      const dueAt = isWoken ? -Infinity : Grouping.dueAt(job, calls.wait)
      const group = suspect ? undefined : Result.getOrUndefined(keys)?.group
      return { id, version, rank, runAt, seq, deadline, suspect, isThrottled, waitsAt, keys, isWoken, dueAt, group }
    })
  })

  /** Reads more and more of a list, until it has `enough` or has ended. */
  const readUntil = Effect.fnUntraced(function* (
    definition: Definition,
    calls: Grouping.Declared,
    from: number,
    read: (limit: number) => Effect.Effect<ReadonlyArray<Read.Listed>, SqlError>,
    enough: (members: ReadonlyArray<Member>) => boolean
  ) {
    const most = Math.max(from, lookahead(calls.size))
    for (let limit = from; ; limit = Math.min(most, 4 * limit)) {
      const listed = yield* read(limit)
      const members = yield* membersOf(definition, calls, listed)
      const isAll = listed.length < limit
      if (isAll || limit === most || enough(members)) return { listed, members, isAll }
    }
  })

  /** Fills a woken call with the jobs of its group that are still parked. The first pending job stays, to lead the call. */
  const withParked = Effect.fnUntraced(function* (
    config: ProjectConfig.ProjectConfig,
    definition: Definition,
    calls: Grouping.Declared,
    lane: Read.Listing,
    call: ReadonlyArray<Member>
  ) {
    const [leader, ...others] = call
    if (leader?.group === undefined || Result.isFailure(leader.keys)) return call
    if (!call.some(({ isWoken }) => isWoken)) return call
    const fellows = (members: ReadonlyArray<Member>) => members.filter(({ group }) => group === leader.group)
    for (const key of (yield* ClearKeys.ofCall(store, config, definition, leader.keys.success.throttles)) ?? []) {
      const read = (limit: number) => Read.parked(store, lane, ThrottleKey.id(project, key), limit)
      const found = yield* readUntil(
        definition,
        calls,
        calls.size,
        read,
        (all) => fellows(all).length >= calls.size - 1
      )
      others.push(...fellows(found.members))
    }
    return [leader, ...others.toSorted(comparePlaces).slice(0, calls.size - 1)]
  })

  const skip = (jobs: ReadonlyArray<{ readonly id: string; readonly version?: number | undefined }>) => {
    if (skipped.size === 0) skippedAt = elapsed()
    for (const { id, version = 0 } of jobs) skipped.set(id, version)
  }

  /** Gives the call's runs, or none if it has to wait. */
  const admit = Effect.fnUntraced(function* (
    config: ProjectConfig.ProjectConfig,
    definition: Definition,
    { id, jobs, keys }: Chosen
  ) {
    const candidates = [...(yield* Read.candidates(store, jobs)).values()]
    const resolved = yield* admission.resolve(config, candidates)
    if (resolved === "stale") return []
    const known = new Set(resolved.map((one) => one.id))
    skip(jobs.filter((job) => !known.has(job.id)))
    const applicants = Result.isFailure(keys)
      ? resolved.map((one) => ({ ...one, first: reject(keys.failure) }))
      : resolved
    const throttles = yield* ClearKeys.ofCall(store, config, definition, Result.getOrUndefined(keys)?.throttles ?? [])
    if (throttles === undefined) {
      skip(jobs)
      return []
    }
    const outcome = yield* startThrottled(store, config, worker, { id, applicants, throttles })
    skip(outcome.skipped)
    const started = new Map(outcome.started.map((job) => [job.id, job]))
    return candidates.flatMap((candidate) => {
      const job = started.get(candidate.id)
      return job === undefined ? [] : runOf(job, candidate)
    })
  })

  /** Starts the calls that come before the first one that needs the rules, or else that one. */
  const startCalls = Effect.fnUntraced(function* (
    config: ProjectConfig.ProjectConfig,
    lane: ProjectConfig.Lane,
    definition: Definition,
    declared: Grouping.Declared,
    chosen: ReadonlyArray<Chosen>
  ) {
    const isFree = ProjectConfig.onLane(config, lane).length === 0
    const isPlain = ({ jobs, keys }: Chosen) =>
      isFree && Result.getOrUndefined(keys)?.throttles.length === 0 && !jobs.some(({ isThrottled }) => isThrottled)
    const plain = Arr.takeWhile(chosen, isPlain)
    const started = yield* plain.length > 0
      ? Effect.map(startPlain(store, config, worker, plain), ({ calls }) =>
          plain.map(({ id }) => calls.find((call) => call.id === id)?.runs ?? [])
        )
      : Effect.forEach(chosen.slice(0, 1), (call) => admit(config, definition, call))
    const isFull = ({ length }: ReadonlyArray<Run>) => length === declared.size
    if (declared.key === undefined && plain.length > 0 && started.every(isFull))
      backlogs.set(ProjectConfig.laneKey(lane), declared)
    return Arr.zipWith(chosen, started, (call, runs): Gathered => {
      if (plain.length > 0 && runs.length < call.jobs.length) skip(call.jobs)
      if (cache.size > 0) for (const { id } of runs) cache.delete(id)
      return { id: call.id, key: Result.getOrUndefined(call.keys)?.key, runs }
    }).filter(({ runs }) => runs.length > 0)
  })

  /** Reads a lane under its lock, and starts the calls that are ready. */
  const look = Effect.fnUntraced(function* (
    config: ProjectConfig.ProjectConfig,
    { from, queue, type }: Lane,
    definition: Definition,
    calls: Grouping.Declared,
    slots: number,
    isolated: Set<string>
  ): Effect.fn.Return<Round, SqlError> {
    const lane = { project, type, queue, suspects: isolation.isFree() }
    // In a hurry a call still waits for the jobs that have fallen due, so that a test gets the same calls each time.
    const mayHurry = resting.isHurrying()
      ? store.sql`not exists (
          select from ${store.schema}.jobs
          where state = 'scheduled' and run_at <= ${store.now} and project = ${project} and type = ${type})`
      : store.sql`false`
    const { isHurried, isLocked, now } = Db.only(
      yield* store.sql<{ readonly isHurried: boolean; readonly isLocked: boolean; readonly now: number }>`
        select ${Read.tryLock(store, project, lane)} as "isLocked",
          ${mayHurry} as "isHurried", ${Db.millis(store, store.now)} as now`
    )
    if (!isLocked) return { gathered: [], head: from, restFor: WHILE_LOCKED }

    const { size } = calls
    const dueBy = isHurried ? Infinity : now
    const wanted = calls.throttles.length > 0 ? 1 : callsFor(slots, size)
    const areFull = (members: ReadonlyArray<Member>) => {
      const first = Grouping.group(members, size, dueBy).ready.slice(0, wanted)
      return first.length === wanted && first.every((call) => call.length === size || call[0]?.group === undefined)
    }
    const read = (limit: number) => Read.pending(store, lane, limit)
    const { isAll, listed, members } = yield* readUntil(definition, calls, wanted * size, read, areFull)
    const { filling, ready } = Grouping.group(members, size, dueBy)

    // Calls that wait must not hide the jobs beyond the lookahead, so the first of them goes as it is.
    const next = ready.length === 0 && !isAll ? filling : ready
    const mayStart = ([job]: ReadonlyArray<Member>) =>
      job?.suspect !== true || (isolation.take(job.id) && isolated.add(job.id))
    const chosen = next.slice(0, wanted).filter(mayStart)
    if (chosen.length === 0) {
      const dueAt = filling.flat().reduce((first, job) => Math.min(first, job.dueAt), Infinity)
      const restFor = Math.min(dueAt - now, members.length < listed.length ? SKIP_FOR : Infinity)
      return { gathered: [], head: listed[0], restFor: Number.isFinite(restFor) ? restFor : SKIP_FOR }
    }
    const whole = yield* Effect.forEach(chosen, (call) => withParked(config, definition, calls, lane, call))
    const named = whole.flatMap((jobs) => (jobs[0] ? { id: Id.make(now), keys: jobs[0].keys, jobs } : []))
    // While more calls are ready, the lane's turn is theirs, and not that of older jobs that still wait for others.
    const head = ready.length > wanted || !isAll ? chosen[0]?.[0] : listed[0]
    return { gathered: yield* startCalls(config, lane, definition, calls, named), head }
  })

  /** Starts full calls of a backlog. Once there are none, the lane is left to `look`. */
  const drain = Effect.fnUntraced(function* (
    config: ProjectConfig.ProjectConfig,
    lane: Lane,
    declared: Grouping.Declared,
    slots: number
  ): Effect.fn.Return<Round, SqlError> {
    const now = yield* Clock.currentTimeMillis
    const ids = Array.from({ length: callsFor(slots, declared.size) }, () => Id.make(now))
    const { calls, last } = yield* startFull(store, config, worker, lane, declared.size, ids)
    if (calls.length === ids.length) backlogs.set(ProjectConfig.laneKey(lane), declared)
    return { gathered: calls.map((call) => ({ ...call, key: undefined })), head: last ?? lane.from }
  })

  const gather: Gatherer["gather"] = (config, lane, { definition }, slots, started) => {
    const { calls } = definition
    if (calls === undefined) return Effect.succeed(false)
    const [rest, isolated] = [resting.beginRead(), new Set<string>()]
    if (elapsed() - skippedAt >= SKIP_FOR || revision !== config.revision) skipped.clear()
    if (revision !== config.revision) backlogs.clear()
    const isBacklog = backlogs.get(ProjectConfig.laneKey(lane)) === calls
    backlogs.delete(ProjectConfig.laneKey(lane))
    revision = config.revision
    const round = isBacklog
      ? drain(config, lane, calls, slots)
      : Transaction.atomically(store, look(config, lane, definition, calls, slots, isolated))
    return withTimeout(store, queryTimeout, round).pipe(
      Effect.map(({ gathered, head: place, restFor }) => {
        for (const call of gathered) if (started(call)) for (const { id } of call.runs) isolated.delete(id)
        if (place === undefined) return false
        const head = { type: lane.type, queue: lane.queue, priority: 0 - place.rank, runAt: place.runAt }
        if (restFor === undefined) open({ ...head, seq: place.seq })
        else rest(head, restFor)
        return restFor !== undefined
      }),
      Effect.ensuring(Effect.sync(() => isolated.forEach(isolation.release)))
    )
  }

  return {
    gather,
    hasBacklog: (config, lane) => config.revision === revision && backlogs.has(ProjectConfig.laneKey(lane))
  }
}
