/** The `spoor jobs` commands. */
import * as Command from "effect/cli/Command"
import * as Flag from "effect/cli/Flag"
import * as Schema from "effect/Schema"
import * as Struct from "effect/Struct"
import { State } from "../../../../shared/engine/jobs/Core.ts"
import * as Settings from "../../../../shared/engine/jobs/Settings.ts"
import { Occurrence, ThrottleRole } from "../../../../shared/insight/views/Occurrence.ts"
import * as Flags from "./Flags.ts"
import { onProject } from "./Root.ts"

const ofJobs = () => import("../actions/Jobs.ts")

const help = (name: Settings.Name) => Settings.options[name].description.replace(/\.$/, "")

/** The flags of an enqueue. */
export const options = {
  queue: Flags.optional(Flag.String("queue"), help("queue")),
  priority: Flags.optional(Flag.Int("priority"), help("priority")),
  delay: Flags.optional(Flags.duration("delay"), help("delay")),
  runAt: Flags.optional(Flags.time("run-at"), help("runAt")),
  maxAttempts: Flags.optional(Flag.Int("max-attempts"), help("maxAttempts")),
  timeout: Flags.optional(Flags.duration("timeout"), help("timeout")),
  tags: Flags.repeated(Flag.String("tag"), help("tags")),
  idempotencyKey: Flags.optional(Flag.String("idempotency-key"), help("idempotencyKey")),
  onDuplicate: Flags.optional(Flag.Literals("on-duplicate", ["fail", "skip"]), help("onDuplicate"))
} satisfies Record<Settings.NameIn<"cli">, unknown>

const enqueue = Command.make(
  "enqueue",
  {
    type: Flags.argument("type", "The job type"),
    payload: Flags.optionalArgument(
      "payload",
      "JSON, or NDJSON for a job a line; else it is read from --file or a pipe"
    ),
    file: Flags.optional(Flag.String("file"), "A file of JSON or NDJSON; - is standard input"),
    each: Flags.toggle("each", "Make a job of each element of a JSON array"),
    options: {
      ...options,
      id: Flags.optional(Flag.String("id"), "A new UUID for the job; given again, it makes no second")
    },
    json: Flags.json
  },
  onProject(() => import("../actions/Enqueue.ts"), "enqueue")
).pipe(
  Command.withDescription("Enqueue jobs by their type's name, all or none, and print their ids"),
  Command.withExamples([
    { command: `spoor jobs enqueue ChargeOrder '{"orderId":"1042"}' --delay 5m` },
    { command: "spoor jobs enqueue ChargeOrder --file orders.ndjson" }
  ])
)

const anyOf = <const Names extends ReadonlyArray<string>>(
  flag: string,
  verb: string,
  names: Schema.Literals<Names>
) => {
  const choices = `any of ${names.literals.join(", ")}`
  return Flag.filterMap(
    Flags.list(Flag.String(flag), `${verb} ${choices}`),
    (given) => Schema.decodeUnknownOption(Schema.UndefinedOr(Schema.Array(names)))(given),
    () => `Expected ${choices}`
  )
}

const filter = {
  state: anyOf("state", "In", State),
  type: Flags.optional(Flag.String("type"), "Of this job type"),
  queue: Flags.optional(Flag.String("queue"), "In this queue"),
  tag: Flags.optional(Flag.String("tag"), "With this tag"),
  uniqueKey: Flags.optional(Flag.String("unique-key"), "With this unique key"),
  idempotencyKey: Flags.optional(Flag.String("idempotency-key"), "With this idempotency key"),
  batch: Flags.optional(Flag.String("batch"), "Directly in the batch with this id"),
  createdAfter: Flags.optional(Flags.time("created-after"), "Enqueued after this time"),
  createdBefore: Flags.optional(Flags.time("created-before"), "Enqueued before this time"),
  event: anyOf("event", "That have had", Occurrence),
  eventAfter: Flags.optional(Flags.time("event-after"), "The event was at this time or later"),
  eventBefore: Flags.optional(Flags.time("event-before"), "The event was before this time"),
  throttle: Flags.optional(Flag.String("throttle"), "Holding this throttle, or waiting at it"),
  throttleKey: Flags.optional(Flag.String("throttle-key"), "Under this key of the throttle"),
  throttleRole: Flags.optional(
    Flag.Literals("throttle-role", ThrottleRole.literals),
    "Only holding, only waiting, or every job that is subject to the throttle"
  ),
  payloadText: Flags.optional(Flag.String("payload-text"), "With this text, JSON or path=value in the payload")
}

const list = Command.make(
  "list",
  {
    query: {
      ...filter,
      limit: Flags.optional(Flag.Int("limit"), "How many to print, up to 1000 (default: 50)"),
      cursor: Flags.optional(Flag.String("cursor"), "Where the page before ended")
    },
    json: Flags.json
  },
  onProject(ofJobs, "list")
).pipe(Command.withDescription("List jobs, newest first"))

const oneJob = { id: Flags.argument("id", "The job's id"), json: Flags.json }

const show = Command.make(
  "show",
  {
    ...oneJob,
    asOf: Flags.optional(Flag.Int("as-of"), "Show it as it was after this many events"),
    reveal: Flags.toggle("reveal", "Show its sensitive values, and record that in its history")
  },
  onProject(ofJobs, "show")
).pipe(Command.withDescription("Show a job with its history and logs"))

const watch = Command.make("watch", oneJob, onProject(ofJobs, "watch")).pipe(
  Command.withDescription("Print a job's state and progress as they change, until it has finished")
)

const restore = Flags.optional(
  Flag.Boolean("restore"),
  "Bring back the continuations that were cancelled with it (default: only for a batch)"
)

const retry = Command.make("retry", { ...oneJob, restore }, onProject(ofJobs, "retry")).pipe(
  Command.withDescription("Run a dead letter or a cancelled job again")
)

const retryAll = Command.make("retry-all", { filter, restore, json: Flags.json }, onProject(ofJobs, "retryAll")).pipe(
  Command.withDescription("Retry the dead letters and cancelled jobs that match, and print how many"),
  Command.withExamples([{ command: "spoor jobs retry-all --state dead_letter --type ChargeOrder --restore" }])
)

const cancel = Command.make("cancel", oneJob, onProject(ofJobs, "cancel")).pipe(
  Command.withDescription("Cancel a job, interrupting it if it is running")
)

const update = Command.make(
  "update",
  {
    ...oneJob,
    payload: Flags.optional(Flag.String("payload"), "JSON, in place of the job's own"),
    changes: Struct.pick(options, ["queue", "priority", "delay", "runAt"])
  },
  onProject(ofJobs, "update")
).pipe(
  Command.withDescription("Change the payload, time, priority or queue of a job that is not running"),
  Command.withExamples([{ command: "spoor jobs update <id> --delay 2h --priority 5" }])
)

const signal = Command.make(
  "signal",
  {
    ...oneJob,
    name: Flags.argument("name", "The signal's name"),
    value: Flags.optionalArgument("value", "JSON (default: null)"),
    idempotencyKey: Flags.optional(
      Flag.String("idempotency-key"),
      "Do nothing if the job has had a signal with this key"
    )
  },
  onProject(ofJobs, "signal")
).pipe(
  Command.withDescription("Leave a signal in a job's mailbox"),
  Command.withExamples([{ command: `spoor jobs signal <id> approval '{"by":"finance"}'` }])
)

const replay = Command.make(
  "replay",
  {
    ...oneJob,
    payload: Flags.optional(Flag.String("payload"), "JSON, in place of the job's own"),
    from: Flags.optional(Flag.String("from"), "The first step to run again; the results before it are kept"),
    idempotencyKey: Flags.optional(Flag.String("idempotency-key"), "Fail if a kept job has this key")
  },
  onProject(ofJobs, "replay")
).pipe(Command.withDescription("Run a finished job again as a new one, and print its id"))

const erase = Command.make(
  "erase",
  {
    filter: { id: Flags.list(Flag.String("id"), "With any of these ids"), ...filter },
    by: Flags.optional(Flag.String("by"), "Who asked, for the jobs' histories (default: user@host)"),
    json: Flags.json
  },
  onProject(ofJobs, "erase")
).pipe(
  Command.withDescription("Erase for good the data of the jobs that match, cancelling them first, and print how many"),
  Command.withExamples([{ command: "spoor jobs erase --tag customer:17" }])
)

export const jobs = Command.make("jobs").pipe(
  Command.withDescription("Enqueue, list, show, watch, retry, cancel, update, signal, replay and erase jobs"),
  Command.withSubcommands([enqueue, list, show, watch, retry, retryAll, cancel, update, signal, replay, erase])
)
