/** An actor as the API, the command line and the dashboard show it. */
import * as Schema from "effect/Schema"
import { described } from "../../Field.ts"

const nullable = Schema.NullOr

const version = described(Schema.Int, "How many times its state has changed.")
const state = described(Schema.Json, "Its state: any JSON. It is null if none is stored.")

/** An actor in a list. */
export const ActorSummary = Schema.Struct({
  type: described(Schema.String, "The name of its actor type."),
  key: described(Schema.String, "Which actor of that type it is."),
  version,
  changedAt: described(nullable(Schema.Date), "When its state changed to this version.")
})
export type ActorSummary = typeof ActorSummary.Type

/** One actor, with its state in its JSON form. */
export const ActorInfo = Schema.Struct({
  ...ActorSummary.fields,
  hasState: described(Schema.Boolean, "Whether a state is stored. Without one, a message gets the initial state."),
  state,
  oldestVersion: described(Schema.Int, "The earliest version that is still kept.")
})
export type ActorInfo = typeof ActorInfo.Type

/** One change of an actor's state. */
export const ActorChange = Schema.Struct({
  version,
  at: described(Schema.Date, "When it happened."),
  kind: described(Schema.Literals(["changed", "deleted", "expired"]), "What became of the state."),
  message: described(nullable(Schema.String), "The name of the message that made the change, if one did."),
  jobId: described(nullable(Schema.String), "The id of that message's job, which may since have been pruned."),
  state
})
export type ActorChange = typeof ActorChange.Type
