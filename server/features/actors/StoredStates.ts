/** Finds the keys that actors' states are under, and rewrites them, the earlier versions too. */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import * as Encrypted from "../../../shared/features/privacy/Encrypted.ts"
import * as Mailbox from "../../../shared/features/throttles/Mailbox.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Entities from "../../storage/log/Entities.ts"
import { convertAt, pageOf, type Source, type Target, withConfigs } from "../privacy/Reencrypt.ts"
import { pathsOf, placeOf } from "./Sensitive.ts"
import * as Stream from "./Stream.ts"

interface Row {
  readonly stream: string
  readonly project: string
  readonly name: string
  readonly isEncrypted: boolean
}

const assess = Effect.fnUntraced(function* (store: Store, config: ProjectConfig, { isEncrypted, name, project }: Row) {
  const address = Mailbox.parse(name)
  const isSensitive = pathsOf(config, address.actor).length > 0
  // An encrypted state stays so, and a clear one therefore has no encrypted version.
  if (!isSensitive && !isEncrypted) return { project, name, isSensitive, keyIds: [], hasClear: false }
  const entity = yield* Entities.loadOne(store, Stream.kind, project, name)
  const keyIds = new Set<string>()
  let hasClear = false
  yield* Stream.eachText(store, entity, (text) => {
    const keyId = Encrypted.parse(text)?.keyId
    if (keyId !== undefined) keyIds.add(keyId)
    hasClear ||= isSensitive && !Encrypted.is(text)
  })
  return { project, name, isSensitive, keyIds: [...keyIds], hasClear }
})

/** Gives `false` if the state is locked. A version that is damaged stays as it is. */
const convertOne = Effect.fnUntraced(function* (
  store: Store,
  target: Target,
  { isSensitive, name, project }: Effect.Success<ReturnType<typeof assess>>
) {
  const entity = yield* Entities.loadOne(store, Stream.kind, project, name, "skip")
  if (entity.state.text === null) return false
  const place = placeOf(project, Mailbox.parse(name))
  const convert = (text: string) =>
    isSensitive || Encrypted.is(text) ? Result.getOrElse(convertAt(target, place, text), () => text) : text
  yield* Stream.rewrite(store, entity, convert)
  return true
})

export const states: Source = Effect.fnUntraced(function* (store, after, size) {
  const db = Db.withFreePlanner(store)
  const rows = yield* db.sql<Row>`
    select stream, project, name, starts_with(state ->> 'text', ' ') as "isEncrypted" from ${db.schema}.entities
    where kind = ${Stream.kind.kind} and expires_at is null and stream > ${after}::uuid order by stream limit ${size}`
  const found = yield* Effect.forEach(yield* withConfigs(store, rows), ([config, row]) => assess(store, config, row))
  return pageOf(store, found, rows[size - 1]?.stream, convertOne)
})
