/** Keeps the outcomes of erased children out of their parents' steps. The parent then gets an error for such a child. */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type { Command } from "../../../shared/engine/jobs/Command.ts"
import type { Event, Of } from "../../../shared/engine/jobs/Event.ts"
import type { InvalidInput } from "../../../shared/Errors.ts"
import * as Encrypted from "../../../shared/features/privacy/Encrypted.ts"
import * as Cipher from "../../engine/jobs/Cipher.ts"
import { erased, type Outcome } from "../../engine/jobs/Result.ts"
import type { Capability, Request } from "../../engine/jobs/Store.ts"

const hasOutcomes = (event: Event): event is Of<"ChildrenEnded"> => event._tag === "ChildrenEnded"

const outcomesIn = ({ keyring }: Cipher.Keys, parent: string, event: Of<"ChildrenEnded">) =>
  Result.map(
    Cipher.decryptEvent(keyring, parent, event),
    ({ outcomes }) => JSON.parse(outcomes) as ReadonlyArray<Outcome>
  )

/** A parent's event without the outcomes of these children. It is the same object if it has none of them. */
export const withoutOutcomes = <E extends Event>(
  keys: Cipher.Keys,
  parent: string,
  event: E,
  children: ReadonlySet<string>
): Result.Result<E, InvalidInput> => {
  if (!hasOutcomes(event)) return Result.succeed(event)
  return Result.map(outcomesIn(keys, parent, event), (all) => {
    if (!all.some(({ id }) => children.has(id))) return event
    const clear = {
      ...event,
      outcomes: JSON.stringify(all.map((one) => (children.has(one.id) ? erased(one.id) : one)))
    }
    const [{ keyring }, id] = [keys, Encrypted.is(event.outcomes) ? Encrypted.parse(event.outcomes)?.keyId : undefined]
    return keyring && id ? Cipher.encryptEvent({ keyring, id }, parent, clear) : clear
  })
}

const entriesOf = (command: Command): ReadonlyArray<Event> =>
  command._tag === "Record" ? [command.entry] : command._tag === "Inherit" ? command.events : []

// This process has just encrypted these entries, if anyone has, so it can read them.

const childrenOf = (keys: Cipher.Keys, { command, id }: Request) =>
  entriesOf(command)
    .filter(hasOutcomes)
    .flatMap((event) => Result.getOrThrow(outcomesIn(keys, id, event)).map((outcome) => outcome.id))

const without = (keys: Cipher.Keys, { command, id }: Request, children: ReadonlySet<string>): Command => {
  const change = <E extends Event>(event: E) => Result.getOrThrow(withoutOutcomes(keys, id, event, children))
  if (command._tag === "Record") return { ...command, entry: change(command.entry) }
  return command._tag === "Inherit" ? { ...command, events: command.events.map(change) } : command
}

/** A child may have been erased since its outcome was read. Erasing locks the parent, so this check cannot miss that. */
export const amend: NonNullable<Capability["amend"]> = (store, _, requests) => {
  const ids = requests.flatMap((request) => childrenOf(store, request))
  if (ids.length === 0) return Effect.succeed(requests)
  const statement = store.sql<{ readonly id: string }>`
    select id from ${store.schema}.finished_jobs where id = any(${ids}::uuid[]) and erased_at is not null`
  return Effect.map(statement, (rows) => {
    if (rows.length === 0) return requests
    const children = new Set(rows.map(({ id }) => id))
    return requests.map((request) => ({ ...request, command: without(store, request, children) }))
  })
}
