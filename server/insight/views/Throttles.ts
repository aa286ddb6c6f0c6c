/** Throttles, as the API and the dashboard show them. The keys worth showing are found without reading them all. */
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment, Statement } from "effect/sql/Statement"
import * as ProjectConfig from "../../../shared/engine/controls/ProjectConfig.ts"
import { LONG as LONG_HOLD } from "../../../shared/engine/throttles/Hold.ts"
import { kindOf, type Rule } from "../../../shared/engine/throttles/Rule.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import { hasCost } from "../../../shared/features/throttles/Attachment.ts"
import { DeclaredRule, MAX_COUNTED, type ThrottleInfo } from "../../../shared/features/throttles/Info.ts"
import * as Kinds from "../../../shared/features/throttles/Kinds.ts"
import { upTo } from "../../../shared/insight/views/Count.ts"
import type { CapView, ThrottleKeyView, ThrottleView } from "../../../shared/insight/views/Info.ts"
import { sample } from "../../engine/jobs/search/Sample.ts"
import { ofHolds } from "../../features/throttles/Holds.ts"
import { inspect } from "../../features/throttles/Inspect.ts"
import { ofKeys } from "../../features/throttles/Usage.ts"
import type { Db } from "../../storage/database/Db.ts"
import { skipScan } from "../../storage/database/SkipScan.ts"
import { groupBy } from "./Lanes.ts"

/** How many keys of a throttle each source gives, and how many waiting jobs are counted to rank a key. */
const [KEYS, RANKED] = [200, 25]

/** How many of each throttle's holds are read to find the longest. */
const SCANNED = 5000

const IS_WAITING = "line is not null and state in ('pending', 'throttled')"

/** A throttle key's id, which the tables call `gate`, and a score for how busy the key is. */
interface Row {
  readonly gate: string
  readonly weight: number
}

/** A row aliased `throttle` for each name. The ids of its keys are from `lowest` up to, but excluding, `beyond`. */
const throttles = ({ sql }: Db, config: ProjectConfig.ProjectConfig, names: ReadonlyArray<string>) => {
  const rows = names.map((name) => {
    const { from, to } = ThrottleKey.range(config.project, name)
    return { title: name, lowest: from, beyond: to }
  })
  return sql`json_to_recordset(${JSON.stringify(rows)}::json) as throttle (title text, lowest text, beyond text)`
}

const isOwn = ({ sql }: Db, id: Fragment) => sql`${id} >= throttle.lowest and ${id} < throttle.beyond`

/** A skip scan for the first keys of a throttle in some table. */
const firstKeys = (db: Db, table: string, condition: string, id: string) => {
  const { schema, sql } = db
  const from = sql`${schema}.${sql.literal(table)}`
  const where = sql`${sql.literal(condition)} and ${isOwn(db, sql.literal(id))}`
  return sql`select gate from ${skipScan(db, { select: `${id} as gate`, from, where, key: [id] })} found limit ${KEYS}`
}

const usages = (db: Db, config: ProjectConfig.ProjectConfig) => db.sql`
  select name as gate, state from ${db.schema}.entities
  where project = ${config.project} and kind = ${ofKeys.kind} and ${isOwn(db, db.sql`name`)} and expires_at > ${db.now}
  order by name limit ${KEYS}`

const namesOf = (config: ProjectConfig.ProjectConfig, names: Iterable<string>, isWanted: (rule: Rule) => boolean) =>
  [...names].filter((name) => {
    const rule = config.rules.get(name)
    return rule !== undefined && isWanted(rule)
  })

/** A key that starts no job. A `brief` hold is too short to be a concern. */
interface StuckKey {
  readonly gate: string
  readonly cause: "open" | "frozen" | "held" | "brief"
}

/** Each throttle's keys whose circuit is not closed, whose serial group is frozen, or that are held: `most` of each. */
export const stuckKeys = (
  db: Db,
  config: ProjectConfig.ProjectConfig,
  names: ReadonlyArray<string>,
  most: number
): Effect.Effect<ReadonlyArray<StuckKey>, SqlError> => {
  const { schema, sql } = db
  const own = namesOf(config, names, () => true).filter((name) => !ThrottleKey.isBuiltIn(name))
  const breakers = namesOf(config, names, (rule) => rule._tag === "CircuitBreaker")
  const groups = namesOf(config, own, (rule) => Kinds.orderOf(rule) === "serial")
  if (own.length === 0) return Effect.succeed([])
  return sql<StuckKey>`
    with circuit as materialized (
      select name as gate, expires_at from ${schema}.entities where kind = ${ofKeys.kind} and due_at is not null order by due_at
    )
    select gate, 'open' as cause from ${throttles(db, config, breakers)}, lateral (
      select gate from circuit where ${isOwn(db, sql`gate`)} and expires_at > ${db.now} order by gate limit ${most}
    ) open
    union all select gate, 'frozen' from ${throttles(db, config, groups)}, lateral (
      select gate from (
        select gate, job from ${schema}.permits where held and ${isOwn(db, sql`gate`)} order by gate offset 0
      ) permit where (select state = 'dead_letter' from ${schema}.finished_jobs where id = permit.job) limit ${most}
    ) frozen
    union all select gate, case when length >= ${LONG_HOLD} then 'held' else 'brief' end
    from ${throttles(db, config, own)}, lateral (
      select * from (
        select name as gate, (state ->> 'until')::float8 - (state ->> 'since')::float8 as length from ${schema}.entities
        where project = ${config.project} and kind = ${ofHolds.kind} and ${isOwn(db, sql`name`)} and expires_at > ${db.now}
        order by name limit ${SCANNED}
      ) hold order by length desc, gate limit ${most}
    ) held`
}

/** The keys of these throttles that are in use, busiest first. Among many keys, a sample finds the long wait queues. */
const busyKeys: (
  db: Db,
  config: ProjectConfig.ProjectConfig,
  names: ReadonlyArray<string>
) => Effect.Effect<ReadonlyArray<string>, SqlError> = Effect.fnUntraced(function* (db, config, names) {
  const { schema, sql } = db
  const isWaiting = sql.literal(IS_WAITING)
  const [found, sampled] = yield* sql.batch([
    sql<Row>`
      select gate, weight::float8 from ${throttles(db, config, names)}, lateral (
        select gate, (
          select count(*) from (select from ${schema}.jobs where ${isWaiting} and gates[line + 1] = waiting.gate
            order by state, -priority limit ${RANKED}) job
        ) as weight from (${firstKeys(db, "jobs", IS_WAITING, "gates[line + 1]")}) waiting
        union all select gate, 0.5 from (${firstKeys(db, "permits", "true", "gate")}) permit
        union all select gate, 0.4 - 0.3 / (1 + json_array_length(state -> 'spent')) from (${usages(db, config)}) usage
      ) scored`,
    sample(db, "jobs", ["gate"], sql`${isWaiting} and project = ${config.project}`)
  ])
  const weights = new Map<string, number>()
  const large = sampled.map(({ estimate: weight, gate }) => ({ gate, weight }))
  for (const { gate, weight } of [...found, ...large]) weights.set(gate, (weights.get(gate) ?? 0) + weight)
  return [...weights].toSorted(([a, first], [b, second]) => second - first || (a < b ? -1 : 1)).map(([gate]) => gate)
})

/** How many jobs are waiting at each of these throttles, counted up to one past `MAX_COUNTED`. */
export const totals = (
  db: Db,
  config: ProjectConfig.ProjectConfig,
  names: ReadonlyArray<string>
): Statement<{ readonly name: string; readonly waiting: number }> => {
  const { schema, sql } = db
  const id = sql`gates[line + 1]`
  return sql`
    select title as name, (select count(*)::integer from (
      select from ${schema}.jobs where ${sql.literal(IS_WAITING)} and ${isOwn(db, id)} order by ${id} limit ${MAX_COUNTED + 1}
    ) counted) as waiting
    from ${throttles(db, config, names)}`
}

/** The throttles at which a job type or a queue gives its jobs a cost. */
const withCosts = ({ controls }: ProjectConfig.ProjectConfig) =>
  new Set(
    [...controls.job_type.values(), ...controls.queue.values()]
      .flatMap(({ definition }) => definition?.throttles ?? [])
      .filter(hasCost)
      .map(({ name }) => name)
  )

/** The throttles at which jobs cost more than a lowered limit allows, among the first that wait at each. */
export const tooDear = (
  db: Db,
  config: ProjectConfig.ProjectConfig
): Effect.Effect<
  ReadonlyArray<{ readonly name: string; readonly cost: number; readonly maxCost: number; readonly waiting: number }>,
  SqlError
> => {
  const { schema, sql } = db
  const names = namesOf(config, config.controls.throttle.keys(), (rule) => Kinds.maxCost(rule) !== undefined)
  if (names.length === 0) return Effect.succeed([])
  const limits = JSON.stringify(Object.fromEntries(names.map((name) => [name, Kinds.maxCost(config.rules.get(name))])))
  const id = sql`gates[line + 1]`
  return sql`
    select title as name, max(cost) as cost, most as "maxCost", count(*)::integer as waiting
    from ${throttles(db, config, names)}, lateral (select (${limits}::jsonb ->> title)::integer as most offset 0) rule, lateral (
      select costs[line + 1] as cost from ${schema}.jobs where ${sql.literal(IS_WAITING)} and ${isOwn(db, id)}
      order by ${id} limit ${MAX_COUNTED + 1}
    ) job where cost > most group by title, most`
}

const isDeclared = Schema.is(DeclaredRule)

/** The throttles that have been declared, by name. */
export const throttleInfos = (config: ProjectConfig.ProjectConfig): ReadonlyArray<ThrottleInfo> =>
  [...config.controls.throttle.keys()].toSorted().flatMap((name) => {
    const { definition: declared, override } = ProjectConfig.controlOf(config, "throttle", name)
    if (!isDeclared(declared)) return []
    const rule = Kinds.overridden(declared, override)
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

const isStuck = ({ circuit, frozenBy, hold }: ThrottleKeyView) =>
  frozenBy !== null || hold !== undefined || (circuit ?? "closed") !== "closed"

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
      ? [
          ...(yield* stuckKeys(db, config, names, most + 1)).map(({ gate }) => gate),
          ...(yield* busyKeys(db, config, names))
        ]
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
    hasCosts: withCosts(config).has(info.name),
    types: [...new Set(users("job_type", info.name).map(({ user }) => user))].toSorted(),
    queues: [...new Set(users("queue", info.name).map(({ user }) => user))].toSorted(),
    waiting: upTo(MAX_COUNTED, counted.find(({ name }) => name === info.name)?.waiting ?? 0),
    keys: keys.get(info.name) ?? [],
    hasMoreKeys: (inUse.get(info.name)?.length ?? 0) > most
  }))
})
