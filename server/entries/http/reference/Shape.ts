/** The JSON Schema that Effect writes, and the corrections that generators of clients need. */
import * as Arr from "effect/Array"
import * as Predicate from "effect/Predicate"
import * as Record from "effect/Record"
import * as Struct from "effect/Struct"

/** As much of JSON Schema as the contract uses. */
export interface Shape {
  readonly $ref?: string
  readonly type?: string
  readonly format?: string | undefined
  readonly description?: string | undefined
  readonly enum?: ReadonlyArray<unknown>
  readonly minimum?: number | undefined
  readonly maximum?: number | undefined
  readonly allOf?: ReadonlyArray<Shape>
  readonly anyOf?: ReadonlyArray<Shape>
  readonly discriminator?: { readonly propertyName: string; readonly mapping: Readonly<Record<string, string>> }
  readonly items?: Shape
  readonly properties?: Readonly<Record<string, Shape>>
  readonly required?: ReadonlyArray<string>
  readonly additionalProperties?: Shape | boolean | undefined
}

/** The named types of a document. */
export type Shapes = Readonly<Record<string, Shape>>

/** A shape that refers to a named type. */
export const refTo = (name: string): { readonly $ref: string } => ({ $ref: `#/components/schemas/${name}` })

/** The name of the type that a shape refers to. */
export const nameOf = ({ $ref }: Shape): string | undefined => $ref?.split("/").at(-1)

/** Applies `f` to each direct child of a shape. */
export const mapParts = (shape: Shape, f: (part: Shape) => Shape): Shape => {
  const { additionalProperties: entries, anyOf, items, properties } = shape
  return {
    ...shape,
    ...(anyOf && { anyOf: anyOf.map((member) => f(member)) }),
    ...(items && { items: f(items) }),
    ...(properties && { properties: Record.map(properties, (field) => f(field)) }),
    ...(Predicate.isObject(entries) && { additionalProperties: f(entries) })
  }
}

/** Effect numbers the copies of a type that differ only in the status that they are sent with. */
export const unnumbered = (name: string): string => name.replace(/_\d+$/, "")

/**
 * Effect puts a field's description in an `allOf`, and writes an optional field as a union within a union, with `null`
 * in both.
 */
const flattened = ({ allOf = [], anyOf, description, ...shape }: Shape): Shape => {
  const members = anyOf?.flatMap((one) => one.anyOf ?? one).map((one) => Struct.omit(one, ["description"]))
  const constraints = allOf.filter((one) => one.description === undefined)
  return {
    ...shape,
    ...(constraints.length > 0 && { allOf: constraints }),
    ...(members && { anyOf: Arr.dedupe(members) }),
    description: [...allOf, { description }, ...(anyOf ?? [])].find((one) => one.description)?.description
  }
}

const withoutSafeBounds = ({ maximum, minimum, ...shape }: Shape): Shape => ({
  ...shape,
  ...(minimum !== undefined && minimum > Number.MIN_SAFE_INTEGER && { minimum }),
  ...(maximum !== undefined && maximum < Number.MAX_SAFE_INTEGER && { maximum })
})

/** A later version may add fields to any object, so none is closed. */
const opened = ({ additionalProperties, ...shape }: Shape): Shape =>
  Predicate.isObject(additionalProperties) ? { ...shape, additionalProperties } : shape

export const tidy = (given: Shape): Shape => {
  const shape = flattened(opened(withoutSafeBounds(mapParts(given, tidy))))
  if (shape.$ref !== undefined) return { ...shape, $ref: unnumbered(shape.$ref) }
  return shape.format === "int32" ? { ...shape, type: "integer" } : shape
}
