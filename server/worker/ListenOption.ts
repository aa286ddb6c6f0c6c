/** The `listen` option of workers and servers. */
import * as Predicate from "effect/Predicate"
import * as Redacted from "effect/Redacted"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import { InvalidInput } from "../../shared/Errors.ts"

export const Given = Schema.Union([Schema.Boolean, Schema.String, Schema.Redacted(Schema.String)])

/** The message leaves the value out, since it may hold a password. */
export const read = (
  root: string,
  given: typeof Given.Type = true
): Result.Result<boolean | Redacted.Redacted, InvalidInput> => {
  const listen = Predicate.isString(given) ? Redacted.make(given) : given
  return Redacted.isRedacted(listen) && !/^postgres(ql)?:\/\//.test(Redacted.value(listen))
    ? Result.fail(new InvalidInput({ message: `${root}: Expected a boolean or a postgres:// URL` }))
    : Result.succeed(listen)
}
