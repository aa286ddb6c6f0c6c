/** A worker group's right to run its jobs. One renewal covers all of them. */
import * as Effect from "effect/Effect"
import * as Text from "../../../shared/Text.ts"
import { elapsed } from "../../storage/database/Supervise.ts"

export interface Options {
  /** The worker's name, for the log. */
  readonly name: string
  readonly lease: number
}

export interface Lease<E> {
  /** A number that changes when the lease is lost, or `undefined` while there is none. */
  readonly term: () => number | undefined
  /** Whether it holds, and its last renewal worked. */
  readonly isSound: () => boolean
  /** Gives whether the worker is still registered. */
  readonly renew: Effect.Effect<boolean, E>
  /** Waits until the lease might have run out, and gives it up if it has. */
  readonly watch: Effect.Effect<void>
}

export interface Listener {
  readonly gained: () => void
  /** `outage` is set if this process stayed responsive, which shows that none of its jobs blocked the renewal. */
  readonly lost: (outage: boolean) => void
}

/** The worker stops its jobs a little before anyone else may take them. */
const MARGIN = 0.9

/** A timer that fires later than this was held up by a blocked or suspended process. */
const PUNCTUAL = 100

export const make = <E>(
  { lease, name }: Options,
  extend: (timeout: number) => Effect.Effect<boolean, E>,
  listener: Listener
): Lease<E> => {
  let term = 0
  let validUntil: number | undefined
  let hasFailed = false

  const lose = (why: string, outage: boolean) => {
    if (validUntil === undefined) return Effect.void
    validUntil = undefined
    term++
    listener.lost(outage)
    return Effect.logWarning(`Worker ${name} ${why}, so it has stopped the jobs that it was running`)
  }

  const renew = Effect.gen(function* () {
    // Count from the request, so that the lease never lasts longer here than in the database.
    const sentAt = elapsed()
    const timeout = Math.max(validUntil === undefined ? 5000 : 1000, lease / 3)
    if (!(yield* extend(timeout))) return yield* Effect.as(lose("was given up for dead", false), false)
    const isNew = validUntil === undefined || validUntil <= elapsed()
    validUntil = Math.max(validUntil ?? 0, sentAt + lease * MARGIN)
    if (isNew) listener.gained()
    return true
  })

  const holds = () => validUntil !== undefined && validUntil > elapsed()

  return {
    term: () => (holds() ? term : undefined),
    isSound: () => holds() && !hasFailed,
    renew: Effect.onExit(renew, (exit) => Effect.sync(() => void (hasFailed = exit._tag === "Failure"))),
    watch: Effect.suspend(() => {
      const left = validUntil === undefined ? lease / 3 : validUntil - elapsed()
      return left > 0 ? Effect.sleep(left) : lose(`could not renew its lease of ${Text.span(lease)}`, -left < PUNCTUAL)
    })
  }
}
