/** The routes that make jobs. */
import * as Context from "effect/Context"
import * as HttpApiEndpoint from "effect/http-api/HttpApiEndpoint"
import * as HttpApiSchema from "effect/http-api/HttpApiSchema"
import * as Schema from "effect/Schema"
import * as AST from "effect/SchemaAST"
import { JobInfo } from "../../engine/jobs/Info.ts"
import { On } from "../../engine/jobs/Link.ts"
import { ChosenId } from "../../engine/jobs/Settings.ts"
import { Header, Traceparent } from "../../engine/jobs/Trace.ts"
import * as Field from "../../Field.ts"
import * as Input from "../../Input.ts"
import { errors } from "./ApiError.ts"
import { optionsIn } from "./Declaration.ts"
import { MakesJobs, TimeLimit } from "./Middleware.ts"
import { about, fields, maybe } from "./Request.ts"
import { wireName } from "./Spelling.ts"
import { wire } from "./Wire.ts"

/** The id that a caller gives to what a request makes. */
export const id = maybe(
  ChosenId,
  "A new UUID (version 4 or 7), which the reply then has as its id. Sent again, the request makes nothing more."
)

const type = Field.like(Field.type, Input.JobType)
const payload = Schema.optional(Schema.Json.annotate({ description: "Any JSON. It is checked when the job runs." }))

/** What a schedule gives each of its jobs. */
export const settings = { payload, ...optionsIn("schedule") }

export const ofJob = { payload, ...optionsIn("http") }

export const ofRequest = {
  id,
  idempotencyKey: ofJob.idempotencyKey,
  parentJobId: maybe(Schema.String, "A job or batch that has to succeed first."),
  traceparent: maybe(Traceparent, "The W3C trace to join. The header of this name does the same."),
  tracestate: maybe(Header, "The W3C tracestate that goes with traceparent. The header of this name does the same."),
  baggage: maybe(Header, "W3C baggage for the job's runs. The header of this name does the same.")
}

const NewJob = fields({ type, ...ofJob, ...ofRequest })

/** What a job has beside its type. `timeout` is in milliseconds. */
export type JobFields = Schema.Struct.Type<typeof ofJob>

/** What a request has beside its jobs. */
export type RequestFields = Schema.Struct.Type<typeof ofRequest>

const Parent = Schema.Union([
  Schema.String,
  Schema.Struct({
    name: Field.described(Schema.String, "The parent's name."),
    on: Field.described(On, "The end of the parent that it waits for.")
  })
])

/** A part of a flow: a job, or a batch, chain or graph of further parts. `timeout` is in milliseconds. */
export interface Part extends JobFields {
  readonly type?: string | undefined
  readonly batch?: ReadonlyArray<Part> | undefined
  readonly chain?: ReadonlyArray<Part> | undefined
  readonly nodes?: Readonly<Record<string, Part>> | undefined
  readonly after?: ReadonlyArray<typeof Parent.Type> | undefined
  readonly payloadFromParent?: boolean | undefined
}

const MAX_PARTS = 10_000

const AnyPart = Schema.suspend((): Schema.Codec<Part, unknown> => Part)
const Parts = Schema.Array(AnyPart).check(
  Schema.isMaxLength(MAX_PARTS, { message: `Expected at most ${MAX_PARTS} in one list` })
)
const Nodes = Schema.Record(Schema.String, AnyPart)

const ofPart = {
  type: maybe(Input.JobType, "Makes the part a job. A part has one of job_type, batch, chain and nodes."),
  ...ofJob,
  payloadFromParent: maybe(Schema.Boolean, "Takes the result of the one job before it as its payload."),
  batch: maybe(Parts, "Parts side by side, counted as one."),
  chain: maybe(Parts, "Parts one after another."),
  nodes: maybe(Nodes, "Parts by name, in a graph."),
  after: maybe(Schema.Array(Parent), "In a graph, the nodes that come first.")
}
const Part: Schema.Codec<Part, unknown> = fields(ofPart, "FlowPart")

/** The name that a part's field is sent under. */
export const sentName = (field: keyof Part): string => wireName(field, AST.toType(ofPart[field].ast))

const jobs = Field.described(Parts, "The parts, each a job or a batch, chain or graph of further parts.")
const nodes = Field.described(Nodes, "The parts, by name.")

/** A batch, chain or flow that has been stored. */
export const StoredFlow = Schema.Struct({
  /** The job or batch that comes last, and so the one to wait for or to follow. Of several, the first. */
  id: Field.described(
    Schema.String,
    "The job or batch that comes last, and so the one to wait for or to follow. Of several, the first."
  ),
  traceId: Field.traceId,
  /** Every job and batch: parents before their children, and batches before their members. */
  ids: Field.described(
    Schema.Array(Schema.String),
    "Every job and batch: parents before their children, and batches before their members."
  ),
  /** The last job or batch of each named node. */
  nodes: Field.described(
    Schema.Record(Schema.String, Schema.String),
    "The id of the last job or batch of each named node."
  )
})
/** A batch, chain or flow that has been stored. */
export type StoredFlow = typeof StoredFlow.Type

/** The reply of every route that gives one job. */
export const Job = wire(JobInfo, "Job")

/** The errors of any route that makes jobs. */
export const refusals = [
  "plan_limit_exceeded",
  "idempotency_conflict",
  "payload_too_large",
  "daily_quota_exceeded",
  "throttled"
] as const

const error = errors(...refusals, "job_not_found", "parent_terminal")
const success = wire(StoredFlow, "StoredFlow").pipe(HttpApiSchema.status(201))

/** A flow may have tens of thousands of jobs. */
const ofFlows = Context.add(Context.make(MakesJobs, true), TimeLimit, 60_000)

export const endpoints = [
  HttpApiEndpoint.post("createJob", "/jobs", { payload: NewJob, success: Job.pipe(HttpApiSchema.status(201)), error })
    .annotate(MakesJobs, true)
    .annotateMerge(about("Enqueue a job", "What is left out comes from the job type's registered settings.")),
  HttpApiEndpoint.post("createBatch", "/batches", {
    payload: fields({ jobs, tags: ofJob.tags, ...ofRequest }),
    success,
    error
  })
    .annotateMerge(ofFlows)
    .annotateMerge(about("Enqueue a batch", "Jobs side by side, stored all or none. It succeeds if they all do.")),
  HttpApiEndpoint.post("createChain", "/chains", { payload: fields({ jobs, ...ofRequest }), success, error })
    .annotateMerge(ofFlows)
    .annotateMerge(about("Enqueue a chain", "Each job starts once the one before it has succeeded.")),
  HttpApiEndpoint.post("createFlow", "/flows", { payload: fields({ nodes, ...ofRequest }), success, error })
    .annotateMerge(ofFlows)
    .annotateMerge(about("Enqueue a flow", "A graph of named parts, each of which may come after others."))
] as const
