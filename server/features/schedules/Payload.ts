/** A schedule's payload is encrypted as a job's is, and is bound to the schedule. Each tick encrypts it again for its job. */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type { SqlError } from "effect/sql/SqlError"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import type { InvalidInput } from "../../../shared/Errors.ts"
import * as Encrypted from "../../../shared/features/privacy/Encrypted.ts"
import { describe, type ScheduleInfo } from "../../../shared/features/schedules/Info.ts"
import type { Spec } from "../../../shared/features/schedules/Spec.ts"
import type { Schedule } from "../../../shared/features/schedules/State.ts"
import * as Cipher from "../../engine/jobs/Cipher.ts"
import type { Client } from "../../engine/jobs/Client.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Entities from "../../storage/log/Entities.ts"
import { keyHolders } from "../privacy/KeyHolders.ts"
import { kind, load, type Stream } from "./Stream.ts"

/** A spec before it is stored, with what the code of its type says is sensitive. */
export type Clear = Spec & Pick<Cipher.Subject, "sensitive">

export const placeOf = (project: string, id: string): Cipher.Place => ({
  owner: `schedule ${JSON.stringify([project, id])}`,
  role: "payload"
})

/** The key that a schedule's ticks need. */
export const keyIdOf = (spec: Spec | null): string | undefined => Encrypted.parse(spec?.payload ?? "")?.keyId

/** The spec as it is stored. The same payload keeps its ciphertext, so that a deploy does not look like a change. */
export const encrypt = Effect.fnUntraced(function* (
  store: Store,
  config: ProjectConfig,
  id: string,
  { sensitive, ...spec }: Clear
): Effect.fn.Return<Spec, InvalidInput | SqlError> {
  const [subject, place] = [{ type: spec.type, sensitive }, placeOf(config.project, id)]
  const key = yield* Effect.fromResult(Cipher.requireKey(store.keyring, config, subject))
  if (key === undefined) return spec
  const payload = Cipher.encryptPayload(key, place.owner, spec.payload, Cipher.sensitivityOf(config, subject))
  const stored = (yield* load(store, config.project, id, false)).state.spec?.payload ?? ""
  const before = Encrypted.parse(stored)
  const isSame =
    before?.keyId === key.id &&
    before.readable === Encrypted.parse(payload)?.readable &&
    Result.getOrUndefined(Cipher.decrypt(store.keyring, place, stored)) === spec.payload
  return { ...spec, payload: isSame ? stored : payload }
})

/** The payload of a schedule's jobs. */
export const decrypt = ({ project, store }: Client, id: string, spec: Spec): Effect.Effect<unknown, InvalidInput> =>
  Effect.fromResult(
    Result.map(Cipher.decrypt(store.keyring, placeOf(project, id), spec.payload), (text): unknown => JSON.parse(text))
  )

/** A schedule as a reader is shown it. */
export const show = ({ keyring }: Store, project: string, id: string, state: Schedule): ScheduleInfo | undefined => {
  const { spec } = state
  const shown = spec && { ...spec, payload: Cipher.show(keyring, placeOf(project, id), spec.payload) }
  return describe(id, { ...state, spec: shown })
}

const hasKey = ({ keyring }: Store, keyId: string | undefined) => keyring?.ids.some((id) => id === keyId) === true

/**
 * Whether this process lacks a schedule's key, and a live worker has it. If none has, the tick is tried here and fails,
 * so that the schedule says which key it waits for.
 */
export const isLeftToOthers = (store: Store, { project, state }: Stream): Effect.Effect<boolean, SqlError> => {
  const keyId = keyIdOf(state.spec)
  return keyId === undefined || hasKey(store, keyId)
    ? Effect.succeed(false)
    : Effect.map(keyHolders(store, project), (holders) => holders.some(({ keyIds }) => keyIds.includes(keyId)))
}

/** The failing schedules whose keys this process has. They need not wait out their backoff. */
export const waitingForOwnKeys = (store: Store, project: string): Effect.Effect<ReadonlyArray<string>, SqlError> =>
  store.keyring === undefined
    ? Effect.succeed([])
    : Effect.map(
        Entities.select<Schedule>(
          store,
          store.sql`project = ${project} and kind = ${kind.kind} and state ->> 'fault' is not null`
        ),
        (failing) => failing.flatMap(({ name, state }) => (hasKey(store, keyIdOf(state.spec)) ? name : []))
      )
