/** `spoor plans`, and plan limits as `--limit` and tables write them: names in snake_case, and durations with a unit. */
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import * as Str from "effect/String"
import * as Struct from "effect/Struct"
import { wireName } from "../../../../shared/entries/http/Spelling.ts"
import { wire } from "../../../../shared/entries/http/Wire.ts"
import { InvalidInput } from "../../../../shared/Errors.ts"
import * as Plan from "../../../../shared/features/projects/Plan.ts"
import * as Input from "../../../../shared/Input.ts"
import * as Json from "../../../../shared/Json.ts"
import * as Projects from "../../api/Projects.ts"
import { readDuration } from "../commands/Flags.ts"
import { Misuse } from "../runtime/Failure.ts"
import { asJson, readText } from "../runtime/Json.ts"
import * as Output from "../runtime/Output.ts"
import * as Target from "../runtime/Target.ts"

type Name = keyof Projects.Limits
type Entry = readonly [name: string, value: unknown]

const METER = "meters."

const isDuration = (limit: string) => limit === "shortestInterval" || limit === "timeout"

const nameOf = (limit: string) => Str.camelToSnake(limit)

/** The limit with this snake_case name. `flag` is for the error message. */
export const readName = (flag: string, given: string): Effect.Effect<Name, Misuse> => {
  const known = Object.keys(Plan.none) as ReadonlyArray<Name>
  const limit = known.find((one) => nameOf(one) === given)
  return Effect.mapError(
    Effect.fromNullishOr(limit),
    () => new Misuse({ message: `${flag} ${given}: Expected one of ${known.map(nameOf).join(", ")}` })
  )
}

/** Parses names and durations, and leaves the other values for the API to validate. */
export const readLimits: (entries: ReadonlyArray<Entry>) => Effect.Effect<Projects.Limits, Misuse> = Effect.fnUntraced(
  function* (entries) {
    const limits = new Map<string, unknown>()
    const meters = new Map<string, unknown>()
    for (const [name, value] of entries) {
      if (name.startsWith(METER)) {
        limits.set("meters", Object.fromEntries(meters.set(name.slice(METER.length), value)))
        continue
      }
      const limit = yield* readName("--limit", name)
      const span = Predicate.isString(value) ? Option.getOrUndefined(readDuration(value)) : undefined
      if (isDuration(limit) && value !== null && span === undefined) {
        return yield* new Misuse({ message: `--limit ${name}: Expected a duration such as 30s or 5m` })
      }
      if (!isDuration(limit) && limit !== "overage" && Predicate.isString(value)) {
        return yield* new Misuse({ message: `--limit ${name}: Expected a whole number, or none` })
      }
      limits.set(limit, isDuration(limit) ? (span ?? null) : value)
    }
    return Object.fromEntries(limits) as Projects.Limits
  }
)

const showLimit = (limit: string, value: number | boolean | null) =>
  isDuration(limit) && Predicate.isNumber(value) ? `${value / 1000}s` : String(value ?? "none")

/** A plan's limits by name, in the form that `--limit` takes. */
export const writeLimits = ({ meters = {}, ...plan }: Plan.Plan): ReadonlyMap<string, string> =>
  new Map([
    ...Object.entries(plan).map(([limit, value]) => [nameOf(limit), showLimit(limit, value)] as const),
    ...Object.entries(meters).map(([name, value]) => [METER + name, showLimit(METER, value)] as const)
  ])

const Plans = Schema.Record(Schema.String, Plan.Limits.mapFields(Struct.map(Schema.optionalKey)))

/** A column for each plan, and a row for each limit that any of them has. */
const table = (plans: Plan.Plans) => {
  const columns = Object.values(plans).map(writeLimits)
  const limits = new Set(columns.flatMap((column) => [...column.keys()]))
  return Output.table([
    ["LIMIT", ...Object.keys(plans)],
    ...[...limits].map((limit) => [limit, ...columns.map((column) => column.get(limit) ?? "none")])
  ])
}

const print = (json: boolean) =>
  Effect.flatMap(Projects.plans(), (plans) => Output.print(json ? asJson(Plans, plans) : table(plans)))

export const show: Target.Action<{ readonly json: boolean }> = ({ json }, target) =>
  print(json).pipe(Target.provide(target, "read"))

/** The API's errors name a limit in camelCase. This respells it as the file does. */
const asInFile = ({ message }: InvalidInput) =>
  new InvalidInput({ message: message.replaceAll(/(?<=\.)\w+(?=: )/g, (limit) => wireName(limit)) })

export const replace: Target.Action<{ readonly file: string; readonly json: boolean }> = Effect.fnUntraced(function* (
  { file, json },
  target
) {
  const { source, text } = yield* readText(file)
  const plans = yield* Input.decode(wire(Plans), "plans", yield* Effect.fromResult(Json.parse(source, text)))
  yield* Projects.setPlans(plans).pipe(
    Effect.catchTag("InvalidInput", asInFile),
    Effect.andThen(print(json)),
    Target.provide(target)
  )
})
