/** Finds the throttle keys that are worth showing, without reading them all. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment, Statement } from "effect/sql/Statement"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import type { Rule } from "../../../shared/engine/throttles/Rule.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import { MAX_COUNTED } from "../../../shared/features/throttles/Info.ts"
import * as Kinds from "../../../shared/features/throttles/Kinds.ts"
import { sample } from "../../engine/jobs/search/Sample.ts"
import type { Db } from "../../storage/database/Db.ts"
import { skipScan } from "../../storage/database/SkipScan.ts"

/** How many keys of a throttle each source gives, and how many waiting jobs are counted to rank a key. */
const [KEYS, RANKED] = [200, 25]

/** How many keys of each throttle are read to find those that are stuck. */
const SCANNED = 5000

const IS_WAITING = "line is not null and state in ('pending', 'throttled')"

/** A throttle key's id, which the tables call `gate`, and a score for how busy the key is. */
interface Row {
  readonly gate: string
  readonly weight: number
}

/** A row aliased `throttle` for each name. The ids of its keys are from `lowest` up to, but excluding, `beyond`. */
const throttles = ({ sql }: Db, config: ProjectConfig, names: ReadonlyArray<string>) => {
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

const usages = (db: Db, config: ProjectConfig, most: number) => db.sql`
  select name as gate, state from ${db.schema}.entities
  where project = ${config.project} and kind = 'gate' and ${isOwn(db, db.sql`name`)} and expires_at > ${db.now}
  order by name limit ${most}`

const namesOf = (config: ProjectConfig, names: Iterable<string>, isWanted: (rule: Rule) => boolean) =>
  [...names].filter((name) => {
    const rule = config.rules.get(name)
    return rule !== undefined && isWanted(rule)
  })

/** The keys of these throttles whose circuit is not closed, or whose serial group is frozen. */
export const stuckKeys = (
  db: Db,
  config: ProjectConfig,
  names: ReadonlyArray<string>,
  most: number
): Effect.Effect<ReadonlyArray<string>, SqlError> => {
  const { schema, sql } = db
  const breakers = namesOf(config, names, (rule) => rule._tag === "CircuitBreaker")
  const groups = namesOf(config, names, (rule) => Kinds.orderOf(rule) === "serial")
  const statement = sql<Pick<Row, "gate">>`
    select gate from ${throttles(db, config, breakers)}, lateral (
      select gate from (${usages(db, config, SCANNED)}) usage where state ->> 'openUntil' is not null limit ${most}
    ) open
    union all select gate from ${throttles(db, config, groups)}, lateral (
      select gate from (
        select gate, job from ${schema}.permits where held and ${isOwn(db, sql`gate`)} order by gate limit ${SCANNED}
      ) permit where (select state = 'dead_letter' from ${schema}.finished_jobs where id = permit.job) limit ${most}
    ) frozen`
  return breakers.length + groups.length === 0
    ? Effect.succeed([])
    : Effect.map(statement, (rows) => rows.map(({ gate }) => gate))
}

/** The keys of these throttles that are in use, busiest first. Among many keys, a sample finds the long wait queues. */
export const busyKeys: (
  db: Db,
  config: ProjectConfig,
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
        union all select gate, 0.4 - 0.3 / (1 + json_array_length(state -> 'spent')) from (${usages(db, config, KEYS)}) usage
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
  config: ProjectConfig,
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
