/**
 * Admission: starts or parks the pending jobs that a claim could not start by itself. One transaction locks their
 * throttle keys, checks capacity, takes the permits and starts the jobs, which is what makes limits exact.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import { isOpen } from "../../../shared/engine/jobs/Batch.ts"
import type { Command } from "../../../shared/engine/jobs/Command.ts"
import { comparePlaces, type Job, type Place, placeOf } from "../../../shared/engine/jobs/State.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import { admit, type View } from "../../../shared/features/throttles/Admit.ts"
import { revisionOf } from "../../engine/controls/ProjectConfigs.ts"
import { apply, BATCH, changesOf, following, lock } from "../../engine/jobs/Execute.ts"
import type { Reaction, Store } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { throttles } from "./Capability.ts"
import { loadState } from "./KeyState.ts"
import { startLeaders } from "./Leaders.ts"
import { fitting, lockKeysOf } from "./Locks.ts"
import { projectPermits } from "./Permits.ts"
import { count } from "./React.ts"
import { rebalanceIfNeeded } from "./Rebalance.ts"
import * as Turns from "./Turns.ts"
import { type Entrant, type Started, startUncontended } from "./Uncontended.ts"
import * as WaitQueue from "./WaitQueue.ts"

/** A pending job, with the throttle keys that the claim saw, and any command to apply before admission. */
export interface Applicant {
  readonly id: string
  /** The version that its payload and keys were read at. A batch needs none, since it cannot be updated. */
  readonly version?: number | undefined
  readonly gates: ReadonlyArray<string> | null
  /** Its costs at that version, for the fast path. */
  readonly costs?: Job["costs"] | undefined
  /** Whether it is a message that would stop its mailbox as a dead letter. */
  readonly freezes?: boolean | undefined
  readonly first: Extract<Command, { readonly _tag: "ResolveKeys" | "Reject" }> | undefined
}

/** The applicant's present throttle keys, and those that it is about to get. */
export const throttleKeysOf = ({ project }: ProjectConfig, { first, gates }: Applicant): ReadonlyArray<string> =>
  first?._tag === "ResolveKeys"
    ? [...(gates ?? []), ...first.resolved.throttles.map((key) => ThrottleKey.id(project, key))]
    : (gates ?? [])

const viewKeys = Effect.fnUntraced(function* (
  store: Store,
  config: ProjectConfig,
  jobs: ReadonlyArray<Job>,
  now: number
) {
  const asking = new Map<string, { size: number; upTo: Place }>()
  for (const job of jobs) {
    for (const key of job.gates ?? []) {
      const { size, upTo } = asking.get(key) ?? { size: 0, upTo: placeOf(job) }
      asking.set(key, { size: size + 1, upTo: comparePlaces(upTo, placeOf(job)) < 0 ? placeOf(job) : upTo })
    }
  }
  const states = yield* loadState(store, config, asking.keys(), { now, wanting: true })
  const turns = yield* Turns.inForce(store, config, states, now)
  const reaches = [...asking].flatMap(([key, { size, upTo }]) => {
    const capacity = states.get(key)?.capacity
    if (capacity === undefined || capacity.upTo !== undefined) return []
    const { available } = capacity
    // One job can cost any number of units, but not at a built-in key.
    const isAmple = ThrottleKey.isBuiltIn(ThrottleKey.parse(key).name)
      ? available > WaitQueue.MAX_FRONT
      : available === Infinity
    if (available === 0 || isAmple) return []
    const front = Math.min(available, WaitQueue.MAX_FRONT)
    const kept = { capacity, turns: turns.get(key) ?? [] }
    return [{ key, upTo, parked: front, pending: front + size, kept }]
  })
  const fronts = yield* Turns.fronts(store, config, reaches)
  return new Map(
    [...states].map(([key, { capacity, rule }]): [string, View] => [
      key,
      { rule, capacity, front: fronts.get(key) ?? [], kept: turns.get(key) ?? [] }
    ])
  )
})

/** A job's keys, except the serial groups that it leads: no other job can be woken there. */
const keysToRebalance = ({ gates, holds }: Job) =>
  gates?.filter((_, n) => holds?.[n] !== "lead" && holds?.[n] !== "freeze") ?? []

const rebalanceKeys = (store: Store, config: ProjectConfig, keys: ReadonlyArray<string>) =>
  following(rebalanceIfNeeded(store, config, [...new Set(keys)]))

/**
 * `start` without the fast path, for a transaction that has locked the applicants' throttle keys. Afterwards it
 * rebalances their keys, together with the `unbalanced` ones.
 */
export const startByRules: (
  store: Store,
  config: ProjectConfig,
  worker: string,
  applicants: ReadonlyArray<Applicant>,
  unbalanced?: ReadonlyArray<string>
) => Effect.Effect<ReadonlyArray<Started>, SqlError> = Effect.fnUntraced(function* (
  store,
  config,
  worker,
  applicants,
  unbalanced = []
) {
  const ids = applicants.map(({ id }) => id)
  const reaction: Reaction = (changes, now) =>
    Effect.andThen(projectPermits(store, changes), count(store, config, changes, now))
  const locked = yield* lock(store, ids, "skip", { capability: throttles, reaction })
  const present = applicants.filter(({ gates: seen, id, version }) => {
    const job = locked.jobs.get(id)
    return (
      job?.state === "pending" && job.version === (version ?? job.version) && job.gates?.join("\0") === seen?.join("\0")
    )
  })
  const firsts = (tag: NonNullable<Applicant["first"]>["_tag"]) =>
    present.flatMap(({ first, id }) => (first?._tag === tag ? [{ id, command: first }] : []))
  yield* projectPermits(store, changesOf(yield* apply(store, { ...locked, reactions: [] }, firsts("ResolveKeys"))))

  const jobs = present.flatMap(({ first, id }) => (first?._tag === "Reject" ? [] : (locked.jobs.get(id) ?? [])))
  const freezing = new Set(present.filter(({ freezes }) => freezes).map(({ id }) => id))
  const admitted = admit(jobs, yield* viewKeys(store, config, jobs, locked.now), worker, freezing)
  const decided = yield* Turns.keep(store, config, locked.jobs, admitted, locked.now)
  const changes = changesOf(yield* apply(store, locked, [...firsts("Reject"), ...decided]))
  yield* rebalanceKeys(store, config, [...unbalanced, ...changes.flatMap(({ after }) => keysToRebalance(after))])
  return changes.map(({ after }) => after).filter((job) => job.state === "processing" || isOpen(job))
})

/** Runs `act` in a transaction, on the applicants whose throttle keys it can lock. The others stay pending. */
const withKeysLocked = <A>(
  store: Store,
  config: ProjectConfig,
  applicants: ReadonlyArray<Applicant>,
  act: (covered: ReadonlyArray<Applicant>) => Effect.Effect<A, SqlError>
) => {
  const locking = lockKeysOf(store, config, applicants, (one) => throttleKeysOf(config, one))
  return Transaction.atomically(store, Effect.flatMap(locking, act))
}

/** Gives `"stale"` instead of running `act` if the project config has changed, since the keys may then be wrong. */
const unlessStale = <A>(store: Store, config: ProjectConfig, act: Effect.Effect<A, SqlError>) =>
  Effect.flatMap(
    store.sql<{ readonly revision: number }>`select ${revisionOf(store, config.project)} as revision`,
    (rows): Effect.Effect<A | "stale", SqlError> => {
      const { revision } = Db.only(rows)
      return revision === config.revision
        ? act
        : Effect.as(store.configs.at(store, config.project, revision), "stale" as const)
    }
  )

/** The first applicants, as many as fit one transaction. */
export const nextBatch = (
  store: Store,
  config: ProjectConfig,
  applicants: ReadonlyArray<Applicant>
): ReadonlyArray<Applicant> => fitting(store, applicants.slice(0, BATCH), (one) => throttleKeysOf(config, one))

const toEntrant = (config: ProjectConfig, one: Applicant): Entrant => ({
  id: one.id,
  version: one.version,
  gates: throttleKeysOf(config, one),
  costs: one.costs ?? null,
  freezes: one.freezes,
  mustUseRules: one.first !== undefined || one.gates === null
})

const startInTransaction: typeof start = (store, config, worker, applicants) =>
  withKeysLocked(
    store,
    config,
    applicants,
    Effect.fnUntraced(function* (covered) {
      const entrants = covered.map((one) => toEntrant(config, one))
      const { decided, started, unbalanced } = yield* startUncontended(store, config, worker, entrants)
      const rest = covered.filter(({ id }) => !decided.has(id))
      if (rest.length === 0) return yield* Effect.as(rebalanceKeys(store, config, unbalanced), started)
      const byRules = startByRules(store, config, worker, rest, unbalanced)
      // A start has checked the config already.
      return started.length > 0 ? [...started, ...(yield* byRules)] : yield* unlessStale(store, config, byRules)
    })
  )

/**
 * Starts the applicants that their throttles admit, parks or skips the others, and returns the started jobs. The
 * applicants come in queue order.
 */
export const start: (
  store: Store,
  config: ProjectConfig,
  worker: string,
  applicants: ReadonlyArray<Applicant>
) => Effect.Effect<ReadonlyArray<Started> | "stale", SqlError> = Effect.fnUntraced(
  function* (store, config, worker, applicants) {
    const entrants = applicants.map((one) => toEntrant(config, one))
    const leaders = yield* startLeaders(store, config, worker, entrants)
    if (leaders.length === 0) return yield* startInTransaction(store, config, worker, applicants)
    const ids = new Set(leaders.map(({ id }) => id))
    const rest = applicants.filter(({ id }) => !ids.has(id))
    const others = rest.length === 0 ? [] : yield* startInTransaction(store, config, worker, rest)
    // The leaders have started in any case. The worker's next claim finds a stale config, and offers the rest again.
    return others === "stale" ? leaders : [...leaders, ...others]
  }
)

/** `start` for batches, which open without a worker. Those that do not fit one transaction stay pending. */
export const open = (
  store: Store,
  config: ProjectConfig,
  batches: ReadonlyArray<Applicant>
): Effect.Effect<ReadonlyArray<Started> | "stale", SqlError> =>
  withKeysLocked(store, config, nextBatch(store, config, batches), (covered) =>
    unlessStale(store, config, startByRules(store, config, "", covered))
  )
