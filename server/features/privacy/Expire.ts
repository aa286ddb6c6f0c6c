/** What retention erases without removing it: copies in hooks' jobs, and jobs whose rows must stay a little longer. */
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Capability, Store } from "../../engine/jobs/Store.ts"
import * as Followers from "../../storage/log/Followers.ts"
import * as Copies from "./Copies.ts"
import { drop, STEP } from "./Drop.ts"

const erase = (store: Store, ids: ReadonlyArray<string>): Effect.Effect<ReadonlyArray<string>, SqlError> =>
  Effect.map(
    Effect.forEach(Arr.chunksOf(ids, STEP), (some) => drop(store, some, "expired")),
    (erased) => erased.flat().map(({ id }) => id)
  )

/**
 * A continuation has no payload of its own, and reads its parent's result. So it needs that if it has been cancelled and
 * may be retried, or if a hook has yet to copy it.
 */
const stillRead = (store: Store, continuations: ReadonlyArray<Copies.Copy>) =>
  continuations[0] === undefined
    ? Effect.succeed([])
    : store.sql<Pick<Copies.Copy, "original">>`
        select source as original from ${store.schema}.finished_jobs
        where id = any(${continuations.map(({ copy }) => copy)}::uuid[]) and awaiting is null
          and (state = 'cancelled' or finished_at >= ${Followers.horizon(store, continuations[0].project)})`

/** A hook's job that is unfinished, or is a dead letter that someone may retry, still needs its copy. */
const copies = Effect.fnUntraced(function* (store: Store, ids: ReadonlyArray<string>) {
  const found = yield* Copies.of(store, ids, { replays: false })
  const calls = found.filter(({ way }) => way === "hook")
  const unwanted = calls.flatMap(({ copy, state }) => (state === "dead_letter" ? [] : [copy]))
  const erased = new Set(yield* erase(store, unwanted))
  const read = yield* stillRead(
    store,
    found.filter(({ way }) => way === "continuation")
  )
  return new Set([...calls.filter(({ copy }) => !erased.has(copy)), ...read].map(({ original }) => original))
})

export const expiry: Capability = {
  prune: {
    erasing: { jobs: erase, copies },
    remove: ({ schema, sql }, ids) => sql`delete from ${schema}.erasures where job = any(${ids}::uuid[])`
  }
}
