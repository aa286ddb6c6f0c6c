/** Subscribers and hooks on jobs of any type, for `spoor.work`. `spoor.events` reads the log. */
import type { EventTag } from "../../../shared/engine/jobs/History.ts"
import type { Entry } from "../../../shared/storage/log/Entry.ts"
import * as EffectApi from "../api/Events.ts"
import { hooksOf } from "../api/Hooks.ts"
import { type Awaitable, callback, checked } from "./Caller.ts"
import { fromLayer, type Handler } from "./Handler.ts"
import { adapt, type Hooks } from "./Hooks.ts"
import { connectionOf } from "./JobContext.ts"
import { queryIn, type CountingQuery } from "./Query.ts"
import type { Spoor } from "./Spoor.ts"

export type { Entry, Filter, StreamOptions, SubscribeOptions } from "../api/Events.ts"

/**
 * Handles events in order, in one process at a time, from the checkpoint stored under `name`. What the handler does
 * with `query` or `spoor` commits with the checkpoint, so it takes effect exactly once. If the handler throws, the
 * event is retried.
 */
export const subscribe = <const Tags extends EventTag = EventTag>(
  name: string,
  handler: (
    entry: Entry<NoInfer<Tags>>,
    turn: { readonly signal: AbortSignal; readonly query: CountingQuery; readonly spoor: Spoor }
  ) => Awaitable<unknown>,
  options?: EffectApi.SubscribeOptions<Tags>
): Handler => {
  const handle = checked(handler)
  return fromLayer(
    EffectApi.subscribe<Tags>(
      name,
      (entry) =>
        callback((signal, caller) =>
          handle(entry, { signal, query: queryIn(caller, signal), spoor: connectionOf(caller) })
        ),
      options
    )
  )
}

type Global = Hooks<unknown, unknown, unknown>

const global: Global = adapt(hooksOf())

/** A hook on the success of a job of any type. */
export const onSuccess: Global["onSuccess"] = global.onSuccess

/** A hook on a run that failed or was lost, of a job of any type that will run again. */
export const onRetry: Global["onRetry"] = global.onRetry

/** A hook on a job of any type becoming a dead letter. */
export const onDeadLetter: Global["onDeadLetter"] = global.onDeadLetter
