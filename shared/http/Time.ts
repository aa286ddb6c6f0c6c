import * as Schema from "effect/Schema"
import * as SchemaGetter from "effect/SchemaGetter"

/** With the zones that Postgres, Ruby and Go print. A space may stand for a +, which is what a query makes of one. */
const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?)(?: ?(Z|UTC|GMT)| ?([+ -]\d\d):?(\d\d)?)?)?$/i

const parse = (text: string) => {
  const [, day, time = "", utc, hours, minutes = "00"] = ISO.exec(text.trim()) ?? []
  const zone = utc === undefined ? hours && `${hours.replace(" ", "+")}:${minutes}` : "Z"
  return { day, time: time.replace(",", "."), zone }
}

const read = (text: string): Date => {
  const { day = "", time, zone } = parse(text)
  // `Date` takes 30 February for a day in March.
  const exists = new Date(day).getUTCDate() === Number(day.slice(-2))
  return new Date(exists && zone !== undefined ? `${day}T${time}${zone}` : Number.NaN)
}

const complaint = (text: string) => {
  const [{ day, zone }, time] = [parse(text), read(text)]
  if (time.getTime() >= 0 && time.getUTCFullYear() < 9999) return undefined
  return day !== undefined && zone === undefined
    ? "A time without a zone is ambiguous. Add one, as in 2030-01-31T09:00:00Z"
    : "Expected an ISO 8601 time from 1970 on, with a zone, such as 2030-01-31T09:00:00Z"
}

/** A time in a request. Without a zone it would be ambiguous, so it is refused. */
export const Time: Schema.Codec<Date, string> = Schema.String.annotate({ format: "date-time" })
  .check(Schema.makeFilter(complaint))
  .pipe(
    Schema.decodeTo(Schema.Date, {
      decode: SchemaGetter.transform(read),
      encode: SchemaGetter.transform((time) => time.toISOString())
    })
  )
