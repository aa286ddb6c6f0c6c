/** Counts jobs' starts and outcomes towards their windows, plans, circuits and auto-pauses. */
import * as Effect from "effect/Effect"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import * as Meaning from "../../../shared/engine/jobs/Meaning.ts"
import type { Rule } from "../../../shared/engine/throttles/Rule.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import * as Kinds from "../../../shared/features/throttles/Kinds.ts"
import type { StartMeter } from "../../../shared/features/throttles/kinds/Kind.ts"
import { change } from "../../engine/controls/Change.ts"
import type { Change, Store } from "../../engine/jobs/Store.ts"
import * as Entities from "../../storage/log/Entities.ts"
import { counterOf, ruleAt } from "./Locks.ts"
import * as Usage from "./Usage.ts"

/** Each event of each job, with each of the job's gates that counts it. */
const countable = (config: ProjectConfig, changes: ReadonlyArray<Change>) =>
  changes.flatMap(({ before, events }) =>
    (before.gates ?? []).flatMap((gate, n) => {
      const rule = ruleAt(config, gate)
      const meter = rule && Kinds.of(rule).meter
      if (!rule || !meter) return []
      const counted = events.filter(({ _tag }) => Meaning.of(_tag).metered === meter.counts)
      return counted.map((event) => ({ gate, rule, meter, event, isProbe: before.holds?.[n] === "run" }))
    })
  )

/** Records what these changes count towards. The caller holds the locks of their gates. */
export const count = Effect.fnUntraced(function* (
  store: Store,
  config: ProjectConfig,
  changes: ReadonlyArray<Change>,
  now: number
) {
  const all = countable(config, changes)
  if (all.length === 0) return
  const { project } = config
  const names = [...new Set(all.map(({ gate, rule }) => counterOf(rule, gate)))]
  const draft = Usage.draft(yield* Entities.load(store, Usage.ofKeys, { project, names, lock: true }), now)

  const starts = new Map<string, { readonly rule: Rule; readonly meter: StartMeter<Rule>; readonly count: number }>()
  const tripped = new Set<string>()
  for (const { gate, meter, rule, ...outcome } of all) {
    if (meter.counts === "starts") {
      starts.set(gate, { rule, meter, count: (starts.get(gate)?.count ?? 0) + 1 })
      continue
    }
    const counter = counterOf(rule, gate)
    const { events, pauses } = meter.record(rule, draft.usage(counter), outcome, now)
    draft.add(counter, events)
    if (pauses !== undefined) tripped.add(pauses)
  }
  for (const [gate, { count: started, meter, rule }] of starts) {
    const demand = { key: ThrottleKey.parse(gate).key ?? "", count: started }
    const counter = counterOf(rule, gate)
    draft.add(counter, meter.spend(rule, draft.usage(counter), demand, now))
  }
  yield* Entities.record(store, Usage.ofKeys, draft.changes(), now)

  for (const name of tripped) {
    const command = { _tag: "Pause", reason: "dead_letters" } as const
    if (!(yield* change(store, project, [{ kind: "job_type", name, command }]))) continue
    yield* store.sql.afterCommit(Effect.logWarning(`Job type ${name} is paused, after too many dead letters in a row`))
  }
})
