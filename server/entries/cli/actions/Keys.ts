/** `spoor keys`. */
import { KeyInfo, NewKey } from "../../../../shared/features/projects/Info.ts"
import * as Projects from "../../api/Projects.ts"
import { asJson, listAsJson } from "../runtime/Json.ts"
import * as Output from "../runtime/Output.ts"
import * as Target from "../runtime/Target.ts"

interface OfProject {
  readonly owner: string
  readonly json: boolean
}

interface OfKey extends OfProject {
  readonly id: string
}

const table = (keys: ReadonlyArray<KeyInfo>) =>
  Output.table([
    ["ID", "KEY", "NAME", "CREATED", "REVOKED"],
    ...keys.map((key) => [key.id, key.hint, key.name ?? "-", Output.time(key.createdAt), Output.time(key.revokedAt)])
  ])

const print = (key: KeyInfo, json: boolean) => Output.print(json ? asJson(KeyInfo, key) : table([key]))

/** Only the key goes to standard output, so that `$(…)` can capture it. */
export const create: Target.Action<OfProject & { readonly name: string | undefined }> = Target.action(function* ({
  json,
  name,
  owner
}) {
  const made = yield* Projects.createKey(owner, { name })
  yield* Output.print(json ? asJson(NewKey, made) : [made.key])
  if (!json) yield* Output.note(`This is ${made.id}. Keep the key now: it cannot be shown again.`)
})

export const list: Target.Action<OfProject> = Target.query(function* ({ json, owner }) {
  const keys = yield* Projects.keys(owner)
  if (json) return yield* Output.print(listAsJson(KeyInfo, keys))
  return yield* keys.length === 0 ? Output.note("No keys found.") : Output.print(table(keys))
})

export const update: Target.Action<OfKey & { readonly name: string }> = Target.action(function* ({
  id,
  json,
  name,
  owner
}) {
  yield* print(yield* Projects.updateKey(owner, id, { name }), json)
})

/** Succeeds also for a key that is already revoked. */
export const revoke: Target.Action<OfKey> = Target.action(function* ({ id, json, owner }) {
  yield* print(yield* Projects.revokeKey(owner, id), json)
})
