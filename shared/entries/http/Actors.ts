/** The routes on actors. An address is in the query or the body, since a path cannot hold every key, such as `..`. */
import * as HttpApiEndpoint from "effect/http-api/HttpApiEndpoint"
import * as HttpApiSchema from "effect/http-api/HttpApiSchema"
import * as Schema from "effect/Schema"
import {
  ActorAudit,
  ActorChange,
  ActorInfo,
  ActorReply,
  ActorSummary,
  ErasedActor
} from "../../features/actors/Info.ts"
import * as Message from "../../features/actors/Message.ts"
import { described } from "../../Field.ts"
import * as Input from "../../Input.ts"
import { errors } from "./ApiError.ts"
import { Change, deadLetter } from "./Controls.ts"
import { Job, ofJob, ofRequest, refusals } from "./Enqueue.ts"
import { MakesJobs, TakesCallId, TimeLimit } from "./Middleware.ts"
import { about, cursor, digits, fields, limit, maybe, parameter, seconds } from "./Request.ts"
import { page, wire } from "./Wire.ts"

const address = {
  actorType: described(Message.ActorName, "The name of the actor type."),
  key: described(Input.Key, "Which actor of that type: any text of 1 to 200 characters.")
}

const message = {
  ...address,
  message: described(Message.Name, "The name of a message that a worker has registered."),
  ...ofJob,
  ...ofRequest
}

/** A request that sends a message. */
export type MessageFields = Schema.Struct.Type<typeof message>

/** How long an ask waits for its reply, in seconds. The default is within the client's time for one try. */
export const WAIT = { byDefault: 20, longest: 50 } as const

const Version = digits(2 ** 31 - 1, "Expected a version, which is a whole number from 1")

const refused = errors(...refusals, "job_not_found", "parent_terminal")

export const endpoints = [
  HttpApiEndpoint.post("tellActor", "/actors/tell", {
    payload: fields(message),
    success: Job.pipe(HttpApiSchema.status(201)),
    error: refused
  })
    .annotate(MakesJobs, true)
    .annotateMerge(about("Send a message", "The reply is the message's job.")),
  HttpApiEndpoint.post("askActor", "/actors/ask", {
    payload: fields({
      ...message,
      wait: maybe(seconds(0, WAIT.longest), `How long to wait, up to ${WAIT.longest}. Default ${WAIT.byDefault}.`)
    }),
    success: wire(ActorReply, "ActorReply"),
    error: refused
  })
    .annotate(MakesJobs, true)
    .annotate(TimeLimit, WAIT.longest * 1000 + TimeLimit.defaultValue())
    .annotateMerge(
      about(
        "Send a message and wait for its reply",
        "If the wait ends first, the message goes on and state is not a final one. Send the request again with the same id to wait longer."
      )
    ),
  HttpApiEndpoint.get("listActors", "/actors", {
    query: fields({
      actorType: parameter(Message.ActorName, "Only those of this type."),
      prefix: parameter(Input.Key, "The start of their keys. It needs actor_type."),
      limit: limit(50),
      cursor: cursor(Schema.String)
    }),
    success: page(ActorSummary, "ActorSummary"),
    error: errors()
  }).annotateMerge(about("List the actors that have a state, by type and key")),
  HttpApiEndpoint.get("getActor", "/actors/state", {
    query: fields({ ...address, asOf: parameter(Version, "An earlier version that is still kept.") }),
    success: wire(ActorInfo, "Actor"),
    error: errors()
  }).annotateMerge(about("Read an actor's state", "It waits for no message. Any key can be read: see has_state.")),
  HttpApiEndpoint.get("listActorChanges", "/actors/history", {
    query: fields({
      ...address,
      limit: limit(100),
      cursor: parameter(
        Schema.String.check(Schema.isPattern(/^\d{1,9}$/, { message: "Expected a version, or 0" })),
        "The version to go on after, such as 0 or the next_cursor of the page before. Without it, the latest changes."
      )
    }),
    success: page(ActorChange, "ActorChange"),
    error: errors()
  }).annotateMerge(about("List the changes of an actor's state, oldest first")),
  HttpApiEndpoint.get("listActorAudit", "/actors/audit", {
    query: fields(address),
    success: page(ActorAudit, "ActorAudit"),
    error: errors()
  }).annotateMerge(about("List who has revealed or erased an actor", "The latest 1,000 entries, oldest first.")),
  HttpApiEndpoint.post("unfreezeActor", "/actors/unfreeze", {
    payload: fields({ ...address, jobId: deadLetter }),
    success: Change,
    error: errors()
  })
    .annotate(TakesCallId, true)
    .annotateMerge(about("Let an actor go on past the dead letter that has frozen it")),
  HttpApiEndpoint.delete("deleteActor", "/actors/state", {
    query: fields(address),
    success: Change,
    error: errors()
  })
    .annotate(TakesCallId, true)
    .annotateMerge(about("Delete an actor's state and its history", "Its messages stay.")),
  HttpApiEndpoint.post("eraseActor", "/actors/erase", {
    payload: fields(address),
    success: wire(ErasedActor, "ErasedActor"),
    error: errors()
  })
    .annotate(TimeLimit, 25_000)
    .annotateMerge(
      about(
        "Erase an actor's state, history, key and messages",
        "Unfinished messages are cancelled first. A call that fails keeps what it has done, and is safe to send again."
      )
    )
] as const

export const forDashboard = [
  HttpApiEndpoint.post("revealActor", "/actors/reveal", {
    payload: fields({ ...address, asOf: maybe(Input.Count) }),
    success: Schema.Struct({ value: Schema.Json }),
    error: errors()
  })
] as const
