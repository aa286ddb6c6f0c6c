/** Converts job types to and from the declarations of remote workers. `Job.make`'s own constructors validate them. */
import * as Predicate from "effect/Predicate"
import * as RegExps from "effect/RegExp"
import * as Result from "effect/Result"
import type * as Schema from "effect/Schema"
import * as AST from "effect/SchemaAST"
import * as Str from "effect/String"
import * as Struct from "effect/Struct"
import type * as Backoff from "../../../../shared/engine/jobs/Backoff.ts"
import { type Declared, isDeclared, kinds } from "../../../../shared/engine/throttles/Rule.ts"
import * as Wire from "../../../../shared/entries/http/Declaration.ts"
import { fieldsOf, membersOf } from "../../../../shared/entries/http/Spelling.ts"
import { InvalidInput } from "../../../../shared/Errors.ts"
import * as Sensitivity from "../../../../shared/features/privacy/Sensitivity.ts"
import * as Kinds from "../../../../shared/features/throttles/Kinds.ts"
import * as Input from "../../../../shared/Input.ts"
import { storedSchema } from "../../../engine/jobs/Codec.ts"
import * as Definition from "../../../engine/jobs/Definition.ts"
import * as Retry from "../../api/Retry.ts"
import * as Throttle from "../../api/Throttle.ts"

const respell = (ast: AST.AST, [key, ...rest]: ReadonlyArray<string>): ReadonlyArray<string> => {
  if (key === undefined) return []
  const fields = membersOf(ast).filter(AST.isObjects).flatMap(fieldsOf)
  const field = fields.find((one) => one.key === key)
  return field === undefined ? [key, ...rest] : [field.name, ...respell(field.type, rest)]
}

/** Runs `make`. If that throws `InvalidInput`, rewrites the field paths under `root` to the names used in JSON. */
const asSent = <A>(sent: Schema.Top, root: string, make: () => A): A =>
  Result.getOrThrowWith(Result.try(make), (error) => {
    if (!(error instanceof InvalidInput)) return error
    const paths = new RegExp(`(?<=(?:^|; )${RegExps.escape(root)}\\.|Did you mean )[\\w.]+`, "g")
    const message = error.message.replaceAll(paths, (path) => respell(AST.toType(sent.ast), path.split(".")).join("."))
    return new InvalidInput({ message })
  })

/** A missing field is passed on as an invalid value, so that the policy's own validation names it. */
const policyOf = ({ base, delays, kind, step, ...rest }: Wire.Retry): Retry.Policy => {
  const given = {
    ...rest,
    ...(base !== undefined && { base }),
    ...(step !== undefined && { step }),
    ...(delays && { delays })
  }
  if (kind === "delays") return Retry.delays(delays ?? [], given)
  return kind === "linear" ? Retry.linear(step ?? Number.NaN, given) : Retry.exponential(base ?? Number.NaN, given)
}

export const retryOf = ({ _tag, ...rest }: Backoff.Policy): Wire.Retry => ({ ...rest, kind: Str.toLowerCase(_tag) })

type CamelCase<S> = S extends `${infer Head}_${infer Rest}` ? `${Head}${Capitalize<CamelCase<Rest>>}` : S
type Constructor = CamelCase<Wire.Throttle["kind"]>

/**
 * Each kind has the constructor of its name: `fixed_window` has `Throttle.fixedWindow`.
 * A type error here means that api/Throttle.ts lacks one.
 */
const constructors: Record<Constructor, (name: string, options: never) => Throttle.Throttle> = Throttle

/** Throws at a mistake, as `Job.make` does. */
export const definitionOf = (declaration: Wire.Declaration): Definition.Definition => {
  const { message, name, payloadSchema, retry, sensitiveInferred, throttles = [], ...rest } = declaration
  const throttle = throttles.map(({ kind, name: its, ...options }) =>
    asSent(Wire.Throttle, its, () => constructors[Str.snakeToCamel(kind) as Constructor](its, options as never))
  )
  const definition = asSent(Wire.Declaration, name, () =>
    Result.getOrThrow(Definition.make(name, { ...rest, throttle, retry: retry && policyOf(retry) }))
  )
  return {
    ...definition,
    ...(message !== undefined && { message }),
    ...(sensitiveInferred !== undefined && { sensitiveInferred }),
    // A remote handler checks its own payload, so one that declares no schema may take any.
    payload: { ...definition.payload, jsonSchema: payloadSchema && (() => payloadSchema) }
  }
}

/** The options from which a server makes the same rule again. */
const optionsOf = (rule: Declared): Omit<Wire.Throttle, "name"> => {
  const { limitOption = "limit" } = Kinds.of(rule)
  const { _tag, limit, ...rest } = { limit: undefined, ...rule }
  return { kind: kinds[_tag], ...(limit !== undefined && { [limitOption]: limit }), ...rest }
}

/** The declaration of a job type, with defaults applied. Refuses key functions and transactional jobs. */
export const declarationOf = (
  definition: Definition.Definition,
  defaults: Definition.Declared
): Result.Result<Wire.Declaration, InvalidInput> =>
  Result.gen(function* () {
    const { type } = definition
    if (definition.transactional)
      return yield* Input.refuse(`${type}: a remote worker has no database, so it cannot run a transactional job`)
    const throttles: Array<Wire.Throttle> = []
    for (const { cost, key, name, rule } of definition.throttles) {
      if (Predicate.isFunction(key) || Predicate.isFunction(cost)) {
        const [what, example] = Predicate.isFunction(key) ? ["key", "customer.id"] : ["cost", "tokens"]
        return yield* Input.refuse(
          `${type}: the ${what} of throttle ${name} is a function, which a server cannot run. Give it as a path, such as "${example}"`
        )
      }
      // A server makes the built-in throttles itself, from the job type's options.
      if (isDeclared(rule)) throttles.push({ name, key, ...(cost !== undefined && { cost }), ...optionsOf(rule) })
    }
    const { retry, ...settings } = Struct.omit(Definition.resolve(definition, defaults).settings, ["longJobs"])
    const own = Struct.pick(definition, ["autoPause", "concurrency", "description", "displayName", "message"])
    const schema = storedSchema(definition.payload)
    const payloadSchema = schema === undefined ? undefined : (JSON.parse(schema) as Wire.Declaration["payloadSchema"])
    const sensitive = Sensitivity.toOption(Definition.sensitivityOf(definition))
    return {
      ...settings,
      ...own,
      name: type,
      payloadSchema,
      sensitive,
      ...(sensitive !== undefined && !Definition.hasOptedIn(definition) && { sensitiveInferred: true }),
      retention: definition.retention,
      retry: retry && retryOf(retry),
      throttles
    }
  })
