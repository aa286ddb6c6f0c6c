/** Interprets text that was pasted into a search box. */
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import * as Id from "../../Id.ts"
import * as Text from "../../Text.ts"

const SHORT_ID = /^[\da-f]{8}$/i

/** Whether the text is the last eight digits of an id, which is what the dashboard shows. */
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

/** The actors that some text may name: by a key alone, or as `Type "key"`, `Type key`, `Type/key` or `Type:key`. */
export const actorsIn = (
  text: string,
  types: ReadonlyArray<string>
): ReadonlyArray<{ readonly actor: string; readonly key: string }> =>
  types.flatMap((actor) => {
    const afterType = text.startsWith(actor) ? /^(?:[/:]|\s+)(.+)$/s.exec(text.slice(actor.length))?.[1] : undefined
    const keys = [afterType ?? text, text].flatMap((key) => [unquoted(key) ?? key, key])
    return [...new Set(keys)].map((key) => ({ actor, key }))
  })

/** Strips the whitespace from indented JSON, or from some lines of it, to match the stored text. */
const compacted = (json: string) => json.replaceAll(/("(?:[^"\\]|\\.)*"?)|\s+/g, "$1").replace(/,$/, "")

/** A payload matches if any of these holds. */
export interface PayloadSearch {
  /** Substrings to look for in the payload's JSON. */
  readonly pieces: ReadonlyArray<string>
  /** Fields to compare, as text. */
  readonly fields: ReadonlyArray<{ readonly path: string; readonly value: string }>
}

/** The text may be part of a value, part of the JSON, or `path = value`. `ref=42` is ambiguous, so all are tried. */
export const payloadSearch = (pasted: string): PayloadSearch => {
  const text = pasted.trim() || pasted
  const json = text.includes('"') || /^[[{]/.test(text) ? compacted(text) : undefined
  const [, path, value = ""] = /^([^\s=]+)\s*={1,3}\s*(.+)$/s.exec(text) ?? []
  const values = [value, unquoted(value), value + pasted.slice(pasted.trimEnd().length)]
  const pieces = [
    JSON.stringify(text).slice(1, -1),
    // The text may have been copied from a page, which shows values already escaped.
    ...(text.includes("\\") ? [text] : []),
    // `"id": 4` must not match `"id": 42`.
    ...(json === undefined ? [] : /":-?[\d.]+$/.test(json) ? [`${json},`, `${json}}`] : [json])
  ]
  return {
    pieces: [...new Set(pieces)],
    fields: [...new Set(values)].flatMap((one) =>
      path !== undefined && one !== undefined && Text.isStorable(one) ? { path, value: one } : []
    )
  }
}
