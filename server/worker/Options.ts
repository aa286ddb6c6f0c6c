import * as Predicate from "effect/Predicate"
import * as Redacted from "effect/Redacted"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import { hostname } from "node:os"
import { InvalidInput } from "../../shared/Errors.ts"
import * as Input from "../../shared/Input.ts"

const optional = Schema.optional

const Given = Schema.Struct({
  name: optional(Input.Key),
  concurrency: optional(Input.int(1, 100_000)),
  queues: optional(Schema.NonEmptyArray(Input.QueueName)),
  lease: optional(Input.millis(500)),
  shutdownGrace: optional(Input.Delay),
  polling: optional(Schema.Struct({ min: optional(Input.Period), max: optional(Input.Period) })),
  listen: optional(Schema.Union([Schema.Boolean, Schema.String, Schema.Redacted(Schema.String)]))
})

/** A worker's options with their defaults. Durations are in milliseconds. */
export interface Options {
  readonly name: string
  readonly concurrency: number
  readonly queues: ReadonlyArray<string> | undefined
  readonly lease: number
  readonly shutdownGrace: number
  readonly polling: { readonly min: number; readonly max: number }
  readonly listen: boolean | Redacted.Redacted
}

export const read = (input: unknown): Result.Result<Options, InvalidInput> =>
  Result.flatMap(Input.read(Given, "Worker.layer", input), (given) => {
    const max = given.polling?.max ?? Math.max(2000, given.polling?.min ?? 0)
    const min = given.polling?.min ?? Math.min(250, max)
    if (min > max) return Result.fail(new InvalidInput({ message: "Worker.layer.polling: min is longer than max" }))
    const listen = Predicate.isString(given.listen) ? Redacted.make(given.listen) : (given.listen ?? true)
    if (Redacted.isRedacted(listen) && !/^postgres(ql)?:\/\//.test(Redacted.value(listen))) {
      return Result.fail(new InvalidInput({ message: "Worker.layer.listen: Expected a boolean or a postgres:// URL" }))
    }
    return Result.succeed({
      name: given.name ?? `${hostname()}:${process.pid}`,
      concurrency: given.concurrency ?? 10,
      queues: given.queues,
      lease: given.lease ?? 30_000,
      shutdownGrace: given.shutdownGrace ?? 20_000,
      polling: { min, max },
      listen
    })
  })
