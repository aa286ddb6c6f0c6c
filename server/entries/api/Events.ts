/** Following the project's jobs through the log. No event is skipped, and each job's come in order. */
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Schema from "effect/Schema"
import type * as Scope from "effect/Scope"
import type { SqlError } from "effect/sql/SqlError"
import type * as Stream from "effect/Stream"
import type { EventTag } from "../../../shared/engine/jobs/History.ts"
import type { InvalidInput } from "../../../shared/Errors.ts"
import * as Input from "../../../shared/Input.ts"
import { Filter as Filters, type Entry, Origin, type SubscriberInfo } from "../../../shared/storage/log/Entry.ts"
import * as Feed from "../../engine/jobs/Feed.ts"
import { DEFAULT_RETAIN } from "../../features/hooks/Subscriptions.ts"
import { inCleanContext } from "../../runtime/worker/CleanContext.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Followers from "../../storage/log/Followers.ts"
import { follow } from "./Follow.ts"
import { type Hooks, hooksOf } from "./Hooks.ts"
import * as Operator from "./Operator.ts"
import type { OneOrMore, Optional } from "./Optional.ts"
import * as Reload from "./Reload.ts"
import { host, type Spoor, withClient } from "./Spoor.ts"
import { effectFunction } from "./UsageErrors.ts"

export type { Entry }

/** An event has to match every filter that is given, and any one value of each. */
export type Filter<Tags extends EventTag = EventTag> = Optional<{
  events: OneOrMore<Tags>
  type: OneOrMore<string>
  queue: OneOrMore<string>
  jobId: OneOrMore<string>
}>

/** The options of `stream`. */
export type StreamOptions<Tags extends EventTag = EventTag> = Filter<Tags> &
  Optional<{
    /** `"now"` (the default), `"start"` for the oldest event that is kept, or the `cursor` of an event to go on after. */
    from: string
    /** With `false`, the stream ends after the events that had committed when it began. */
    live: boolean
  }>

const optional = Schema.optional

/** Events as they commit, from any process. A stream has no checkpoint, so retention does not wait for it. */
export const stream = <const Tags extends EventTag = EventTag>(
  options: StreamOptions<Tags> = {}
): Stream.Stream<Entry<Tags>, InvalidInput | SqlError, Spoor> =>
  follow(options, (item, keys) => Feed.entryOf(item, keys) as Entry<Tags>)

/** The options of `subscribe`. */
export type SubscribeOptions<Tags extends EventTag = EventTag> = Filter<Tags> &
  Optional<{
    /**
     * Where a new subscriber begins: at the oldest event that is kept (`"start"`, the default), or where the log ended
     * when this application started.
     */
    from: "start" | "now"
    /** The time allowed for one event. Default 30 seconds. */
    timeout: Duration.Input
    /** How long retention keeps events that this subscriber has not read. Default 3 days. */
    retain: Duration.Input
  }>

const Subscribe = Schema.Struct({
  name: Input.Key.check(Schema.makeFilter((name) => !name.startsWith("@"), { message: "@ begins Spoor's own names" })),
  handler: effectFunction<(entry: Entry) => Effect.Effect<unknown, unknown, Scope.Scope>>(),
  options: Schema.Struct({
    ...Filters.fields,
    from: optional(Origin),
    timeout: optional(Input.Period),
    retain: optional(Input.Delay)
  })
})

/**
 * Handles events in order, in one process at a time, from the checkpoint stored under `name`. The handler runs in the
 * transaction that moves the checkpoint, so its SQL takes effect exactly once. If it fails, the event is retried.
 */
export const subscribe = <const Tags extends EventTag = EventTag, R = never>(
  name: string,
  handler: (entry: Entry<NoInfer<Tags>>) => Effect.Effect<unknown, unknown, R>,
  options: SubscribeOptions<Tags> = {}
): Layer.Layer<never, InvalidInput | SqlError, Spoor | Exclude<R, Scope.Scope>> => {
  const check = Reload.handlerMade(`The subscriber "${name}"`)
  return Layer.effectDiscard(
    Effect.gen(function* () {
      const read = yield* Input.decode(Subscribe, "subscribe", { name, handler, options })
      const { from = "start", retain = DEFAULT_RETAIN, timeout = 30_000, ...selection } = read.options
      const { client, subscriptions } = yield* host
      const handle = (items: ReadonlyArray<Feed.Item>) => {
        const item = Db.only(items)
        const call = () => check(() => read.handler(Feed.entryOf(item, client.store)))
        return inCleanContext(Effect.scoped(Effect.flatMap(Feed.requireKeys(item, client.store), call)))
      }
      yield* subscriptions.run({ project: client.project, name, selection, from, retain, timeout, atOnce: 1, handle })
    })
  )
}

/** The project's subscribers and hooks, and `@metrics`, with how far behind each is. */
export const subscribers = (): Effect.Effect<ReadonlyArray<SubscriberInfo>, SqlError, Spoor> =>
  Operator.outsideTransaction((store, own) =>
    Effect.map(Followers.lags(store), (lags) =>
      lags
        .filter(({ project }) => project === own || project === "")
        .map(({ error, name, passed, seconds }) => ({ name, lag: Math.round(seconds * 1000), passed, error }))
    )
  )

const change = (how: typeof Followers.remove) => (given: string) =>
  Effect.flatMap(Input.decode(Input.name(1000), "name", given), (name) =>
    withClient(({ store }, project) => how(store, { project, name }))
  )

/**
 * Makes a subscriber start again from the oldest kept event. Empty its tables in the same transaction. `false` if there
 * is no such subscriber.
 */
export const rewind: (name: string) => Operator.Operation = change(Followers.rewind)

/** Forgets a subscriber or a hook, so that retention no longer waits for it. `false` if there is none. */
export const unsubscribe: (name: string) => Operator.Operation = change(Followers.remove)

type Global = Hooks<Schema.Json, Schema.Json, Schema.Json>

const global: Global = hooksOf()

/** A hook on the success of a job of any type. */
export const onSuccess: Global["onSuccess"] = (...args) => global.onSuccess(...args)

/** A hook on a run that failed or was lost, of a job of any type that will run again. */
export const onRetry: Global["onRetry"] = (...args) => global.onRetry(...args)

/** A hook on a job of any type becoming a dead letter. */
export const onDeadLetter: Global["onDeadLetter"] = (...args) => global.onDeadLetter(...args)
