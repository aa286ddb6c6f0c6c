/** What retention erases without removing it: copies in hooks' jobs, and jobs whose rows must stay a little longer. */
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import { isHookType } from "../../../shared/features/hooks/Call.ts"
import * as Rows from "../../engine/jobs/Rows.ts"
import type { Capability, Store } from "../../engine/jobs/Store.ts"
import { drop } from "./Drop.ts"

const AT_ONCE = 200

const erase = (store: Store, ids: ReadonlyArray<string>): Effect.Effect<ReadonlyArray<string>, SqlError> =>
  Effect.map(
    Effect.forEach(Arr.chunksOf(ids, AT_ONCE), (some) => drop(store, some, "expired")),
    (erased) => erased.flat().map(({ id }) => id)
  )

/** A hook's job that is unfinished, or is a dead letter that someone may retry, still needs its copy. */
const copies = Effect.fnUntraced(function* (store: Store, ids: ReadonlyArray<string>) {
  const spawned = yield* store.sql<Record<"id" | "type" | "state" | "original", string>>`
    select id, type, state, spawned_by as original from ${Rows.all(store)} job
    where spawned_by = any(${ids}::uuid[]) and starts_with(type, '@') and erased_at is null`
  const calls = spawned.filter(({ type }) => isHookType(type))
  const unwanted = calls.flatMap(({ id, state }) => (state === "dead_letter" ? [] : [id]))
  const erased = new Set(yield* erase(store, unwanted))
  return new Set(calls.flatMap(({ id, original }) => (erased.has(id) ? [] : [original])))
})

export const expiry: Capability = { prune: { erasing: { jobs: erase, copies } } }
