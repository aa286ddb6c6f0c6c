/** The routes that give a page of the dashboard what it shows. */
import * as HttpApiEndpoint from "effect/http-api/HttpApiEndpoint"
import * as Schema from "effect/Schema"
import * as Struct from "effect/Struct"
import { KeptMembers } from "../../engine/jobs/Batch.ts"
import { StoredEntry } from "../../engine/jobs/Event.ts"
import { ThrottleUsage } from "../../insight/metrics/Info.ts"
import { TraceOutline } from "../../insight/traces/Outline.ts"
import { ActorCondition, ActorList, MailboxView } from "../../insight/views/Actor.ts"
import { Concern } from "../../insight/views/Concern.ts"
import {
  BatchView,
  CapView,
  JobTypeView,
  PlanView,
  QueueView,
  RetentionView,
  ScheduleView,
  ThrottleView,
  WorkerView
} from "../../insight/views/Info.ts"
import * as Text from "../../Text.ts"
import { errors } from "./ApiError.ts"
import { capped } from "./Controls.ts"
import { eventPaging, filters } from "./Jobs.ts"
import { over } from "./Overview.ts"
import { fields, paging } from "./Request.ts"
import { Instant, page, wire } from "./Wire.ts"

const error = errors()
const optional = Schema.optional

export const endpoints = [
  HttpApiEndpoint.get("concerns", "/concerns", { success: page(Concern), error }),
  // The dashboard's scrubber replays these, and needs the fields that public events leave out.
  HttpApiEndpoint.get("storedEvents", "/jobs/:id/events", {
    params: { id: Schema.String },
    query: eventPaging,
    success: page(StoredEntry),
    error: errors("job_not_found")
  }),
  HttpApiEndpoint.get("outline", "/traces/:id", {
    params: { id: Schema.String },
    query: fields({ open: optional(Schema.Array(Schema.String)), job: optional(Schema.String) }),
    success: wire(TraceOutline),
    error: errors("trace_not_found")
  }),
  HttpApiEndpoint.get("typeViews", "/job-types", { query: fields({ over }), success: page(JobTypeView), error }),
  HttpApiEndpoint.get("queueViews", "/queues", { success: page(QueueView), error }),
  HttpApiEndpoint.get("throttleViews", "/throttles", {
    query: { name: optional(Schema.String), key: optional(Schema.String) },
    success: page(ThrottleView),
    error
  }),
  HttpApiEndpoint.get("throttleUsage", "/throttle-usage", {
    query: fields({ name: Schema.String, over }),
    success: wire(ThrottleUsage),
    error
  }),
  HttpApiEndpoint.get("scheduleViews", "/schedules", {
    query: { id: optional(Schema.String), ...paging },
    success: page(ScheduleView),
    error: errors("schedule_not_found")
  }),
  HttpApiEndpoint.get("batchViews", "/batches", {
    query: fields({ ...Struct.pick(filters, ["state", "id", "tag"]), ...paging }),
    success: page(BatchView),
    error
  }),
  HttpApiEndpoint.get("batchMembers", "/batches/:id/members", {
    params: { id: Schema.String },
    success: wire(KeptMembers),
    error: errors("job_not_found")
  }),
  HttpApiEndpoint.get("actorViews", "/actors", {
    query: {
      type: optional(Schema.String),
      prefix: optional(Schema.String),
      only: optional(ActorCondition),
      cursor: paging.cursor
    },
    success: wire(ActorList),
    error
  }),
  HttpApiEndpoint.get("mailboxView", "/mailbox", {
    query: { type: Schema.String, key: Schema.String, only: optional(Schema.Literal("timers")), cursor: paging.cursor },
    success: wire(MailboxView),
    error
  }),
  HttpApiEndpoint.get("projectOfJob", "/jobs/:id/project", {
    params: { id: Schema.String },
    success: wire(Schema.Struct({ project: Schema.NullOr(Schema.String) })),
    error
  }),
  HttpApiEndpoint.get("workerViews", "/workers", { success: page(WorkerView), error }),
  HttpApiEndpoint.get("projectNames", "/projects", { success: page(Schema.String), error }),
  HttpApiEndpoint.get("planViews", "/plans", { success: page(PlanView), error }),
  HttpApiEndpoint.get("capView", "/cap", { query: fields(capped), success: wire(CapView), error }),
  HttpApiEndpoint.get("payloadSchema", "/payload-schema", {
    query: fields({ type: Schema.String }),
    success: wire(Schema.Struct({ text: Schema.NullOr(Schema.String) })),
    error
  }),
  HttpApiEndpoint.get("retentionView", "/retention", {
    query: fields({ type: Schema.String }),
    success: page(RetentionView),
    error
  }),
  HttpApiEndpoint.post("dismissLostWorker", "/lost-workers/dismiss", {
    payload: fields({ name: Schema.String.check(Schema.makeFilter(Text.isStorable)), heartbeatAt: Instant }),
    success: wire(Schema.Struct({ changed: Schema.Boolean })),
    error
  }),
  HttpApiEndpoint.get("clock", "/clock", { success: wire(Schema.Struct({ now: Schema.Date })), error })
] as const
