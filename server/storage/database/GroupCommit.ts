/**
 * Group commit: items that arrive while a write is in flight share the next, so there is no timer. Effect's
 * `RequestResolver` batches by a delay instead, and lets its batches overlap.
 */
import * as Arr from "effect/Array"
import * as Cause from "effect/Cause"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Latch from "effect/Latch"
import { background } from "./Background.ts"
import type * as Db from "./Db.ts"
import { isTransient } from "./Transient.ts"

export interface Options<Item, A, E> {
  /** Gives a result for each item, in order. It runs outside every caller's context and transaction. */
  readonly write: (items: Arr.NonEmptyReadonlyArray<Item>) => Effect.Effect<ReadonlyArray<A>, E>
  /** Items with different keys are never written together, and do not wait for each other. */
  readonly keyOf?: (item: Item) => string
  /** How many of the waiting items go into one write. By default, all. */
  readonly take?: (items: ReadonlyArray<Item>) => number
}

/** A caller that is interrupted does not stop the write. */
export interface GroupCommit<Item, A, E> {
  readonly submit: (item: Item) => Effect.Effect<A, E>
  /** They are written in order, but not necessarily together. */
  readonly submitAll: (items: ReadonlyArray<Item>) => Effect.Effect<ReadonlyArray<A>, E>
  /** Waits until nothing is left to write. */
  readonly flushed: Effect.Effect<void>
}

export const make = <Item, A, E>(db: Db.Db, { keyOf, take, write }: Options<Item, A, E>): GroupCommit<Item, A, E> => {
  interface Waiter {
    readonly item: Item
    readonly result: Deferred.Deferred<A, E>
  }
  /** A key is here for as long as a fiber is writing its items. */
  const queues = new Map<string, Array<Waiter>>()
  const idle = Latch.makeUnsafe(true)

  /** One item that Postgres refuses must not fail the others, so then each is written alone. */
  const writeGroup = (group: Arr.NonEmptyReadonlyArray<Waiter>): Effect.Effect<void> =>
    Effect.flatMap(Effect.exit(Effect.suspend(() => write(Arr.map(group, ({ item }) => item)))), (exit) => {
      if (Exit.isFailure(exit) && group.length > 1 && !isTransient(Cause.squash(exit.cause)))
        return Effect.forEach(group, (waiter) => writeGroup([waiter]), { discard: true })
      const resultAt = (n: number) => Exit.map(exit, (results) => results[n] as A)
      return Effect.sync(() => group.forEach(({ result }, n) => Deferred.doneUnsafe(result, resultAt(n))))
    })

  const drain = Effect.fnUntraced(function* (key: string, queue: Array<Waiter>) {
    // Each yield lets the fibers that are ready to run join the next group.
    for (yield* Effect.yieldNow; queue.length > 0; yield* Effect.yieldNow) {
      const group = queue.splice(0, take?.(queue.map(({ item }) => item)) ?? queue.length)
      if (Arr.isArrayNonEmpty(group)) yield* writeGroup(group)
    }
    queues.delete(key)
    if (queues.size === 0) idle.openUnsafe()
  })

  const add = (item: Item) => {
    const [key, result] = [keyOf?.(item) ?? "", Deferred.makeUnsafe<A, E>()]
    if (queues.get(key)?.push({ item, result }) === undefined) {
      const queue = [{ item, result }]
      queues.set(key, queue)
      idle.closeUnsafe()
      Effect.runFork(background(db, drain(key, queue)))
    }
    return result
  }

  return {
    submit: (item) => Effect.suspend(() => Deferred.await(add(item))),
    submitAll: (items) => Effect.suspend(() => Effect.forEach(items.map(add), Deferred.await)),
    flushed: idle.await
  }
}

/** The leading items up to the one that fills the budget, so always at least one. It bounds the size of a write. */
export const takeUpTo = <A>(items: ReadonlyArray<A>, budget: number, sizeOf: (item: A) => number): Array<A> => {
  let total = 0
  const last = items.findIndex((item) => (total += sizeOf(item)) >= budget)
  return items.slice(0, last === -1 ? items.length : last + 1)
}
