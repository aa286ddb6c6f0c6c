/** Statements and their parameters as plain text, which is the one thing that every driver leaves alone. */
import * as Predicate from "effect/Predicate"

const TOKEN = new RegExp(
  [
    /(?<comment>--.*|\/\*[^]*?\*\/)/,
    /e'(?:[^'\\]|\\[^])*'|'[^']*'|"[^"]*"/,
    /\$(?<tag>\w*)\$[^]*?\$\k<tag>\$/,
    /[\w$]+|[^\s;]/
  ]
    .map(({ source }) => source)
    .join("|"),
  "gi"
)

/** A statement's tokens in lower case, without comments and without what is inside parentheses. */
function* outline(text: string) {
  let depth = 0
  for (const { 0: token, groups, index } of text.matchAll(TOKEN)) {
    if (token === ")") depth--
    if (depth === 0 && groups?.comment === undefined) yield { word: token.toLowerCase(), index }
    if (token === "(") depth++
  }
}

const WRITES = new Set(["insert", "update", "delete", "merge"])
const READS = new Set(["select", "values", "table", "("])

/**
 * Rewrites a statement to give each row as one column of JSON text, which no plugin renames the keys of and no type
 * parser converts. Gives `undefined` if the statement has no rows.
 */
export const withJsonRows = (text: string): string | undefined => {
  const tokens = [...outline(text)]
  // A `with` that writes has to stay outermost, so the main statement is added to its list.
  const hasWith = tokens[0]?.word === "with"
  const main = hasWith
    ? tokens.find(({ word }, n) => tokens[n - 1]?.word === ")" && word !== "," && word !== "as")
    : tokens[0]
  if (main === undefined) return undefined
  if (WRITES.has(main.word) ? !tokens.some(({ word }) => word === "returning") : !READS.has(main.word)) return undefined
  const before = hasWith ? `${text.slice(0, main.index)},` : "with"
  return `${before} spoor_row as (${text.slice(main.index)}\n) select to_json(spoor_row)::text from spoor_row`
}

/** Whether it is surely one statement, of a kind that `PREPARE` takes. */
export const isPreparable = (text: string): boolean => {
  const [{ word } = { word: "" }] = outline(text)
  return (word === "with" || READS.has(word) || WRITES.has(word)) && !text.trimEnd().slice(0, -1).includes(";")
}

/** A statement that starts or ends a transaction, and the words that follow, such as an isolation level. */
export interface Control {
  readonly command: "begin" | "commit" | "rollback" | "prepare"
  readonly rest: string
}

const CONTROLS = new Map<string | undefined, Control["command"]>([
  ["begin", "begin"],
  ["start", "begin"],
  ["commit", "commit"],
  ["end", "commit"],
  ["rollback", "rollback"],
  ["abort", "rollback"],
  ["prepare", "prepare"]
])

/** How a statement would start or end a transaction, if it would. Savepoints do neither. */
export const controlOf = (text: string): Control | undefined => {
  const [first] = outline(text)
  const command = CONTROLS.get(first?.word)
  if (command === undefined) return undefined
  const words = Array.from(outline(text), ({ word }) => word).slice(1)
  if (command === "prepare" && words[0] !== "transaction") return undefined
  const rest = words.filter((word) => !["work", "transaction", ","].includes(word))
  return rest[0] === "to" ? undefined : { command, rest: rest.join(" ") }
}

const twoDigits = (n: number) => String(Math.floor(n)).padStart(2, "0")

/** A column without a time zone ignores the offset, and so stores the time as the clock shows it. */
const dateText = (date: Date, inUtc: boolean) => {
  const east = inUtc ? 0 : -date.getTimezoneOffset()
  const clock = new Date(date.getTime() + east * 60_000).toISOString().replace(/^\+|Z$/g, "")
  return `${clock}${east < 0 ? "-" : "+"}${twoDigits(Math.abs(east) / 60)}:${twoDigits(Math.abs(east) % 60)}`
}

/** A parameter as the text that `pg` would send for it: an array as Postgres writes one, and an object as JSON. */
export const parameterText = (value: unknown, datesInUtc = false): string | null => {
  if (value === null || value === undefined) return null
  if (Predicate.isString(value)) return value
  if (Predicate.isNumber(value) || Predicate.isBigInt(value) || Predicate.isBoolean(value)) return String(value)
  if (value instanceof Date) return dateText(value, datesInUtc)
  if (ArrayBuffer.isView(value))
    return `\\x${Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString("hex")}`
  const nested = (inner: unknown) => parameterText(inner, datesInUtc)
  if (Array.isArray(value)) {
    const elements = Array.from(value, (element: unknown) => {
      const text = nested(element)
      return text === null || Array.isArray(element) ? (text ?? "NULL") : `"${text.replaceAll(/["\\]/g, "\\$&")}"`
    })
    return `{${elements.join(",")}}`
  }
  const { toPostgres } = value as { toPostgres?: (prepare: typeof nested) => unknown }
  return Predicate.isFunction(toPostgres) ? nested(toPostgres.call(value, nested)) : JSON.stringify(value)
}

const ARRAY_TOKEN = /"(?:[^"\\]|\\[^])*"|[^{},]+|[{}]/g

/** The elements of an array that Postgres has written as text, still as text. Its bounds are dropped. */
export const arrayElements = (text: string): Array<unknown> => {
  const asJson = (token: string) => {
    if (token === "{" || token === "}") return token === "{" ? "[" : "]"
    const element = token.startsWith('"') ? token.slice(1, -1).replaceAll(/\\([^])/g, "$1") : token
    return token === "NULL" ? "null" : JSON.stringify(element)
  }
  return JSON.parse(text.slice(text.indexOf("{")).replaceAll(ARRAY_TOKEN, asJson)) as Array<unknown>
}
