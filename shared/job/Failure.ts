import * as Cause from "effect/Cause"
import * as Formatter from "effect/Formatter"
import * as Predicate from "effect/Predicate"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import * as Text from "../Text.ts"

/** Why an attempt failed, as text that is safe to store. */
export const Failure = Schema.Struct({
  kind: Schema.Literals(["error", "defect", "timeout", "invalid_payload", "invalid_result"]),
  name: Schema.String,
  message: Schema.String,
  /** The stack, followed by those of the error's causes. */
  stack: Schema.optionalKey(Schema.String)
})
export type Failure = typeof Failure.Type

const nameOf = (error: unknown) => {
  if (Predicate.hasProperty(error, "_tag") && Predicate.isString(error._tag)) return error._tag
  return Predicate.isError(error) ? error.name : "Error"
}

// A tagged error often has fields and no message; the fields are then the best account of it.
const messageOf = (error: unknown) => {
  if (Predicate.isString(error)) return error
  if (!Predicate.isObject(error)) return `Failed with ${Formatter.format(error)}`
  if (Predicate.isString(error.message) && error.message !== "") return error.message
  const fields = Object.entries(error).filter(([field]) => field !== "_tag")
  return fields.length === 0 ? nameOf(error) : Formatter.format(Object.fromEntries(fields))
}

/** Wrappers say little ("Query failed", "fetch failed"), so the innermost cause is added where it says something else. */
const withRootCause = (error: unknown) => {
  const chain = [error]
  for (let link = error; Predicate.hasProperty(link, "cause") && Predicate.isError(link.cause) && chain.length < 16;) {
    chain.push((link = link.cause))
  }
  const [outer, inner] = [messageOf(error), messageOf(chain.at(-1))]
  return outer.includes(inner) ? outer : `${outer}: ${inner}`
}

/** Describes anything that a handler can fail or die with. Reading it may itself throw, which must not matter. */
export const fromCause = (cause: Cause.Cause<unknown>, bytes: number): Failure => {
  const error = Cause.hasInterruptsOnly(cause) ? "The handler interrupted itself" : Cause.squash(cause)
  const safely = (read: () => string, otherwise: string, size = bytes) =>
    Result.getOrElse(
      Result.try(() => Text.clip(read(), size)),
      () => otherwise
    )
  return {
    kind: Cause.hasFails(cause) ? "error" : "defect",
    name: safely(() => nameOf(error), "Error", 200),
    message: safely(() => withRootCause(error), "Failed with a value that cannot be printed"),
    stack: safely(() => Cause.pretty(cause), "")
  }
}

/** `CardDeclined: insufficient funds`. */
export const summary = (failure: Failure): string =>
  failure.name === failure.message ? failure.name : `${failure.name}: ${failure.message}`
