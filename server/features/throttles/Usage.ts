/** The streams of windows, circuits and kept turns. */
import { ERASED } from "../../../shared/features/privacy/Erasure.ts"
import type * as KeptTurn from "../../../shared/features/throttles/KeptTurn.ts"
import * as Usage from "../../../shared/features/throttles/Usage.ts"
import { derivedId } from "../../storage/database/DerivedId.ts"
import type * as Entities from "../../storage/log/Entities.ts"

type Entity = Entities.Entity<Usage.Usage>
type Kind = Entities.Kind<Usage.Usage, Usage.Event>

const folding = { initial: Usage.initial, evolve: Usage.evolve, expiry: Usage.expiry }

/**
 * Counts a throttle key's starts and outcomes, under its lock. The stored kind for a throttle key is `gate`. Only a circuit
 * that is not closed has a due time, so the overview finds those by an index.
 */
export const ofKeys: Kind = { kind: "gate", ...folding, dueAt: ({ openUntil }) => openUntil }

/**
 * Counts enqueues against an enqueue limit. It is a separate stream, since a caller's transaction may lock it for long.
 */
export const ofEnqueueLimits: Kind = { kind: "intake", ...folding }

/** The name of the stream, among those of enqueue limits, that says when a meter's refusals were last reported. */
export const noticesOf = (meter: string): string => `refusals at ${meter}`

/** What a dynamic window calls a key whose text has been erased. */
export const aliasOf = (key: string): string => `${ERASED} ${derivedId([key])}`

/** A dynamic window's usage, in which these keys have the starts again that are under their aliases. */
export const reclaimed = (usage: Usage.Usage, keys: ReadonlyArray<string>): Usage.Usage => {
  if (!usage.spent.some(([, , key]) => key?.startsWith(ERASED))) return usage
  const byAlias = new Map(keys.map((key) => [aliasOf(key), key]))
  return Usage.renamed(usage, (key) => byAlias.get(key) ?? key)
}

/** A throttle key's kept turns, written under its lock. */
export const ofTurns: Entities.Kind<KeptTurn.State, KeptTurn.Event> = {
  kind: "turns",
  initial: { turns: [] },
  evolve: (_, { turns }) => ({ turns }),
  expiry: ({ turns }) => Math.max(0, ...turns.map(({ until }) => until))
}

/** Unsaved events for several streams. `usage` includes those added so far. */
export interface Draft {
  readonly usage: (meter: string) => Usage.Usage
  readonly add: (meter: string, events: ReadonlyArray<Usage.Event>) => void
  readonly changes: () => Iterable<{ entity: Entity; events: ReadonlyArray<Usage.Event> }>
}

export const draft = (find: (meter: string) => Entity, now: number): Draft => {
  const drafts = new Map<string, { entity: Entity; usage: Usage.Usage; events: Array<Usage.Event> }>()
  return {
    usage: (meter) => drafts.get(meter)?.usage ?? find(meter).state,
    changes: () => drafts.values(),
    add: (meter, events) => {
      const entity = find(meter)
      const one = drafts.get(meter) ?? { entity, usage: entity.state, events: [] }
      drafts.set(meter, one)
      for (const event of events) {
        one.usage = Usage.evolve(one.usage, event, now)
        one.events.push(event)
      }
    }
  }
}
