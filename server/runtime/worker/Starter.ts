/**
 * Starts the handlers of a claim. Those of a large claim take milliseconds to start, in which Postgres would be idle.
 * So they take their slots at once, and start after the group's next claim and the next outcomes have been sent.
 */
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import type { Claim } from "../../engine/jobs/Claim.ts"
import { gather } from "../../storage/database/Supervise.ts"
import type { Actor } from "./Actor.ts"
import type { WorkerGroup } from "./WorkerGroup.ts"

/** The fewest runs of a large claim. */
export const LARGE = 50

export interface Starter {
  /** Gives the function that takes each actor of a claim. Those of earlier claims start first. */
  readonly forClaim: (claim: Pick<Claim, "runs" | "candidates">, mayStart: () => boolean) => (actor: Actor) => void
  /** Waits for actors that have been held back, and starts them. */
  readonly step: Effect.Effect<void>
}

/** `onDropped` has to hand back the run of an actor that was stopped before it could start. */
export const make = <E>(group: WorkerGroup<E>, onDropped: () => void): Starter => {
  const held: Array<{ readonly actor: Actor; readonly mayStart: () => boolean }> = []
  const filled = Latch.makeUnsafe()

  const startHeld = () => {
    for (let next; (next = held.shift());) {
      if (next.mayStart() && !next.actor.isTold) group.start(next.actor)
      else {
        group.remove([next.actor])
        onDropped()
      }
    }
  }

  return {
    forClaim: ({ candidates, runs }, mayStart) => {
      startHeld()
      // The next claim waits for the admission of candidates, so there would be nothing to gain.
      if (runs.length < LARGE || candidates.length > 0) return (actor) => group.start(actor)
      return (actor) => {
        group.actors.add(actor)
        if (held.push({ actor, mayStart }) === 1) filled.openUnsafe()
      }
    },
    // In the first turn of the event loop the next claim goes out, and before the second the replies that have come are read.
    step: gather(filled).pipe(
      Effect.andThen(Effect.yieldNow),
      Effect.andThen(Effect.sync(startHeld)),
      Effect.onError(() => filled.open)
    )
  }
}
