import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import * as Str from "effect/String"
/** The `spoor jobs` commands other than `enqueue`. */
import { hostname, userInfo } from "node:os"
import * as Batch from "../../../../shared/engine/jobs/Batch.ts"
import { explain } from "../../../../shared/engine/jobs/Explain.ts"
import * as Failure from "../../../../shared/engine/jobs/Failure.ts"
import { HistoryEntry } from "../../../../shared/engine/jobs/History.ts"
import { JobInfo, JobSummary, LogLine } from "../../../../shared/engine/jobs/Info.ts"
import type { JobProgress } from "../../../../shared/features/progress/Progress.ts"
import { whyNoCancel, whyNoRetry, whyNoSignal, whyNoUpdate } from "../../../../shared/insight/views/Action.ts"
import * as Json from "../../../../shared/Json.ts"
import * as Text from "../../../../shared/Text.ts"
import { refuseMasks } from "../../../engine/jobs/Masking.ts"
import * as Db from "../../../storage/database/Db.ts"
import { Author } from "../../../storage/log/Append.ts"
import * as Batches from "../../api/Batches.ts"
import * as Jobs from "../../api/Jobs.ts"
import { revealing } from "../../api/Reveal.ts"
import { withClient } from "../../api/Spoor.ts"
import { CommandFailed } from "../runtime/Failure.ts"
import { asJson, jsonLines, listAsJson } from "../runtime/Json.ts"
import * as Output from "../runtime/Output.ts"
import * as Target from "../runtime/Target.ts"

type OneJob = { readonly id: string; readonly json: boolean }

interface Restore {
  readonly restore: boolean | undefined
}

const databaseTime = withClient(({ store }) => Db.now(store))

const report = Effect.fnUntraced(function* (
  { id, json }: OneJob,
  isDone: boolean,
  verb: string,
  whyNot: (job: JobInfo) => string
) {
  const job = yield* Jobs.get(id)
  if (!isDone) return yield* new CommandFailed({ message: `Cannot ${verb} ${job.id}. ${whyNot(job)}` })
  const now = yield* databaseTime
  yield* Output.print(json ? asJson(JobInfo, job) : [`Job ${job.id} is now ${job.state}. ${explain(job, now)}`])
})

/** Fails if the job's state does not allow it. */
export const retry: Target.Action<OneJob & Restore> = Target.action(function* ({ restore, ...job }) {
  yield* report(job, yield* Jobs.retry(job.id, { restore }), "retry", whyNoRetry)
})

/** Fails without a filter. */
export const retryAll: Target.Action<{ readonly filter: Jobs.Filter; readonly json: boolean } & Restore> =
  Target.action(function* ({ filter, json, restore }) {
    const retried = yield* Jobs.retryAll(filter, { restore })
    yield* Output.print(json ? jsonLines({ retried }) : [`Retried ${Text.plural(retried, "job")}.`])
  })

/** Fails without a filter. */
export const erase: Target.Action<{
  readonly filter: Jobs.Filter
  readonly by: string | undefined
  readonly json: boolean
}> = Target.action(function* ({ by, filter, json }) {
  const erased = yield* Jobs.erase(filter, { by: by ?? (yield* user) })
  yield* Output.print(json ? jsonLines({ erased }) : [`Erased ${Text.plural(erased, "job")}.`])
})

/** Fails if the job has finished. */
export const cancel: Target.Action<OneJob> = Target.action(function* (job) {
  yield* report(job, yield* Jobs.cancel(job.id), "cancel", whyNoCancel)
})

type Keyed = OneJob & { readonly idempotencyKey: string | undefined }

const parse = (root: string, text: string | undefined) =>
  text === undefined ? Effect.undefined : Effect.fromResult(Json.parse(root, text))

/** Fails if the job has finished. */
export const signal: Target.Action<Keyed & { readonly name: string; readonly value: string | undefined }> =
  Effect.fnUntraced(function* ({ id, idempotencyKey, json, name, value: text }, target) {
    const value = yield* parse("signal", text)
    yield* Effect.gen(function* () {
      yield* refuseMasks("signal", value)
      const isSent = yield* Jobs.signal(id, name, value, { idempotencyKey })
      const job = yield* Jobs.get(id)
      if (isSent)
        return yield* Output.print(json ? asJson(JobInfo, job) : [`Sent the signal ${name} to job ${job.id}.`])
      return yield* new CommandFailed({ message: `Cannot signal ${job.id}. ${whyNoSignal(job)}` })
    }).pipe(Target.provide(target))
  })

/** Fails if the job's state does not allow it. */
export const update: Target.Action<OneJob & { readonly payload: string | undefined; readonly changes: Jobs.Changes }> =
  Effect.fnUntraced(function* ({ changes, payload: text, ...job }, target) {
    const payload = yield* parse("payload", text)
    yield* refuseMasks("payload", payload).pipe(
      Effect.andThen(Jobs.update(job.id, { ...changes, payload })),
      Effect.flatMap((isDone) => report(job, isDone, "update", whyNoUpdate)),
      Target.provide(target)
    )
  })

/** Prints the new job's id. */
export const replay: Target.Action<
  Keyed & { readonly payload: string | undefined; readonly from: string | undefined }
> = Effect.fnUntraced(function* ({ from, id, idempotencyKey, json, payload: text }, target) {
  const payload = yield* parse("payload", text)
  yield* Effect.gen(function* () {
    yield* refuseMasks("payload", payload)
    const again = yield* Jobs.replay(id, { payload, from, idempotencyKey })
    yield* Output.print(json ? asJson(JobInfo, yield* Jobs.get(again)) : [again])
  }).pipe(Target.provide(target))
})

const HEADER = ["ID", "TYPE", "QUEUE", "STATE", "ATTEMPTS", "ENQUEUED"]

const row = (job: JobSummary) => [
  job.id,
  job.type,
  job.queue,
  job.state,
  `${job.attempt}/${job.maxAttempts}`,
  Output.time(job.enqueuedAt)
]

export const list: Target.Action<{ readonly query: Jobs.Query; readonly json: boolean }> = Target.query(function* (
  { json, query },
  target
) {
  const page = yield* Jobs.list(query)
  if (json) return yield* Output.print(listAsJson(JobSummary, page.data, page.nextCursor))
  if (page.data.length === 0) {
    const { project, schema } = yield* Target.locate(target)
    return yield* Output.note(`No jobs found in project ${project} of schema ${schema}.`)
  }
  yield* Output.print(Output.table([HEADER, ...page.data.map(row)]))
  if (page.nextCursor !== null) yield* Output.note(`There are more. For the next page, add --cursor ${page.nextCursor}`)
})

/** A job with its events and logs, and for a batch its members. */
const JobDetail = Schema.Struct({
  ...JobInfo.fields,
  members: Schema.optionalKey(Batch.Members),
  events: Schema.Array(HistoryEntry),
  logs: Schema.Array(LogLine)
})

const LOG_PAGE = 10_000

const allLogs = Effect.fnUntraced(function* (id: string) {
  const lines: Array<LogLine> = []
  for (let size = LOG_PAGE; size === LOG_PAGE;) {
    const page = yield* Jobs.logs(id, { after: lines.at(-1), limit: LOG_PAGE })
    lines.push(...page)
    size = page.length
  }
  return lines
})

const ofRuns = (job: JobInfo) => ({
  Job: job.id,
  Type: job.type,
  State: job.state,
  Queue: job.queue,
  Priority: String(job.priority),
  Attempts: `${job.attempt} of ${job.maxAttempts}`,
  Timeout: Text.span(job.timeout)
})

const ofBatch = ({ id, state }: JobInfo, { total, ...counts }: Batch.Members) => {
  const parts = Object.entries(counts).flatMap(([name, count]) => (count > 0 ? [`${count} ${name}`] : []))
  return { Batch: id, State: state, Members: total === 0 ? "none" : `${total}: ${parts.join(", ")}` }
}

const progressText = (fraction: number | null, detail: Schema.Json = null) =>
  fraction === null ? "" : `${Math.floor(fraction * 100 + 1e-9)}%${detail === null ? "" : ` ${word(detail)}`}`

const facts = (job: JobInfo, members: Batch.Members | undefined) =>
  Object.entries({
    ...(members === undefined ? ofRuns(job) : ofBatch(job, members)),
    Deadline: job.deadline?.toISOString(),
    Progress: progressText(job.progress, job.progressDetail),
    Tags: job.tags.join(", "),
    Key: job.idempotencyKey,
    "Unique key": job.uniqueKey,
    Trace: job.traceId,
    After: job.parents.join(", "),
    "In batch": job.batch,
    "Spawned by": job.spawnedBy,
    Schedule: job.schedule,
    "Replay of": job.replayOf && [job.replayOf.id, job.replayOf.from ?? []].flat().join(" from "),
    Mailbox: Text.clip(job.mailbox.join(", "), 200)
  }).flatMap(([label, value]) => (value ? [[label, value]] : []))

const word = (value: unknown) =>
  Predicate.isDate(value) ? value.toISOString() : Predicate.isString(value) ? value : JSON.stringify(value)

/** An event's fields, except those that the page shows elsewhere. */
const detail = ({ _tag, at: _at, version: _version, ...fields }: HistoryEntry) => {
  if (_tag === "Enqueued") return ""
  const { failure, ...rest } = { failure: undefined, ...fields }
  const pairs = Object.entries(rest)
    .filter(([name]) => name !== "error" && (name !== "result" || _tag !== "Succeeded"))
    .map(([name, value]) => `${Str.camelToSnake(name)}=${Text.clip(word(value), 200)}`)
  return [...pairs, ...(failure === undefined ? [] : [Text.clip(Failure.summary(failure), 200)])].join(" ")
}

const indented = (depth: number, lines: ReadonlyArray<string>) => lines.map((line) => "  ".repeat(depth) + line)

const fieldLines = ({ fields = {} }: Pick<Failure.Failure, "fields">) =>
  Object.entries(fields).map(([name, value]) => `  ${name}: ${word(value)}`)

const causeLines = (cause: Failure.FailureCause) =>
  indented(Math.max(0, cause.depth - 1), [
    ...`${cause.depth === 0 ? "Also" : "Caused by"} ${Failure.summary(cause)}`.split("\n"),
    ...fieldLines(cause),
    ...(cause.stack?.split("\n") ?? [])
  ])

/** A stack includes the stacks of its causes. That part is cut when the causes are listed separately. */
const failureLines = (failure: Failure.Failure) => {
  const { causes = [], stack } = failure
  const whole = stack || Failure.summary(failure)
  const [own = ""] = causes.length > 0 ? whole.split(/ \{\n +\[cause\]: /, 1) : [whole]
  return [...own.split("\n"), ...fieldLines(failure), ...causes.flatMap(causeLines)]
}

const section = (title: string, lines: ReadonlyArray<string>) =>
  lines.length === 0 ? [] : ["", title, ...lines.map((line) => `  ${line}`)]

const page = ({ events, logs, members, ...job }: typeof JobDetail.Type, now: number) => [
  ...Output.table(facts(job, members)),
  "",
  explain(job, now),
  ...section("Payload", members === undefined && !job.erasedAt ? jsonLines(job.payload) : []),
  ...section("Result", job.result === null ? [] : jsonLines(job.result)),
  ...section("Last failure", job.failure === null ? [] : failureLines(job.failure)),
  ...section(
    "History",
    Output.table(events.map((event) => [String(event.version), word(event.at), event._tag, detail(event)]))
  ),
  ...section("Logs", Output.table(logs.map((log) => [word(log.at), `run ${log.run}`, log.level, log.message])))
]

export const watch: Target.Action<OneJob> = Target.query(function* ({ id, json }) {
  const line = (now: JobProgress) =>
    json ? JSON.stringify(now) : `${now.state} ${progressText(now.progress, now.detail)}`.trimEnd()
  yield* Stream.runForEachWhile(Jobs.watch(id), (now) => Output.offer([line(now)]))
})

const read = Effect.fnUntraced(function* (id: string, asOf: number | undefined) {
  const job = yield* Jobs.get(id, { asOf })
  // The job may have moved on between the reads.
  const events = (yield* Jobs.history(id)).filter(({ version }) => version <= job.version)
  const batch = Batch.isBatch(job) && { members: (yield* Batches.get(id)).members }
  const then = asOf === undefined ? undefined : events.at(-1)?.at
  const logs = (yield* allLogs(id)).filter(({ at }) => then === undefined || at <= then)
  const shown = { ...job, ...batch, events, logs }
  return { shown, now: then?.getTime() ?? (yield* databaseTime) }
})

/** Who ran the command. A container's user may have no name. */
export const user: Effect.Effect<string> = Effect.try(() => userInfo().username).pipe(
  Effect.orElseSucceed(() => "unknown"),
  Effect.map((name) => `${name}@${hostname()}`)
)

export const show: Target.Action<OneJob & { readonly asOf: number | undefined; readonly reveal: boolean }> =
  Target.query(function* ({ asOf, id, json, reveal }) {
    const { now, shown } = yield* reveal
      ? Effect.provideServiceEffect(revealing(id, { what: "job" }, read(id, asOf)), Author, user)
      : read(id, asOf)
    yield* Output.print(json ? asJson(JobDetail, shown) : page(shown, now))
  })
