/**
 * The throttles' reaction to a job's change, in the same transaction: update the permits, count starts and outcomes
 * towards windows, plans, circuits and auto-pauses, and rebalance the job's throttle keys.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import type { Event } from "../../../shared/engine/jobs/Event.ts"
import * as Meaning from "../../../shared/engine/jobs/Meaning.ts"
import type { Job } from "../../../shared/engine/jobs/State.ts"
import { costAt } from "../../../shared/engine/throttles/Permit.ts"
import type { Rule } from "../../../shared/engine/throttles/Rule.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import * as Kinds from "../../../shared/features/throttles/Kinds.ts"
import type { StartMeter } from "../../../shared/features/throttles/kinds/Kind.ts"
import { change } from "../../engine/controls/Change.ts"
import { revisionOf } from "../../engine/controls/ProjectConfigs.ts"
import { BATCH } from "../../engine/jobs/Execute.ts"
import * as Rows from "../../engine/jobs/Rows.ts"
import { type Capability, type Change, Depth, type Reaction, type Store } from "../../engine/jobs/Store.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import * as Entities from "../../storage/log/Entities.ts"
import * as Holds from "./Holds.ts"
import { awaitRows, counterOf, fitting, type LockedKeys, lockKeys, ruleAt } from "./Locks.ts"
import { projectPermits } from "./Permits.ts"
import { rebalanceIfNeeded, scheduleChecks } from "./Rebalance.ts"
import * as Usage from "./Usage.ts"

/** The parts of a job's change that its throttle keys count. */
interface Countable extends Pick<Change, "events"> {
  readonly before: Pick<Job, "gates" | "holds" | "costs">
}

const isIgnoredAt = (throttleKey: string, event: Event) =>
  event._tag === "Failed" && event.notCountedBy?.includes(ThrottleKey.parse(throttleKey).name) === true

/** Pairs each event with each of its job's throttle keys that counts such events. */
const countable = (config: ProjectConfig, changes: ReadonlyArray<Countable>) =>
  changes.flatMap(({ before, events }) =>
    (before.gates ?? []).flatMap((throttleKey, n) => {
      const rule = ruleAt(config, throttleKey)
      const meter = rule && Kinds.of(rule).meter
      if (!rule || !meter) return []
      const counted = events.filter(
        (event) => Meaning.of(event._tag).metered === meter.counts && !isIgnoredAt(throttleKey, event)
      )
      const cost = Kinds.unitsOf(rule, costAt(before, n))
      return counted.map((event) => ({ throttleKey, rule, meter, cost, event, isProbe: before.holds?.[n] === "run" }))
    })
  )

/** Records starts and outcomes in the usage of their throttle keys, which the caller has locked. */
export const count: (
  store: Store,
  config: ProjectConfig,
  changes: ReadonlyArray<Countable>,
  now: number
) => Effect.Effect<void, SqlError> = Effect.fnUntraced(function* (store, config, changes, now) {
  const all = countable(config, changes)
  if (all.length === 0) return
  const { project } = config
  const names = [...new Set(all.map(({ throttleKey, rule }) => counterOf(rule, throttleKey)))]
  const draft = Usage.draft(yield* Entities.load(store, Usage.ofKeys, { project, names, lock: true }), now)

  const starts = new Map<string, { readonly rule: Rule; readonly meter: StartMeter<Rule>; readonly count: number }>()
  const tripped = new Set<string>()
  for (const { throttleKey, meter, rule, cost, ...outcome } of all) {
    if (meter.counts === "starts") {
      starts.set(throttleKey, { rule, meter, count: (starts.get(throttleKey)?.count ?? 0) + cost })
      continue
    }
    const counter = counterOf(rule, throttleKey)
    const { events, pauses } = meter.record(rule, draft.usage(counter), outcome, now)
    draft.add(counter, events)
    if (pauses !== undefined) tripped.add(pauses)
  }
  for (const [throttleKey, { count: started, meter, rule }] of starts) {
    const demand = { key: ThrottleKey.parse(throttleKey).key ?? "", count: started }
    const counter = counterOf(rule, throttleKey)
    draft.add(counter, meter.spend(rule, draft.usage(counter), demand, now))
  }
  yield* Entities.record(store, Usage.ofKeys, draft.changes(), now)

  for (const name of tripped) {
    const command = { _tag: "Pause", reason: "dead_letters" } as const
    if (!(yield* change(store, project, [{ kind: "job_type", name, command }]))) continue
    yield* store.sql.afterCommit(Effect.logWarning(`Job type ${name} is paused, after too many dead letters in a row`))
  }
})

const throttleKeysOf = ({ after, before }: Change) =>
  before.gates === after.gates ? (after.gates ?? []) : [...(before.gates ?? []), ...(after.gates ?? [])]

/** A job's throttle keys that count outcomes. A key can count one only while it is locked. */
const counting = (config: ProjectConfig, throttleKeys: ReadonlyArray<string> | null) =>
  (throttleKeys ?? []).filter((throttleKey) => Kinds.countsOutcomes(ruleAt(config, throttleKey)))

/** The reaction of a transaction that has locked the keys in `held`. Any other key that it affects gets a check. */
const reaction = (store: Store, held: LockedKeys, asked: Holds.Asked = new Map()): Reaction =>
  Effect.fnUntraced(function* (all, now) {
    if (asked.size > 0) for (const config of held.keys()) yield* Holds.record(store, config, asked, all, now)
    const changes = all.filter((one) => throttleKeysOf(one).length > 0)
    if (changes.length === 0) return
    yield* projectPermits(store, changes)

    const unbalanced = new Set(changes.flatMap(throttleKeysOf))
    for (const [config, locked] of held) {
      const covered = changes.filter(
        ({ before }) =>
          before.project === config.project &&
          counting(config, before.gates).every((throttleKey) => locked.has(throttleKey))
      )
      yield* count(store, config, covered, now)
      const touched = [...locked].filter((throttleKey) => unbalanced.delete(throttleKey))
      yield* rebalanceIfNeeded(store, config, touched, now)
    }
    yield* scheduleChecks(store, new Map([...unbalanced].map((throttleKey) => [throttleKey, now])), now)
  })

interface Found extends Pick<Job, "id" | "project"> {
  readonly revision: number
  readonly gates: ReadonlyArray<string>
  readonly mayEnd: boolean
}

/** A job without keys is left out, unless it asks to hold those of its call. */
const findKeys = (store: Store, ids: ReadonlyArray<string>, holding: ReadonlyArray<string>) => store.sql<Found>`
  select id, project, ${revisionOf(store, store.sql`job.project`)} as revision, coalesce(gates, '{}') as gates,
    state = 'processing' or coalesce(deadline <= ${store.now}, false) as "mayEnd"
  from unnest(${ids}::uuid[]) as wanted (id), lateral (
    select project, gates, state, deadline from ${Rows.all(store)} job where job.id = wanted.id limit 1
  ) job where gates is not null or id = any(${holding}::uuid[])`

/**
 * Locks these jobs' throttle keys before their rows, as far as the lock budget allows and the locks are free. No limit
 * depends on these locks, since no run starts here. But if a key has to count a job's outcome or be held, the job waits
 * for that lock or is reported as busy.
 *
 * Nothing is locked in the caller's transaction, which could then block every claim, or after rows have been locked.
 */
export const join: NonNullable<Capability["join"]> = Effect.fnUntraced(function* (
  store,
  given,
  ifLocked,
  requests = []
) {
  const asked = Holds.askedBy(requests)
  const ids = asked.size === 0 ? given : [...new Set([...given, ...asked.keys()])]
  const isLockless = ids.length > BATCH || (yield* Depth) > 0 || Transaction.isCallers(store, yield* Effect.context())
  const found = isLockless || ids.length === 0 ? [] : yield* findKeys(store, ids, [...asked.keys()])
  if (found.length === 0) return { react: reaction(store, new Map()) }

  const configs = new Map<string, ProjectConfig>()
  const jobs = []
  for (const { gates, id, mayEnd, project, revision } of found) {
    const config = configs.get(project) ?? (yield* store.configs.at(store, project, revision))
    configs.set(project, config)
    const toHold = Holds.keysToHold(asked, id, gates)
    jobs.push({
      id,
      config,
      gates: [...gates, ...toHold],
      needs: mayEnd ? [...counting(config, gates), ...toHold] : []
    })
  }
  const needy = jobs.filter(({ needs }) => needs.length > 0)
  const waiting = ifLocked === "wait" ? needy : []
  const chosen = fitting(store, [...new Set([...needy, ...jobs])], ({ gates }) => gates)
  const wanted = new Map([...configs.values()].map((config) => [config, new Set<string>()]))
  for (const { config, gates } of [...waiting, ...chosen])
    for (const throttleKey of gates) wanted.get(config)?.add(throttleKey)

  if (ifLocked === "wait") yield* awaitRows(store, ids)
  const held = yield* lockKeys(store, wanted, new Set(waiting.flatMap(({ needs }) => needs)))
  const busy = needy.filter(({ config, needs }) => !needs.every((throttleKey) => held.get(config)?.has(throttleKey)))
  return { react: reaction(store, held, asked), busy: busy.map(({ id }) => id) }
})
