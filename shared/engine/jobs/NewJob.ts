/** A job that is not stored yet, and what it may have to itself among neighbours that are stored as one series. */
import * as Struct from "effect/Struct"
import * as Throttles from "../../features/throttles/JobPart.ts"
import type { JobSpec } from "./Settings.ts"
import type { Inserted, Job } from "./State.ts"

export interface NewJob {
  readonly id: string
  readonly project: string
  readonly spec: JobSpec
  readonly payload: string
  /** Whether it takes the place of a waiting job with its unique key, instead of yielding to it. */
  readonly replaces: boolean
}

/** The fields in which the jobs of a series may differ, each with the term that it follows from. */
export const keyFields: {
  readonly [Field in Inserted<"job">]: { readonly term: keyof JobSpec; readonly of: (job: NewJob) => Job[Field] }
} = {
  idempotencyKey: { term: "idempotencyKey", of: ({ spec }) => spec.idempotencyKey ?? null },
  uniqueKey: { term: "uniqueKey", of: ({ spec }) => spec.uniqueKey ?? null },
  gates: { term: "throttles", of: ({ project, spec }) => Throttles.throttleKeysOf(project, spec) }
}

const KEYS = Object.values(keyFields).map(({ term }) => term)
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
  project === other && (a === b || (!differsBeyondKeys(a, b) && !differsBeyondKeys(b, a) && Throttles.holdAlike(a, b)))
