/**
 * Refuses a filter on a payload's hidden values. A search cannot see those that are encrypted, nor, for an operator, those
 * that are sensitive. It would answer that no job has the value, which is worse than no answer.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import { sensitivityOf, usesKeys } from "../../../../shared/engine/controls/ProjectConfig.ts"
import { InvalidInput } from "../../../../shared/Errors.ts"
import { isWhole, overlaps, type Path, pathsOf } from "../../../../shared/features/privacy/Sensitivity.ts"
import { payloadSearch } from "../../../../shared/insight/views/Pasted.ts"
import type { KeyStore } from "../../controls/HashKey.ts"
import { Viewer } from "../Masking.ts"
import type { Search } from "./Filter.ts"

type Refusal = (store: KeyStore, search: Search) => Effect.Effect<void, InvalidInput | SqlError>

type Concerns = (hidden: ReadonlyArray<Path>, search: Search) => boolean

/** A type with hidden values that concern a search, and why they are hidden. */
const findHidden = Effect.fnUntraced(function* (store: KeyStore, search: Search, concerns: Concerns) {
  if ((search.payloadPath ?? search.payloadValue ?? search.payloadText) === undefined) return undefined
  const config = yield* store.configs.current(store, search.project)
  if (!usesKeys(config) && (yield* Viewer) === undefined) return undefined
  const type = (search.type === undefined ? [...config.controls.job_type.keys()] : [search.type]).find((one) => {
    const hidden = pathsOf(sensitivityOf(config, one), "payload")
    return hidden.length > 0 && concerns(hidden, search)
  })
  return type === undefined ? undefined : { type, why: usesKeys(config) ? "encrypted" : "sensitive" }
})

const refuseIf = (concerns: Concerns): Refusal =>
  Effect.fnUntraced(function* (store, search) {
    const found = yield* findHidden(store, search, concerns)
    if (found === undefined) return
    const { type, why } = found
    const instead = "Filter by a tag, a key, the path of another field, or another type"
    yield* new InvalidInput({ message: `filter: It cannot see the ${why} values in payloads of ${type}. ${instead}` })
  })

/** Refuses a search that names a hidden field, or a type whose whole payload is hidden. Any other skips those values. */
export const refuseAimed: Refusal = refuseIf((hidden, { payloadPath, payloadText, type }) => {
  if (isWhole(hidden)) return type !== undefined
  const pasted = payloadText === undefined ? undefined : payloadSearch(payloadText).fields[0]?.path
  return [payloadPath, pasted].some((path) => path !== undefined && overlaps(hidden, path))
})

const couldMiss: Concerns = (hidden, { payloadPath, payloadText }) =>
  payloadText !== undefined || payloadPath === undefined || overlaps(hidden, payloadPath)

/** Whether a search could miss any job for a hidden value. */
export const isPartial = (store: KeyStore, search: Search): Effect.Effect<boolean, SqlError> =>
  Effect.map(findHidden(store, search, couldMiss), (found) => found !== undefined)

/** Refuses such a search. Erasing needs this, since it must find them all. */
export const refusePartial: Refusal = refuseIf(couldMiss)
