/** Rules that send a message when something is wrong, and another when it is over. No call joins the caller's transaction. */
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import type { InvalidInput } from "../../../shared/Errors.ts"
import { type AlertHistoryEntry, type AlertInfo, AlertNotFound } from "../../../shared/features/alerts/Info.ts"
import * as Input from "../../../shared/Input.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Read from "../../features/alerts/Read.ts"
import * as Stream from "../../features/alerts/Stream.ts"
import * as Db from "../../storage/database/Db.ts"
import * as AlertOptions from "./AlertOptions.ts"
import { outsideTransaction } from "./Operator.ts"
import type { Optional } from "./Optional.ts"
import type { Spoor } from "./Spoor.ts"

export { Message } from "../../../shared/features/alerts/Message.ts"
export type { ConcernKind, Notify, Options, When } from "./AlertOptions.ts"

type Lookup<A> = Effect.Effect<A, AlertNotFound | InvalidInput | SqlError, Spoor>

const withName = <A, E>(name: string, f: (store: Store, project: string) => Effect.Effect<A, E>) =>
  Effect.andThen(Input.decode(Input.label(100), "alert name", name), outsideTransaction(f))

const existing = <A>(alert: string, found: A | undefined) =>
  found === undefined ? Effect.fail(new AlertNotFound({ alert })) : Effect.succeed(found)

const change = (name: string, command: Parameters<typeof Stream.change>[3]) =>
  withName(name, (store, project) => Stream.change(store, project, name, command))

/** An alert, with its state. */
export const get = (name: string): Lookup<AlertInfo> =>
  withName(
    name,
    Effect.fnUntraced(function* (store, project) {
      const [info] = yield* Read.describe(store, project, [yield* Stream.load(store, project, name)])
      return yield* existing(name, info)
    })
  )

/**
 * Adds an alert, or replaces the rule of the one with this name, which keeps its state and its silence. The same rule
 * again changes nothing, so every process can set it as it starts.
 */
export const set = (
  name: string,
  options: AlertOptions.Options
): Effect.Effect<AlertInfo, InvalidInput | SqlError, Spoor> =>
  withName(
    name,
    Effect.fnUntraced(function* (store, project) {
      const { rule, secrets } = yield* Effect.fromResult(AlertOptions.read(options))
      return Db.only(yield* Read.describe(store, project, [yield* Stream.set(store, project, name, rule, secrets)]))
    })
  )

/** The project's alerts, in the order of their names. */
export const list = (): Effect.Effect<ReadonlyArray<AlertInfo>, SqlError, Spoor> => outsideTransaction(Read.list)

/** Removes an alert. One that was firing sends that it is resolved. `false` if there was none. */
export const remove = (name: string): Effect.Effect<boolean, InvalidInput | SqlError, Spoor> =>
  Effect.map(change(name, { _tag: "Remove" }), (decision) => decision !== undefined)

const Silence = Schema.Struct({ for: Input.millis(1000, 30 * 86_400_000) })

/** Holds back an alert's messages for up to 30 days. When the silence ends, it sends what is still news. */
export const silence = (name: string, options: { readonly for: Duration.Input }): Lookup<AlertInfo> =>
  Input.decode(Silence, "options", options).pipe(
    Effect.flatMap((read) => change(name, { _tag: "Silence", length: read.for })),
    Effect.andThen(get(name))
  )

/** Ends a silence early. */
export const unsilence = (name: string): Lookup<AlertInfo> =>
  Effect.andThen(change(name, { _tag: "Unsilence" }), get(name))

/** Sends a test message, also during a silence, and gives its id. `history` shows how it fares. */
export const test = (name: string): Lookup<string> =>
  Effect.flatMap(change(name, { _tag: "Test" }), (decision) => existing(name, decision?.notices.at(-1)?.jobId))

const Page = Schema.Struct({ before: Schema.optional(Input.Count), limit: Schema.optional(Input.int(1, 1001)) })

/** What has happened to an alert, newest first: up to `limit` (100) entries `before` a version. */
export const history = (
  name: string,
  page: Optional<{ before: number; limit: number }> = {}
): Lookup<ReadonlyArray<AlertHistoryEntry>> =>
  withName(
    name,
    Effect.fnUntraced(function* (store, project) {
      const { before, limit = 100 } = yield* Input.decode(Page, "options", page)
      const alert = yield* Stream.load(store, project, name)
      if (alert.version === 0) return yield* new AlertNotFound({ alert: name })
      return yield* Read.history(store, alert, before ?? alert.version + 1, limit)
    })
  )
