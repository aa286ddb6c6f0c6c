/** Reads the state of the whole cluster for the gauges, at a bounded cost. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import * as Batch from "../../../shared/engine/jobs/Batch.ts"
import * as Db from "../../storage/database/Db.ts"
import { skipScan } from "../../storage/database/SkipScan.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { type Lag, lags } from "../../storage/log/Followers.ts"
import { sampleRows } from "../jobs/search/Sample.ts"
import * as Failures from "./Failures.ts"

/** The jobs of one queue in one state and, if they are parked, at one throttle. */
interface Group {
  readonly queue: string
  readonly state: string
  readonly throttle: string | null
  readonly count: number
  /** The seconds that the oldest has been due. */
  readonly age: number
}

type Head = Pick<Group, "queue" | "age">

interface Circuit {
  readonly throttle: string
  readonly open: number
  readonly halfOpen: number
}

export interface Census {
  /** The largest first. */
  readonly groups: ReadonlyArray<Group>
  /** The oldest pending jobs. A queue may have several. */
  readonly heads: ReadonlyArray<Head>
  readonly circuits: ReadonlyArray<Circuit>
  readonly followers: ReadonlyArray<Lag>
  readonly failures: ReadonlyArray<Failures.Failure>
}

/** The most rows that one statement reads. */
const MAX_ROWS = 100_000
/** Each costs a descent of the index. */
const MAX_HEADS = 5000

const ageOf = (db: Db.Db) => db.sql`${Db.millis(db, db.sql`${db.now} - min(run_at)`)} / 1000`

/** Groups the first `limit` rows of `jobs`, each of which counts for `weight`. */
const groupsOf = (db: Db.Db, jobs: Fragment, weight: string, limit: number | null) => db.sql<Group>`
  select queue, state, split_part(throttle_key, chr(31), 2) as throttle, sum(weight)::float8 as count, ${ageOf(db)} as age from (
    select queue, state, run_at, case when state = 'throttled' then gates[line + 1] end as throttle_key,
      ${db.sql.literal(weight)} as weight
    from ${jobs} job where type <> ${Batch.TYPE} limit ${limit}
  ) job group by 1, 2, 3 order by 4 desc`

/** The age of each queue, by the first job of each of its lanes and priorities. */
const headsOf = (db: Db.Db) => {
  const heads = skipScan(db, {
    select: "type, queue, run_at",
    from: db.sql`${db.schema}.jobs`,
    where: db.sql`state = 'pending'`,
    key: ["project", "type", "queue", "-priority"],
    thenBy: "run_at"
  })
  return db.sql<Head>`
    select queue, ${ageOf(db)} as age from (select * from ${heads} head limit ${MAX_HEADS}) head
    where type <> ${Batch.TYPE} group by queue`
}

const pending = (groups: ReadonlyArray<Group>) => groups.filter(({ state }) => state === "pending")

/** Counts the unfinished jobs, or, where there are more than `limit`, estimates them from a sample of pages. */
const countJobs = Effect.fnUntraced(function* (db: Db.Db, limit: number) {
  const exact = yield* groupsOf(Db.withFreePlanner(db), db.sql`${db.schema}.jobs`, "1", limit + 1)
  if (exact.reduce((total, { count }) => total + count, 0) <= limit) return { groups: exact, heads: pending(exact) }
  const [groups, heads] = yield* db.sql.batch([
    groupsOf(db, sampleRows(db, "jobs", limit), "stands_for", null),
    headsOf(db)
  ])
  return { groups, heads: [...heads, ...pending(groups)] }
})

const circuitsOf = (db: Db.Db, limit: number) => {
  const { now, schema, sql } = db
  const prefix = sql`config.project || chr(31) || breaker.name`
  return sql<Circuit>`
    select throttle, count(*) filter (where until > ${Db.millis(db, now)})::integer as open,
      count(*) filter (where until <= ${Db.millis(db, now)})::integer as "halfOpen"
    from (
      select breaker.name as throttle, (stored.state ->> 'openUntil')::float8 as until
      from ${schema}.rulebooks config, lateral (
        select name from ${schema}.entities where project = config.project and kind = 'throttle'
          and case when kind = 'throttle' then state -> 'definition' ->> '_tag' = 'CircuitBreaker' end offset 0
      ) breaker left join lateral (
        select state, expires_at from ${schema}.entities where project = config.project and kind = 'gate'
          and name > ${prefix} and name < ${prefix} || ' ' offset 0
      ) stored on stored.expires_at > ${now}
      limit ${limit}
    ) circuit group by throttle`
}

/** A client's timeout does not stop its statement, so the server gets a timeout too. */
const limits = `select set_config('statement_timeout', '2s', true), set_config('jit', 'off', true),
  set_config('max_parallel_workers_per_gather', '0', true)`

/** Reads one snapshot. */
export const census = (db: Db.Db, limit: number = MAX_ROWS): Effect.Effect<Census, SqlError> =>
  Transaction.snapshot(
    db,
    Effect.gen(function* () {
      // The count needs the free planner, and a pinned statement's settings last for the transaction. So count first.
      yield* Db.withFreePlanner(db).sql.unsafe(limits)
      const jobs = yield* countJobs(db, limit)
      const circuits = yield* circuitsOf(db, limit)
      return { ...jobs, circuits, followers: yield* lags(db), failures: yield* Failures.list(db) }
    }).pipe(Transaction.adopt)
  )
