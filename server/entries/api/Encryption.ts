/** Rotating encryption keys, and ending their use. Each call covers every project in the schema, and reads every job. */
import type * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { InvalidInput } from "../../../shared/Errors.ts"
import { untraced } from "../../engine/telemetry/Tracing.ts"
import * as Rotation from "../../features/privacy/Rotation.ts"
import { outsideTransaction } from "./Operator.ts"
import type { Spoor } from "./Spoor.ts"

export type { KeyStatus, Report, Status } from "../../features/privacy/Rotation.ts"

/** Counts what is stored under each key, and in clear. It changes nothing, and needs no key. */
export const status = (): Effect.Effect<Rotation.Status, SqlError, Spoor> =>
  outsideTransaction((store) => untraced(Rotation.statusOf(store)))

/**
 * Encrypts under the first key all that is under another, or is sensitive and in clear. It commits in small steps, is
 * safe beside running workers, and can be stopped and run again.
 */
export const reencrypt = (): Effect.Effect<Rotation.Report, InvalidInput | SqlError, Spoor> =>
  outsideTransaction((store, project) => untraced(Rotation.reencrypt(store, project)))

/**
 * Decrypts all that is stored, and then lets processes without keys store sensitive values in clear. Stop every other
 * process that has keys first. If anything stays encrypted, keys stay in use.
 */
export const disable = (): Effect.Effect<Rotation.Report, InvalidInput | SqlError, Spoor> =>
  outsideTransaction((store, project) => untraced(Rotation.disable(store, project)))
