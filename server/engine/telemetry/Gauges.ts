/** The cluster-wide figures. They are read only when somebody collects them. */
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { type Instrument, type Labels, ofCluster } from "../../../otel/Instruments.ts"
import type { Reading } from "../../../otel/Meter.ts"
import { background } from "../../storage/database/Background.ts"
import type { Db } from "../../storage/database/Db.ts"
import { withTimeout } from "../../storage/database/Timeout.ts"
import { type Census, census } from "./Census.ts"

/** The label of every name past the first `MAX_NAMES`, so that the number of series is bounded. */
export const OTHER = "@other"

/** How many queues, throttles, followers and reasons for a failure get series of their own. */
export const MAX_NAMES = 300

const TIMEOUT = 3000

/** A reading is cached for ten times as long as it took, so that no scraper can keep the database busy. */
const REST = 10
const MAX_REST = 5000

const limiter = () => {
  const names = new Set<string>()
  return (name: string) => (names.has(name) || (names.size < MAX_NAMES && names.add(name)) ? name : OTHER)
}

const sum = (a: number, b: number) => a + b

/** Turns one census after another into readings. */
const reader = () => {
  const [queueOf, throttleOf, followerOf, reasonOf] = [limiter(), limiter(), limiter(), limiter()]
  // The SDK repeats the last value of a series that is no longer observed, so an emptied one must report 0.
  let known = new Map<string, Reading>()

  return ({ circuits, failures, followers, groups, heads }: Census): ReadonlyArray<Reading> => {
    known = new Map([...known].map(([key, reading]) => [key, { ...reading, value: 0 }]))
    const put = (instrument: Instrument, labels: Labels, value: number, merge = sum) => {
      const key = JSON.stringify([instrument.name, labels])
      known.set(key, { instrument, labels, value: merge(known.get(key)?.value ?? 0, value) })
    }
    put(ofCluster.up, {}, 1)
    for (const { count, queue, state, throttle } of groups) {
      put(ofCluster.depth, { queue: queueOf(queue), state }, count)
      if (throttle !== null) put(ofCluster.throttled, { throttle: throttleOf(throttle) }, count)
    }
    for (const { age, queue } of heads) put(ofCluster.age, { queue: queueOf(queue) }, age, Math.max)
    for (const { halfOpen, open, throttle } of circuits) {
      put(ofCluster.circuit, { throttle: throttleOf(throttle), state: "open" }, open)
      put(ofCluster.circuit, { throttle: throttleOf(throttle), state: "half_open" }, halfOpen)
    }
    for (const { name, passed, seconds } of followers) {
      put(ofCluster.lag, { follower: followerOf(name) }, seconds, Math.max)
      put(ofCluster.passed, { follower: followerOf(name) }, passed)
    }
    for (const { reason, task } of failures) put(ofCluster.failing, { task, reason: reasonOf(reason) }, 1)
    return [...known.values()]
  }
}

const down: ReadonlyArray<Reading> = [{ instrument: ofCluster.up, labels: {}, value: 0 }]

/** Gives an effect that reads the gauges. It never fails, and collectors that come together share one reading. */
export const make = (db: Db): Effect.Effect<Effect.Effect<ReadonlyArray<Reading>>> =>
  withTimeout(db, TIMEOUT, census(db)).pipe(
    Effect.map(reader()),
    Effect.catch((error) => Effect.as(Effect.logDebug("Spoor's gauges could not be read", error), down)),
    Effect.timed,
    (read) =>
      Effect.cachedWithTTL(read, (exit) =>
        Exit.isSuccess(exit) ? Math.min(MAX_REST, REST * Duration.toMillis(exit.value[0])) : 0
      ),
    Effect.map(Effect.map(([, readings]) => readings)),
    Effect.map((cached) => background(db, cached))
  )
