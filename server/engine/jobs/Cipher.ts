/**
 * Encrypts users' values on their way to Postgres, and decrypts them on their way back. Each is bound to its owner and
 * its role there, so a ciphertext that is moved cannot be read. Clear text passes through the readers as it is.
 */
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Result from "effect/Result"
import * as ProjectConfig from "../../../shared/engine/controls/ProjectConfig.ts"
import type { Outcome } from "../../../shared/engine/jobs/Command.ts"
import type { Event } from "../../../shared/engine/jobs/Event.ts"
import type { Failure, StoredFailure } from "../../../shared/engine/jobs/Failure.ts"
import * as Meaning from "../../../shared/engine/jobs/Meaning.ts"
import type { JobSpec } from "../../../shared/engine/jobs/Settings.ts"
import { InvalidInput } from "../../../shared/Errors.ts"
import { type Call, isHookType } from "../../../shared/features/hooks/Call.ts"
import * as Encrypted from "../../../shared/features/privacy/Encrypted.ts"
import * as Sensitivity from "../../../shared/features/privacy/Sensitivity.ts"
import * as Text from "../../../shared/Text.ts"
import type { Keyring } from "../../storage/encryption/Keyring.ts"

/** This process lacks a key. One that has it would succeed. */
export class MissingKey extends InvalidInput {}

const ADVICE = "in encryptionKeys or SPOOR_ENCRYPTION_KEYS"

const lacking = (subject: string, keyId: string) =>
  new MissingKey({
    message: `${subject} needs the encryption key ${keyId}, which this process does not have ${ADVICE}`
  })

export const noKeys = (type: string): MissingKey =>
  new MissingKey({
    message: `${type} is sensitive and encryption keys are in use, but this process has none ${ADVICE}`
  })

// Which key

/** What decrypting needs of a `Store`. */
export interface Keys {
  readonly keyring: Keyring | undefined
}

/** A key to encrypt with. */
export interface Key {
  readonly keyring: Keyring
  readonly id: string
}

/** A job, its spec, or only a type. */
export interface Subject {
  readonly type: string
  readonly sensitive?: JobSpec["sensitive"]
  readonly keyId?: string | null | undefined
}

type Config = ProjectConfig.ProjectConfig

/** What is sensitive of a job: by its own spec, and by what its type is registered with today. */
export const sensitivityOf = (config: Config | undefined, { sensitive, type }: Subject): JobSpec["sensitive"] =>
  Sensitivity.union(sensitive, config && ProjectConfig.sensitivityOf(config, type))

/** Whether only a process with keys may store values of such a job. */
export const needsKeys = (config: Config, job: Subject): boolean =>
  ProjectConfig.usesKeys(config) && sensitivityOf(config, job) !== undefined

/** A process without keys runs no sensitive job, even one that is stored in clear, since it could not encrypt the result. */
export const mayRun = ({ keyring }: Keys, config: Config, type: string): boolean =>
  keyring !== undefined || !needsKeys(config, { type })

/** The key for a job's new values: its own, or else the first, if the job is to be encrypted and there are keys. */
export const keyFor = (keyring: Keyring | undefined, config: Config | undefined, job: Subject): Key | undefined =>
  keyring !== undefined && (job.keyId ?? sensitivityOf(config, job)) !== undefined
    ? { keyring, id: keyring.ids.find((id) => id === job.keyId) ?? keyring.ids[0] }
    : undefined

/** `keyFor`, for a value from a caller. It fails if the value would be stored in clear, or under another key than its job's. */
export const requireKey = (
  keyring: Keyring | undefined,
  config: Config,
  job: Subject
): Result.Result<Key | undefined, MissingKey> => {
  const key = keyFor(keyring, config, job)
  if (Predicate.isString(job.keyId) && key?.id !== job.keyId) return Result.fail(lacking("The job", job.keyId))
  return key === undefined && needsKeys(config, job) ? Result.fail(noKeys(job.type)) : Result.succeed(key)
}

/** The field of an event that gives a job its key, if it has none yet. */
export const keyIfNew = (job: Pick<Subject, "keyId">, key: Key | undefined): Pick<JobSpec, "keyId"> =>
  key && job.keyId === null ? { keyId: key.id } : {}

/** The key for a new job that copies from this one. What was encrypted stays so, whatever its type is registered with. */
export const keyOfCopy = (
  keyring: Keyring | undefined,
  { keyId, type }: Subject
): Result.Result<Pick<JobSpec, "keyId">, MissingKey> => {
  if (Predicate.isNullish(keyId)) return Result.succeed({})
  return keyring === undefined ? Result.fail(noKeys(type)) : Result.succeed({ keyId: keyring.ids[0] })
}

// Values

/** What a value is bound to. The owner is a job's id, or names a schedule. */
export interface Place {
  readonly owner: string
  readonly role: string
}

const boundTo = ({ owner, role }: Place) => `${owner} ${role}`

/** A value that is encrypted already stays as it is. */
export const encrypt = ({ id, keyring }: Key, place: Place, text: string, readable?: string): string =>
  Encrypted.is(text) ? text : Encrypted.format(keyring.encrypt(text, boundTo(place), id), readable)

/** Encrypts a payload, and keeps the fields that are not sensitive readable beside it. */
export const encryptPayload = (key: Key, owner: string, text: string, sensitive: JobSpec["sensitive"]): string => {
  const hasOthers = sensitive !== undefined && sensitive !== true && Text.fits(text, Encrypted.MAX_READABLE_BYTES)
  const readable = hasOthers ? Sensitivity.maskText(text, Sensitivity.pathsOf(sensitive, "payload")) : undefined
  return encrypt(key, { owner, role: "payload" }, text, readable)
}

const damaged = ({ owner, role }: Place) =>
  new InvalidInput({
    message: `The ${role} of ${owner} cannot be decrypted: what is stored has been changed, or belongs somewhere else`
  })

/** Fails with `MissingKey`, or else because the value is not authentic. */
export const decrypt = (
  keyring: Keyring | undefined,
  place: Place,
  text: string
): Result.Result<string, InvalidInput> => {
  if (!Encrypted.is(text)) return Result.succeed(text)
  const value = Encrypted.parse(text)
  if (value === undefined) return Result.fail(damaged(place))
  return Result.mapError(keyring?.decrypt(value, boundTo(place)) ?? Result.fail("missing key"), (error) =>
    error === "missing key" ? lacking(`The ${place.role} of ${place.owner}`, value.keyId) : damaged(place)
  )
}

/** A job, and the parent whose result its payload may be. */
export interface Owner {
  readonly id: string
  readonly source?: string | null | undefined
}

export const decryptPayload = (
  keyring: Keyring | undefined,
  { id, source }: Owner,
  text: string
): Result.Result<string, InvalidInput> =>
  Result.orElse(decrypt(keyring, { owner: id, role: "payload" }, text), (error) =>
    Predicate.isString(source) && source !== id
      ? decrypt(keyring, { owner: source, role: "result" }, text)
      : Result.fail(error)
  )

/** The payload of a claimed job. It has to be under the job's key, so one that was replaced by clear text is refused. */
export const payloadOfRun = (
  keyring: Keyring | undefined,
  {
    id,
    payload,
    spec: { keyId, source, type }
  }: { readonly id: string; readonly payload: string; readonly spec: JobSpec }
): Result.Result<string, InvalidInput> =>
  keyId !== undefined && source === undefined && Encrypted.parse(payload)?.keyId !== keyId && !isHookType(type)
    ? Result.fail(damaged({ owner: id, role: "payload" }))
    : decryptPayload(keyring, { id, source }, payload)

/** A hook's payload, with its job's values decrypted. */
const openCall = (keyring: Keyring | undefined, text: string) => {
  const { error, jobId, payload, result, source } = JSON.parse(text) as Call
  const open = (role: string, value = "") => Result.getOrUndefined(decrypt(keyring, { owner: jobId, role }, value))
  const opened = Result.getOrUndefined(decryptPayload(keyring, { id: jobId, source }, payload ?? ""))
  return JSON.stringify({ payload: opened, result: open("result", result), error: open("error", error) })
}

/** The payloads that these runs' handlers have been given, in clear. One that cannot be decrypted reached none. */
export const payloadsOfRuns = (
  keyring: Keyring | undefined,
  runs: ReadonlyArray<Parameters<typeof payloadOfRun>[1]>
): ReadonlyArray<string> =>
  runs.flatMap((run) => {
    const text = Result.getOrUndefined(payloadOfRun(keyring, run))
    if (text === undefined) return []
    return isHookType(run.spec.type)
      ? Result.getOrElse(
          Result.try(() => openCall(keyring, text)),
          () => text
        )
      : text
  })

/** How long a job is put off by a worker that had to claim it to learn that it lacks a key. */
const WITHOUT_KEY = 10_000

/** The end of a run that cannot decrypt what it needs. A missing key spends no attempt, and damage is for good. */
export const outcomeOf = (run: number, error: InvalidInput): Effect.Effect<Outcome> => {
  if (error instanceof MissingKey)
    return Effect.as(Effect.logWarning(error.message), { _tag: "Snooze", run, delay: WITHOUT_KEY })
  const failure = { kind: "invalid_payload", name: "DecryptionFailed", message: error.message } as const
  return Effect.succeed({ _tag: "Fail", run, failure, error: undefined, retryIn: "never" })
}

/** What a reader is shown of a stored text: the value, or else its readable fields, or else a mask. Damage is named. */
export const orNotice = (decrypted: Result.Result<string, InvalidInput>, stored: string): string =>
  Result.getOrElse(decrypted, (error) => {
    if (!(error instanceof MissingKey)) return JSON.stringify(`[${error.message}]`)
    return Encrypted.parse(stored)?.readable ?? JSON.stringify(Sensitivity.MASK)
  })

export const show = (keyring: Keyring | undefined, place: Place, text: string): string =>
  orNotice(decrypt(keyring, place, text), text)

// Failures, which often repeat a value or the fields of a declared error

export const encryptFailure = (key: Key, owner: string, failure: StoredFailure): StoredFailure => ({
  kind: failure.kind,
  name: failure.name,
  message: Sensitivity.MASK,
  encrypted: failure.encrypted ?? encrypt(key, { owner, role: "failure" }, JSON.stringify(failure))
})

/** A failure that cannot be decrypted keeps its kind and its name. */
export const showFailure = (keyring: Keyring | undefined, owner: string, stored: StoredFailure): Failure => {
  if (stored.encrypted === undefined) return stored
  const shown = JSON.parse(show(keyring, { owner, role: "failure" }, stored.encrypted)) as Failure | string
  return Predicate.isString(shown) ? { kind: stored.kind, name: stored.name, message: shown } : shown
}

// Events

const roleOf = (event: Event) => {
  if (event._tag === "StepCompleted") return `step ${event.name}`
  if (event._tag === "SignalSent") return `signal ${event.name}`
  if (event._tag === "ChildrenEnded") return `children ${event.name}`
  // The body of `ChildrenStarted` has only ids.
  return event._tag === "ChildrenStarted" ? undefined : Meaning.bodyField[event._tag]
}

/** The user's value in an event, if it has one. */
const valueOf = (owner: string, event: Event) => {
  const [field = "", role] = [Meaning.bodyField[event._tag], roleOf(event)]
  const text: unknown = Reflect.get(event, field)
  return role !== undefined && Predicate.isString(text) ? { field, text, place: { owner, role } } : undefined
}

/** Encrypts an event's value and its failure. `sensitive` says which fields of a payload stay readable. */
export const encryptEvent = <E extends Event>(
  key: Key,
  owner: string,
  event: E,
  sensitive?: JobSpec["sensitive"]
): E => {
  const value = valueOf(owner, event)
  return {
    ...event,
    ...(value && {
      [value.field]:
        value.field === "payload"
          ? encryptPayload(key, owner, value.text, sensitive)
          : encrypt(key, value.place, value.text)
    }),
    ...("failure" in event && { failure: encryptFailure(key, owner, event.failure) })
  }
}

/** An event as a reader is shown it. One with nothing encrypted stays the same object. */
export const showEvent = <E extends Event>(keyring: Keyring | undefined, owner: string, event: E): E => {
  const value = valueOf(owner, event)
  const hasFailure = "failure" in event && event.failure.encrypted !== undefined
  const shown = hasFailure ? { ...event, failure: showFailure(keyring, owner, event.failure) } : event
  return value && Encrypted.is(value.text) ? { ...shown, [value.field]: show(keyring, value.place, value.text) } : shown
}

/** `showEvent` for code that acts on the event, and so must never get a notice in place of a value. */
export const decryptEvent = <E extends Event>(
  keyring: Keyring | undefined,
  owner: string,
  event: E
): Result.Result<E, InvalidInput> => {
  const value = valueOf(owner, event)
  const failure = "failure" in event ? event.failure.encrypted : undefined
  if (failure === undefined && !(value && Encrypted.is(value.text))) return Result.succeed(event)
  return Result.gen(function* () {
    const text = failure && (yield* decrypt(keyring, { owner, role: "failure" }, failure))
    return {
      ...event,
      ...(value && { [value.field]: yield* decrypt(keyring, value.place, value.text) }),
      ...(text && { failure: JSON.parse(text) as Failure })
    }
  })
}
