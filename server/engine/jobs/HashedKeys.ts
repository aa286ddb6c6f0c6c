/** Hashes the keys of a job that is enqueued or updated, so that those made from sensitive values are never stored. */
import * as Effect from "effect/Effect"
import { memoize } from "effect/Function"
import type { SqlError } from "effect/sql/SqlError"
import { controlOf, onLane, type ProjectConfig, usesKeys } from "../../../shared/engine/controls/ProjectConfig.ts"
import type { NewJob } from "../../../shared/engine/jobs/NewJob.ts"
import type { JobSpec } from "../../../shared/engine/jobs/Settings.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as Hashed from "../../../shared/features/privacy/Hashed.ts"
import * as Scrub from "../../../shared/features/privacy/Scrub.ts"
import { toStored } from "../../../shared/features/throttles/Attachment.ts"
import type { ResolvedKeys } from "../../../shared/features/throttles/JobPart.ts"
import { type Flights, singleFlight } from "../../storage/database/GroupCommit.ts"
import { withTimeout } from "../../storage/database/Timeout.ts"
import * as HashKey from "../controls/HashKey.ts"
import type { Client } from "./Client.ts"
import { type Definition, hasOptedIn } from "./Definition.ts"
import { isKeyedByPayload, uniqueMutexKey } from "./Draft.ts"
import type { Store } from "./Store.ts"

/** Why a process cannot work out a hash. `subject` is a job type or a throttle. */
export const lacksKey = (subject: string): InvalidInput =>
  new InvalidInput({
    message: `${subject}: its keys are stored as keyed hashes, and this process lacks the encryption key. Set SPOOR_ENCRYPTION_KEYS`
  })

/**
 * The throttles that have to be hashed because of this job. A key function cannot take a `Redacted` value by accident, so
 * where nothing more was asked for, its key stays readable unless it has that value in it.
 */
export const sensitiveThrottles = (
  config: ProjectConfig,
  definition: Definition | undefined,
  spec: JobSpec,
  payload?: string
): ReadonlyArray<string> => {
  const { attached = [], sensitive, throttles } = spec
  if (sensitive === undefined || throttles === undefined) return []
  const declared = [...(definition?.throttles ?? []), ...(definition?.calls?.throttles ?? [])]
  const attachments = [...attached, ...declared.map(toStored), ...onLane(config, spec)]
  const names = Hashed.sensitiveThrottles(sensitive, attachments, throttles)
  if (names.length === 0 || payload === undefined || definition === undefined) return names
  if (usesKeys(config) || hasOptedIn(definition) || controlOf(config, "job_type", spec.type).optedIn) return names
  const scrub = Scrub.ofPayload(JSON.parse(payload), sensitive)
  return names.filter((name) => throttles.some((one) => one.name === name && one.key && scrub(one.key) !== one.key))
}

/** A job's throttle keys as they are stored. A process that cannot hash one leaves it to a worker, if a worker can find it. */
const hashThrottles = (
  config: ProjectConfig,
  hash: Hashed.Hash | undefined,
  isHashed: (name: string) => boolean,
  spec: JobSpec,
  had: ReadonlyArray<ThrottleKey.ThrottleKey>
): ResolvedKeys | InvalidInput | undefined => {
  const { attached, declares, line, throttles = [] } = spec
  const isDue = (one: ThrottleKey.ThrottleKey): one is typeof one & { readonly key: string } =>
    Hashed.hasKey(one) &&
    isHashed(one.name) &&
    !Hashed.is(one.key) &&
    !had.some(({ key, name }) => name === one.name && key === one.key)
  const due = throttles.filter(isDue)
  if (due.length === 0) return undefined
  const resolved = { throttles, ...(line !== undefined && { line }) }
  if (hash !== undefined)
    return Hashed.replace(resolved, (one) => [isDue(one) ? { ...one, key: hash(config.project, one.key) } : one])

  const needed = due.find(
    ({ name }) =>
      (declares?.rules[name] ?? config.rules.get(name))?.onLimit === "refuse" ||
      attached?.some((one) => one.name === name) === true ||
      !onLane(config, spec).some((one) => one.name === name)
  )
  if (needed !== undefined) return lacksKey(`Throttle ${needed.name}`)
  return Hashed.replace(resolved, (one) => [isDue(one) ? { ...one, key: null } : one])
}

/** A sensitive job with its unique and idempotency keys hashed, and the mutex that follows from the former. */
const hashOwnKeys = (hash: Hashed.Hash, job: NewJob): NewJob => {
  const { payload, project, spec } = job
  const { idempotencyKey, throttles, type, uniqueKey } = spec
  const hashed = uniqueKey === undefined ? undefined : hash(project, uniqueKey)
  const ofUnique = hashed !== undefined && {
    uniqueKey: hashed,
    // The key no longer shows that it is the payload's digest.
    ...(isKeyedByPayload({ _tag: "Enqueued", ...spec, payload }) && { uniqueBy: "payload" as const }),
    ...(throttles && {
      throttles: throttles.map((one) =>
        one.name === ThrottleKey.builtIn.unique ? { ...one, key: uniqueMutexKey(type, hashed) } : one
      )
    })
  }
  const ofIdempotency = idempotencyKey !== undefined && { idempotencyKey: hash(project, idempotencyKey) }
  return { ...job, spec: { ...spec, ...ofUnique, ...ofIdempotency }, clearKeys: { idempotencyKey, uniqueKey } }
}

const MARK_TIMEOUT = 10_000
const marking = memoize<Store["configs"], Flights<ProjectConfig, SqlError>>(() => new Map())

/** Marks throttles, and gives the config afterwards. The caller's transaction must not hold the config's lock. */
const mark = (store: Store, config: ProjectConfig, names: ReadonlyArray<string>) => {
  const write = Effect.andThen(HashKey.markThrottles(store, config, names), () => {
    store.configs.forget(config.project)
    return store.configs.recent(store, config.project)
  })
  const key = JSON.stringify([config.project, names])
  return singleFlight(store, marking(store.configs), key, withTimeout(store, MARK_TIMEOUT, write))
}

const hashAll = Effect.fnUntraced(function* (
  { definitions, store }: Client,
  drafted: ProjectConfig,
  jobs: ReadonlyArray<NewJob>,
  had: ReadonlyArray<ThrottleKey.ThrottleKey>
) {
  const known = definitions.get(drafted.project)
  const wanted = new Set(
    jobs.flatMap(({ payload, spec }) => sensitiveThrottles(drafted, known?.get(spec.type), spec, payload))
  )
  const unmarked = HashKey.unmarked(drafted, wanted)
  const isLocked = usesKeys(drafted) && HashKey.hashOf(store, drafted) === undefined
  if (isLocked && unmarked[0] !== undefined) return yield* lacksKey(`Throttle ${unmarked[0]}`)
  const config = unmarked.length === 0 ? drafted : yield* mark(store, drafted, unmarked)
  const hash = HashKey.hashOf(store, config)
  const isHashed = (name: string) => wanted.has(name) || config.hashedThrottles?.has(name) === true

  const hashed: Array<NewJob> = []
  for (let job of jobs) {
    const { line: _, ...spec } = job.spec
    const resolved = hashThrottles(config, hash, isHashed, job.spec, had)
    if (resolved instanceof InvalidInput) return yield* resolved
    if (resolved !== undefined) job = { ...job, spec: { ...spec, ...resolved } }
    if (spec.sensitive !== undefined && usesKeys(config) && (spec.uniqueKey ?? spec.idempotencyKey) !== undefined) {
      if (hash === undefined) return yield* lacksKey(spec.type)
      job = hashOwnKeys(hash, job)
    }
    hashed.push(job)
  }
  return hashed
})

const hasKeys = ({ spec }: NewJob) => (spec.throttles ?? spec.uniqueKey ?? spec.idempotencyKey) !== undefined

/** Drafted jobs with their keys as they are stored. An update's job keeps the throttle keys that it `had` in clear. */
export const ofDrafts = (
  client: Client,
  config: ProjectConfig,
  jobs: ReadonlyArray<NewJob>,
  had: ReadonlyArray<ThrottleKey.ThrottleKey> = []
): Effect.Effect<ReadonlyArray<NewJob>, InvalidInput | SqlError> =>
  jobs.some((job) => (job.spec.sensitive ?? config.hashedThrottles) !== undefined && hasKeys(job))
    ? hashAll(client, config, jobs, had)
    : Effect.succeed(jobs)
