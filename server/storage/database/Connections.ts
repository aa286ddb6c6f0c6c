/** All the connections that a process has to one database: the application's pool, and Spoor's own beside it. */
import type { PgClient } from "@effect/sql-pg/PgClient"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Reactivity from "effect/reactivity/Reactivity"
import * as Result from "effect/Result"
import * as Scope from "effect/Scope"
import * as Semaphore from "effect/Semaphore"
import type { SqlError } from "effect/sql/SqlError"
import { inRealTime } from "./Background.ts"
import * as Client from "./Client.ts"
import * as Db from "./Db.ts"
import * as Planner from "./Planner.ts"
import { Pool } from "./Pool.ts"
import type * as Session from "./Session.ts"
import * as Silence from "./Silence.ts"
import { dropReadOnly, withSpare } from "./Spare.ts"
import * as Target from "./Target.ts"
import { isOutOfConnections } from "./Transient.ts"
import { MIN_CONNECTIONS } from "./Variables.ts"

/** How a cap on a process's connections is divided. Each use has its own share, so none can starve another. */
export interface Budget {
  /** The application's pool. */
  readonly application: number
  /** For claims, outcomes and maintenance, of all workers and servers together. */
  readonly work: number
  /** For renewing leases. */
  readonly leases: number
  readonly listeners: number
}

/** The size of the application's pool, unless it says. */
const DEFAULT_POOL = 10

/** What a worker with one group asks for. */
const DEFAULT_WORK = 4

const SPARE = 1

/** The most connections without a cap. Each worker enlarges the pools, and a process may have one for every project. */
const UNCAPPED = { work: 24, leases: 4, listeners: Infinity }

/** `poolSize` is what the application asks for. */
export const divide = (cap: number | undefined, poolSize: number = DEFAULT_POOL): Budget => {
  if (cap === undefined) return { application: poolSize, ...UNCAPPED }
  const listeners = cap > MIN_CONNECTIONS ? 1 : 0
  // The second takes over at once when the first has gone silent.
  const leases = cap > 10 ? 2 : 1
  const rest = cap - SPARE - listeners - leases
  const application = Math.min(poolSize, rest - Math.min(DEFAULT_WORK, Math.floor(rest / 2)))
  return { application, work: rest - application, leases, listeners }
}

/** The pools of workers and servers. Handlers that use up the application's pool cannot starve these. */
export interface WorkerPools {
  readonly work: Db.Db
  /** A pool of its own, so that leases are renewed even while every claim waits for a lock. */
  readonly leases: Db.Db
}

export interface Connections extends Pick<Target.Target, "at" | "connect"> {
  /** For Spoor's statements on the application's pool, or on the spare connection while that is used up. */
  readonly shared: (sql: Client.Client, schemaName: string) => Effect.Effect<Db.Db>
  /** Adds `size` connections for work and two for leases, as far as the cap allows, until the scope closes. */
  readonly forWorker: (schemaName: string, size: number) => Effect.Effect<WorkerPools, SqlError, Scope.Scope>
  /** A permit for each connection that may listen. */
  readonly listeners: Semaphore.Semaphore
}

const TUNED = {
  startupParameters: { ...Planner.tuning, default_transaction_isolation: "read committed" },
  types: undefined
}

const PLAIN = { types: undefined }

/** A connection that goes silent as it opens holds up its pool, which must take well under a default lease to find out. */
const WORKER_PATIENCE = 10_000

/**
 * Whether the planner settings can be sent on connecting. A pooler refuses or ignores them, and then each transaction
 * has to bring its own. A refusal looks like an outage, so it counts only if it comes both before and after a plain
 * connection that works.
 */
const takesSettings = Effect.fnUntraced(function* (connect: Session.Connector) {
  const ask = Effect.scoped(Effect.map(connect(TUNED), ({ isTuned }) => isTuned))
  const first = yield* Effect.result(ask)
  if (Result.isSuccess(first)) return first.success
  yield* Effect.scoped(connect(PLAIN))
  return yield* Effect.catchIf(ask, Predicate.not(isOutOfConnections), () => Effect.succeed(false))
}, inRealTime)

/** The pools of one database, which learn from each other's failures. */
const makeFamily = Effect.fnUntraced(function* ({ config }: Target.Target) {
  // This closes after the pools. They wait for the sessions that are in use, and so could wait for a silent one.
  const lasting = yield* Scope.fork(yield* Effect.scope)
  const pools: Array<Pool> = []
  // Sessions turn read-only together, as in a failover, so the first refused write retires them all.
  const retire = () => pools.forEach((pool) => pool.retire())
  const shed = Effect.sync(() => pools.forEach((pool) => pool.shed()))

  const add = Effect.fnUntraced(function* (open: ReturnType<Session.Connector>, size: number) {
    // When the database is out of connections, a pool that has none makes the others close their idle ones.
    const makeRoom = (error: SqlError): Effect.Effect<void> =>
      Effect.flatMap(pool.stats, ({ idle, used }) =>
        idle + used === 0 && isOutOfConnections(error) ? shed : Effect.void
      )
    const pool = new Pool(Effect.tapError(open, makeRoom))
    pools.push(pool)
    yield* Effect.acquireRelease(pool.resize(size), () => pool.resize(0))
    yield* Effect.forkScoped(pool.sweep)
    return pool
  })
  const clientOf = (pool: Pool, options?: Pick<Client.Options, "transactionService">) =>
    Client.make({ ...options, pool, config, onReadOnly: retire })
  const watch = (borrow: Silence.Borrow) => Effect.forkIn(Silence.watch(pools, borrow), lasting)
  return { add, clientOf, retire, watch }
})

type Family = Effect.Success<ReturnType<typeof makeFamily>>

const makeWorkerPools = Effect.fnUntraced(function* (family: Family, connect: Session.Connector, budget: Budget) {
  const state = { tuned: false, workers: 0, size: 0 }
  const changing = Semaphore.makeUnsafe(1)
  const open = Effect.suspend(() => connect({ ...(state.tuned ? TUNED : PLAIN), answerWithin: WORKER_PATIENCE }))
  const [work, leases] = [yield* family.add(open, 0), yield* family.add(open, 0)]
  const [workSql, leaseSql] = [yield* family.clientOf(work), yield* family.clientOf(leases)]

  // The leases' share of the cap is free without workers. With them, every statement in their pool has a timeout.
  const borrow: Silence.Borrow = (f) =>
    state.workers > 0 ? leases.use(f) : Effect.scoped(Effect.flatMap(connect(PLAIN), f))
  yield* family.watch(borrow)

  const change = (workers: number, size: number) =>
    Effect.suspend(() => {
      state.workers += workers
      state.size += size
      const resized = [
        work.resize(Math.min(budget.work, state.size)),
        leases.resize(Math.min(budget.leases, 2 * state.workers))
      ]
      return Effect.all(resized, { concurrency: "unbounded", discard: true })
    })

  return Effect.fnUntraced(function* (schemaName: string, size: number) {
    if (state.workers === 0) state.tuned = yield* takesSettings(connect)
    yield* Effect.acquireRelease(change(1, size), () => changing.withPermit(change(-1, -size)))
    const dbOf = (pool: Pool, sql: Client.OwnClient) =>
      Planner.pin({ ...Db.make(sql, schemaName), tuned: state.tuned, pools: [pool] }, sql.lender)
    return { work: yield* dbOf(work, workSql), leases: yield* dbOf(leases, leaseSql) }
  }, changing.withPermits(1))
})

/** `application` is the application's pool, if Spoor has made it. */
const make = Effect.fnUntraced(function* (family: Family, target: Target.Target, budget: Budget, application?: Pool) {
  const spare = yield* family.add(target.connect(PLAIN), 1)
  const pools = application === undefined ? [spare] : [spare, application]

  const shared = Effect.fnUntraced(function* (sql: Client.Client, schemaName: string) {
    const beside = yield* family.clientOf(spare, { transactionService: sql.transactionService })
    const retire = Effect.sync(family.retire)
    const heal = application === undefined ? Effect.andThen(retire, yield* dropReadOnly(sql)) : retire
    const both = yield* withSpare(sql, beside, heal)
    const db = { ...Db.make(both.sql, schemaName), pools, withUserTransaction: both.withUserTransaction }
    return yield* Planner.pin(db, both.lender)
  }, Effect.provide(Reactivity.layer))

  return {
    at: target.at,
    connect: target.connect,
    shared,
    forWorker: yield* Effect.provide(makeWorkerPools(family, target.connect, budget), Reactivity.layer),
    listeners: Semaphore.makeUnsafe(budget.listeners)
  } satisfies Connections
})

/** A symbol, so that it survives the copies that are made of a client. */
const kept: unique symbol = Symbol("spoor/database/Connections")

/** The application's client, on a pool of Spoor's making. */
export const open: (
  target: Target.Target,
  budget: Budget
) => Effect.Effect<Client.Client, never, Scope.Scope | Reactivity.Reactivity> = Effect.fnUntraced(
  function* (target, budget) {
    const family = yield* makeFamily(target)
    const pool = yield* family.add(target.connect(), budget.application)
    return Object.assign(yield* family.clientOf(pool), { [kept]: yield* make(family, target, budget, pool) })
  }
)

/** The connections that came with a client from `open`, or else new ones beside the application's own pool. */
export const of = (
  sql: PgClient & { readonly [kept]?: Connections }
): Effect.Effect<Connections, never, Scope.Scope> => {
  if (sql[kept] !== undefined) return Effect.succeed(sql[kept])
  const target = Target.fromConfig(sql.config)
  return Effect.flatMap(makeFamily(target), (family) => make(family, target, divide(undefined)))
}
