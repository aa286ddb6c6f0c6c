/** Projects as the terminal shows them, and as JSON in the shapes of the HTTP API. */
import * as Schema from "effect/Schema"
import { wire } from "../../../shared/http/wire.ts"
import * as Output from "../Output.ts"

/** A value as lines of JSON. */
export const asJson = <A>(schema: Schema.Codec<A, unknown>, value: A): ReadonlyArray<string> =>
  Output.json(Schema.encodeSync(Schema.toCodecJson(wire(schema)))(value))

/** A whole list, in the form of every list. */
export const listAsJson = <A>(item: Schema.Codec<A, unknown>, data: ReadonlyArray<A>): ReadonlyArray<string> =>
  asJson(Schema.Struct({ data: Schema.Array(item), nextCursor: Schema.Null }), { data, nextCursor: null })

export const time = (date: Date | null): string => (date === null ? "-" : `${date.toISOString().slice(0, 19)}Z`)
