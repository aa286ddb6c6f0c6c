import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type { Fiber } from "effect/Fiber"
import * as Result from "effect/Result"
import { untrack } from "svelte"
import { SvelteSet } from "svelte/reactivity"
import { isOutage, type Problem, request } from "./api.ts"

/** Reads a value. It is given the last one that it read, so that it can ask only for what is new. */
export type Read<A> = (previous: A | undefined) => Effect.Effect<A, unknown>

/** A slow read is repeated less often, so that it keeps the server busy for about a tenth of the time. */
const REST_FACTOR = 9
const LONGEST_REST = 30_000
const OUTAGE_REST = 2000

const visibilityChange = Effect.callback<void>((resume, signal) =>
  document.addEventListener("visibilitychange", () => resume(Effect.void), { once: true, signal })
)

const onScreen = new SvelteSet<Pick<Live<never>, "problem" | "catchUp">>()

/** What keeps the data on screen from being current, if anything does. */
export const outage = (): Problem | undefined =>
  [...onScreen].map(({ problem }) => problem).find((problem) => problem !== undefined && isOutage(problem))

/** Whether the server has stopped taking the reader for the operator. */
export const isUnauthorized = (): boolean => [...onScreen].some(({ problem }) => problem?.code === "unauthorized")

/** Reads everything on screen again, as after a change. */
export const catchUp = (): Promise<unknown> => Promise.all([...onScreen].map((live) => live.catchUp()))

/** A value that is read again and again, while its component is mounted and the tab is visible. */
export class Live<A> {
  /** The last value read. It outlasts a failure, and stands in while a new source is loading. */
  value: A | undefined = $state.raw()
  /** Why the last read failed. */
  problem: Problem | undefined = $state.raw()
  /** Whether `value` came from an earlier source. */
  isOutdated: boolean = $state(false)
  #polling: Effect.Effect<void> = Effect.void
  #fiber: Fiber<void> | undefined
  #awaiting: Array<() => void> = []

  /** Starts over when state that `source` reads has changed. `every` is in milliseconds. */
  constructor(source: () => Read<A>, every: number) {
    $effect(() => {
      this.#polling = Effect.forever(this.#poll(source(), every))
      untrack(() => {
        this.isOutdated = true
        onScreen.add(this)
        this.refresh()
      })
      return () => {
        this.#polling = Effect.void
        this.#fiber?.interruptUnsafe()
        this.#release()
        onScreen.delete(this)
      }
    })
  }

  /** The problem to show in place of the value. Through an outage, the last value is of more use. */
  get blocker(): Problem | undefined {
    return this.value !== undefined && this.problem !== undefined && isOutage(this.problem) ? undefined : this.problem
  }

  /** Reads now, and drops a read that is under way, whose answer may be from before a change. */
  refresh(): void {
    this.#fiber?.interruptUnsafe()
    this.#fiber = Effect.runFork(this.#polling)
  }

  /** Refreshes, and resolves once that read has ended. */
  catchUp(): Promise<void> {
    return new Promise((resolve) => {
      this.#awaiting.push(resolve)
      this.refresh()
    })
  }

  #release(): void {
    for (const resolve of this.#awaiting.splice(0)) resolve()
  }

  #poll(read: Read<A>, every: number): Effect.Effect<void> {
    let lastTook = 0
    return Effect.gen({ self: this }, function* () {
      while (document.hidden) yield* visibilityChange
      const previous = this.isOutdated ? undefined : this.value
      const [took, result] = yield* Effect.timed(Effect.result(request(read(previous))))
      this.value = Result.getOrElse(result, () => previous)
      this.problem = Result.isFailure(result) ? result.failure : undefined
      this.isOutdated = false
      this.#release()
      // One slow read is a hiccup, and two in a row are a cost.
      const cost = Math.min(Duration.toMillis(took), lastTook)
      lastTook = Duration.toMillis(took)
      const rest = Math.min(LONGEST_REST, Math.max(every, cost * REST_FACTOR))
      yield* Effect.sleep(this.problem && isOutage(this.problem) ? OUTAGE_REST : rest)
    })
  }
}
