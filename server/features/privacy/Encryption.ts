/**
 * How encryption joins the life of jobs. A process with keys encrypts new jobs as it stores them, and what their runs
 * record. One without refuses to store sensitive jobs. Either claims only the jobs whose key it has.
 */
import * as Effect from "effect/Effect"
import { memoize } from "effect/Function"
import { type ProjectConfig, usesKeys } from "../../../shared/engine/controls/ProjectConfig.ts"
import type { Command } from "../../../shared/engine/jobs/Command.ts"
import type { Event } from "../../../shared/engine/jobs/Event.ts"
import type { WaitingOn } from "../../../shared/engine/jobs/Info.ts"
import type { NewJob } from "../../../shared/engine/jobs/NewJob.ts"
import type { JobSpec } from "../../../shared/engine/jobs/Settings.ts"
import type { Job } from "../../../shared/engine/jobs/State.ts"
import { isHookType } from "../../../shared/features/hooks/Call.ts"
import * as Encrypted from "../../../shared/features/privacy/Encrypted.ts"
import { areKeysInUse } from "../../engine/controls/HashKey.ts"
import * as Cipher from "../../engine/jobs/Cipher.ts"
import { insertIf } from "../../engine/jobs/Insert.ts"
import type { Capability, Guard, Request, Store, Success } from "../../engine/jobs/Store.ts"
import type { Keyring } from "../../storage/encryption/Keyring.ts"
import { hasKey, keyHolders, lacksKey } from "./KeyHolders.ts"

/** Jobs that shared a spec go on sharing one, so that the insert sends it once. */
const withKey = memoize<JobSpec, Map<string, JobSpec>>(() => new Map())

const encryptJobs = (jobs: ReadonlyArray<NewJob>, { configs, keyring }: Store): ReadonlyArray<NewJob> => {
  const keyIds = new Map<string | undefined, string>()
  return jobs.map((job) => {
    const { id, payload, project, spec } = job
    // A hook's job holds its job's values as they are stored.
    if (Encrypted.is(payload) || (spec.keyId !== undefined && isHookType(spec.type))) return job
    const config = configs.last(project)
    // A job that will read its parent's result needs the parent's key.
    const subject = keyIds.has(spec.source) ? { ...spec, keyId: keyIds.get(spec.source) } : spec
    const key = Cipher.keyFor(keyring, config, subject)
    if (key === undefined) return job
    keyIds.set(id, key.id)
    const keyed = withKey(spec).get(key.id) ?? { ...spec, keyId: key.id }
    withKey(spec).set(key.id, keyed)
    return { ...job, spec: keyed, payload: Cipher.encryptPayload(key, id, payload, Cipher.sensitivityOf(config, spec)) }
  })
}

const withEncryptedResult = <S extends Pick<Success, "result">>(key: Cipher.Key, owner: string, success: S): S => ({
  ...success,
  result: success.result && Cipher.encrypt(key, { owner, role: "result" }, success.result)
})

const encryptSuccess: NonNullable<Capability["amendSuccess"]> = ({ configs, keyring }, project, success) => {
  const key = Cipher.keyFor(keyring, configs.last(project), success.spec)
  return key === undefined ? success : withEncryptedResult(key, success.id, success)
}

const encryptCommand = ({ keyring }: Store, config: ProjectConfig, job: Job, command: Command): Command => {
  const key = Cipher.keyFor(keyring, config, job)
  const encryptEntry = <E extends Event>(event: E): E => {
    // A parent keeps its children's results, and has to read them to do so.
    const used = key ?? ("child" in event ? Cipher.keyFor(keyring, config, { type: event.type }) : undefined)
    if (used === undefined) return event
    return { ...Cipher.encryptEvent(used, job.id, event), ...Cipher.keyIfNew(job, used) }
  }
  if (command._tag === "Record") return { ...command, entry: encryptEntry(command.entry) }
  if (command._tag === "Inherit") return { ...command, events: command.events.map(encryptEntry) }
  if (key === undefined) return command
  if (command._tag === "Succeed") return withEncryptedResult(key, job.id, command)
  if (command._tag !== "Fail" && command._tag !== "Reject") return command
  const failed = { ...command, failure: Cipher.encryptFailure(key, job.id, command.failure) }
  if (failed._tag !== "Fail") return failed
  return { ...failed, error: failed.error && Cipher.encrypt(key, { owner: job.id, role: "error" }, failed.error) }
}

/** The commands that carry a user's value, and get no key from their sender. */
const WITH_VALUE: ReadonlySet<Command["_tag"]> = new Set(["Record", "Inherit", "Succeed", "Fail", "Reject"])

const encryptRequests: NonNullable<Capability["amend"]> = Effect.fnUntraced(function* (store, jobs, requests) {
  const encrypted: Array<Request> = []
  for (const request of requests) {
    const [{ command }, job] = [request, jobs.get(request.id)]
    if (job === undefined || !WITH_VALUE.has(command._tag)) {
      encrypted.push(request)
      continue
    }
    // Only the config says that a job from before its type was sensitive is so now.
    const config = store.configs.cached(job.project) ?? (yield* store.configs.current(store, job.project))
    encrypted.push({ ...request, command: encryptCommand(store, config, job, command) })
  }
  return encrypted
})

/** Asks the database in the write itself, since the cached config may be older than the first key. */
const refuseSensitive: Guard = {
  concerns: ({ spec }, config) => Cipher.sensitivityOf(config, spec) !== undefined,
  validate: (store, jobs, config) =>
    Effect.map(store.sql`select where ${areKeysInUse(store)}`, (rows) => {
      const job = rows.length > 0 ? jobs.find((one) => refuseSensitive.concerns(one, config)) : undefined
      return job && Cipher.noKeys(job.spec.type)
    }),
  insertGroup: (store, jobs) =>
    Effect.map(
      insertIf(store, jobs, store.sql`precondition as (select 0 as value where not ${areKeysInUse(store)})`),
      (written) => written && { at: written.now, notify: Effect.void }
    )
}

const explain: NonNullable<Capability["explain"]> = Effect.fnUntraced(function* (store, jobs) {
  const pending = jobs.filter(({ state }) => state === "pending")
  const config = pending[0] && store.configs.last(pending[0].project)
  if (config === undefined || !usesKeys(config)) return new Map()
  const holders = yield* keyHolders(store, config.project)
  const waiting = pending.filter((job) => lacksKey(config, holders, job))
  return new Map(waiting.map(({ id, keyId }): [string, WaitingOn] => [id, { _tag: "NoKey", keyId }]))
})

export const encryption = (keyring: Keyring | undefined): Capability => ({
  claim: { where: ({ sql }) => hasKey({ sql, keyring }), wherePolled: ({ sql }) => hasKey({ sql, keyring }) },
  explain,
  ...(keyring === undefined
    ? { guard: refuseSensitive }
    : { insert: { prepare: encryptJobs }, amend: encryptRequests, amendSuccess: encryptSuccess })
})
