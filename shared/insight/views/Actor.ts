/** Actors and their mailboxes, as the dashboard shows them. */
import * as Schema from "effect/Schema"
import { JobSummary } from "../../engine/jobs/Info.ts"
import { ActorSummary } from "../../features/actors/Info.ts"
import { Count } from "./Count.ts"
import { Brief } from "./Info.ts"

const nullable = Schema.NullOr

export const ActorView = Schema.Struct({
  ...ActorSummary.fields,
  hasState: Schema.Boolean,
  /** The message that has the mailbox: it is running, is between two runs, or has frozen it as a dead letter. */
  holder: nullable(Brief),
  /** What has stopped the holder: the field of the state that it cannot read. */
  misfit: nullable(Schema.String),
  /** The id of the encryption key that it lacks, if that is why. */
  missingKey: nullable(Schema.String),
  /** The messages that are due and have not started. */
  waiting: Count,
  /** The delayed messages that are not due. */
  timers: Count
})
export type ActorView = typeof ActorView.Type

/** Why a `misfit` stops an actor, and the deploy that lets it go on. */
export const misfitInWords = (
  misfit: string,
  missingKey: string | null
): { readonly cause: string; readonly cure: string } =>
  missingKey !== null
    ? { cause: `its state needs the encryption key ${missingKey}`, cure: "Add that to a worker's encryptionKeys" }
    : { cause: `${misfit} does not fit its schema`, cure: "Deploy one that it fits, or a migrate function" }

/** Narrows a list to the actors that have messages or timers, or to those that are frozen or stopped. */
export const ActorCondition = Schema.Literals(["busy", "stuck"])
export type ActorCondition = typeof ActorCondition.Type

/** One page of actors. `types` are all the actor types, whatever the page was narrowed to. */
export const ActorList = Schema.Struct({
  data: Schema.Array(ActorView),
  nextCursor: nullable(Schema.String),
  types: Schema.Array(Schema.String)
})
export type ActorList = typeof ActorList.Type

/** An actor, and one page of its messages in the order that they will run. */
export const MailboxView = Schema.Struct({
  actor: ActorView,
  /** The actor's `holder` in full. It is on no page. */
  holder: nullable(JobSummary),
  data: Schema.Array(JobSummary),
  nextCursor: nullable(Schema.String),
  /** The names of the messages that workers have registered for its type. */
  accepts: Schema.Array(Schema.String)
})
export type MailboxView = typeof MailboxView.Type
