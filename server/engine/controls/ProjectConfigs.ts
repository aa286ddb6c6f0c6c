/** A cache of each project's config, by revision. Code that must be exact checks the revision in its own statement. */
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import { type Control, kinds } from "../../../shared/engine/controls/Control.ts"
import * as ProjectConfig from "../../../shared/engine/controls/ProjectConfig.ts"
import * as Slots from "../../../shared/engine/controls/Slots.ts"
import * as Plan from "../../../shared/features/projects/Plan.ts"
import type { Project } from "../../../shared/features/projects/Project.ts"
import { background, inRealTime } from "../../storage/database/Background.ts"
import * as Db from "../../storage/database/Db.ts"
import { type Flights, singleFlight } from "../../storage/database/GroupCommit.ts"
import { elapsed } from "../../storage/database/Supervise.ts"
import { withTimeout } from "../../storage/database/Timeout.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import type { Encrypted } from "../../storage/encryption/Keyring.ts"

export interface ProjectConfigs {
  /** The config at `revision`, or a later one. */
  readonly at: (db: Db.Db, project: string, revision: number) => Effect.Effect<ProjectConfig.ProjectConfig, SqlError>
  readonly current: (db: Db.Db, project: string) => Effect.Effect<ProjectConfig.ProjectConfig, SqlError>
  /** `current`, for an enqueue. Concurrent callers share their reads, and go on in the order in which they came. */
  readonly inTurn: (db: Db.Db, project: string) => Effect.Effect<ProjectConfig.ProjectConfig, SqlError>
  /**
   * The cached config, refreshed in the background. The first caller to find it older than `maxAge` waits for the
   * refresh, and after 2 seconds all do.
   */
  readonly recent: (db: Db.Db, project: string, maxAge?: number) => Effect.Effect<ProjectConfig.ProjectConfig, SqlError>
  /** The config that was read last, however old it is, unless this process has changed it since. */
  readonly cached: (project: string) => ProjectConfig.ProjectConfig | undefined
  /** `cached`, even after such a change. Use it where a stale config is safer than none, as for which types are sensitive. */
  readonly last: (project: string) => ProjectConfig.ProjectConfig | undefined
  /** Has the project's config read again. */
  readonly forget: (project: string) => void
}

/** A project's revision, as a subquery. */
export const revisionOf = ({ schema, sql }: Db.Db, project: Fragment | string): Fragment =>
  sql`coalesce((select revision from ${schema}.rulebooks config where config.project = ${project}), 0)::float8`

interface Row {
  readonly revision: number
  readonly controls: string
  readonly workerGroups: string
  readonly own: string | null
  readonly plans: string | null
  readonly keys: string | null
  readonly hashKey: string | null
  readonly hashed: string | null
}

const limitsOf = ({ own, plans }: Row) =>
  own === null
    ? Plan.none
    : Plan.limitsOf(plans === null ? Plan.standard : (JSON.parse(plans) as Plan.Plans), JSON.parse(own) as Project)

const hashingOf = ({ hashed, hashKey, keys }: Row) => ({
  wrappedKeys: keys === null ? undefined : (JSON.parse(keys) as ReadonlyArray<Encrypted>),
  hashKey: hashKey ?? undefined,
  hashedThrottles: hashed === null ? undefined : new Set(JSON.parse(hashed) as ReadonlyArray<string>)
})

/** Reads a config in one statement, so that all of it comes from one snapshot. */
const read = (db: Db.Db, project: string) => {
  const { schema, sql } = db
  const statement = sql<Row>`
    select ${revisionOf(db, project)} as revision,
      (select coalesce(json_agg(json_build_array(kind, name, state)), '[]')::text from ${schema}.entities
        where project = ${project} and kind = any(${kinds}::text[])) as controls,
      (select coalesce(json_agg(worker order by id), '[]')::text from (
        select id, name, "group", concurrency, types, queues from ${schema}.workers where project = ${project}
      ) worker) as "workerGroups",
      (select state::text from ${schema}.entities where project = ${project} and kind = 'project' and name = ${project}) as own,
      (select state::text from ${schema}.entities where project = '' and kind = 'plans' and name = '') as plans,
      (select json_agg(json_build_object('keyId', id, 'data', hash_key))::text from ${schema}.encryption_keys) as keys,
      (select key from ${schema}.secrets where name = 'hash') as "hashKey",
      (select json_agg(name)::text from ${schema}.hashed_throttles where project = ${project}) as hashed`
  return Effect.map(statement, (rows) => {
    const row = Db.only(rows)
    const all = JSON.parse(row.controls) as ReadonlyArray<readonly [string, string, Control<never>]>
    const ofKind = (kind: string) =>
      new Map(all.filter(([of]) => of === kind).map(([, name, control]) => [name, control]))
    const controls = {
      throttle: ofKind("throttle"),
      queue: ofKind("queue"),
      job_type: ofKind("job_type"),
      worker: ofKind("worker"),
      group: ofKind("group")
    }
    const registered = JSON.parse(row.workerGroups) as ReadonlyArray<ProjectConfig.WorkerGroup>
    const workerGroups = registered.map((workerGroup) => Slots.inForce({ controls }, workerGroup))
    return ProjectConfig.make(
      { project, revision: row.revision, workerGroups, controls, ...hashingOf(row) },
      limitsOf(row)
    )
  })
}

const RECENT = 1000
const STALE = 2000
const TIMEOUT = 3000
const MAX_PROJECTS = 10_000

export const make = (): ProjectConfigs => {
  const cache = new Map<
    string,
    { config: ProjectConfig.ProjectConfig; checkedAt: number; isRefreshing?: true; isOutdated?: true }
  >()
  const entryOf = (project: string) => {
    const entry = cache.get(project)
    return entry?.isOutdated ? undefined : entry
  }

  const keep = (config: ProjectConfig.ProjectConfig) => {
    // A map keeps the order of insertion, so the first entry is the one that was checked longest ago.
    cache.delete(config.project)
    const [oldest] = cache.size >= MAX_PROJECTS ? cache.keys() : []
    if (oldest !== undefined) cache.delete(oldest)
    cache.set(config.project, { config, checkedAt: elapsed() })
    return config
  }

  // A lower revision also causes a reload, because the database may have been restored.
  const at: ProjectConfigs["at"] = (db, project, revision) =>
    Effect.suspend(() => {
      const config = entryOf(project)?.config
      return config?.revision === revision ? Effect.succeed(keep(config)) : Effect.map(read(db, project), keep)
    })

  const current: ProjectConfigs["current"] = (db, project) =>
    // oxlint-disable-next-line spoor/one-way-to-query -- It runs often, and its table has one row a project.
    Effect.flatMap(db.direct<{ readonly revision: number }>`select ${revisionOf(db, project)} as revision`, (rows) =>
      at(db, project, Db.only(rows).revision)
    )

  const reading: Flights<ProjectConfig.ProjectConfig, SqlError> = new Map()

  /**
   * Shares one read among concurrent callers, so that their enqueues keep their order. It is not for a transaction, which
   * has to see its own changes, and must not wait for a second connection.
   */
  const shared = (db: Db.Db, project: string, load: Effect.Effect<ProjectConfig.ProjectConfig, SqlError>) =>
    singleFlight(db, reading, project, withTimeout(db, TIMEOUT, load))

  /** A shared read may have met a silent connection, so a caller reads for itself before it fails. */
  const sharedIfPossible: typeof shared = (db, project, load) => Effect.catch(shared(db, project, load), () => load)

  return {
    at,
    current,
    inTurn: (db, project) =>
      Effect.withFiber(({ context }) => {
        const [load, underWay] = [current(db, project), reading.get(project)]
        if (Transaction.isOpen(db, context)) return load
        // A read that began before this call may have missed a change.
        return Effect.andThen(underWay ? Fiber.await(underWay) : Effect.void, sharedIfPossible(db, project, load))
      }),
    cached: (project) => entryOf(project)?.config,
    last: (project) => cache.get(project)?.config,
    forget: (project) => {
      const entry = cache.get(project)
      if (entry !== undefined) entry.isOutdated = true
      reading.delete(project)
    },
    recent: (db, project, maxAge = STALE) =>
      Effect.withFiber(({ context }) => {
        const kept = entryOf(project)
        if (kept === undefined) {
          const load = Effect.map(read(db, project), keep)
          return Transaction.isOpen(db, context) ? load : sharedIfPossible(db, project, load)
        }
        const age = elapsed() - kept.checkedAt
        if (age < Math.min(RECENT, maxAge) || (age < STALE && kept.isRefreshing)) return Effect.succeed(kept.config)
        kept.isRefreshing = true
        const load = current(db, project)
        if (age < maxAge) return Effect.as(Effect.forkDetach(background(db, Effect.ignoreCause(load))), kept.config)
        const refresh = Transaction.isOpen(db, context)
          ? inRealTime(withTimeout(db, TIMEOUT, load))
          : shared(db, project, load)
        // In an outage, use the stale config. The caller's next statement meets the outage and handles it.
        return Effect.orElseSucceed(refresh, () => kept.config)
      })
  }
}
