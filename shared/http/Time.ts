import * as Schema from "effect/Schema"
import * as SchemaGetter from "effect/SchemaGetter"

const ISO = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)$/i

const read = (text: string): Date => {
  const [, day = "", time, zone] = ISO.exec(text) ?? []
  // `Date` takes 30 February for a day in March.
  const exists = new Date(day).getUTCDate() === Number(day.slice(-2))
  return new Date(exists ? `${day}T${time}${zone}`.toUpperCase() : Number.NaN)
}

/** A time in a request. Without a zone it would be ambiguous, so it is refused. */
export const Time: Schema.Codec<Date, string> = Schema.String.check(
  Schema.makeFilter((text) => read(text).getTime() >= 0 && read(text).getUTCFullYear() < 9999, {
    message: "Expected an ISO 8601 time from 1970 on, with a zone, such as 2030-01-31T09:00:00Z"
  })
).pipe(
  Schema.decodeTo(Schema.Date, {
    decode: SchemaGetter.transform(read),
    encode: SchemaGetter.transform((time) => time.toISOString())
  })
)
