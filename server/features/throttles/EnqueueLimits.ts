/**
 * Enqueue limits: throttles with `onLimit: "refuse"`. They have their own locks and counters, so a caller's open
 * transaction blocks no claim.
 */
import * as Effect from "effect/Effect"
import * as ProjectConfig from "../../../shared/engine/controls/ProjectConfig.ts"
import type { NewJob } from "../../../shared/engine/jobs/NewJob.ts"
import type { Rule } from "../../../shared/engine/throttles/Rule.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import { ThrottleRefused } from "../../../shared/Errors.ts"
import * as EnqueueLimit from "../../../shared/features/throttles/EnqueueLimit.ts"
import * as Kinds from "../../../shared/features/throttles/Kinds.ts"
import type { Guard, Store } from "../../engine/jobs/Store.ts"
import { background } from "../../storage/database/Background.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Locks from "../../storage/database/Locks.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import * as Entities from "../../storage/log/Entities.ts"
import * as ClearKeys from "./ClearKeys.ts"
import { countHolders, loadState } from "./KeyState.ts"
import { counterOf } from "./Locks.ts"
import * as Usage from "./Usage.ts"
import * as WaitQueue from "./WaitQueue.ts"

/** A refusal to report. Further refusals at the same meter go unreported until `quietUntil`. */
interface Notice {
  readonly meter: string
  readonly message: string
  readonly now: number
  readonly quietUntil: number
}

/**
 * Records one event and logs one warning per window, across all processes. A refusal usually rolls back the caller's
 * transaction, so in that case the notice is written outside it. Notices have their own stream and lock, so that this
 * write never waits for the caller.
 */
const notify = Effect.fnUntraced(function* (store: Store, { message, meter, now, quietUntil }: Notice) {
  const name = Usage.noticesOf(meter)
  const { project } = ThrottleKey.parse(meter)
  const read = (lock: boolean) => Entities.loadOne(store, Usage.ofEnqueueLimits, project, name, lock)
  if ((yield* read(false)).state.noticedUntil > now) return

  const raise = Effect.gen(function* () {
    yield* Locks.takeRows(store, [["notice", meter]])
    const entity = yield* read(true)
    if (entity.state.noticedUntil > now) return
    const events = [{ _tag: "Refused", until: quietUntil }] as const
    yield* Entities.record(store, Usage.ofEnqueueLimits, [{ entity, events }], now)
    yield* store.sql.afterCommit(Effect.logWarning(message))
  })
  if (!Transaction.isCallers(store, yield* Effect.context())) return yield* raise
  // If this fails, the next refusal is reported instead.
  yield* Effect.forkDetach(background(store, Effect.ignoreCause(Transaction.atomically(store, raise))))
})

/** The capacity of a throttle key that is not a rate limit, less what the jobs in its wait queue cost. */
const capacityAt = Effect.fnUntraced(function* (
  store: Store,
  config: ProjectConfig.ProjectConfig,
  throttleKey: string,
  rule: Rule,
  now: number
) {
  const withRule = { ...config, rules: new Map([[ThrottleKey.parse(throttleKey).name, rule]]) }
  const state = (yield* loadState(store, withRule, [throttleKey], { now, wanting: true })).get(throttleKey)
  if (state === undefined || state.capacity.available === Infinity) return { available: Infinity, opensAt: null }
  const { sql } = store
  const slots = state.capacity.available + state.facts.holders
  // The key is not locked, so one statement counts both. Two could miss a job that starts between them.
  const counted = yield* sql<{ readonly taken: number }>`
      select ${countHolders(store, sql`${throttleKey}`)} + ${WaitQueue.length(store, sql`${throttleKey}`, slots, "units")} as taken`
  return { available: slots - Db.only(counted).taken, opensAt: state.capacity.opensAt }
})

/** A new job's throttle keys that refuse at enqueue. A rule that comes with the job overrides the project config's. */
const refusing = ({ spec: { declares, throttles } }: NewJob, config: ProjectConfig.ProjectConfig) =>
  throttles?.flatMap(({ cost = 1, key, name }) => {
    const rule = declares && Object.hasOwn(declares.rules, name) ? declares.rules[name] : config.rules.get(name)
    return key !== null && rule?.onLimit === "refuse" ? [{ name, key, rule, cost }] : []
  }) ?? []

/** A new job with each form that its keys count under. A process that cannot hash counts those that the job has. */
const inAllForms = (store: Store, config: ProjectConfig.ProjectConfig, job: NewJob) => {
  const { spec } = job
  if (config.hashedThrottles === undefined || spec.throttles === undefined) return Effect.succeed(job)
  const had = spec.throttles.map((one) => ThrottleKey.id(config.project, one))
  return Effect.map(ClearKeys.inAllForms(store, config, { throttles: spec.throttles }, had), (found) =>
    "lacks" in found ? job : { ...job, spec: { ...spec, ...found } }
  )
}

/** Counts new jobs against their enqueue limits. If any limit is exceeded, it refuses all the jobs and counts none. */
const validate: Guard["validate"] = Effect.fnUntraced(function* (store, jobs, drafted) {
  const { project } = drafted
  const config = yield* store.configs.current(store, project)

  const asked = new Map<string, EnqueueLimit.Request & { readonly name: string }>()
  const limited = yield* Effect.forEach(jobs, (job) => inAllForms(store, config, job))
  for (const { cost, key, name, rule: declared } of limited.flatMap((job) => refusing(job, drafted))) {
    const throttleKey = ThrottleKey.id(project, { name, key })
    const rule = ProjectConfig.withOverride(config, name, declared)
    const count = (asked.get(throttleKey)?.count ?? 0) + Kinds.unitsOf(rule, cost)
    if (rule !== undefined) asked.set(throttleKey, { name, key, rule, count })
  }
  const names = [...asked].map(([throttleKey, { rule }]) => counterOf(rule, throttleKey))
  const locks = names.map((name) => ["intake", name] as const)
  yield* Locks.takeRows(store, locks)
  const find = yield* Entities.load(store, Usage.ofEnqueueLimits, { project, names, lock: true })
  const now = yield* Db.now(store)

  const draft = Usage.draft(find, now)
  for (const [throttleKey, request] of asked) {
    const { key, name, rule } = request
    const meter = counterOf(rule, throttleKey)
    const capacity = Kinds.limitsRate(rule) ? undefined : yield* capacityAt(store, config, throttleKey, rule, now)
    const decision = EnqueueLimit.decide(request, Usage.reclaimed(draft.usage(meter), [key]), capacity, now)
    if (decision.refusal === undefined) {
      draft.add(meter, decision.events)
      continue
    }
    const { quietUntil, resetAt } = decision.refusal
    const refused = new ThrottleRefused({ throttle: name, key, resetAt: resetAt === null ? null : new Date(resetAt) })
    yield* notify(store, { meter, message: refused.message, now, quietUntil })
    return refused
  }
  return { record: Entities.record(store, Usage.ofEnqueueLimits, draft.changes(), now) }
})

export const guard: Guard = { concerns: (job, config) => refusing(job, config).length > 0, validate }
