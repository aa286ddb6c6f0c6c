/** What holds for every field of every route, taken from the OpenAPI document so that a new one cannot be missed. */
import * as OpenApi from "effect/http-api/OpenApi"
import { describe, expect, it } from "vitest"
import { document } from "../../../../server/entries/http/reference/Document.ts"
import type { Shape } from "../../../../server/entries/http/reference/Shape.ts"
import { ServerApi } from "../../../../server/entries/http/Router.ts"

interface Field {
  readonly name: string
  readonly where: string
  readonly isDescribed: boolean
  /** What it can be, or can be a list of. */
  readonly leaves: ReadonlyArray<Shape>
}

const leavesOf = (shape: Shape): ReadonlyArray<Shape> =>
  (shape.anyOf ?? (shape.items && [shape.items]))?.flatMap(leavesOf) ?? [shape]

/** The fields of objects, and the parameters of paths and queries, anywhere in a document. */
const fieldsIn = (value: unknown, where = ""): ReadonlyArray<Field> => {
  if (typeof value !== "object" || value === null) return []
  const { properties = {} } = value as Shape
  const parameter = value as OpenApi.OpenAPISpecParameter
  const own: ReadonlyArray<readonly [string, Shape]> = ["path", "query"].includes(parameter.in)
    ? [[parameter.name, { ...parameter.schema, description: parameter.description }]]
    : Object.entries(properties)
  return [
    ...own.map(([name, shape]) => ({
      name,
      where: `${where} ${name}`,
      isDescribed: shape.description !== undefined,
      leaves: leavesOf(shape)
    })),
    ...Object.entries(value).flatMap(([key, part]) => fieldsIn(part, `${where}/${key}`))
  ]
}

const published = document()
const documented = fieldsIn(published)
// The dashboard's scrubber folds events as they are stored, and never reads this part of them.
const served = [...documented, ...fieldsIn(OpenApi.fromApi(ServerApi))].filter(
  ({ where }) => !where.includes("/declares")
)

const isNumber = ({ leaves }: Field) => leaves.some(({ type }) => type === "number" || type === "integer")
const isTime = ({ leaves }: Field) => leaves.some(({ format }) => format === "date-time")
const places = (fields: ReadonlyArray<Field>) => fields.map(({ where }) => where)
const names = (fields: ReadonlyArray<Field>) => [...new Set(fields.map(({ name }) => name))].toSorted()

/** Numbers that are neither a time nor a length of time. A length is declared as `Millis`, and does not come here. */
const plain = `attempt auto_pause available blocked cancelled capacity changed charted concurrency count
  dead_letter dead_lettered declared declared_concurrency deleted depth enqueue_rate enqueued factor failed
  failure_rate failures finish_rate at_least attempts min_runs over
  flow_depth flow_edges flow_nodes growth hidden in_force jitter jobs_per_day keys lease limit line log_offset lost max
  max_attempts max_catch_up min nth overage peak pending pid position priority processing progress remaining
  requests_per_hour requests_per_minute restored retried run running runs_per_month scheduled schedules searched
  skipped starts stopping succeeded throttled times total unfinished used value version waited waiting workers
  burst busy_threads cost max_cost next_cost size erased event as_of oldest_version`

describe("every field", () => {
  it("is in snake_case", () => {
    expect(places(served.filter(({ name }) => !/^[a-z][a-z\d]*(_[a-z\d]+)*$/.test(name)))).toEqual([])
  })

  it("that is a number is in seconds and says so, or is known to be no length of time", () => {
    const others = served.filter((field) => isNumber(field) && !field.name.endsWith("_seconds"))
    // An error's retry_after is in seconds, and has the name of its header.
    expect(names(others)).toEqual([...plain.split(/\s+/), "retry_after"].toSorted())
    expect(places(documented.filter((field) => field.name.endsWith("_seconds") && !isNumber(field)))).toEqual([])
  })

  it("that is named as a time is in ISO 8601, and the other way round", () => {
    const isNamedSo = ({ name }: Field) => /(^|_)(at|since|until|deadline)$|^\w+ed_(after|before)$/.test(name)
    expect(places(served.filter((field) => isNamedSo(field) && !isTime(field)))).toEqual([])
    expect(names(served.filter((field) => isTime(field) && !isNamedSo(field)))).toEqual([
      "event_after",
      "event_before",
      "from",
      "next_runs",
      "now",
      "runs",
      "to"
    ])
  })

  it("of the document is described", () => {
    expect(places(documented.filter(({ isDescribed }) => !isDescribed))).toEqual([])
  })
})

it("the document leaves room for later fields, and uses each type that it names", () => {
  const text = JSON.stringify(published)
  expect(text).not.toMatch(/"additionalProperties":false|"NaN"|9007199254740991/)
  const used = new Set(Array.from(text.matchAll(/"#\/components\/schemas\/(.*?)"/g), ([, name]) => name))
  expect(used).toEqual(new Set(Object.keys(published.components.schemas)))
})
