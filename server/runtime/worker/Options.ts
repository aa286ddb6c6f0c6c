/** Validates a worker's options, and fills in their defaults. */
import * as Predicate from "effect/Predicate"
import * as Redacted from "effect/Redacted"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import { hostname } from "node:os"
import { Concurrency } from "../../../shared/engine/controls/Slots.ts"
import * as Turns from "../../../shared/engine/controls/Turns.ts"
import * as Settings from "../../../shared/engine/jobs/Settings.ts"
import { InvalidInput } from "../../../shared/Errors.ts"
import { QUEUE as HOOKS } from "../../../shared/features/hooks/Call.ts"
import * as Input from "../../../shared/Input.ts"
import { EXPECTED, parse } from "../../storage/database/Url.ts"
import type * as Loop from "./Loop.ts"

/** The `listen` option of workers and servers. */
export const ListenOption = Schema.Union([Schema.Boolean, Schema.String, Schema.Redacted(Schema.String)])

/** The message leaves the value out, since it may hold a password. */
export const readListen = (
  root: string,
  given: typeof ListenOption.Type = true
): Result.Result<boolean | Redacted.Redacted, InvalidInput> => {
  const listen = Predicate.isString(given) ? Redacted.make(given) : given
  if (!Redacted.isRedacted(listen)) return Result.succeed(listen)
  return Result.mapBoth(parse(Redacted.value(listen)), {
    onSuccess: () => listen,
    onFailure: (fault) =>
      new InvalidInput({
        message: `${root}: ${fault === EXPECTED ? "Expected a boolean or a postgres:// URL" : fault}`
      })
  })
}

const optional = Schema.optional

const Listed = Schema.Struct({
  name: Input.QueueName,
  weight: optional(Schema.Finite.check(Schema.isBetween({ minimum: 0.001, maximum: 1_000_000 }))),
  concurrency: optional(Concurrency)
})

const GivenGroup = Schema.Struct({
  concurrency: optional(Concurrency),
  queues: optional(Schema.Array(Schema.Union([Input.QueueName, Listed]))),
  order: optional(Turns.QueueOrder),
  polling: optional(Schema.Struct({ min: optional(Input.Period), max: optional(Input.Period) }))
})

/** The options that a remote worker has too. */
export const Common = Schema.Struct({
  name: optional(Input.Key),
  lease: optional(Input.millis(500)),
  shutdownGrace: optional(Input.Delay),
  healthPort: optional(Input.int(0, 65_535)),
  healthHost: optional(Input.name(255))
})

/** Where a server listens. Without a host, that is every address. */
export interface Address {
  readonly host: string | undefined
  readonly port: number
}

export const healthAddress = ({ healthHost: host, healthPort: port }: typeof Common.Type): Address | undefined =>
  port === undefined ? undefined : { host, port }

export const withDefaults = (given: typeof Common.Type): Loop.Options => ({
  name: given.name ?? `${hostname()}:${process.pid}`,
  lease: given.lease ?? 30_000,
  shutdownGrace: given.shutdownGrace ?? 20_000
})

const Given = Schema.Struct({
  ...GivenGroup.fields,
  groups: optional(Schema.Record(Schema.String, GivenGroup)),
  ...Common.fields,
  listen: optional(ListenOption)
})

/** What one worker group does. Durations are in milliseconds. */
export interface Group {
  readonly name: string
  readonly concurrency: number
  readonly queues: ReadonlyArray<Turns.Listed> | undefined
  readonly order: Turns.QueueOrder
  readonly polling: { readonly min: number; readonly max: number }
}

/** A worker's options with their defaults. */
export interface Options extends Loop.Options {
  readonly groups: ReadonlyArray<Group>
  readonly listen: boolean | Redacted.Redacted
  readonly health: Address | undefined
}

const refuse = (message: string) => Result.fail(new InvalidInput({ message: `Worker.layer${message}` }))

const readGroup = (name: string, path: string, given: typeof GivenGroup.Type): Result.Result<Group, InvalidInput> => {
  const max = given.polling?.max ?? Math.max(2000, given.polling?.min ?? 0)
  const min = given.polling?.min ?? Math.min(250, max)
  if (min > max) return refuse(`${path}.polling: min is longer than max`)

  const queues = given.queues?.map((queue): Turns.Listed => (Predicate.isString(queue) ? { name: queue } : queue))
  if (queues?.length === 0) return refuse(`${path}.queues: Expected at least one queue. Leave it out to serve them all`)
  const twice = queues?.find((queue, n) => queues.findIndex((other) => other.name === queue.name) !== n)
  if (twice !== undefined) return refuse(`${path}.queues: ${twice.name} is listed twice`)

  const hasWeights = queues?.some(({ weight }) => weight !== undefined) === true
  const order = given.order ?? (hasWeights ? "weighted" : "rotation")
  if (hasWeights && order !== "weighted") return refuse(`${path}.order: weights count only in the order "weighted"`)
  if (queues === undefined && (order === "strict" || order === "weighted"))
    return refuse(`${path}.order: "${order}" needs queues`)
  const served = queues && [{ name: HOOKS }, ...queues.filter((queue) => queue.name !== HOOKS)]
  return Result.succeed({ name, concurrency: given.concurrency ?? 10, queues: served, order, polling: { min, max } })
}

export const read = (input: unknown): Result.Result<Options, InvalidInput> =>
  Result.gen(function* () {
    const options = yield* Input.read(Given, "Worker.layer", input)
    const { groups } = options
    const listen = yield* readListen("Worker.layer.listen", options.listen)
    const named = Object.entries(groups ?? {})
    if (groups !== undefined && named.length === 0) return yield* refuse(".groups: Expected at least one group")
    for (const [group] of named) yield* Input.read(Input.Key, "Worker.layer.groups", group)
    return {
      ...withDefaults(options),
      groups: yield* Result.all(
        groups === undefined
          ? [readGroup("default", "", options)]
          : named.map(([group, given]) => readGroup(group, `.groups.${group}`, Settings.over(given, options)))
      ),
      listen,
      health: healthAddress(options)
    }
  })
