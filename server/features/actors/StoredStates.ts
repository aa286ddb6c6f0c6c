/** Finds the keys that actors' states are under, and rewrites them, the earlier versions too. */
import * as Effect from "effect/Effect"
import * as Num from "effect/Number"
import * as Result from "effect/Result"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import * as Encrypted from "../../../shared/features/privacy/Encrypted.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import * as Entities from "../../storage/log/Entities.ts"
import { convertAt, isDue, type Source, type Target, withConfigs } from "../privacy/Reencrypt.ts"
import { pathsOf, placeOf } from "./Sensitive.ts"
import * as Stream from "./Stream.ts"

interface Row {
  readonly stream: string
  readonly project: string
  readonly name: string
  readonly isEncrypted: boolean
}

const assess = Effect.fnUntraced(function* (store: Store, config: ProjectConfig, { isEncrypted, name, project }: Row) {
  const address = Stream.addressIn(name)
  const isSensitive = pathsOf(config, address.actor).length > 0
  // An encrypted state stays so, and a clear one therefore has no encrypted version.
  if (!isSensitive && !isEncrypted) return { project, name, isSensitive, keyIds: [], hasClear: false }
  const entity = (yield* Stream.load(store, project, [address], false))(address)
  const keyIds = new Set<string>()
  let hasClear = false
  yield* Stream.eachText(store, entity, (text) => {
    const keyId = Encrypted.parse(text)?.keyId
    if (keyId !== undefined) keyIds.add(keyId)
    hasClear ||= isSensitive && !Encrypted.is(text)
  })
  return { project, name, isSensitive, keyIds: [...keyIds], hasClear }
})

/** Gives 1, or 0 if the state is locked. A version that is damaged stays as it is. */
const convertOne = Effect.fnUntraced(function* (
  store: Store,
  target: Target,
  { isSensitive, name, project }: Effect.Success<ReturnType<typeof assess>>
) {
  const entity = (yield* Entities.load(store, Stream.kind, { project, names: [name], lock: "skip" }))(name)
  if (entity.state.text === null) return 0
  const place = placeOf(project, Stream.addressIn(name))
  const convert = (text: string) =>
    isSensitive || Encrypted.is(text) ? Result.getOrElse(convertAt(target, place, text), () => text) : text
  yield* Stream.rewrite(store, entity, convert)
  return 1
})

export const states: Source = Effect.fnUntraced(function* (store, after, size) {
  const db = Db.withFreePlanner(store)
  const rows = yield* db.sql<Row>`
    select stream, project, name, starts_with(state ->> 'text', ' ') as "isEncrypted" from ${db.schema}.entities
    where kind = ${Stream.kind.kind} and expires_at is null and stream > ${after}::uuid order by stream limit ${size}`
  const found = yield* Effect.forEach(yield* withConfigs(store, rows), ([config, row]) => assess(store, config, row))
  const rewrite = (target: Target) =>
    Effect.forEach(
      found.filter((one) => isDue(target, one)),
      (one) => Transaction.atomically(store, convertOne(store, target, one))
    ).pipe(Effect.map(Num.sumAll))
  return { found, rewrite, next: rows.length < size ? undefined : rows.at(-1)?.stream }
})
