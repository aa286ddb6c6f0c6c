/**
 * Advisory locks on throttle keys. To avoid deadlock, they are taken in one order and before any job's row. Only
 * `Succeed.ts` takes them afterwards, and it can do without them.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import type { Rule } from "../../../shared/engine/throttles/Rule.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import * as Kinds from "../../../shared/features/throttles/Kinds.ts"
import type { Db } from "../../storage/database/Db.ts"
import * as Locks from "../../storage/database/Locks.ts"

export const ruleAt = (config: ProjectConfig, key: string): Rule | undefined =>
  config.rules.get(ThrottleKey.parse(key).name)

/** The name under which a key is counted and locked: its own, or its throttle's if all keys share one limit. */
export const counterOf = (rule: Rule | undefined, key: string): string => {
  if (!Kinds.sharesLimit(rule)) return key
  const { name, project } = ThrottleKey.parse(key)
  return ThrottleKey.id(project, { name, key: null })
}

/** The throttle keys that a transaction has locked, by the config of their project. */
export type LockedKeys = ReadonlyMap<ProjectConfig, ReadonlySet<string>>

/** The locks of some throttle keys, and in shared mode the one that `quiesce` waits for. */
export const locksOf = (
  keys: LockedKeys,
  essential: ReadonlySet<string> = new Set()
): ReadonlyArray<Locks.Wanted & { readonly covers: ReadonlyArray<string> }> =>
  [...keys].flatMap(([config, own]) => [
    { name: ["rules", config.project], shared: true, essential: essential.size > 0, covers: [...own] } as const,
    ...[...own].map((key) => {
      const name = ["gate", counterOf(ruleAt(config, key), key)] as const
      return { name, essential: essential.has(key), covers: [key] }
    })
  ])

/**
 * Locks throttle keys, and returns those that it got. It waits only briefly for a key that is not `essential`, since
 * the process that holds the lock may be frozen.
 */
export const lockKeys = (
  db: Db,
  keys: LockedKeys,
  essential?: ReadonlySet<string>
): Effect.Effect<LockedKeys, SqlError> =>
  Effect.map(Locks.tryAll(db, locksOf(keys, essential)), (missed) => {
    if (missed.length === 0) return keys
    const lost = new Set(missed.flatMap(({ covers }) => covers))
    return new Map([...keys].map(([config, own]) => [config, new Set([...own].filter((key) => !lost.has(key)))]))
  })

/** Locks the throttle keys that some items of one project need, and gives the items whose keys were all locked. */
export const lockKeysOf = <A>(
  db: Db,
  config: ProjectConfig,
  items: ReadonlyArray<A>,
  throttleKeysOf: (item: A) => ReadonlyArray<string>
): Effect.Effect<ReadonlyArray<A>, SqlError> =>
  Effect.map(lockKeys(db, new Map([[config, new Set(items.flatMap(throttleKeysOf))]])), (held) =>
    items.filter((item) => throttleKeysOf(item).every((key) => held.get(config)?.has(key)))
  )

/** The longest prefix of `items` whose keys fit one transaction's lock budget, and always at least one item. */
export const fitting = <A>(
  db: Db,
  items: ReadonlyArray<A>,
  throttleKeysOf: (item: A) => ReadonlyArray<string>
): ReadonlyArray<A> => {
  const [most, keys] = [Locks.budget(db), new Set<string>()]
  const surplus = items.findIndex((item, n) => {
    for (const key of throttleKeysOf(item)) keys.add(key)
    return n > 0 && keys.size > most
  })
  return surplus === -1 ? items : items.slice(0, surplus)
}

/**
 * Waits until these jobs' rows are unlocked, without keeping their locks. A caller's transaction may hold a row for
 * minutes, and waiting for it with a throttle key locked would block every worker.
 */
export const awaitRows = (db: Db, ids: ReadonlyArray<string>): Effect.Effect<void, SqlError> => {
  const { schema, sql } = db
  return Effect.asVoid(
    sql.batch([
      sql`savepoint spoor_rows`,
      sql`select from ${schema}.jobs where id = any(${ids}::uuid[]) order by id for update`,
      sql`select from ${schema}.finished_jobs where id = any(${ids}::uuid[]) order by id for update`,
      sql`rollback to spoor_rows`,
      sql`release spoor_rows`
    ])
  )
}

/**
 * Waits for every transaction that may have parked a job under an older project config, and returns whether they all
 * ended in time. Meanwhile no throttle key of the project can be locked. Call it outside any transaction.
 */
export const quiesce = (db: Db, project: string): Effect.Effect<boolean, SqlError> =>
  Effect.map(Locks.tryAll(db, [{ name: ["rules", project] }]), (missed) => missed.length === 0)
