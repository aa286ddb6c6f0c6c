/** Builds a job's spec from its payload and the options of one call. */
import * as Equal from "effect/Equal"
import { memoize } from "effect/Function"
import * as Predicate from "effect/Predicate"
import * as Record from "effect/Record"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import { createHash } from "node:crypto"
import * as ProjectConfig from "../../../shared/engine/controls/ProjectConfig.ts"
import type * as Event from "../../../shared/engine/jobs/Event.ts"
import * as Link from "../../../shared/engine/jobs/Link.ts"
import type { NewJob } from "../../../shared/engine/jobs/NewJob.ts"
import * as Settings from "../../../shared/engine/jobs/Settings.ts"
import * as Trace from "../../../shared/engine/jobs/Trace.ts"
import { builtIn } from "../../../shared/engine/throttles/ThrottleKey.ts"
import type { InvalidInput } from "../../../shared/Errors.ts"
import type { Placement } from "../../../shared/features/flows/Plan.ts"
import * as Sensitivity from "../../../shared/features/privacy/Sensitivity.ts"
import * as Attachment from "../../../shared/features/throttles/Attachment.ts"
import * as KeyResolution from "../../../shared/features/throttles/KeyResolution.ts"
import * as Input from "../../../shared/Input.ts"
import * as Json from "../../../shared/Json.ts"
import { addRules, defineFromSpecs, Throttles, throttlesOf } from "../controls/Declare.ts"
import type { Client } from "./Client.ts"
import * as Definition from "./Definition.ts"

/** What a new job takes from the code that enqueues it. */
export type Lineage = Pick<Settings.JobSpec, "traceId" | "parentSpan" | "spawnedBy" | "context" | "by" | "message"> &
  Trace.Headers

/** A lineage with a call's trace options applied. A `tracestate` belongs to its trace, so it does not follow into another. */
export const joining = (lineage: Lineage, given: Settings.OfTrace): Lineage => {
  if ((given.traceparent ?? given.tracestate ?? given.baggage) === undefined) return lineage
  const { baggage, tracestate, ...rest } = lineage
  const origin = given.traceparent === undefined ? undefined : Trace.fromTraceparent(given.traceparent)
  const staysInTrace = origin === undefined || origin.traceId === lineage.traceId
  return {
    ...rest,
    ...(origin && { traceId: origin.traceId, ...(origin.parent && { parentSpan: origin.parent }) }),
    ...Trace.carried({
      tracestate: given.tracestate ?? (staysInTrace ? tracestate : undefined),
      baggage: given.baggage ?? baggage
    })
  }
}

/** The inputs that all jobs of one enqueue request share. */
export interface Drafting {
  readonly client: Client
  readonly config: ProjectConfig.ProjectConfig
  readonly definition: Definition.Definition
  readonly lineage: Lineage
  /** The jobs' position in a flow, if they are in one. */
  readonly placement: Placement | undefined
}

/** `id` is the one that the caller chose, if any. */
type Drafted = Pick<NewJob, "spec" | "replaces" | "skipsDuplicate"> & { readonly id: string | undefined }

type Key = Pick<Settings.JobSpec, "idempotencyKey" | "uniqueKey">

/** Builds a job's spec from its payload, given both as a value and as JSON text. `key` replaces the one in the options. */
export type Drafter = (value: unknown, text: string, key?: Key) => Result.Result<Drafted, InvalidInput>

const Call = Settings.OfCall.mapFields(
  (fields) => ({
    ...fields,
    id: Schema.optional(Settings.ChosenId),
    throttle: Schema.optional(Throttles),
    after: Schema.optional(Link.After)
  }),
  { unsafePreserveChecks: true }
)

/** A key for some JSON, whatever the order of its fields. */
const digest = (json: string) => createHash("sha256").update(Json.canonical(json)).digest("base64url")

/** A payload's unique key. 0.1.0 adds no defaults if the schema has a transform, and keys must match those it stored. */
export const uniqueKeyOf = ({ payload }: Definition.Definition, value: unknown, text: string): string =>
  digest(payload.withoutDefaults?.(value) ?? text)

/** Whether a job's unique key is a digest of its payload, and not one that the application named. */
export const isKeyedByPayload = ({ payload, uniqueBy, uniqueKey }: Event.Of<"Enqueued">): boolean =>
  uniqueBy === "payload" || uniqueKey === digest(payload)

export const uniqueMutexKey = (type: string, key: string): string => digest(JSON.stringify([type, key]))

/** The mutex that keeps apart the jobs of a type with this unique key. */
export const uniqueMutex = (config: ProjectConfig.ProjectConfig, type: string, key: string): KeyResolution.Applying =>
  KeyResolution.known(builtIn.unique, uniqueMutexKey(type, key), config.rules.get(builtIn.unique))

/** A job's throttles, and those of their rules that the project config does not have yet. */
export const throttlesFor = (
  { config, client, definition }: Pick<Drafting, "config" | "client" | "definition">,
  queue: string,
  own: ReadonlyArray<Attachment.Declared>
): {
  readonly applying: ReadonlyArray<KeyResolution.Applying>
  readonly declares: Pick<Settings.JobSpec, "declares"> | false
} => {
  const ruleOf = (name: string) => ProjectConfig.roomiestRule(config, name)
  const ofType = ProjectConfig.onType(config, definition.type).filter(
    ({ name }) => !definition.throttles.some((one) => one.name === name)
  )
  const news = own.filter(({ name, rule }) => {
    const stored = ProjectConfig.controlOf(config, "throttle", name)
    return client.deployedAt >= stored.deployedAt && !Equal.equals(stored.definition, rule)
  })
  const applying = [
    ...own.map((one) => ({
      ...KeyResolution.declared(one),
      rule: news.includes(one) ? ProjectConfig.roomiestRule(config, one.name, one.rule) : ruleOf(one.name)
    })),
    ...KeyResolution.stored(ofType, [], ruleOf),
    ...KeyResolution.stored(ProjectConfig.onQueue(config, queue), throttlesOf(queue, client.queues.get(queue)), ruleOf)
  ]
  const rules = Object.fromEntries(news.map(({ name, rule }) => [name, rule]))
  return { applying, declares: news.length > 0 && { declares: { deployedAt: client.deployedAt, rules } } }
}

/** A stored job's first event, without the rules in `declares` that the project config has since got, and may have changed. */
export const asDeclaredNow = (
  config: ProjectConfig.ProjectConfig,
  first: Event.Of<"Enqueued">
): Event.Of<"Enqueued"> => {
  const { declares, ...rest } = first
  const news = defineFromSpecs(config, [first]).map(({ name }) => name)
  return declares === undefined || news.length === 0
    ? rest
    : { ...rest, declares: { ...declares, rules: Record.filter(declares.rules, (_, name) => news.includes(name)) } }
}

/** Adds the parents from a job's `after` option to its position in a flow. */
const placed = (
  { definition: { type }, placement = {} }: Drafting,
  own: ReadonlyArray<Link.Link>
): Result.Result<Placement, InvalidInput> => {
  const all = [...own, ...(placement.after ?? [])]
  const after = [...new Map(all.map((link) => [link.id, link])).values()]
  if (after.length > Link.MAX_PARENTS)
    return Input.refuse(`${type}: a job can have ${Link.MAX_PARENTS} parents. Put more than that in a batch`)
  const twice =
    all.length > after.length && all.find(({ id, on }) => after.some((link) => link.id === id && link.on !== on))
  if (twice) return Input.refuse(`${type}: it cannot wait for two different ends of ${twice.id}`)
  return Result.succeed(after.length > 0 ? { ...placement, after } : placement)
}

/** A job whose payload is its parent's result has no payload yet, so a worker resolves its throttle keys. */
export const withoutKeys = (applying: ReadonlyArray<KeyResolution.Applying>): ReadonlyArray<KeyResolution.Applying> =>
  applying.map((one): KeyResolution.Applying =>
    one.key !== "unknown" && (one.key.source ?? one.key.cost) === undefined ? one : { ...one, key: "unknown" }
  )

const read = (drafting: Drafting, options: unknown): Result.Result<Drafter, InvalidInput> =>
  Result.gen(function* () {
    const { config, client, definition, lineage } = drafting
    const call: typeof Call.Type = options === undefined ? {} : yield* Input.read(Call, "options", options)
    const { settings } = Definition.resolve(definition, client.defaults)
    const unique = Settings.uniqueness(call, settings)
    const base = Settings.spec(definition.type, call, settings)
    if (call.tags !== undefined) yield* Input.read(Settings.Tags, "options.tags", base.tags ?? [])

    const counting = call.throttle?.find(({ counts }) => counts !== undefined)
    if (counting !== undefined) {
      return yield* Input.refuse(
        `options.throttle: ${counting.name} has counts, which the worker has to run, so it goes on the job type or the queue`
      )
    }

    const own = [...definition.throttles, ...(call.throttle ?? [])]
    yield* addRules(client.throttles, own)
    const { applying: known, declares } = throttlesFor(drafting, base.queue, own)
    const isPiped = drafting.placement?.source !== undefined
    if (isPiped && call.throttle?.some(({ cost, key }) => (key ?? cost) !== undefined)) {
      return yield* Input.refuse(
        `${definition.type}: a throttle with a key or a cost goes on the job type, since this job has no payload yet`
      )
    }
    if (unique !== undefined && drafting.placement !== undefined) {
      return yield* Input.refuse(
        `${definition.type}: a job in a flow cannot be unique, since others count on it. Pass unique: false`
      )
    }
    const skipsDuplicate = call.onDuplicate === "skip"
    if ((call.id !== undefined || skipsDuplicate) && drafting.placement !== undefined)
      return yield* Input.refuse(`options.${skipsDuplicate ? "onDuplicate" : "id"}: a job in a flow cannot have it`)
    const isKeyedByInput = unique && unique.key === undefined && definition.payload.withoutDefaults !== undefined
    const applying = isPiped ? withoutKeys(known) : known
    const registered = ProjectConfig.sensitivityOf(config, definition.type)
    const sensitive = Sensitivity.union(Definition.sensitivityOf(definition), registered)
    const common: Settings.JobSpec = {
      ...base,
      timeout: Math.min(base.timeout, config.limits.timeout ?? Infinity),
      ...joining(lineage, call),
      ...(unique?.expiresAfter !== undefined && { uniqueFor: unique.expiresAfter }),
      ...(isKeyedByInput && { uniqueBy: "payload" }),
      ...(call.throttle !== undefined && { attached: call.throttle.map(Attachment.toStored) }),
      ...declares,
      ...(sensitive && { sensitive }),
      ...(yield* placed(drafting, call.after ?? []))
    }
    const [id, replaces] = [call.id?.toLowerCase(), unique?.onConflict === "replace"]

    return (value, text, key) => {
      const uniqueKey = unique && (key?.uniqueKey ?? unique.key ?? uniqueKeyOf(definition, value, text))
      const keyed = key === undefined ? common : { ...common, ...key }
      const spec = uniqueKey === undefined ? keyed : { ...keyed, uniqueKey }
      const all =
        uniqueKey !== undefined && unique?.while === "waiting"
          ? [...applying, uniqueMutex(config, spec.type, uniqueKey)]
          : applying
      if (all.length === 0) return Result.succeed({ id, spec, replaces, skipsDuplicate })
      const resolved = KeyResolution.throttleKeysOf(all, {
        value: () => value,
        json: () => JSON.parse(text) as unknown,
        sensitive: spec.sensitive
      })
      return Result.map(resolved, (keys) => ({ id, spec: { ...spec, ...keys }, replaces, skipsDuplicate }))
    }
  })

/** The values of a plain object's fields. */
const valuesOf = (value: unknown) =>
  Predicate.isObject(value) && Object.getPrototypeOf(value) === Object.prototype ? Object.values(value) : undefined

/** The value of a field, if the object has no other. */
const sole = (value: unknown, field: string) =>
  valuesOf(value)?.length === 1 && Predicate.hasProperty(value, field) ? value[field] : undefined

const isKey = Schema.is(Input.Key)

/** The fields that the commonest options set: none, or one key. `undefined` for any other options. */
const keyIn = (options: unknown): Key | undefined => {
  if (options === undefined || valuesOf(options)?.length === 0) return {}
  const [idempotencyKey, uniqueKey] = [sole(options, "idempotencyKey"), sole(sole(options, "unique"), "key")]
  if (idempotencyKey !== undefined) return isKey(idempotencyKey) ? { idempotencyKey } : undefined
  return isKey(uniqueKey) ? { uniqueKey } : undefined
}

/** For each job type, the last drafter for calls without options, and for calls with each kind of key. */
const lastOf = memoize<
  Definition.Definition,
  Map<string | undefined, Drafting & { readonly result: ReturnType<typeof read> }>
>(() => new Map())

/** Validates one call's options. Most calls have no flow or lineage and at most a key, and reuse an earlier result. */
export const drafter = (drafting: Drafting, options: unknown): Result.Result<Drafter, InvalidInput> => {
  const { config, client, definition, lineage, placement } = drafting
  const key = placement === undefined && Object.keys(lineage).length === 0 ? keyIn(options) : undefined
  if (key === undefined) return read(drafting, options)
  const [kind] = Object.keys(key)
  let last = lastOf(definition).get(kind)
  if (last?.config !== config || last.client !== client)
    lastOf(definition).set(kind, (last = { ...drafting, result: read(drafting, options) }))
  if (kind === undefined) return last.result
  return Result.map(
    last.result,
    (draft): Drafter =>
      (value, text) =>
        draft(value, text, key)
  )
}

/** A job whose payload is its parent's result has the same parts sensitive. The parent is earlier in the same flow. */
export const withParents = (spec: Settings.JobSpec, earlier: ReadonlyArray<NewJob>): Settings.JobSpec => {
  if (spec.source === undefined) return spec
  const parent = earlier.findLast(({ id }) => id === spec.source)
  const sensitive = Sensitivity.union(spec.sensitive, Sensitivity.ofPiped(parent?.spec.sensitive))
  return sensitive === undefined ? spec : { ...spec, sensitive }
}
