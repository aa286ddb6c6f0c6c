/** The type of every duration in a result. Points in time are `Date`s. */
import * as Schema from "effect/Schema"
import type { AST } from "effect/SchemaAST"

/** A length of time, as a number of milliseconds. An option that takes a duration takes this too. */
export type Millis = number & { readonly "~unit"?: "milliseconds" }

const unit = { unit: "milliseconds" }

/** Whole milliseconds. */
export const Millis: Schema.Codec<Millis, number> = Schema.Int.annotate(unit)

/** For a mean or a percentile. */
export const FractionalMillis: Schema.Codec<Millis, number> = Schema.Finite.annotate(unit)

/** Whether a schema is `Millis` or `FractionalMillis`, for output that has to convert or name the unit. */
export const isMillis = (ast: AST): boolean =>
  [ast, ...(ast.checks ?? [])].some(({ annotations }) => annotations?.unit === unit.unit)
