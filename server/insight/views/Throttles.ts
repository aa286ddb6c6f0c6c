/** Throttles, as the API and the dashboard show them. */
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import * as ProjectConfig from "../../../shared/engine/controls/ProjectConfig.ts"
import { kindOf } from "../../../shared/engine/throttles/Rule.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import { DeclaredRule, MAX_COUNTED, type ThrottleInfo } from "../../../shared/features/throttles/Info.ts"
import { overridden } from "../../../shared/features/throttles/Kinds.ts"
import { upTo } from "../../../shared/insight/views/Count.ts"
import type { CapView, ThrottleKeyView, ThrottleView } from "../../../shared/insight/views/Info.ts"
import { inspect } from "../../features/throttles/Inspect.ts"
import type { Db } from "../../storage/database/Db.ts"
import { groupBy } from "./Lanes.ts"
import { busyKeys, stuckKeys, totals } from "./ThrottleKeys.ts"

const isDeclared = Schema.is(DeclaredRule)

/** The throttles that have been declared, by name. */
export const throttleInfos = (config: ProjectConfig.ProjectConfig): ReadonlyArray<ThrottleInfo> =>
  [...config.controls.throttle.keys()].toSorted().flatMap((name) => {
    const { definition: declared, override } = ProjectConfig.controlOf(config, "throttle", name)
    if (!isDeclared(declared)) return []
    const rule = overridden(declared, override)
    return { name, kind: kindOf(declared), declared, rule: isDeclared(rule) ? rule : null }
  })

export const capView = (config: ProjectConfig.ProjectConfig, kind: "queue" | "job_type", name: string): CapView => {
  const control = ProjectConfig.controlOf(config, kind, name)
  return {
    inForce: ProjectConfig.capOf(control) ?? null,
    declared: control.definition?.concurrency ?? null,
    overridden: Object.keys(control.override).length > 0
  }
}

const isStuck = ({ circuit, frozenBy }: ThrottleKeyView) => frozenBy !== null || (circuit ?? "closed") !== "closed"

const busiestFirst = (a: ThrottleKeyView, b: ThrottleKeyView) =>
  +isStuck(b) - +isStuck(a) || b.waiting - a.waiting || b.used - a.used

/** The state of some throttle keys, given their ids. */
export const keyViews = (
  db: Db,
  config: ProjectConfig.ProjectConfig,
  ids: ReadonlyArray<string>
): Effect.Effect<ReadonlyArray<ThrottleKeyView>, SqlError> =>
  ids.length === 0
    ? Effect.succeed([])
    : Effect.map(inspect(db, config, ids), (found) =>
        [...found.values()]
          .map((info) => ({ ...info, frozenBy: info.holders.find(({ state }) => state === "dead_letter")?.id ?? null }))
          .toSorted(busiestFirst)
      )

/** Every throttle, with its 5 busiest keys. `only.name` selects one throttle, with 50 keys, and `only.key` one key. */
export const throttleViews: (
  db: Db,
  config: ProjectConfig.ProjectConfig,
  only: { readonly name?: string | undefined; readonly key?: string | undefined }
) => Effect.Effect<ReadonlyArray<ThrottleView>, SqlError> = Effect.fnUntraced(function* (db, config, only) {
  const infos = throttleInfos(config).filter(({ name }) => name === (only.name ?? name))
  const [names, most] = [infos.map(({ name }) => name), only.name === undefined ? 5 : 50]
  const found =
    only.key === undefined && names.length > 0
      ? [...(yield* stuckKeys(db, config, names, most + 1)), ...(yield* busyKeys(db, config, names))]
      : []
  const inUse = groupBy([...new Set(found)], (id) => ThrottleKey.parse(id).name)

  const users = (kind: "job_type" | "queue", name: string) =>
    [...config.controls[kind]].flatMap(([user, { definition }]) =>
      (definition?.throttles ?? []).filter((one) => one.name === name).map((one) => ({ ...one, user }))
    )
  const shown = names.flatMap((name) => {
    const isKeyed = [...users("job_type", name), ...users("queue", name)].some((one) => one.path ?? one.byCode)
    const key = only.key ?? (isKeyed ? undefined : "")
    return inUse.get(name)?.slice(0, most) ?? (key === undefined ? [] : [ThrottleKey.id(config.project, { name, key })])
  })
  const keys = groupBy(yield* keyViews(db, config, shown), ({ name }) => name)
  const counted = yield* totals(db, config, names)

  return infos.map((info) => ({
    ...info,
    overridden: Object.keys(ProjectConfig.controlOf(config, "throttle", info.name).override).length > 0,
    types: [...new Set(users("job_type", info.name).map(({ user }) => user))].toSorted(),
    queues: [...new Set(users("queue", info.name).map(({ user }) => user))].toSorted(),
    waiting: upTo(MAX_COUNTED, counted.find(({ name }) => name === info.name)?.waiting ?? 0),
    keys: keys.get(info.name) ?? [],
    hasMoreKeys: (inUse.get(info.name)?.length ?? 0) > most
  }))
})
