/** JSON text from bytes, as editors and other languages write them. */
import * as Result from "effect/Result"
import type { InvalidInput } from "./Errors.ts"
import * as Input from "./Input.ts"

export const LINE_END: RegExp = /\r\n?|\n/

/** JSON begins with an ASCII character, so even without a byte-order mark its first bytes can tell the encoding. */
const evident = ([a, b, c, d]: Uint8Array) => {
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) return "utf-32"
  if ((a === 0xff && b === 0xfe) || b === 0) return "utf-16le"
  if ((a === 0xfe && b === 0xff) || a === 0) return "utf-16be"
  return a === 0xef && b === 0xbb && c === 0xbf ? "utf-8" : undefined
}

/** The least length up to `most` that `fails`, given that every greater one does too. */
export const firstFailing = (most: number, fails: (length: number) => boolean): number => {
  let [low, high] = [1, most]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (fails(middle)) high = middle
    else low = middle + 1
  }
  return high
}

const utf8 = new TextDecoder("utf-8", { fatal: true })

/** Where UTF-16 is declared, the bytes show it, or the declaration is wrong. */
const UNICODE = /^(utf-?(8|16)|us-ascii$|ascii$)/i

const read = (encoding: string, bytes: Uint8Array, stream: boolean) =>
  Result.try(() =>
    encoding === "utf-8" && !stream
      ? utf8.decode(bytes)
      : new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream })
  )

/**
 * The text in these bytes. A legacy code page cannot be told from another, so it has to be `declared`. Some clients
 * declare Latin-1 whatever they send, and text in a code page is almost never valid UTF-8, so that is tried first.
 */
export const decode = (source: string, bytes: Uint8Array, declared = "utf-8"): Result.Result<string, InvalidInput> => {
  const shown = evident(bytes)
  if (shown === "utf-32") return Input.refuse(`${source}: not UTF-8 or UTF-16. Save it as UTF-8.`)
  return Result.orElse(read(shown ?? "utf-8", bytes, false), () => {
    const encoding = shown ?? (UNICODE.test(declared) ? "utf-8" : declared)
    if (Result.isFailure(read(encoding, new Uint8Array(), false))) {
      return Input.refuse(`${source}: the charset ${encoding} is unknown. Send it as UTF-8.`)
    }
    const prefix = (length: number) => read(encoding, bytes.subarray(0, length), true)
    // Streamed, because Node's one-call path reads windows-1252 as Latin-1 in some versions, and loses the euro sign.
    const whole = Result.flatMap(read(encoding, bytes, false), () => prefix(bytes.length))
    return Result.orElse(whole, () => {
      const good = firstFailing(bytes.length, (length) => Result.isFailure(prefix(length))) - 1
      const line = Result.getOrElse(prefix(good), () => "").split(LINE_END).length
      return Input.refuse(`${source} line ${line}: not valid ${encoding.toUpperCase()}. Save it as UTF-8.`)
    })
  })
}
