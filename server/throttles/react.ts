/** What throttles do about changes to jobs, in the same transaction. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Rulebook } from "../../shared/control/Rulebook.ts"
import { revisionOf } from "../controls/Rulebooks.ts"
import * as Transaction from "../database/Transaction.ts"
import { BATCH } from "../jobs/execute.ts"
import type { IfLocked } from "../jobs/lock.ts"
import * as Rows from "../jobs/rows.ts"
import { type Change, Depth, type Reaction, type Store } from "../jobs/Store.ts"
import * as Checks from "./checks.ts"
import { count } from "./count.ts"
import { awaitRows, lockGates } from "./locks.ts"
import { projectPermits } from "./permits.ts"
import { settleIfNeeded } from "./settle.ts"

/** The gates that a transaction has locked, with the rulebook of their project. */
export type Held = ReadonlyMap<Rulebook, ReadonlySet<string>>

const gatesOf = ({ after, before }: Change) =>
  before.gates === after.gates ? (after.gates ?? []) : [...(before.gates ?? []), ...(after.gates ?? [])]

/** The reaction of a transaction that holds these locks. Any other gate that it touches is left a check. */
export const reaction = (store: Store, held: Held): Reaction =>
  Effect.fnUntraced(function* (all, now) {
    const changes = all.filter((change) => gatesOf(change).length > 0)
    if (changes.length === 0) return
    yield* projectPermits(store, changes)

    const unsettled = new Set(changes.flatMap(gatesOf))
    for (const [book, locked] of held) {
      const covered = changes.filter(({ before }) => before.gates?.every((gate) => locked.has(gate)))
      yield* count(store, book, covered, now)
      const touched = [...locked].filter((gate) => unsettled.delete(gate))
      yield* settleIfNeeded(store, book, touched, now)
    }
    yield* Checks.schedule(store, new Map([...unsettled].map((gate) => [gate, now])), now)
  })

const findGates = (store: Store, ids: ReadonlyArray<string>) => store.sql<{
  readonly project: string
  readonly revision: number
  readonly gates: ReadonlyArray<string>
}>`
  select project, ${revisionOf(store, store.sql`job.project`)} as revision, array_agg(gate) as gates
  from unnest(${ids}::uuid[]) as wanted (id), lateral (
    select project, gates from ${Rows.all(store)} job where job.id = wanted.id limit 1
  ) job, unnest(gates) as gate
  group by project`

/**
 * Locks the gates of these jobs. It does not in an application's transaction, which could then hold up every claim, nor
 * for more jobs than there are locks to spare, nor once rows are locked. None of these ever starts or ends a run, so no
 * limit depends on it.
 */
export const join: (store: Store, ids: ReadonlyArray<string>, ifLocked: IfLocked) => Effect.Effect<Reaction, SqlError> =
  Effect.fnUntraced(function* (store, ids, ifLocked) {
    const held = new Map<Rulebook, ReadonlySet<string>>()
    if (ids.length > BATCH || (yield* Depth) > 0 || Transaction.isForeign(store, yield* Effect.context()))
      return reaction(store, held)
    const found = yield* Transaction.sendOne(store, findGates(store, ids))
    for (const { gates, project, revision } of found) {
      held.set(yield* store.rulebooks.at(store, project, revision), new Set(gates))
    }
    if (held.size > 0 && ifLocked === "wait") yield* awaitRows(store, ids)
    if (held.size > 0) yield* lockGates(store, held)
    return reaction(store, held)
  })
