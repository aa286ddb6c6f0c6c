/** Reads environment variables. Options in code and flags override them. */
import * as Config from "effect/Config"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import type * as Schema from "effect/Schema"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as Input from "../../../shared/Input.ts"
import { parse } from "./Url.ts"

/** One each for the application, work, leases and the spare. */
export const MIN_CONNECTIONS = 4

/** The `connections` option. */
export const Cap: Schema.Number = Input.int(MIN_CONNECTIONS)

/** A variable's value, from Effect's `ConfigProvider`. An empty one is unset. */
export const readExactly = (name: string): Effect.Effect<string | undefined> =>
  Effect.map(Effect.orDie(Config.withDefault(Config.String(name), "")), (value) => value || undefined)

/** A variable's trimmed value. One that was read from a file often ends in a newline. */
export const read = (name: string): Effect.Effect<string | undefined> =>
  Effect.map(readExactly(name), (value) => value?.trim() || undefined)

const SWITCH = new Map(Object.entries({ on: true, true: true, 1: true, off: false, false: false, 0: false }))

/** The message leaves the value out, since it may hold a password. */
const readSwitch = (name: string, value: string | undefined, expected: string) =>
  Effect.mapError(
    Effect.fromNullishOr(SWITCH.get(value?.toLowerCase() ?? "on")),
    () => new InvalidInput({ message: `${name}: Expected ${expected}` })
  )

/** Whether to use prepared statements. */
export const prepare: Effect.Effect<boolean, InvalidInput> = Effect.flatMap(read("SPOOR_PG_PREPARE"), (value) =>
  readSwitch("SPOOR_PG_PREPARE", value, "on or off")
)

/** The cap on a process's connections. */
export const connections: Effect.Effect<number | undefined, InvalidInput> = Effect.flatMap(
  read("SPOOR_PG_CONNECTIONS"),
  (value) => (value === undefined ? Effect.undefined : Input.decode(Cap, "SPOOR_PG_CONNECTIONS", Number(value)))
)

/** Whether to LISTEN, or the URL to do it at. */
export const listen: Effect.Effect<boolean | Redacted.Redacted, InvalidInput> = Effect.gen(function* () {
  const value = yield* read("SPOOR_PG_LISTEN")
  if (value === undefined || !/^['"]?postgres(ql)?:\/\/|=/i.test(value))
    return yield* readSwitch("SPOOR_PG_LISTEN", value, "on, off or a postgres:// URL")
  const malformed = (fault: string) => new InvalidInput({ message: `SPOOR_PG_LISTEN: ${fault}` })
  return yield* Effect.as(Effect.mapError(Effect.fromResult(parse(value)), malformed), Redacted.make(value))
})
