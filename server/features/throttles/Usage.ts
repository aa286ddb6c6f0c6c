/** The streams of windows, circuits and kept turns. */
import type * as KeptTurn from "../../../shared/features/throttles/KeptTurn.ts"
import * as Usage from "../../../shared/features/throttles/Usage.ts"
import type * as Entities from "../../storage/log/Entities.ts"

type Entity = Entities.Entity<Usage.Usage>
type Kind = Entities.Kind<Usage.Usage, Usage.Event>

const folding = { initial: Usage.initial, evolve: Usage.evolve, expiry: Usage.expiry }

/** Counts starts and outcomes, under the gate's lock. */
export const ofKeys: Kind = { kind: "gate", ...folding }

/** Counts enqueues at a throttle that refuses. It is apart because an application's transaction may hold it for long. */
export const ofEnqueueLimits: Kind = { kind: "intake", ...folding }

/** The turns that a gate keeps, under its lock. */
export const ofTurns: Entities.Kind<KeptTurn.State, KeptTurn.Event> = {
  kind: "turns",
  initial: { turns: [] },
  evolve: (_, { turns }) => ({ turns }),
  expiry: ({ turns }) => Math.max(0, ...turns.map(({ until }) => until))
}

/** Events for several streams, each decided on what the earlier ones left. */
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
