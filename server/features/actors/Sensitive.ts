/** How a sensitive state is stored, and what a reader is shown of it. It is encrypted whole, and bound to its actor. */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type { SqlError } from "effect/sql/SqlError"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import type { InvalidInput } from "../../../shared/Errors.ts"
import * as Encrypted from "../../../shared/features/privacy/Encrypted.ts"
import * as Sensitivity from "../../../shared/features/privacy/Sensitivity.ts"
import * as Mailbox from "../../../shared/features/throttles/Mailbox.ts"
import * as Cipher from "../../engine/jobs/Cipher.ts"
import { Viewer } from "../../engine/jobs/Masking.ts"
import type { Store } from "../../engine/jobs/Store.ts"

export const placeOf = (project: string, address: Mailbox.Address): Cipher.Place => ({
  owner: `${project}/${Mailbox.keyOf(address).key}`,
  role: "state"
})

/** The sensitive parts of an actor type's states, by what any of its messages is registered with. */
export const pathsOf = ({ controls }: ProjectConfig, actor: string): ReadonlyArray<Sensitivity.Path> =>
  [...controls.job_type.values()].flatMap(({ definition }) =>
    definition?.actor?.name === actor ? (definition.actor.sensitive ?? []) : []
  )

/** What to store of a state that was `before`. Once encrypted it stays so, also under code that does not ask for that. */
export const toStored = (
  { keyring }: Cipher.Keys,
  place: Cipher.Place,
  { before, isSensitive }: { readonly before: string | null; readonly isSensitive: boolean },
  text: string | null
): string | null =>
  text !== null && keyring !== undefined && (isSensitive || Encrypted.is(before ?? ""))
    ? Cipher.encrypt({ keyring, id: keyring.ids[0] }, place, text)
    : text

export const decrypt = (
  { keyring }: Cipher.Keys,
  place: Cipher.Place,
  stored: string | null
): Result.Result<string | null, InvalidInput> =>
  stored === null ? Result.succeed(null) : Cipher.decrypt(keyring, place, stored)

/** Gives the function that turns an actor's stored texts into what this reader may see. Without the key that is a mask. */
export const forViewer = Effect.fnUntraced(function* (
  store: Store,
  project: string,
  address: Mailbox.Address
): Effect.fn.Return<(stored: string | null) => string | null, SqlError> {
  const isOperator = (yield* Viewer) !== undefined
  const paths = isOperator ? pathsOf(yield* store.configs.current(store, project), address.actor) : []
  return (stored) => {
    if (stored === null) return null
    // What was encrypted stays hidden, even if its type no longer says which parts are sensitive.
    const hidden = isOperator && paths.length === 0 && Encrypted.is(stored) ? [[]] : paths
    return Sensitivity.maskText(Cipher.show(store.keyring, placeOf(project, address), stored), hidden)
  }
})
