/** Names nested types, so that a generated client has one class for each type and not one for each use. */
import * as Record from "effect/Record"
import * as Schema from "effect/Schema"
import * as Str from "effect/String"
import { Policy } from "../../../../shared/engine/jobs/Backoff.ts"
import { Members } from "../../../../shared/engine/jobs/Batch.ts"
import { Failure, FailureCause } from "../../../../shared/engine/jobs/Failure.ts"
import { WaitingOn } from "../../../../shared/engine/jobs/Info.ts"
import { State } from "../../../../shared/engine/jobs/State.ts"
import { wire } from "../../../../shared/entries/http/Wire.ts"
import { Limits } from "../../../../shared/features/projects/Plan.ts"
import { ThrottleInfo } from "../../../../shared/features/throttles/Info.ts"
import { Figures } from "../../../../shared/insight/metrics/Info.ts"
import { TraceEdge, TraceRun } from "../../../../shared/insight/traces/Info.ts"
import { Count } from "../../../../shared/insight/views/Count.ts"
import { mapParts, refTo, type Shape, type Shapes, tidy } from "./Shape.ts"

const nested: Readonly<Record<string, Schema.Codec<unknown, unknown>>> = {
  Count,
  Failure,
  FailureCause,
  Figures,
  Limits,
  Members,
  Percentiles: Figures.fields.wait.members[0],
  RetryPolicy: Schema.toType(Policy),
  Rule: ThrottleInfo.fields.declared,
  State,
  TraceEdge,
  TraceRun,
  WaitingOn
}

/** The types that only occur inside other types. */
export const nestedTypes = (): Shapes =>
  Record.map(nested, (schema) => tidy(Schema.toJsonSchemaDocument(wire(schema)).schema))

const isNull = ({ type }: Shape) => type === "null"

/** Gives a function that replaces each nested occurrence of these types with a `$ref`. */
export const referrer = (types: Shapes): ((shape: Shape) => Shape) => {
  const names = new Map(Object.entries(types).map(([name, shape]) => [JSON.stringify(shape), name]))
  const refer = (shape: Shape): Shape => {
    const { description, ...type } = shape
    const name = names.get(JSON.stringify(type))
    if (name !== undefined) return { ...refTo(name), description }
    // A union that may be null has been flattened into one.
    const union = names.get(JSON.stringify({ anyOf: shape.anyOf?.filter((member) => !isNull(member)) }))
    return union === undefined ? mapParts(shape, refer) : { ...shape, anyOf: [refTo(union), { type: "null" }] }
  }
  return (shape) => mapParts(shape, refer)
}

/** Splits a union discriminated by `type` or `kind` into named variants, such as `EventStarted`, and their union. */
export const withVariants = (name: string, shape: Shape): ReadonlyArray<readonly [string, Shape]> => {
  const { anyOf = [] } = shape
  const propertyName = ["type", "kind"].find((field) => anyOf[0]?.properties?.[field]?.enum?.length === 1)
  if (propertyName === undefined) return [[name, shape]]
  const variants = anyOf.map((variant) => {
    const tag = String(variant.properties?.[propertyName]?.enum?.[0])
    return { tag, variant, own: name + Str.snakeToPascal(tag) }
  })
  const mapping = Object.fromEntries(variants.map(({ own, tag }) => [tag, refTo(own).$ref]))
  return [
    [name, { anyOf: variants.map(({ own }) => refTo(own)), discriminator: { propertyName, mapping } }],
    ...variants.map(({ own, variant }) => [own, variant] as const)
  ]
}
