/** Decodes bytes to text, in the encodings that editors and other languages write. */
import { getBOMEncoding, TextDecoder } from "@exodus/bytes/encoding.js"
import * as Result from "effect/Result"
import type { InvalidInput } from "./Errors.ts"
import * as Input from "./Input.ts"

export const LINE_END: RegExp = /\r\n?|\n/

/**
 * The text in these bytes, in the encoding that their byte-order mark names, or else the `declared` one. Node's own
 * `TextDecoder` will not do: in some versions it reads windows-1252 as Latin-1, and loses the euro sign.
 */
export const decode = (source: string, bytes: Uint8Array, declared = "utf-8"): Result.Result<string, InvalidInput> => {
  const encoding = getBOMEncoding(bytes) ?? declared
  const read = (fatal: boolean) => Result.try(() => new TextDecoder(encoding, { fatal }).decode(bytes))

  const text = read(true)
  if (Result.isSuccess(text)) {
    // UTF-32, and UTF-16 without its mark, decode without an error, to a NUL beside each letter.
    return text.success.slice(0, 2).includes("\0")
      ? Input.refuse(`${source}: not UTF-8 or UTF-16 with a byte-order mark. Save it as UTF-8.`)
      : Result.succeed(text.success)
  }
  const lossy = read(false)
  if (Result.isFailure(lossy)) return Input.refuse(`${source}: the charset ${encoding} is unknown. Send it as UTF-8.`)
  const line = lossy.success.slice(0, lossy.success.indexOf("\uFFFD")).split(LINE_END).length
  return Input.refuse(`${source} line ${line}: not valid ${encoding.toUpperCase()}. Save it as UTF-8.`)
}
