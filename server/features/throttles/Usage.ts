/** The streams of windows, circuits and kept turns. */
import type * as KeptTurn from "../../../shared/features/throttles/KeptTurn.ts"
import * as Usage from "../../../shared/features/throttles/Usage.ts"
import type * as Entities from "../../storage/log/Entities.ts"

type Entity = Entities.Entity<Usage.Usage>
type Kind = Entities.Kind<Usage.Usage, Usage.Event>

const folding = { initial: Usage.initial, evolve: Usage.evolve, expiry: Usage.expiry }

/** Counts a throttle key's starts and outcomes, under its lock. The stored kind for a throttle key is `gate`. */
export const ofKeys: Kind = { kind: "gate", ...folding }

/**
 * Counts enqueues against an enqueue limit. It is a separate stream, since a caller's transaction may lock it for long.
 */
export const ofEnqueueLimits: Kind = { kind: "intake", ...folding }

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
