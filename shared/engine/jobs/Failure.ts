/** Turns whatever a handler fails with into a `Failure`: bounded in size, and without credentials. */
import * as Cause from "effect/Cause"
import * as Formatter from "effect/Formatter"
import * as Predicate from "effect/Predicate"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import * as Struct from "effect/Struct"
import * as Field from "../../Field.ts"
import { described } from "../../Field.ts"
import * as Redact from "../../Redact.ts"

const optional = Schema.optionalKey
const Fields = described(
  Schema.Record(Schema.String, Schema.Json),
  "The error's own fields, such as a code or a status, without credentials."
)

/**
 * An error behind a failure. It is a cause of the nearest earlier entry with a lower `depth`, or else of the failure.
 */
export const FailureCause = Schema.Struct({
  /** 1 for a direct cause. 0 is for another error of the same run, such as a finalizer's. */
  depth: described(Schema.Int, "1 for a direct cause, 2 for a cause of that, and 0 for another error of the same run."),
  name: described(Schema.String, "The error's class or tag."),
  message: Field.message,
  stack: described(optional(Schema.String), "Its own frames."),
  fields: optional(Fields)
})
export type FailureCause = typeof FailureCause.Type

/** Why an attempt failed, in a form that is safe to store. */
export const Failure = Schema.Struct({
  kind: described(
    Schema.Literals(["error", "defect", "timeout", "invalid_payload", "invalid_result"]),
    "Whether the handler failed, threw, ran out of time, or had a value that does not fit its schema."
  ),
  name: described(Schema.String, "The error's class or tag."),
  message: Field.message,
  stack: described(optional(Schema.String), "The stack, followed by those of the error's causes."),
  /** The error's own fields, such as `code` or `status`, without credentials. */
  fields: optional(Fields),
  /** Its `cause` and the `errors` of an aggregate, recursively. Each comes before its own causes. */
  causes: described(optional(Schema.Array(FailureCause)), "The errors behind it, each before its own causes.")
})
export type Failure = typeof Failure.Type

/** A failure as the log holds it. With `encrypted`, that is the whole failure, and only `kind` and `name` are real. */
export const StoredFailure = Schema.Struct({ ...Failure.fields, encrypted: optional(Schema.String) })
export type StoredFailure = typeof StoredFailure.Type

const { property } = Redact

const NAME_BYTES = 200
const MAX_DEPTH = 16
const MAX_CAUSES = 20
/** The most causes that are walked, to count those that are left out. A getter can make new ones without end. */
const MAX_WALKED = 2000
/** The least that each kept cause gets. If space is short, fewer causes are kept. */
const MIN_CAUSE_BYTES = 400
const UNPRINTABLE = "Failed with a value that cannot be printed"

const orElse = <A>(read: () => A, otherwise: A) => Result.getOrElse(Result.try(read), () => otherwise)

const nameOf = (error: unknown) => {
  const [tag, name] = [property(error, "_tag"), property(error, "name")]
  if (Predicate.isString(tag)) return tag
  return Predicate.isError(error) && Predicate.isString(name) ? name : "Error"
}

/** The errors of an aggregate. A list of other things under that name, such as a form's problems, is a field. */
const membersOf = (error: unknown): ReadonlyArray<unknown> => {
  const errors = property(error, "errors")
  return Array.isArray(errors) && (error instanceof AggregateError || errors.every(Predicate.isError)) ? errors : []
}

/** Whether a field is one that a failure shows as its name, its message or its stack. */
const isHeading = (error: unknown, key: string) =>
  ["_tag", "message", "stack"].includes(key) || (key === "name" && Predicate.isError(error))

// A tagged error often has fields and no message, so the fields stand in for the message.
const ownMessageOf = (error: unknown, bytes: number) => {
  if (Predicate.isString(error)) return error
  if (!Predicate.isObject(error)) {
    return `Failed with ${Formatter.format(Array.isArray(error) ? Redact.value(error, bytes) : error)}`
  }
  if (Predicate.isString(error.message) && error.message !== "") return error.message
  const keys = Redact.keysOf(error).filter((key) => !isHeading(error, key))
  const fields = Redact.fields(error, keys, bytes)
  return Object.keys(fields).length === 0 ? nameOf(error) : Formatter.format(fields)
}

/** An aggregate without a message, such as Node's for a host with several addresses, has those of its first members. */
const messageOf = (error: unknown, bytes: number) => {
  const members = property(error, "message") ? [] : membersOf(error).slice(0, 3)
  const messages = (members.length > 0 ? members : [error]).map((one) => ownMessageOf(one, bytes))
  return [...new Set(messages)].join("; ")
}

/** Wrappers say little ("Query failed", "fetch failed"), so the innermost cause is added where it says something else. */
const withRootCause = (error: unknown, bytes: number) => {
  let root = error
  for (let depth = 1; depth < MAX_DEPTH && Predicate.isError(property(root, "cause")); depth++) {
    root = property(root, "cause")
  }
  const [outer, inner] = [messageOf(error, bytes), messageOf(root, bytes)]
  return outer.includes(inner) ? outer : `${outer}: ${inner}`
}

const saysAnything = (cause: unknown) =>
  Predicate.isObject(cause) ? Redact.keysOf(cause).length > 0 : Predicate.isNotNullish(cause)

/** Libraries also keep the error that they wrap in a field, such as `reason` or `originalError`. */
const behind = (error: unknown): ReadonlyArray<unknown> => {
  if (!Predicate.isObject(error)) return []
  const wrapped = [...Redact.keysOf(error), "error", "suppressed"].map((key) => property(error, key))
  return [property(error, "cause"), ...membersOf(error), ...wrapped.filter(Predicate.isError)].filter(saysAnything)
}

const fieldsOf = (error: unknown, bytes: number): Pick<Failure, "fields"> => {
  if (!Predicate.isObject(error)) return {}
  const isCause = (key: string) =>
    key === "cause" || Predicate.isError(property(error, key)) || (key === "errors" && membersOf(error).length > 0)
  const keys = Redact.keysOf(error).filter((key) => !isHeading(error, key) && !isCause(key))
  const fields = Redact.fields(error, keys, bytes)
  return Object.keys(fields).length > 0 ? { fields } : {}
}

interface Link {
  readonly error: unknown
  readonly depth: number
}

/** All the errors in and behind `errors`, each once and before its own causes. */
const walk = (errors: ReadonlyArray<unknown>) => {
  const links: Array<Link> = []
  const seen = new Set<unknown>()
  const visit = (error: unknown, depth: number) => {
    if (seen.has(error) || depth > MAX_DEPTH || links.length > MAX_WALKED) return
    seen.add(error)
    links.push({ error, depth })
    for (const cause of orElse(() => behind(error), [])) visit(cause, depth + 1)
  }
  for (const error of errors) visit(error, 0)
  return links
}

/** `Cause.pretty` prints all of a value that has no message, credentials included, so it is given this instead. */
const printable = (error: unknown, bytes: number, depth = 0, seen = new Set<unknown>()): unknown => {
  if (!Predicate.isObjectOrArray(error)) return error
  const [name, message, stack, cause] = ["name", "message", "stack", "cause"].map((key) => property(error, key))
  const hasCause = depth < MAX_DEPTH && !seen.add(error).has(cause)
  return {
    name,
    message: Predicate.isString(message) ? message : messageOf(error, bytes),
    stack,
    cause: hasCause ? printable(cause, bytes, depth + 1, seen) : undefined
  }
}

const framesOf = (error: unknown) =>
  Predicate.isError(error)
    ? Cause.pretty(Cause.fail(printable(error, 0, MAX_DEPTH)))
        .split("\n")
        .filter((line) => /^\s+at /.test(line))
        .join("\n")
    : ""

/** Splits `bytes` evenly among an error's fields and as many causes as fit. `rest` counts the causes left out. */
const share = <A>(causes: ReadonlyArray<A>, bytes: number) => {
  const most = Math.max(1, Math.min(MAX_CAUSES, Math.floor(bytes / MIN_CAUSE_BYTES) - 1))
  const kept = causes.length > most ? causes.slice(0, most - 1) : causes
  const left = causes.length - kept.length
  const rest: ReadonlyArray<FailureCause> = left > 0 ? [{ depth: 1, name: "…", message: `${left} more` }] : []
  return { kept, rest, each: Math.floor(bytes / (kept.length + rest.length + 1)) }
}

/** A cause's message, stack and fields each get a third of its `bytes`. */
const fit = (
  { depth, message, name, stack }: FailureCause,
  fields: (bytes: number) => Pick<Failure, "fields">,
  bytes: number
): FailureCause => {
  const third = Math.floor(bytes / 3)
  return {
    depth: Math.min(depth, MAX_DEPTH),
    name: Redact.text(name, Math.min(NAME_BYTES, third)),
    message: Redact.text(message, third),
    ...(stack && { stack: Redact.text(stack, third) }),
    ...fields(third)
  }
}

const causeOf = ({ depth, error }: Link, bytes: number) => {
  const message = orElse(() => messageOf(error, bytes), UNPRINTABLE)
  const stack = orElse(() => framesOf(error), "")
  return fit({ depth, name: nameOf(error), message, stack }, (size) => orElse(() => fieldsOf(error, size), {}), bytes)
}

const withCauses = (causes: ReadonlyArray<FailureCause>) => causes.length > 0 && { causes }

const errorOf = (reason: Cause.Reason<unknown>) => {
  if (Cause.isInterruptReason(reason)) return []
  return [Cause.isFailReason(reason) ? reason.error : reason.defect]
}

const stackOf = (cause: Cause.Cause<unknown>, bytes: number) => {
  const reasons = cause.reasons.slice(0, MAX_CAUSES).map((reason) => {
    if (Cause.isInterruptReason(reason)) return reason
    return Cause.makeFailReason(printable(errorOf(reason)[0], bytes)).annotate(Cause.reasonAnnotations(reason))
  })
  return Cause.pretty(Cause.fromReasons(reasons))
}

/**
 * Describes anything that a handler can fail or die with. The message and the stack each get `bytes`, and the fields
 * and causes share another `bytes`. It never throws, even if reading the error does.
 */
export const fromCause = (cause: Cause.Cause<unknown>, bytes: number): Failure => {
  const error = Cause.hasInterruptsOnly(cause) ? "The handler interrupted itself" : Cause.squash(cause)
  const links = orElse(() => walk([error, ...cause.reasons.flatMap(errorOf)]).slice(1), [])
  const { each, kept, rest } = share(links, bytes)
  const causes = kept.flatMap((link) => orElse(() => [causeOf(link, each)], []))
  return {
    kind: Cause.hasFails(cause) ? "error" : "defect",
    name: orElse(() => Redact.text(nameOf(error), NAME_BYTES), "Error"),
    message: orElse(() => Redact.text(withRootCause(error, bytes), bytes), UNPRINTABLE),
    stack: orElse(() => Redact.text(stackOf(cause, bytes), bytes), ""),
    ...orElse(() => fieldsOf(error, each), {}),
    ...withCauses([...causes, ...rest])
  }
}

/** A failure that another process has described, held to the same limits and cleaned in the same way. */
export const fromReport = ({ causes = [], fields, kind, message, name, stack }: Failure, bytes: number): Failure => {
  const clean = (given: Failure["fields"], size: number) =>
    given === undefined ? {} : { fields: Redact.fields(given, Object.keys(given), size) }
  const { each, kept, rest } = share(causes, bytes)
  const cleaned = kept.map((cause) => fit(cause, (size) => clean(cause.fields, size), each))
  return {
    kind,
    name: Redact.text(name, NAME_BYTES),
    message: Redact.text(message, bytes),
    ...(stack !== undefined && { stack: Redact.text(stack, bytes) }),
    ...clean(fields, each),
    ...withCauses([...cleaned, ...rest])
  }
}

/** The same failure, with no stack in it or its causes. */
export const withoutStacks = ({ causes = [], ...failure }: Failure): Failure => ({
  ...Struct.omit(failure, ["stack"]),
  ...withCauses(causes.map((cause) => Struct.omit(cause, ["stack"])))
})

/** A failure as an `Error`, for a span. */
export const toError = ({ message, name, stack = "" }: Pick<Failure, "name" | "message" | "stack">): Error =>
  Object.assign(new Error(message), { name, stack })

/** `CardDeclined: insufficient funds`. */
export const summary = ({ message, name }: Pick<Failure, "name" | "message">): string =>
  name === message ? name : `${name}: ${message}`
