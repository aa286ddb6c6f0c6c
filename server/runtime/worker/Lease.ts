/** A worker group's right to hold jobs. One renewal covers all of them. */
import * as Effect from "effect/Effect"
import * as Text from "../../../shared/Text.ts"
import { elapsed } from "../../storage/database/Supervise.ts"

export interface Options {
  /** The worker's. */
  readonly name: string
  readonly lease: number
}

export interface Lease<E> {
  /** A number that changes when the lease is lost, or `undefined` while there is none. */
  readonly term: () => number | undefined
  /** Gives whether the worker is still registered. */
  readonly renew: Effect.Effect<boolean, E>
  /** Waits until the lease might have run out, and gives it up if it has. */
  readonly watch: Effect.Effect<void>
}

export interface Listener {
  readonly gained: () => void
  /** `outage` is set if this process was awake all along, so that none of its jobs can be to blame. */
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
  let spec = 0
  let validUntil: number | undefined

  const lose = (why: string, outage: boolean) => {
    if (validUntil === undefined) return Effect.void
    validUntil = undefined
    spec++
    listener.lost(outage)
    return Effect.logWarning(`Worker ${name} ${why}, so it has stopped the jobs that it was running`)
  }

  const renew = Effect.gen(function* () {
    // Counted from the request, which is no later than the time that the database counts from.
    const sentAt = elapsed()
    const timeout = Math.max(validUntil === undefined ? 5000 : 1000, lease / 3)
    if (!(yield* extend(timeout))) return yield* Effect.as(lose("was given up for dead", false), false)
    const isNew = validUntil === undefined || validUntil <= elapsed()
    validUntil = Math.max(validUntil ?? 0, sentAt + lease * MARGIN)
    if (isNew) listener.gained()
    return true
  })

  return {
    term: () => (validUntil !== undefined && validUntil > elapsed() ? spec : undefined),
    renew,
    watch: Effect.suspend(() => {
      const left = validUntil === undefined ? lease / 3 : validUntil - elapsed()
      return left > 0 ? Effect.sleep(left) : lose(`could not renew its lease of ${Text.span(lease)}`, -left < PUNCTUAL)
    })
  }
}
