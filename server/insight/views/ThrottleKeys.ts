/** Finds the keys of throttles that are worth showing, without reading all that there are. */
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

/** How many keys of each throttle each source is asked for, and how far a line is counted to rank it. */
const [KEYS, RANKED] = [200, 25]

/** How many keys of each throttle are read to find those that are stuck. */
const SCANNED = 5000

const LINED = "line is not null and state in ('pending', 'throttled')"

/** A gate, and how much is going on at it. */
interface Row {
  readonly gate: string
  readonly weight: number
}

/** Each of some throttles as a row aliased `throttle`, whose gates are from `lowest` up to `beyond`. */
const throttles = ({ sql }: Db, config: ProjectConfig, names: ReadonlyArray<string>) => {
  const rows = names.map((name) => {
    const { from, to } = ThrottleKey.range(config.project, name)
    return { title: name, lowest: from, beyond: to }
  })
  return sql`json_to_recordset(${JSON.stringify(rows)}::json) as throttle (title text, lowest text, beyond text)`
}

const isOwn = ({ sql }: Db, gate: Fragment) => sql`${gate} >= throttle.lowest and ${gate} < throttle.beyond`

/** A query for the first gates of a throttle in some table. */
const firstGates = (db: Db, table: string, condition: string, gate: string) => {
  const { schema, sql } = db
  const from = sql`${schema}.${sql.literal(table)}`
  const where = sql`${sql.literal(condition)} and ${isOwn(db, sql.literal(gate))}`
  return sql`select gate from ${skipScan(db, { select: `${gate} as gate`, from, where, key: [gate] })} found limit ${KEYS}`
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

/** The gates of these throttles whose circuit is not closed, or whose serial group is frozen. */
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

/** The gates of these throttles that are in use, the busiest first. A sample finds the long lines among many keys. */
export const busyKeys: (
  db: Db,
  config: ProjectConfig,
  names: ReadonlyArray<string>
) => Effect.Effect<ReadonlyArray<string>, SqlError> = Effect.fnUntraced(function* (db, config, names) {
  const { schema, sql } = db
  const isQueued = sql.literal(LINED)
  const [found, sampled] = yield* sql.batch([
    sql<Row>`
      select gate, weight::float8 from ${throttles(db, config, names)}, lateral (
        select gate, (
          select count(*) from (select from ${schema}.jobs where ${isQueued} and gates[line + 1] = lined.gate
            order by state, -priority limit ${RANKED}) job
        ) as weight from (${firstGates(db, "jobs", LINED, "gates[line + 1]")}) lined
        union all select gate, 0.5 from (${firstGates(db, "permits", "true", "gate")}) staked
        union all select gate, 0.4 - 0.3 / (1 + json_array_length(state -> 'spent')) from (${usages(db, config, KEYS)}) usage
      ) gate`,
    sample(db, "jobs", ["gate"], sql`${isQueued} and project = ${config.project}`)
  ])
  const weights = new Map<string, number>()
  const large = sampled.map(({ estimate: weight, gate }) => ({ gate, weight }))
  for (const { gate, weight } of [...found, ...large]) weights.set(gate, (weights.get(gate) ?? 0) + weight)
  return [...weights].toSorted(([a, first], [b, second]) => second - first || (a < b ? -1 : 1)).map(([gate]) => gate)
})

/** How many jobs are lined up at each of these throttles, counted up to one past `MAX_COUNTED`. */
export const totals = (
  db: Db,
  config: ProjectConfig,
  names: ReadonlyArray<string>
): Statement<{ readonly name: string; readonly waiting: number }> => {
  const { schema, sql } = db
  const gate = sql`gates[line + 1]`
  return sql`
    select title as name, (select count(*)::integer from (
      select from ${schema}.jobs where ${sql.literal(LINED)} and ${isOwn(db, gate)} order by ${gate} limit ${MAX_COUNTED + 1}
    ) counted) as waiting
    from ${throttles(db, config, names)}`
}
