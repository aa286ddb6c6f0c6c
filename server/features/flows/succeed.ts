/** The successes of members that nothing but their batch waits for. */
import * as Effect from "effect/Effect"
import * as Batch from "../../../shared/engine/jobs/Batch.ts"
import { following } from "../../engine/jobs/execute.ts"
import type { Capability, Tie } from "../../engine/jobs/Store.ts"
import { succeed, tiedOnlyBy } from "../../engine/jobs/succeed.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { advance } from "./advance.ts"
import * as Notes from "./notes.ts"

/** A member's end is counted by its batch. */
export const member: Tie = { absent: "batches is null", isKnown: ({ terms }) => terms.batches !== undefined }

export const succeedMembers: NonNullable<Capability["succeed"]> = (store, successes) => {
  const members = tiedOnlyBy(store, successes, member)
  if (members.length === 0) return Effect.succeed([])
  const counted = Effect.tap(succeed(store, members, { tie: member }), (ended) => {
    const agenda: Notes.Agenda = new Map()
    for (const batch of ended.flatMap(({ terms }) => terms.batches?.at(-1) ?? []))
      Notes.put(agenda, batch, { ...Batch.none, succeeded: 1 })
    return agenda.size === 0 ? Effect.void : following(advance(store, agenda))
  })
  return Transaction.atomically(store, counted)
}
