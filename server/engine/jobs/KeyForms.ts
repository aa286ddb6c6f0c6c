/**
 * The two forms of a unique or idempotency key. Jobs from before or after their type was sensitive have it in clear, and
 * the others as a keyed hash. Both forms count as one key.
 */
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { NewJob } from "../../../shared/engine/jobs/NewJob.ts"
import * as Hashed from "../../../shared/features/privacy/Hashed.ts"
import * as HashKey from "../controls/HashKey.ts"
import { needsKeys } from "./Cipher.ts"
import type { Store } from "./Store.ts"

export interface Keys {
  readonly project: string
  readonly type: string
  readonly idempotencyKey?: string | undefined
  readonly uniqueKey?: string | undefined
  /** Set on the clear form of hashed keys. That is looked up but never locked, since a lock would store a plain digest of it. */
  readonly isSecret?: true
}

export type Hash = Hashed.Hash | undefined

/** The hash key is the schema's, so any of the projects gives it. */
export const hashFor = (
  store: Store,
  [first]: ReadonlyArray<{ readonly project: string }>
): Effect.Effect<Hash, SqlError> => (first === undefined ? Effect.undefined : HashKey.ofProject(store, first.project))

/** Some keys, and their other form. Every process that can hash locks the hash, so enqueues of either form take turns. */
export const inBothForms = (hash: Hash, keys: Keys, clear?: NewJob["clearKeys"]): ReadonlyArray<Keys> => {
  if (hash === undefined) return [keys]
  if (clear !== undefined) return [keys, { ...keys, ...clear, isSecret: true }]
  const hashed = (key: string | undefined) =>
    key === undefined || Hashed.is(key) ? undefined : hash(keys.project, key)
  return [keys, { ...keys, idempotencyKey: hashed(keys.idempotencyKey), uniqueKey: hashed(keys.uniqueKey) }]
}

const isHash = (key: string | null | undefined) => Hashed.is(key ?? "")

type Holder = Pick<Keys, "project" | "type"> & { readonly uniqueKey?: string | null | undefined }

/** The unique keys of the unfinished jobs of the same types, in the form that these do not have. */
const inOtherForm = ({ schema, sql }: Store, holders: ReadonlyArray<Holder>) => {
  const [from, to] = [Hashed.PREFIX, `${Hashed.PREFIX}~`]
  const ranges = holders.flatMap(({ project, type, uniqueKey }) =>
    isHash(uniqueKey)
      ? [
          { project, type, low: "", high: from },
          { project, type, low: to, high: "\u{10FFFF}".repeat(2) }
        ]
      : { project, type, low: from, high: to }
  )
  const distinct = Arr.dedupe(ranges.map((range) => JSON.stringify(range)))
  return sql<Keys & { readonly uniqueKey: string }>`
    select project, type, found.unique_key as "uniqueKey"
    from json_to_recordset(${`[${distinct.join()}]`}::json) as range (project text, type text, low text, high text), lateral (
      select unique_key from ${schema}.jobs
      where project = range.project and type = range.type and unique_key >= low and unique_key < high offset 0
    ) found`
}

/** The unique keys that are known only by their hashes, as that of a job to be retried or replayed is. */
export const onlyHashed = (hash: Hash, holders: ReadonlyArray<Holder>): ReadonlyArray<Holder> =>
  hash === undefined ? [] : holders.filter(({ uniqueKey }) => isHash(uniqueKey))

/** The clear forms that unfinished jobs have of these hashes. It reads every clear key, so it is not for plain enqueues. */
export const clearFormsOf = (
  store: Store,
  hash: Hash,
  hashed: ReadonlyArray<Holder>
): Effect.Effect<ReadonlyArray<Keys>, SqlError> => {
  const wanted = new Set(hashed.map(({ uniqueKey }) => uniqueKey))
  return Effect.map(inOtherForm(store, hashed), (found) =>
    found.flatMap((one) => (wanted.has(hash?.(one.project, one.uniqueKey)) ? { ...one, isSecret: true as const } : []))
  )
}

/** The jobs that may have a rival under the other form of their unique key, for a process that cannot compare the two. */
export const inDoubt = <Job extends Holder>(
  store: Store,
  jobs: ReadonlyArray<Job>
): Effect.Effect<ReadonlyArray<Job>, SqlError> => {
  const formOf = ({ project, type }: Holder, isHashed: boolean) => JSON.stringify([project, type, isHashed])
  return Effect.map(inOtherForm(store, jobs), (found) => {
    const held = new Set(found.map((one) => formOf(one, isHash(one.uniqueKey))))
    return jobs.filter((job) => held.has(formOf(job, !isHash(job.uniqueKey))))
  })
}

/**
 * The new jobs that a process without keys must not store while keys are in use. It reads the config afresh: one from
 * before a type was sensitive would let a job past a duplicate whose key is hashed.
 */
export const needingKeys = Effect.fnUntraced(function* (
  store: Store,
  jobs: ReadonlyArray<NewJob>
): Effect.fn.Return<ReadonlySet<NewJob>, SqlError> {
  const found = new Set<NewJob>()
  for (const project of new Set(jobs.map((job) => job.project))) {
    const config = yield* store.configs.current(store, project)
    for (const job of jobs) if (job.project === project && needsKeys(config, job.spec)) found.add(job)
  }
  return found
})
