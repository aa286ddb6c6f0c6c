/**
 * Group commit: items that arrive while a write is in flight share the next, so there is no timer. Effect's
 * `RequestResolver` batches by a delay instead, and lets its batches overlap.
 */
import * as Arr from "effect/Array"
import * as Cause from "effect/Cause"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Latch from "effect/Latch"
import { background } from "./Background.ts"
import type * as Db from "./Db.ts"
import { isTransient } from "./Transient.ts"

/** How the items of a `WriteQueue` are written, and what becomes of those that cannot be. */
export interface Writer<Item, E, F> {
  /** How many of the waiting items go into one group. */
  readonly take: (items: ReadonlyArray<Item>) => number
  /** Runs once for each group, even if the group is then split. */
  readonly beforeWrite?: (group: ReadonlyArray<Item>) => Effect.Effect<void>
  readonly write: (group: Arr.NonEmptyReadonlyArray<Item>) => Effect.Effect<void, E>
  /** Gets a group that met a transient error, or one item that failed alone. If this fails too, they stay queued. */
  readonly onFailure: (group: Arr.NonEmptyReadonlyArray<Item>, cause: Cause.Cause<E>) => Effect.Effect<void, F>
}

/** The core of a group commit. It allocates nothing for an item, and its owner runs the one fiber that writes. */
export interface WriteQueue<Item, F> {
  readonly add: (item: Item) => void
  readonly isEmpty: () => boolean
  /** Writes the group at the front, and removes it. */
  readonly writeNext: Effect.Effect<void, F>
}

export const makeQueue = <Item, E, F>(writer: Writer<Item, E, F>): WriteQueue<Item, F> => {
  const items: Array<Item> = []

  /** One item that Postgres refuses must not fail the others, so a refused group is written again item by item. */
  const writeGroup = (group: Arr.NonEmptyReadonlyArray<Item>): Effect.Effect<void, F> => {
    const dequeue = Effect.sync(() => void items.splice(0, group.length))
    return Effect.matchCauseEffect(
      Effect.suspend(() => writer.write(group)),
      {
        onSuccess: () => dequeue,
        onFailure: (cause) =>
          group.length > 1 && !isTransient(Cause.squash(cause))
            ? Effect.forEach(group, (item) => writeGroup([item]), { discard: true })
            : Effect.andThen(writer.onFailure(group, cause), dequeue)
      }
    )
  }

  return {
    add: (item) => void items.push(item),
    isEmpty: () => items.length === 0,
    writeNext: Effect.suspend(() => {
      const group = items.slice(0, writer.take(items))
      if (!Arr.isArrayNonEmpty(group)) return Effect.void
      return Effect.andThen(writer.beforeWrite?.(group) ?? Effect.void, writeGroup(group))
    })
  }
}

export interface Options<Item, A, E> {
  /** Gives a result for each item, in order. It runs outside every caller's context and transaction. */
  readonly write: (items: Arr.NonEmptyReadonlyArray<Item>) => Effect.Effect<ReadonlyArray<A>, E>
  /** Items with different keys are never written together, and do not wait for each other. */
  readonly keyOf?: (item: Item) => string
  /** How many of the waiting items go into one write. By default, all. */
  readonly take?: (items: ReadonlyArray<Item>) => number
}

/** A group commit whose callers wait for their results. Interrupting a caller does not stop the write. */
export interface GroupCommit<Item, A, E> {
  readonly submit: (item: Item) => Effect.Effect<A, E>
  /** The items are written in order, but not necessarily together. */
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
  const queues = new Map<string, WriteQueue<Waiter, never>>()
  const idle = Latch.makeUnsafe(true)

  const writer: Writer<Waiter, E, never> = {
    take: (waiters) => take?.(waiters.map(({ item }) => item)) ?? waiters.length,
    write: (group) =>
      Effect.map(write(Arr.map(group, ({ item }) => item)), (results) =>
        group.forEach(({ result }, n) => Deferred.doneUnsafe(result, Effect.succeed(results[n] as A)))
      ),
    onFailure: (group, cause) =>
      Effect.sync(() => group.forEach(({ result }) => Deferred.doneUnsafe(result, Effect.failCause(cause))))
  }

  const drain = Effect.fnUntraced(function* (key: string, queue: WriteQueue<Waiter, never>) {
    // Each yield lets the fibers that are ready to run join the next group.
    for (yield* Effect.yieldNow; !queue.isEmpty(); yield* Effect.yieldNow) yield* queue.writeNext
    queues.delete(key)
    if (queues.size === 0) idle.openUnsafe()
  })

  const add = (item: Item) => {
    const [key, result] = [keyOf?.(item) ?? "", Deferred.makeUnsafe<A, E>()]
    const queue = queues.get(key) ?? makeQueue(writer)
    queue.add({ item, result })
    if (!queues.has(key)) {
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

/** The work that is under way, by key. */
export type Flights<A, E> = Map<string, Fiber.Fiber<A, E>>

/**
 * Single flight, for callers that all want the same work: joins the work under `key`, or else starts `work` as that.
 * Callers go on in the order in which they came. It runs outside their transactions, and none of them can interrupt it.
 */
export const singleFlight = <A, E>(
  db: Db.Db,
  flights: Flights<A, E>,
  key: string,
  work: Effect.Effect<A, E>
): Effect.Effect<A, E> =>
  Effect.withFiber(({ context }) => {
    const underWay = flights.get(key)
    if (underWay !== undefined) return Fiber.join(underWay)
    const fiber = Effect.runForkWith(context)(background(db, work))
    flights.set(key, fiber)
    fiber.addObserver(() => flights.get(key) === fiber && flights.delete(key))
    return Fiber.join(fiber)
  })

/** The leading items up to the one that fills the budget, so always at least one. It bounds the size of a write. */
export const takeUpTo = <A>(items: ReadonlyArray<A>, budget: number, sizeOf: (item: A) => number): Array<A> => {
  let total = 0
  const last = items.findIndex((item) => (total += sizeOf(item)) >= budget)
  return items.slice(0, last === -1 ? items.length : last + 1)
}
