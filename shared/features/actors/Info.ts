/** An actor as the API, the command line and the dashboard show it. */
import * as Schema from "effect/Schema"
import { State } from "../../engine/jobs/Core.ts"
import { Failure } from "../../engine/jobs/Failure.ts"
import { described } from "../../Field.ts"

const nullable = Schema.NullOr

const version = described(Schema.Int, "How many times its state has changed.")
const state = described(Schema.Json, "Its state: any JSON. It is null if none is stored.")

/** An actor in a list. */
export const ActorSummary = Schema.Struct({
  type: described(Schema.String.annotate({ sentAs: "actor_type" }), "The name of its actor type."),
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

/** How a message stands at the end of a wait for its reply. */
export const ActorReply = Schema.Struct({
  jobId: described(Schema.String, "The id of the message's job."),
  state: described(State, "The state of that job. Only succeeded, dead_letter and cancelled are final."),
  reply: described(Schema.Json, "What the handler returned, if it has succeeded: any JSON."),
  error: described(Schema.Json, "The declared error that made it a dead letter, if one did: any JSON."),
  failure: described(nullable(Failure), "Its latest failure, unless it has since succeeded.")
})
export type ActorReply = typeof ActorReply.Type

/** A time that someone saw an actor's sensitive state, or asked to erase the actor. */
export const ActorAudit = Schema.Struct({
  at: described(Schema.Date, "When it happened."),
  action: described(Schema.Literals(["revealed", "erased"]), "What was done."),
  by: described(nullable(Schema.String), "Who asked, if that is known."),
  version: described(nullable(Schema.Int), "The version that was revealed.")
})
export type ActorAudit = typeof ActorAudit.Type

/** What erasing an actor has done. */
export const ErasedActor = Schema.Struct({ erased: described(Schema.Int, "How many messages were erased.") })
