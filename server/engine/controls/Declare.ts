/** The queues and throttles that an application's code declares, and the requests that store them. */
import * as Equal from "effect/Equal"
import * as Predicate from "effect/Predicate"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import * as SchemaGetter from "effect/SchemaGetter"
import type { Definitions } from "../../../shared/engine/controls/Control.ts"
import * as ProjectConfig from "../../../shared/engine/controls/ProjectConfig.ts"
import type { JobSpec } from "../../../shared/engine/jobs/Settings.ts"
import type { Rule } from "../../../shared/engine/throttles/Rule.ts"
import { builtIn, isBuiltIn } from "../../../shared/engine/throttles/ThrottleKey.ts"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as Attachment from "../../../shared/features/throttles/Attachment.ts"
import * as Input from "../../../shared/Input.ts"
import type { ControlRequest } from "./Change.ts"

/** The key under which a `Throttle` keeps its declaration. */
export const declaration: unique symbol = Symbol.for("spoor/Throttle")

type Carrier = { readonly [declaration]: Attachment.Declared }

/** The `throttle` option: one `Throttle`, or several. */
export const Throttles: Schema.ConstraintCodec<ReadonlyArray<Attachment.Declared>, unknown> = Schema.ArrayEnsure(
  Schema.declare((input): input is Carrier => Predicate.hasProperty(input, declaration), {
    expected: "a throttle, such as Throttle.mutex(…)"
  }).pipe(
    Schema.decodeTo(
      Schema.declare((input): input is Attachment.Declared => Predicate.hasProperty(input, "rule")),
      { decode: SchemaGetter.transform((carrier) => carrier[declaration]), encode: SchemaGetter.forbidden(() => "") }
    )
  )
)

/** A queue's options. */
export const Queue = Schema.Struct({
  concurrency: Schema.optional(Input.int(0)),
  throttle: Schema.optional(Throttles),
  fair: Schema.optional(Schema.Struct({ key: Attachment.KeySource }))
})
export type Queue = typeof Queue.Type

/** A queue's throttles, including the built-in one for fair scheduling. */
export const throttlesOf = (name: string, queue: Queue | undefined): ReadonlyArray<Attachment.Declared> => [
  ...(queue?.fair
    ? [{ name: builtIn.fair(name), rule: { _tag: "Fair", onLimit: "wait" } as const, key: queue.fair.key }]
    : []),
  ...(queue?.throttle ?? [])
]

/** The rules that one process has declared, by throttle name. */
export type Declared = Map<string, Rule>

/** Adds declarations to `known`. Fails if one process declares a throttle twice with different rules. */
export const addRules = (
  known: Declared,
  throttles: ReadonlyArray<Attachment.Declared>
): Result.Result<void, InvalidInput> => {
  for (const { name, rule } of throttles) {
    const other = known.get(name) ?? rule
    if (other !== rule && !Equal.equals(other, rule)) {
      const message = `Throttle ${name} is declared twice, differently: ${JSON.stringify(other)} and ${JSON.stringify(rule)}`
      return Result.fail(new InvalidInput({ message }))
    }
    known.set(name, rule)
  }
  return Result.succeed(undefined)
}

/** The request that stores a definition. */
export const define = <K extends keyof Definitions>(
  kind: K,
  name: string,
  definition: Definitions[K],
  deployedAt: number
): ControlRequest => ({ kind, name, command: { _tag: "Define", definition, deployedAt } })

/** The requests that store these throttles' rules. Built-in throttles are stored with their queue or type instead. */
export const defineThrottles = (
  throttles: ReadonlyArray<Pick<Attachment.Declared, "name" | "rule">>,
  deployedAt: number
): ReadonlyArray<ControlRequest> =>
  [...new Map(throttles.map(({ name, rule }) => [name, rule]))]
    .filter(([name]) => !isBuiltIn(name))
    .map(([name, rule]) => define("throttle", name, rule, deployedAt))

/**
 * A throttle that is declared only in an enqueue is stored in its job's spec. Returns the requests that copy the newest
 * of those rules into the config.
 */
export const defineFromSpecs = (
  config: ProjectConfig.ProjectConfig,
  jobs: ReadonlyArray<JobSpec>
): ReadonlyArray<ControlRequest> => {
  const newest = new Map<string, { readonly rule: Rule; readonly deployedAt: number }>()
  for (const { deployedAt, rules } of jobs.flatMap(({ declares }) => declares ?? [])) {
    for (const [name, rule] of Object.entries(rules)) {
      if (deployedAt > (newest.get(name)?.deployedAt ?? -1)) newest.set(name, { rule, deployedAt })
    }
  }
  return [...newest].flatMap(([name, { deployedAt, rule }]) => {
    const stored = ProjectConfig.controlOf(config, "throttle", name)
    const isNews =
      stored.definition === null || (deployedAt > stored.deployedAt && !Equal.equals(stored.definition, rule))
    return isNews ? [define("throttle", name, rule, deployedAt)] : []
  })
}
