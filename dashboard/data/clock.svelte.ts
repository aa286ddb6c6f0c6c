import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { on } from "svelte/events"
import { createSubscriber } from "svelte/reactivity"
import { api } from "./api.ts"

let skew = $state(0)

const eachSecond = createSubscriber((update) => {
  const timer = setInterval(() => document.hidden || update(), 1000)
  const stop = on(document, "visibilitychange", update)
  return () => {
    clearInterval(timer)
    stop()
  }
})

/** The milliseconds since a time, by the browser's clock. It is reactive, and updates each second. */
export const since = (time: number): number => {
  eachSecond()
  return Date.now() - time
}

/** The time by the database's clock, which all times on a page come from. It is reactive, and updates each second. */
export const now = (): number => {
  eachSecond()
  return Date.now() + skew
}

/** A correction that is smaller than this, or than the time that it took to ask, is noise. */
const TOLERANCE = 500

/** Corrects the clock by the database's. */
export const calibrate: Effect.Effect<void, unknown> = Effect.map(
  Effect.timed(api.clock()),
  ([took, { now: told }]) => {
    const measured = +told + Duration.toMillis(took) / 2 - Date.now()
    if (Math.abs(measured - skew) > Math.max(TOLERANCE, Duration.toMillis(took))) skew = measured
  }
)
