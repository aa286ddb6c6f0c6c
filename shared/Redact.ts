/**
 * Copies what an error carries into JSON that is safe to store and to show: bounded in size, and without credentials.
 * Libraries hang whole requests, sockets and clients on their errors, so those are summed up instead of walked.
 */
import * as Iterable from "effect/Iterable"
import * as Predicate from "effect/Predicate"
import * as Result from "effect/Result"
import type * as Schema from "effect/Schema"
import * as Text from "./Text.ts"

const REDACTED = "[redacted]"

/** Names of credentials, in lower case and without punctuation. `tokenCount` and `author` do not match. */
const SECRET =
  /passw|passphrase|secret|credential|authorization|cookie|canonicalrequest|(api|access|private)key|(token|auth|jwt|pwd|headers?|sessionid|signature(provided)?)$|^(pass|sig|pfx|args|spawnargs)$/

const isSecret = (name: string) => SECRET.test(name.toLowerCase().replaceAll(/[^a-z]/g, ""))

/** A password may hold `/`, `#` or `@` where nobody has escaped it. Digits before a `/` are a port, and `[` starts a host. */
const URL_PASSWORD = /(:\/\/[^\s:/@[]{0,256}:)(?!\d+[/?])[^\s"]{1,2000}@/g
const URL_TOKEN = /(https?:\/\/)[^\s:/@"]{1,2000}@/g
/** A plain word, as in "Basic authentication", is not taken for a token. */
const AUTHORIZATION = /\b(Bearer|Basic|(?<=[Aa]uthorization: )\w+) (?![A-Za-z][a-z]*\b(?![-.=_~+/]\w))[\w.~+/=-]{8,}/g
const KEY_IN_QUERY = /([?&]key=)[^\s&"')]+/g

/**
 * A name that a value follows: `name=`, as in a query, `"name": `, as in JSON, which may be within a string itself, and
 * `{ name: `, as Node prints an object. The value is not part of the match, since it may hold further names.
 */
const NAME = /(?<![\w-])([\w-]{1,64})=|["']([\w-]{1,64})\\*["']: ?(?=\\*["'])|[{,]\s{1,20}([\w-]{1,64}): (?=["'])/g
/** Up to the quote that matches the first, or the end of its line. Without quotes, up to a separator. */
const VALUE = /(\\*["'])(?:(?!\1)(?:[^\\\n]|\\.))*(\1)?|[^\s&;"')]+/y

const withoutNamedSecrets = (given: string) => {
  let kept = ""
  let from = 0
  for (const { 0: head, 1: parameter, 2: member, 3: field, index } of given.matchAll(NAME)) {
    if (index < from || !isSecret(parameter ?? member ?? field ?? "")) continue
    const start = (VALUE.lastIndex = index + head.length)
    const [secret, opening = "", closing = ""] = VALUE.exec(given) ?? []
    if (secret === undefined) continue
    kept += given.slice(from, start) + (parameter === undefined ? opening + REDACTED + closing : REDACTED)
    from = start + secret.length
  }
  return kept + given.slice(from)
}

/** Every pattern above needs one of these. Most messages and stacks have none, and are spared the slow search. */
const CLUE = /[="']|:\/\/[^/]|Bearer |Basic |uthorization: /

/** How far past the cut to look, so that a credential that straddles it is still recognised. */
const LOOK_AHEAD = 4000

/** Like `Text.clip`, but also redacts the credentials that it recognises. */
export const text = (given: string, bytes: number): string => {
  const seen = given.slice(0, bytes + LOOK_AHEAD)
  if (!CLUE.test(seen)) return Text.clip(seen, bytes)
  const cleaned = seen
    .replaceAll(URL_PASSWORD, `$1${REDACTED}@`)
    .replaceAll(URL_TOKEN, `$1${REDACTED}@`)
    .replaceAll(AUTHORIZATION, `$1 ${REDACTED}`)
    .replaceAll(KEY_IN_QUERY, `$1${REDACTED}`)
  return Text.clip(withoutNamedSecrets(cleaned), bytes)
}

/** A property's value, or `undefined` if its getter throws. */
export const property = (from: unknown, key: string): unknown => {
  try {
    return Predicate.isObjectKeyword(from) ? Reflect.get(from, key) : undefined
  } catch {
    return undefined
  }
}

const MAX_DEPTH = 5
const MAX_ITEMS = 50
/** The most entries read from a map, to count those left out. An iterator may be endless. */
const MAX_ENTRIES = 10_000
const MAX_TEXT = 2000
const MAX_KEY = 100
/** The fewest bytes in which another value is worth copying. */
const MIN_BUDGET = 16

const OF_REQUEST = ["method", "baseURL", "url", "code", "message"]
const OF_RESPONSE = [...OF_REQUEST, "status", "statusCode", "statusText", "statusMessage", "data", "body"]

/** An object with headers is taken for an HTTP message or its options, unless it is an error. */
const isHttp = (from: object) => "headers" in from && !Predicate.isError(from)

const has = (from: object, method: string) => Predicate.isFunction(property(from, method))

/** Bytes, streams, sockets and clients. */
const isOpaque = (from: object) =>
  ArrayBuffer.isView(from) || (!isHttp(from) && (has(from, "emit") || has(from, "getReader")))

/** The fields worth keeping: none that a library marks as private, and no request's body, which may be a login. */
export const keysOf = (from: object): ReadonlyArray<string> => {
  if (isHttp(from)) return (property(from, "status") ?? property(from, "statusCode")) ? OF_RESPONSE : OF_REQUEST
  if (isOpaque(from) && !Predicate.isError(from)) return []
  const own = Object.keys(from).filter((key) => key === "_tag" || !/^[_~]/.test(key))
  // A `DOMException` inherits its `code`, and got hides its `response`.
  return Predicate.isError(from) ? [...new Set(["name", "message", "code", ...own, "response"])] : own
}

/** One copy in progress. All values share one budget of bytes, which also bounds the time taken. */
class Copy {
  #budget: number
  readonly #path: Array<object> = []

  constructor(bytes: number) {
    this.#budget = bytes
  }

  #take<A extends Schema.Json>(value: A): A {
    this.#budget -= Text.byteLength(JSON.stringify(value)) + 1
    return value
  }

  #text(given: string) {
    return this.#take(text(given, Math.max(MIN_BUDGET, Math.min(MAX_TEXT, this.#budget))))
  }

  #inside<A>(parent: object, copy: () => A) {
    this.#path.push(parent)
    try {
      return copy()
    } finally {
      this.#path.pop()
    }
  }

  #items(given: Iterable<unknown>, count: number) {
    const items: Array<Schema.Json> = []
    for (const item of Iterable.take(given, MAX_ITEMS)) {
      if (this.#budget < MIN_BUDGET) break
      items.push(this.value(item) ?? this.#take(null))
    }
    return items.length < count ? [...items, this.#take(`… ${count - items.length} more`)] : items
  }

  /** Short values go first, so that a large body never crowds out a code or a status. */
  fields(from: object, keys: ReadonlyArray<string>): Schema.JsonObject {
    const entries = keys.slice(0, MAX_ITEMS).map((key) => [key, property(from, key)] as const)
    const isLong = (value: unknown) =>
      Predicate.isString(value) ? value.length > MAX_KEY : Predicate.isObjectKeyword(value)
    const kept: Array<readonly [string, Schema.Json]> = []
    let left = keys.length - entries.length
    for (const [key, value] of entries.toSorted(([, a], [, b]) => +isLong(a) - +isLong(b))) {
      if (value === undefined || Predicate.isFunction(value)) continue
      if (this.#budget < MIN_BUDGET) {
        left++
        continue
      }
      const name = this.#take(Text.clip(key, MAX_KEY))
      // An `env` is all the variables of a process, or else a name such as "production".
      const isHidden = isSecret(key) || (key === "env" && !Predicate.isString(value))
      kept.push([name, this.#inside(from, () => this.value(isHidden ? REDACTED : value)) ?? null])
    }
    return Object.fromEntries(left > 0 ? [...kept, [this.#take("…"), this.#take(`${left} more`)]] : kept)
  }

  #object(given: object): Schema.Json | undefined {
    if (this.#path.includes(given)) return this.#take("[circular]")
    if (isOpaque(given)) return this.#text(`[${String(property(given.constructor, "name"))}]`)
    if (this.#path.length >= MAX_DEPTH) return this.#take("…")
    this.#take([])
    if (Predicate.isError(given) || isHttp(given)) return this.fields(given, keysOf(given))
    if (Array.isArray(given)) return this.#inside(given, () => this.#items(given, given.length))
    if (given instanceof Set) return this.#inside(given, () => this.#items(given, given.size))
    // A `Map`, `Headers` or `URLSearchParams`, whose keys may name credentials.
    if (has(given, "get") && Predicate.isIterable(given)) {
      const entries = Object.fromEntries(Iterable.take(given as Iterable<[string, unknown]>, MAX_ENTRIES))
      return this.fields(entries, Object.keys(entries))
    }
    const toJSON = property(given, "toJSON")
    return Predicate.isFunction(toJSON)
      ? this.#inside(given, () => this.value(toJSON.call(given)))
      : this.fields(given, keysOf(given))
  }

  value(given: unknown): Schema.Json | undefined {
    if (given === undefined || Predicate.isFunction(given)) return undefined
    if (given === null || Predicate.isBoolean(given)) return this.#take(given)
    if (Predicate.isNumber(given) && Number.isFinite(given)) return this.#take(given)
    if (!Predicate.isObjectKeyword(given)) return this.#text((given as string | number | bigint | symbol).toString())
    return Result.getOrElse(
      Result.try(() => this.#object(given)),
      () => this.#take("[unreadable]")
    )
  }
}

/** These fields of an object, in about `bytes` of JSON. What does not fit is counted under the key `…`. */
export const fields = (from: object, keys: ReadonlyArray<string>, bytes: number): Schema.JsonObject =>
  new Copy(bytes).fields(from, keys)

/** Any value, in about `bytes` of JSON. */
export const value = (given: unknown, bytes: number): Schema.Json | undefined => new Copy(bytes).value(given)
