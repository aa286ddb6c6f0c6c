/** Hints that there is something to do. Any of them may be lost: polling underneath finds the same things later. */
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import type * as Scope from "effect/Scope"
import * as Text from "../../../shared/Text.ts"
import { background } from "../database/Background.ts"
import type { Db } from "../database/Db.ts"

const Wakeup = Schema.TaggedUnion({
  /** A job is pending, at this place in its queue. */
  Ready: { project: Schema.String, type: Schema.String, queue: Schema.String, priority: Schema.Int, runAt: Schema.Int },
  /** A maintenance task has work at this time. */
  Due: { at: Schema.Int },
  /** A running job was asked to stop. */
  Stop: { job: Schema.String, run: Schema.Int },
  /** Anything may have changed: in this project, or without one, in any. */
  Unknown: { project: Schema.optionalKey(Schema.String) }
})
export type Wakeup = typeof Wakeup.Type

export const unknown: Wakeup = { _tag: "Unknown" }

/** Whether a wake-up says that anything may have changed in this project. */
export const isUnknownIn = (wakeup: Wakeup, project: string): boolean =>
  wakeup._tag === "Unknown" && (wakeup.project ?? project) === project

const Message = Schema.fromJsonString(Schema.Struct({ from: Schema.String, wakeups: Schema.Array(Wakeup) }))
const decodeMessage = Schema.decodeUnknownOption(Message)

/** Postgres refuses a notification of 8,000 bytes. */
const MAX_PAYLOAD = 7900

const subject = (wakeup: Wakeup) => {
  if (wakeup._tag === "Ready") return `${wakeup.project}\0${wakeup.type}\0${wakeup.queue}`
  if (wakeup._tag === "Unknown") return `\0${wakeup.project ?? "\0"}`
  return wakeup._tag === "Stop" ? wakeup.job : wakeup._tag
}

const isEarlier = (a: Wakeup, b: Wakeup) => {
  if (a._tag === "Ready" && b._tag === "Ready") return (b.priority - a.priority || a.runAt - b.runAt) < 0
  return a._tag === "Due" && b._tag === "Due" ? a.at < b.at : true
}

/** Keeps the earliest wake-up on each subject, which covers the others. */
const coalesce = (into: Map<string, Wakeup>, wakeups: Iterable<Wakeup>) => {
  for (const wakeup of wakeups) {
    const key = subject(wakeup)
    const kept = into.get(key)
    if (kept === undefined || isEarlier(wakeup, kept)) into.set(key, wakeup)
  }
  return into
}

export interface Wakeups {
  /** The NOTIFY channel. */
  readonly channel: string
  /** Tells this process at once, and the others with the next notification. */
  readonly send: (wakeups: Iterable<Wakeup>) => void
  /** Tells this process only. */
  readonly deliver: (wakeup: Wakeup) => void
  /** Delivers what another process sent. */
  readonly receive: (payload: string) => void
  readonly subscribe: (listener: (wakeup: Wakeup) => void) => Effect.Effect<void, never, Scope.Scope>
}

/**
 * Notifications are sent one at a time, after the commit that they announce. A transaction that notifies takes a
 * server-wide lock until its commit is flushed.
 */
export const make: (db: Db) => Effect.Effect<Wakeups, never, Scope.Scope> = Effect.fnUntraced(function* (db) {
  const from = crypto.randomUUID().slice(0, 8)
  const listeners = new Set<(wakeup: Wakeup) => void>()
  const unsent = new Map<string, Wakeup>()
  const filled = Latch.makeUnsafe()

  const flush = Effect.suspend(() => {
    filled.closeUnsafe()
    if (unsent.size === 0) return Effect.void
    const exact = JSON.stringify({ from, wakeups: [...unsent.values()] })
    const payload = Text.fits(exact, MAX_PAYLOAD) ? exact : JSON.stringify({ from, wakeups: [unknown] })
    unsent.clear()
    // oxlint-disable-next-line spoor/one-way-to-query -- It runs often, and reads no table.
    return Effect.ignore(Effect.timeout(db.direct`select pg_notify(${db.schemaName}, ${payload})`, "2 seconds"))
  })
  // A process may enqueue and exit at once, so what is in flight or left over still goes out.
  yield* Effect.addFinalizer(() => background(db, flush))
  yield* Effect.forkScoped(background(db, Effect.forever(filled.whenOpen(Effect.uninterruptible(flush)))))

  const deliver = (wakeup: Wakeup) => {
    for (const listener of listeners) listener(wakeup)
  }

  return {
    channel: db.schemaName,
    deliver,
    send: (wakeups) => {
      const distinct = [...coalesce(new Map(), wakeups).values()]
      if (distinct.length === 0) return
      distinct.forEach(deliver)
      coalesce(unsent, distinct)
      filled.openUnsafe()
    },
    receive: (payload) => {
      // A newer version may send wake-ups that this one cannot read.
      const message = Option.getOrElse(decodeMessage(payload), () => ({ from: "", wakeups: [unknown] }))
      if (message.from !== from) message.wakeups.forEach(deliver)
    },
    subscribe: (listener) =>
      Effect.acquireRelease(
        Effect.sync(() => void listeners.add(listener)),
        () => Effect.sync(() => listeners.delete(listener))
      )
  }
})

/** Sends wake-ups once the open transaction has committed, or at once if there is none. */
export const afterCommit = (
  { sql, wakeups }: Db & { readonly wakeups: Wakeups },
  sent: Iterable<Wakeup>
): Effect.Effect<void> => sql.afterCommit(Effect.sync(() => wakeups.send(sent)))

/** An empty notification, to test the connection that listens. */
export const ping: string = JSON.stringify({ from: "", wakeups: [] })
