/**
 * An actor's state is a stream with one event for each change, so the stream's version is the state's. The state is
 * text that the fold never parses, so `verify` and `rebuild` need no schema. These shapes are a stored format.
 */
import * as Patch from "./Patch.ts"

/** The message behind a change: its job's id, and its name. */
export interface Origin {
  readonly job: string
  readonly message: string
  /** Whether its actor was to expire when idle. */
  readonly expires?: true
}

/** Why a state has changed. */
export type Cause = Origin | "deleted" | "expired"

export interface State {
  /** The state as JSON text. It is `null` before the first change, and once it has been deleted or has expired. */
  readonly text: string | null
  /** The cause and the time of the latest change. */
  readonly cause: Cause | null
  readonly at: number
  /** The version of a snapshot, before which history is no longer kept. It is 0 while all of it is. */
  readonly keptFrom: number
}

export type Event =
  | ({ readonly _tag: "Replaced"; readonly text: string } & Origin)
  | ({ readonly _tag: "Patched"; readonly patch: string } & Origin)
  /** A change that is stored with the whole fold, so that the events before it can be pruned. */
  | { readonly _tag: "Snapshot"; readonly state: State }

export const initial: State = { text: null, cause: null, at: 0, keptFrom: 0 }

export const evolve = (state: State, event: Event, at: number): State => {
  if (event._tag === "Snapshot") return event.state
  const text = event._tag === "Replaced" ? event.text : Patch.apply(state.text ?? "", event.patch)
  const { expires, job, message } = event
  return { text, cause: { job, message, ...(expires && { expires }) }, at, keptFrom: state.keptFrom }
}

/** Every version that is a multiple of this is a snapshot. */
const SNAPSHOT_EVERY = 256

interface Stream {
  readonly version: number
  readonly state: State
}

/** Removes a state, and its history with it. */
export const remove = ({ state, version }: Stream, cause: Cause, now: number): ReadonlyArray<Event> =>
  state.text === null ? [] : [{ _tag: "Snapshot", state: { text: null, cause, at: now, keptFrom: version + 1 } }]

/** Gives a state the text that a message has left, and keeps at least `history` earlier versions. */
export const change = (
  stream: Stream,
  { history, origin, text }: { readonly text: string | null; readonly origin: Origin; readonly history: number },
  now: number
): ReadonlyArray<Event> => {
  const [{ state }, version] = [stream, stream.version + 1]
  if (text === null) return remove(stream, origin, now)
  if (text === state.text) return []
  if (version % SNAPSHOT_EVERY === 0) {
    const keptFrom = Math.max(state.keptFrom, Math.floor((version - history) / SNAPSHOT_EVERY) * SNAPSHOT_EVERY)
    return [{ _tag: "Snapshot", state: { text, cause: origin, at: now, keptFrom } }]
  }
  const patch = state.text === null ? undefined : Patch.between(state.text, text)
  return [patch === undefined ? { _tag: "Replaced", text, ...origin } : { _tag: "Patched", patch, ...origin }]
}
