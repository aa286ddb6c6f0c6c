/** A request from SQL, and the job that is drafted from it: the one that it asks for, or a record of its refusal. */
import * as Effect from "effect/Effect"
import { memoize } from "effect/Function"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import * as Struct from "effect/Struct"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import type { NewJob } from "../../../shared/engine/jobs/NewJob.ts"
import * as Settings from "../../../shared/engine/jobs/Settings.ts"
import { Header, Traceparent } from "../../../shared/engine/jobs/Trace.ts"
import { optionsIn } from "../../../shared/entries/http/Declaration.ts"
import { fields, maybe, seconds } from "../../../shared/entries/http/Request.ts"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as Input from "../../../shared/Input.ts"
import * as Json from "../../../shared/Json.ts"
import * as Limits from "../../../shared/Limits.ts"
import type { Client } from "../../engine/jobs/Client.ts"
import * as Definition from "../../engine/jobs/Definition.ts"
import { definitionIn, type EnqueueError, enqueueTogether } from "../../engine/jobs/Enqueue.ts"
import { receiptFor } from "../../engine/jobs/Enqueuer.ts"
import * as Db from "../../storage/database/Db.ts"

/** A row of `enqueue_requests`. `at` is the time of the call, and `tx` its transaction. */
export interface Request {
  readonly seq: number
  readonly id: string
  readonly tx: string
  readonly at: number
  readonly type: string
  readonly payload: string
  readonly options: string
}

/** The options of a job over HTTP, and a delay. The function has checked `id`. */
export const Options = fields({
  ...optionsIn("http"),
  delay: maybe(seconds()),
  id: maybe(Schema.String),
  parentJobId: maybe(Schema.String),
  traceparent: maybe(Traceparent),
  tracestate: maybe(Header),
  baggage: maybe(Header)
})

const readOptions = (options: unknown) => Input.read(Options, "options", options)

/** The payload as it is stored. One that is too deep to read becomes a string. A leading space would mean that it is encrypted. */
export const payloadOf = ({ payload }: Request): string =>
  Json.nestsDeeperThan(payload, Limits.widest.payloadDepth)
    ? JSON.stringify(payload)
    : Json.quoteInexact(payload.trimStart())

/** The options of an enqueue in code. A delay counts from the call, or from the end of a parent. */
const toCall = ({ at }: Request, { parentJobId: after, ...given }: typeof Options.Type) => {
  const { delay, ...call } = Struct.omit(given, ["id"])
  return delay === undefined || after !== undefined || call.runAt !== undefined
    ? { ...call, delay, after }
    : { ...call, runAt: new Date(at + delay) }
}

/** Gives a function that drafts requests by the enqueue by name, without storing them. */
export const drafter = (
  client: Client,
  config: ProjectConfig
): ((request: Request) => Effect.Effect<NewJob, EnqueueError>) => {
  const dry: Client = { ...client, enqueuer: (_, jobs) => Effect.succeed(receiptFor(jobs)) }
  const { payloadDepth } = client.limits
  const optionsByText = new Map<string, ReturnType<typeof readOptions>>()
  return Effect.fnUntraced(function* (request) {
    const { at, id, type } = request
    const read = optionsByText.get(request.options) ?? readOptions(JSON.parse(request.options))
    optionsByText.set(request.options, read)
    const options = yield* Effect.fromResult(read)
    if (options.parentJobId?.toLowerCase() === id)
      return yield* new InvalidInput({ message: "options.parent_job_id: A job cannot wait for itself" })
    // Checked on the text, since `payloadOf` hides such a payload's depth.
    if (Json.nestsDeeperThan(request.payload, payloadDepth))
      return yield* new InvalidInput({ message: `payload: nested deeper than the limit of ${payloadDepth}` })
    const { jobs } = yield* enqueueTogether(dry, type, [
      {
        definition: definitionsOf(config)(type),
        payloads: [JSON.parse(payloadOf(request))],
        options: request.options === "{}" ? undefined : toCall(request, options),
        ids: [id],
        amend: (spec) =>
          spec.deadlineIn === undefined
            ? spec
            : { ...Struct.omit(spec, ["deadlineIn"]), deadline: at + spec.deadlineIn }
      }
    ])
    return Db.only(jobs)
  })
}

/** One definition for each type, so that its jobs share their spec. */
const definitionsOf = memoize((config: ProjectConfig) => {
  const definitions = new Map<string, Definition.Definition>()
  return (type: string) => {
    const definition = definitions.get(type) ?? definitionIn(config, type)
    definitions.set(type, definition)
    return definition
  }
})

/** The options that still make sense when an operator retries a refused request. */
const KEPT = ["queue", "priority", "maxAttempts", "timeout", "tags"] as const

/**
 * The job that records a refusal. It is ended as it is stored, and takes no idempotency key, throttle or parent. A retry
 * runs it with those of its options that are valid.
 */
export const recordOf = (config: ProjectConfig, request: Request, uniqueKey: string | undefined): NewJob => {
  const valid = Object.entries(JSON.parse(request.options) as object).flatMap(([name, value]: [string, unknown]) =>
    Object.entries(Result.getOrElse(readOptions({ [name]: value }), () => ({})))
  )
  const call = Settings.pick(Object.fromEntries(valid) as typeof Options.Type, KEPT)
  const spec = Settings.spec(request.type, call, Definition.resolve(definitionIn(config, request.type), {}).settings)
  return {
    id: request.id,
    project: config.project,
    spec: { ...spec, ...(uniqueKey !== undefined && { uniqueKey }) },
    payload: payloadOf(request),
    replaces: false
  }
}
