/**
 * The stored form of an encrypted value.
 *
 * A value is stored as `{"$encrypted":"<key id>:<data>"}` after a space. `JSON.stringify` never begins with a space, so
 * no value of a user's can pass for one. The data is always the whole value. A payload with sensitive paths is followed
 * by its masked fields, for search and for processes without the key. Nothing that runs a job reads those.
 */

export interface Ciphertext {
  readonly keyId: string
  readonly data: string
}

const PREFIX = ' {"$encrypted":"'

export const is = (text: string): boolean => text.startsWith(" ")

/** `readable` is JSON text. Only an object has room for the ciphertext, so any other is left out. */
export const format = ({ data, keyId }: Ciphertext, readable: string = "{}"): string =>
  `${PREFIX}${keyId}:${data}"${readable.startsWith('{"') ? `,${readable.slice(1)}` : "}"}`

const STORED = /^ \{"\$encrypted":"([\da-f]{8}):/

/** `undefined` for a text that is not of this form. */
export const parse = (text: string): (Ciphertext & { readonly readable: string | undefined }) | undefined => {
  const [start, keyId] = STORED.exec(text) ?? []
  if (start === undefined || keyId === undefined) return undefined
  const end = text.indexOf('"', start.length)
  const readable = text[end + 1] === "," ? `{${text.slice(end + 2)}` : undefined
  return { keyId, data: text.slice(start.length, end), readable }
}

/** The largest payload whose ciphertext, a third larger, is still well within the driver's 16 MiB for a row. */
export const MAX_BYTES: number = 11 * 1024 * 1024

/** The largest payload that also has room for its masked fields. */
export const MAX_READABLE_BYTES: number = 4 * 1024 * 1024
