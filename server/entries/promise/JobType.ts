/** The types that a job takes and gives. */
import type { StandardSchemaV1 } from "effect/StandardSchema"

/** A schema from Zod, Valibot, ArkType or any other library that follows Standard Schema. */
export type Schema<In = unknown, Out = In> = StandardSchemaV1<In, Out>

/** What a schema takes. */
export type Input<S extends Schema> = StandardSchemaV1.InferInput<S>

/** What a schema gives. */
export type Output<S extends Schema> = StandardSchemaV1.InferOutput<S>

declare const schemas: unique symbol

/** A job type without its methods, which is all that a call needs of it. */
export interface JobType<Payload extends Schema = Schema, Success extends Schema = Schema> {
  /** The name that it was made with. */
  readonly type: string
  readonly [schemas]?: { readonly payload: Payload; readonly success: Success }
}
