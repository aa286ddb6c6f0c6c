/** What someone may mean by text that they have pasted into a search. */
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import * as Id from "../../Id.ts"
import * as Text from "../../Text.ts"

const SHORT_ID = /^[\da-f]{8}$/i

/** Whether it is the end of an id, as the dashboard shows it. */
export const isShortId = (text: string): boolean => SHORT_ID.test(text)

/** The ids and short ids in some text, such as a log line, an address or a list. */
export const idsIn = (text: string): ReadonlyArray<string> => [
  ...new Set(
    text
      .toLowerCase()
      .split(/[^\w-]+/)
      .flatMap((word) => (isShortId(word) ? word : (Id.parse(word.replace(/^.*\W(?=.{36}$)/, "")) ?? [])))
  )
]

const decodeString = Schema.decodeOption(Schema.fromJsonString(Schema.String))

/** The value of a string in double or single quotes. */
const unquoted = (text: string) => /^'(.*)'$/s.exec(text)?.[1] ?? Option.getOrUndefined(decodeString(text))

/** Indented JSON, or some lines of it, as it is stored. */
const compacted = (json: string) => json.replaceAll(/("(?:[^"\\]|\\.)*"?)|\s+/g, "$1").replace(/,$/, "")

/** A payload matches if any of these holds. */
export interface PayloadSearch {
  /** Its JSON has one of these in it. */
  readonly pieces: ReadonlyArray<string>
  /** Its field at this path has this value, as text. */
  readonly fields: ReadonlyArray<{ readonly path: string; readonly value: string }>
}

/** Text can be a piece of a value, a piece of JSON, or `path = value`. `ref=42` is two of those, so all are tried. */
export const payloadSearch = (pasted: string): PayloadSearch => {
  const text = pasted.trim() || pasted
  const json = text.includes('"') || /^[[{]/.test(text) ? compacted(text) : undefined
  const [, path, value = ""] = /^([^\s=]+)\s*={1,3}\s*(.+)$/s.exec(text) ?? []
  const values = [value, unquoted(value), value + pasted.slice(pasted.trimEnd().length)]
  const pieces = [
    JSON.stringify(text).slice(1, -1),
    // A page shows a value with its escapes.
    ...(text.includes("\\") ? [text] : []),
    // `"id": 4` is not the start of `"id": 42`.
    ...(json === undefined ? [] : /":-?[\d.]+$/.test(json) ? [`${json},`, `${json}}`] : [json])
  ]
  return {
    pieces: [...new Set(pieces)],
    fields: [...new Set(values)].flatMap((one) =>
      path !== undefined && one !== undefined && Text.isStorable(one) ? { path, value: one } : []
    )
  }
}
