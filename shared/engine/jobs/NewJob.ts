/** A job that is not stored yet, and the keys in which it may differ from the other jobs of its series. */
import * as Struct from "effect/Struct"
import * as Throttles from "../../features/throttles/JobPart.ts"
import type { JobSpec } from "./Settings.ts"
import type { Inserted, Job } from "./State.ts"

/** Hashes a key of a project. A hash stays as it is, so it can be given wherever its key can. */
export type Hash = (project: string, key: string) => string

export interface NewJob {
  readonly id: string
  readonly project: string
  readonly spec: JobSpec
  readonly payload: string
  /** Whether it replaces an existing job with its unique key, instead of being skipped. */
  readonly replaces: boolean
  /** Whether it is skipped if its idempotency key is taken, instead of failing its enqueue. */
  readonly skipsDuplicate?: boolean | undefined
  /** What the keys in its spec are hashes of, to find jobs from before they were hashed. These are never stored. */
  readonly clearKeys?: { readonly idempotencyKey: string | undefined; readonly uniqueKey: string | undefined }
}

/** The columns in which the jobs of a series may differ, each with the field of the spec that it comes from. */
export const keyFields: {
  readonly [Field in Inserted<"job">]: { readonly from: keyof JobSpec; readonly of: (job: NewJob) => Job[Field] }
} = {
  idempotencyKey: { from: "idempotencyKey", of: ({ spec }) => spec.idempotencyKey ?? null },
  uniqueKey: { from: "uniqueKey", of: ({ spec }) => spec.uniqueKey ?? null },
  gates: { from: "throttles", of: ({ project, spec }) => Throttles.throttleKeysOf(project, spec) },
  costs: { from: "throttles", of: ({ spec }) => Throttles.costsOf(spec) }
}

const KEYS = [...new Set(Object.values(keyFields).map(({ from }) => from))]
const isKey: ReadonlySet<string> = new Set(KEYS)

export const hasKeys = ({ spec }: NewJob): boolean => KEYS.some((key) => spec[key] !== undefined)

export const keysOf = ({ spec }: NewJob): Partial<JobSpec> => Struct.pick(spec, KEYS)

export const withoutKeys = ({ spec }: NewJob): Partial<JobSpec> => Struct.omit(spec, KEYS)

const differsBeyondKeys = (a: Readonly<Record<string, unknown>>, b: Readonly<Record<string, unknown>>) => {
  for (const field in a) if (a[field] !== b[field] && !isKey.has(field)) return true
  return false
}

/** Whether two jobs differ only in id, payload and keys. */
export const isAlike = ({ project, spec: a }: NewJob, { project: other, spec: b }: NewJob): boolean =>
  project === other &&
  (a === b || (!differsBeyondKeys(a, b) && !differsBeyondKeys(b, a) && Throttles.haveSamePermits(a, b)))
