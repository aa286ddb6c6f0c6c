/** Keeps up with one actor, reading its states again only when they have changed. */
import * as Effect from "effect/Effect"
import type { ActorChange, ActorInfo } from "../../shared/features/actors/Info.ts"
import type { Address } from "../../shared/features/throttles/Mailbox.ts"
import type { MailboxView } from "../../shared/insight/views/Actor.ts"
import { api } from "../data/api.ts"
import type { Read } from "../data/Live.svelte.ts"

/** An actor as the routes name it. */
export const named = ({ actor, key }: Address): { actorType: string; key: string } => ({ actorType: actor, key })

export interface Followed extends MailboxView {
  readonly info: ActorInfo
}

/** Reads an actor's state, and a page of its mailbox. */
export const follow = (
  address: Address,
  page: { only: "timers" | undefined; cursor: string | undefined }
): Read<Followed> =>
  Effect.fnUntraced(function* (previous) {
    const view = yield* api.mailboxView({ query: { type: address.actor, key: address.key, ...page } })
    const isSame = previous?.info.version === view.actor.version
    return { ...view, info: isSame ? previous.info : yield* api.getActor({ query: named(address) }) }
  })

/** How many changes are shown at once. */
const WINDOW = 12

/** Some changes, oldest first. `before` is the one that precedes them, if it is kept. */
export interface Window {
  readonly before: ActorChange | undefined
  readonly changes: ReadonlyArray<ActorChange>
}

/** The last version of the window that has `asOf`. It is fixed for the past, so that new changes move nothing. */
export const endOfWindow = ({ version }: ActorInfo, asOf: number | undefined): number =>
  asOf === undefined || asOf > version - WINDOW ? version : Math.ceil(asOf / WINDOW) * WINDOW

export const followChanges = (address: Address, oldest: number, end: number): Read<Window> =>
  Effect.fnUntraced(function* (previous) {
    if (previous !== undefined) return previous
    if (end === 0) return { before: undefined, changes: [] }
    const after = Math.max(oldest - 1, end - WINDOW - 1)
    const { data } = yield* api.listActorChanges({
      query: { ...named(address), cursor: String(after), limit: end - after }
    })
    return { before: data.at(-WINDOW - 1), changes: data.slice(-WINDOW) }
  })
