import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type { Fiber } from "effect/Fiber"
import * as Result from "effect/Result"
import { untrack } from "svelte"
import { SvelteSet } from "svelte/reactivity"
import { isOutage, isRefusal, type Problem, request } from "./api.ts"
import { since } from "./clock.svelte.ts"

/** Reads a value. It receives the previous value, so that it can ask only for what is new. */
export type Read<A> = (previous: A | undefined) => Effect.Effect<A, unknown>

/** A slow read is repeated less often, so that it keeps the server busy for about a tenth of the time. */
const REST_FACTOR = 9
const LONGEST_REST = 30_000
const RETRY_REST = 2000

/** How long a refresh may be overdue before the value stops counting as live. */
const GRACE = 5000

const visibilityChange = Effect.callback<void>((resume, signal) =>
  document.addEventListener("visibilitychange", () => resume(Effect.void), { once: true, signal })
)

const hasDialog = () => document.querySelector("dialog[open]") !== null
const isTyping = ({ activeElement: field } = document) =>
  field instanceof HTMLInputElement && field.type !== "checkbox" && field.value !== ""

const onScreen = new SvelteSet<Pick<Live<never>, "problem" | "failure" | "isLoading" | "staleFor" | "catchUp">>()
const pauses = new SvelteSet<() => boolean>()

/** The failure that keeps the page from being current, if one does. */
export const failure = (): Problem | undefined => [...onScreen].find((live) => live.failure)?.failure

/** The age in milliseconds of the oldest value on screen that should have been replaced by now. */
export const staleFor = (): number | undefined => {
  const ages = [...onScreen].flatMap((live) => live.staleFor ?? [])
  return ages.length === 0 ? undefined : Math.max(...ages)
}

/** Whether anything on screen has yet to be read for the first time. */
export const isLoading = (): boolean => [...onScreen].some((live) => live.isLoading)

/** Whether a view is holding back newer data, so that the page does not move under the reader. */
export const isPaused = (): boolean => pauses.size > 0

/** For a component that holds back what is new: the page is not labelled live while `isBehind`. */
export const pauseWhile = (isBehind: () => boolean): void => {
  $effect(() => {
    if (isBehind()) untrack(() => pauses.add(isBehind))
    return () => pauses.delete(isBehind)
  })
}

/** Whether the server no longer accepts the reader's session. */
export const isUnauthorized = (): boolean => [...onScreen].some(({ problem }) => problem?.code === "unauthorized")

/** Reads everything on screen again, as after a change. */
export const catchUp = (): Promise<unknown> => Promise.all([...onScreen].map((live) => live.catchUp()))

/** A value that is polled while its component is mounted and the tab is visible. */
export class Live<A> {
  /** The last value read. It is kept after a failure, and while a new source is loading. */
  value: A | undefined = $state.raw()
  /** Why the last read failed. */
  problem: Problem | undefined = $state.raw()
  /** Whether `value` came from an earlier source. */
  isOutdated: boolean = $state(false)
  /** When the read that gave `value` began. */
  #readAt = $state(0)
  readonly #every: number
  #polling: Effect.Effect<void> = Effect.void
  #fiber: Fiber<void> | undefined
  #awaiting: Array<() => void> = []

  /** Starts over when state that `source` reads has changed. `every` is in milliseconds. */
  constructor(source: () => Read<A>, every: number) {
    this.#every = every
    $effect(() => {
      this.#polling = Effect.forever(this.#poll(source()))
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

  get isLoading(): boolean {
    return this.value === undefined && this.problem === undefined
  }

  /** The problem to show in place of the value, when there is no value. */
  get blocker(): Problem | undefined {
    return this.value === undefined ? this.problem : undefined
  }

  /** The problem, unless it is a refusal that is shown in place of the value. */
  get failure(): Problem | undefined {
    return this.blocker && isRefusal(this.blocker) ? undefined : this.problem
  }

  /** The age of `value` in milliseconds, if its refresh has failed or is overdue. */
  get staleFor(): number | undefined {
    if (this.value === undefined) return undefined
    const age = since(this.#readAt)
    return this.problem || age > this.#every + GRACE ? age : undefined
  }

  /** Reads now. A read in flight is discarded, since its answer may predate a change. */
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

  /**
   * Keep the last value after a fault, but drop it after a refusal or the failure of a new source. Even then, keep it
   * while dropping it would cost the reader something.
   */
  #fail(problem: Problem): void {
    this.problem = problem
    if (hasDialog() || (!this.isOutdated && (!isRefusal(problem) || isTyping()))) return
    this.value = undefined
    this.isOutdated = false
  }

  #succeed(value: A, readAt: number): void {
    this.value = value
    this.#readAt = readAt
    this.problem = undefined
    this.isOutdated = false
  }

  #poll(read: Read<A>): Effect.Effect<void> {
    let lastTook = 0
    return Effect.gen({ self: this }, function* () {
      while (document.hidden) yield* visibilityChange
      const previous = this.isOutdated ? undefined : this.value
      const began = Date.now()
      const [took, result] = yield* Effect.timed(Effect.result(request(Effect.suspend(() => read(previous)))))
      if (Result.isSuccess(result)) this.#succeed(result.success, began)
      else this.#fail(result.failure)
      this.#release()
      // One slow read may be chance, so polling slows down only after two in a row.
      const cost = Math.min(Duration.toMillis(took), lastTook)
      lastTook = Duration.toMillis(took)
      const rest = Math.min(LONGEST_REST, Math.max(this.failure ? RETRY_REST : this.#every, cost * REST_FACTOR))
      yield* Effect.sleep(this.problem && isOutage(this.problem) ? RETRY_REST : rest)
    })
  }
}
