/** Users' values are stored as JSON text. This module makes that text, and checks text that came from outside. */
import * as BigDecimal from "effect/BigDecimal"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import * as Result from "effect/Result"
import { InvalidInput } from "./Errors.ts"
import * as Input from "./Input.ts"
import type { Limits } from "./Limits.ts"
import * as Text from "./Text.ts"

/** Input that is refused for its size alone. */
export class TooLarge extends InvalidInput {}

const isDeeperThan = (value: unknown, depth: number): boolean =>
  Predicate.isObjectOrArray(value) &&
  (depth === 0 || Object.values(value).some((child) => isDeeperThan(child, depth - 1)))

/** The JSON text of an encoded value, if it is within the limits. */
export const stringify = (root: string, value: unknown, limits: Limits): Result.Result<string, InvalidInput> => {
  if (isDeeperThan(value, limits.payloadDepth)) {
    return Input.refuse(`${root}: nested deeper than the limit of ${limits.payloadDepth}`)
  }
  const text = JSON.stringify(value ?? null)
  if (Text.fits(text, limits.payloadBytes)) return Result.succeed(text)
  const size = Text.plural(Text.byteLength(text), "byte")
  return Result.fail(new TooLarge({ message: `${root}: ${size} is over the limit of ${limits.payloadBytes}` }))
}

const sameNumber = (a: string, b: string) =>
  Option.makeEquivalence(BigDecimal.Equivalence)(BigDecimal.fromString(a), BigDecimal.fromString(b))

// Other languages print a double with 17 digits; that names the same double, so nothing is lost.
const isExact = (literal: string) => {
  const value = Number(literal)
  if (String(value) === literal) return true
  if (!Number.isFinite(value)) return false
  if (value === 0) return !/^[^eE]*[1-9]/.test(literal)
  return sameNumber(literal, String(value)) || (!Number.isInteger(value) && sameNumber(literal, value.toPrecision(17)))
}

/** The strings, numbers and punctuation of valid JSON. A regular expression for a whole string would overflow the stack. */
function* tokens(text: string) {
  const next = /"|-?\d[\d.eE+-]*|[{}[\],:]/g
  for (let found = next.exec(text); found !== null; found = next.exec(text)) {
    if (found[0] === '"') {
      while (text[next.lastIndex] !== '"') next.lastIndex += text[next.lastIndex] === "\\" ? 2 : 1
      next.lastIndex++
    }
    yield text.slice(found.index, next.lastIndex)
  }
}

/** Where valid JSON `text` first holds a number that JavaScript would round. */
const findInexact = (text: string) => {
  const steps: Array<string | number> = []
  let previous = ""
  for (const token of tokens(text)) {
    const step = steps.at(-1)
    if (token === "{") steps.push("")
    else if (token === "[") steps.push(0)
    else if (token === "}" || token === "]") steps.pop()
    else if (token === ":") steps[steps.length - 1] = String(JSON.parse(previous))
    else if (token === ",") steps[steps.length - 1] = Predicate.isNumber(step) ? step + 1 : ""
    else if (!token.startsWith('"') && !isExact(token)) return { steps, literal: token }
    previous = token
  }
  return undefined
}

/** Whether `text` opens more than `depth` levels, found without parsing it. It need not be valid JSON. */
export const nestsDeeperThan = (text: string, depth: number): boolean => {
  let [level, isInString] = [0, false]
  for (let n = 0; n < text.length && level <= depth; n++) {
    const character = text[n]
    if (character === '"') isInString = !isInString
    else if (isInString) n += character === "\\" ? 1 : 0
    else if (character === "[" || character === "{") level++
    else if (character === "]" || character === "}") level--
  }
  return level > depth
}

/** Matches numbers that might be rounded. One with fewer than 16 digits and no exponent is always exact. */
const DOUBTFUL = /[\d.]{16}|\d[eE][+-]?\d+\s*(?:[,}\]]|$)/

/** Parses JSON from outside. A number that would come out rounded is refused, with its field named. */
export const parse = (root: string, text: string): Result.Result<unknown, InvalidInput> =>
  Result.try({
    try: (): unknown => JSON.parse(text),
    catch: (error) => {
      // V8 quotes the text around an unexpected token, which may be sensitive.
      const why = Predicate.isError(error) ? error.message.replace(/, (?:\.{3})?".*$/s, "") : "unreadable"
      return new InvalidInput({ message: `${root}: not valid JSON (${why})` })
    }
  }).pipe(
    Result.flatMap((value) => {
      const found = DOUBTFUL.test(text) ? findInexact(text) : undefined
      return found === undefined
        ? Result.succeed(value)
        : Input.refuse(
            `${Input.path(root, found.steps)}: ${Text.clip(found.literal, 60)} would be rounded; send it as a string`
          )
    })
  )

/** Valid JSON `text`, with each number that JavaScript would round turned into a string of its digits. */
export const quoteInexact = (text: string): string => {
  if (!DOUBTFUL.test(text)) return text
  let [result, from] = ["", 0]
  for (const token of tokens(text)) {
    const at = text.indexOf(token, from)
    result += text.slice(from, at) + (/^[-\d]/.test(token) && !isExact(token) ? `"${token}"` : token)
    from = at + token.length
  }
  return result + text.slice(from)
}

/** Serialises a value that another parser has read. A number beyond the safe integers may be rounded, so is refused. */
export const reprint = (root: string, value: unknown): Result.Result<string, InvalidInput> => {
  let doubtful: string | undefined
  const text = Result.try(() =>
    JSON.stringify(value, (key, child: unknown) => {
      if (Predicate.isNumber(child) && Math.abs(child) > Number.MAX_SAFE_INTEGER) doubtful ??= key
      return child
    })
  )
  if (Result.isFailure(text)) return Input.refuse(`${root}: nested too deep to read`)
  return doubtful === undefined
    ? Result.succeed(text.success)
    : Input.refuse(`${root}: the number in ${JSON.stringify(doubtful)} may have been rounded; send it as a string`)
}

/** The same text for equal values, whatever the order of their fields. */
export const canonical = (text: string): string =>
  JSON.stringify(JSON.parse(text), (_, value: unknown) =>
    Predicate.isObject(value)
      ? Object.fromEntries(Object.entries(value).toSorted(([a], [b]) => (a < b ? -1 : 1)))
      : value
  )

/** A value as it would come back from storage, without its undefined fields, so that the two can be compared. */
export const roundTrip = <A>(value: A): A => JSON.parse(JSON.stringify(value)) as A
