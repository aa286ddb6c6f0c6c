import { describe, expect, it } from "@effect/vitest"
import { Effect, Exit, Fiber, Logger } from "effect"
import { ConnectionError, SqlError, UnknownError } from "effect/sql/SqlError"
import * as TestClock from "effect/testing/TestClock"
import * as Stepwise from "../../../../server/storage/database/Stepwise.ts"
import { supervise } from "../../../../server/storage/database/Supervise.ts"

const error = (code: string) => new SqlError({ reason: new UnknownError({ cause: { code } }) })

/** Work that fails with `failure` at any size above `most`, and records the sizes that it is tried at. */
const limitedTo = (most: number, failure: SqlError) => {
  const sizes: Array<number> = []
  const work = (size: number) => {
    sizes.push(size)
    return size > most ? Effect.fail(failure) : Effect.succeed(size)
  }
  return { sizes, work }
}

describe("a step", () => {
  it.effect.each(["57014", "55P03", "25P04", "53200", "53400", "54000"])("is halved until it fits after %s", (code) =>
    Effect.gen(function* () {
      const { sizes, work } = limitedTo(70, error(code))
      expect(yield* Stepwise.make(500)(work)).toBe(63)
      expect(sizes).toEqual([500, 250, 125, 63])
    })
  )

  it.effect("fails once it can be no smaller, holds its size for a while, and grows back to where it began", () =>
    Effect.gen(function* () {
      const step = Stepwise.make(12)
      const { sizes, work } = limitedTo(0, error("57014"))
      yield* Effect.flip(step(work))
      expect(sizes).toEqual([12, 6, 3, 2, 1])
      const later = yield* Effect.replicateEffect(step(Effect.succeed), 22)
      expect(later.slice(15)).toEqual([1, 1, 2, 4, 8, 12, 12])
    })
  )

  it.effect("is halved for the next try by a fault in its rows, and not by an outage", () =>
    Effect.gen(function* () {
      const step = Stepwise.make(500)
      const outage = new SqlError({ reason: new ConnectionError({ cause: new Error("connection refused") }) })
      yield* Effect.flip(step(limitedTo(0, outage).work))
      const { sizes, work } = limitedTo(0, error("23505"))
      yield* Effect.flip(step(work))
      expect([sizes, yield* step(Effect.succeed)]).toEqual([[500], 250])
    })
  )
})

it.effect("a part that backs off for long tries every 2 seconds during an outage", () =>
  Effect.gen(function* () {
    const triesIn = Effect.fnUntraced(function* (failure: SqlError) {
      let tries = 0
      const failing = Effect.suspend(() => (tries++, Effect.fail(failure)))
      yield* Effect.forkScoped(supervise("part", failing, 30_000))
      yield* TestClock.adjust("2 minutes")
      return tries
    })
    expect(yield* triesIn(error("23505"))).toBeLessThan(20)
    for (const code of ["08006", "25006"]) expect(yield* triesIn(error(code))).toBeGreaterThanOrEqual(60)
  }).pipe(Effect.provide(Logger.layer([])))
)

it.effect("the adaptive limit grows until slow work fits, stays while it is slow, and is short again after", () =>
  Effect.gen(function* () {
    // `withTimeout` runs on the real clock.
    const limit = Stepwise.adaptiveLimit({ pools: [] }, (_, duration, work) =>
      Effect.timeoutOrElse(work, { duration, orElse: () => Effect.fail(error("57014")) })
    )
    const fits = Effect.fnUntraced(function* (seconds: number) {
      const fiber = yield* Effect.forkChild(limit(Effect.sleep(seconds * 1000)))
      yield* TestClock.adjust("1 minute")
      return Exit.isSuccess(yield* Fiber.await(fiber))
    })
    expect(yield* Effect.forEach([25, 25, 25, 25, 1, 25], fits)).toEqual([false, false, true, true, true, false])
  })
)
