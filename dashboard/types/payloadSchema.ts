/**
 * Makes an example of a job type's JSON Schema, and validates payloads against it. Only the enqueue dialog loads this.
 */
import { type OutputUnit, type Schema, Validator } from "@cfworker/json-schema"
import * as Text from "../../shared/Text.ts"

const formats: Readonly<Record<string, string>> = {
  "date-time": "2030-01-31T09:00:00Z",
  date: "2030-01-31",
  time: "09:00:00Z",
  duration: "PT1H",
  email: "name@example.com",
  hostname: "example.com",
  ipv4: "192.0.2.1",
  ipv6: "2001:db8::1",
  uri: "https://example.com/",
  uuid: "00000000-0000-4000-8000-000000000000"
}

/** Effect gives no format to text that stands for another value, but describes it as in "decoded as a Date". */
const described: ReadonlyArray<readonly [RegExp, string | undefined]> = [
  [/\ba Date/, formats["date-time"]],
  [/\ba zoned DateTime/, "2030-01-31T09:00:00+00:00[Europe/London]"],
  [/\btime zone/, "Europe/London"],
  [/\ba Duration/, "1 hour"],
  [/\ba URL/, formats.uri],
  [/\ba (bigint|BigDecimal|(finite )?number)/, "0"]
]

/** A schema may refer to itself, and ask for any length. */
const [MOST_VALUES, LONGEST] = [500, 100]

const textIn = ({ description, format = "", minLength = 0 }: Schema) =>
  (Object.hasOwn(formats, format)
    ? formats[format]
    : described.find(([words]) => words.test(String(description)))?.[1]) ?? "x".repeat(Math.min(LONGEST, minLength))

const numberIn = ({ exclusiveMaximum, exclusiveMinimum, maximum, minimum, multipleOf, type }: Schema) => {
  const [above, below] = [Number(exclusiveMinimum ?? -Infinity), Number(exclusiveMaximum ?? Infinity)]
  const [least, most] = [
    Math.max(minimum ?? above, Math.floor(above) + 1),
    Math.min(maximum ?? below, Math.ceil(below) - 1)
  ]
  if (least > most) return (Math.max(minimum ?? above, above) + Math.min(maximum ?? below, below)) / 2
  const step = multipleOf ?? (type === "integer" ? 1 : undefined)
  const nearest = Math.min(Math.max(0, least), most)
  return step === undefined ? nearest : Math.ceil(nearest / step) * step
}

/** The schema's own example or default, or else a plain value with the required fields. A `pattern` is not followed. */
export const exampleOf = (root: Schema): unknown => {
  const definitions = root.$defs as Readonly<Record<string, Schema>> | undefined
  let values = 0
  const walk = (schema: Schema | boolean | undefined, refs: ReadonlyArray<string>): unknown => {
    if (typeof schema !== "object" || ++values > MOST_VALUES) return null
    const given: unknown = [
      (schema.examples as ReadonlyArray<unknown> | undefined)?.[0],
      schema.default,
      schema.const,
      schema.enum?.[0]
    ].find((one) => one !== undefined)
    if (given !== undefined) return given

    const { $ref, allOf, anyOf, oneOf, ...own } = schema
    if ($ref !== undefined) {
      const target = $ref === "#" ? root : definitions?.[decodeURIComponent($ref.replace("#/$defs/", ""))]
      return refs.includes($ref) ? null : walk(target, [...refs, $ref])
    }
    const parts = [...(allOf ?? []), ...(anyOf ?? oneOf ?? []).slice(0, 1)]
    if (parts.length > 0) return walk(parts.reduce(merge, own), refs)

    const { items, minItems = 0, prefixItems = [], properties, required = [] } = schema
    switch ([schema.type].flat()[0]) {
      case "object":
        return Object.fromEntries(required.map((name) => [name, walk(properties?.[name], refs)]))
      case "array": {
        const item = Array.isArray(items) ? undefined : items
        // One item shows what they look like, unless that is what is being shown.
        const isShown = typeof item === "object" && !refs.includes(item.$ref ?? "") && schema.maxItems !== 0
        const length = Math.min(LONGEST, Math.max(minItems, prefixItems.length, Number(isShown)))
        return Array.from({ length }, (_, n) => walk(prefixItems[n] ?? item, refs))
      }
      case "string":
        return textIn(schema)
      case "integer":
      case "number":
        return numberIn(schema)
      case "boolean":
        return false
      default:
        return null
    }
  }
  return walk(root, ["#"])
}

const merge = (a: Schema, b: Schema): Schema => ({
  ...a,
  ...b,
  properties: { ...a.properties, ...b.properties },
  required: [...(a.required ?? []), ...(b.required ?? [])]
})

/** These only say that something below them failed. */
const SUMMARIES = new Set([
  "properties",
  "items",
  "prefixItems",
  "allOf",
  "anyOf",
  "oneOf",
  "$ref",
  "additionalProperties"
])

const describe = ({ error, instanceLocation, keyword }: OutputUnit) => {
  const steps = decodeURIComponent(instanceLocation).split("/").slice(1)
  const path = ["Payload", ...steps.map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"))].join(".")
  if (keyword === "false") return `${path}: It is not expected.`
  if (keyword === "exclusiveMinimum")
    return `${path}: ${error.replace(/is less than (or equal to )?/, "is not more than ")}`
  const words = error
    .replace(/^Instance does not have required property/, "It needs")
    .replace(/^Instance type "(\w+)" is invalid\. (Expected .*)\.$/, (_, got: string, expected: string) =>
      `${expected}, not ${got}.`.replaceAll('"', "")
    )
    .replace(/^Instance/, "It")
  return `${path}: ${words}`
}

/** Why a payload does not fit, if it does not. */
export const mismatchOf = (schema: Schema, payload: unknown): string => {
  try {
    const { errors } = new Validator(schema, "2020-12", false).validate(payload)
    const causes = errors.filter(({ keyword }) => !SUMMARIES.has(keyword))
    // Of the alternatives of a union, the first is the one that the example follows.
    const byPlace = Map.groupBy(
      causes.length > 0 ? causes : errors,
      (one) => one.instanceLocation + (one.keyword === "required" ? one.error : "")
    )
    return Text.clip(
      [...byPlace.values()]
        .slice(0, 5)
        .flatMap((same) => same.slice(0, 1).map(describe))
        .join(" "),
      600
    )
  } catch {
    // Such as for a pattern that only another language can read.
    return "Payload: The type's schema cannot be checked here."
  }
}
