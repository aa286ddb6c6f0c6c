import { Redacted, Result } from "effect"
import { createDecipheriv } from "node:crypto"
import { inspect } from "node:util"
import { describe, expect, it } from "vitest"
import * as Keyring from "../../../../server/storage/encryption/Keyring.ts"

/** Its base64 has `+` and `/`, which base64url spells differently. */
const bytes = Buffer.alloc(32, 0xfb)
const [a, b] = [bytes.toString("base64"), Buffer.alloc(32, 7).toString("base64")]

const ring = (given: unknown) => {
  const keyring = Result.getOrThrow(Keyring.parse("keys", given))
  if (keyring === undefined) throw new Error("No keys")
  return keyring
}

describe("reading keys", () => {
  it.each([
    ["commas", `${a},${b}`],
    ["spaces and a final newline", ` ${a}, ${b}\n`],
    ["lines from Windows", `${a}\r\n${b}\r\n`],
    ["a final comma", `${a},${b},`],
    ["quotes around all", `"${a},${b}"`],
    ["quotes around each", `'${a}', '${b}'`],
    ["a JSON array", JSON.stringify([a, b])],
    ["base64url", [bytes.toString("base64url"), b]],
    ["Redacted", [Redacted.make(a), b]],
    ["a Redacted list", Redacted.make(`${a},${b}`)],
    ["a repeat", [a, b, a]]
  ])("takes %s", (_, given) => expect(ring(given).ids).toEqual([ring(a).ids[0], ring(b).ids[0]]))

  it.each([
    [[a, undefined], "key 2 of 2 is undefined"],
    [[bytes], "key 1 of 1 is not a string"],
    ["", "key 1 of 1 is empty"],
    [`${a},,${b}`, "key 2 of 3 is empty"],
    [bytes.toString("hex"), "key 1 of 1 is in hex, not base64"],
    [`${a} ${b}`, "key 1 of 1 has a space or a comma in it"],
    [`${b},${a};`, "key 2 of 2 is not base64"],
    [a.slice(0, 40), "key 1 of 1 has 30 bytes, not 32"]
  ])("refuses a malformed key by its position (%#)", (given, fault) => {
    const { message } = Result.getOrThrow(Result.flip(Keyring.parse("keys", given)))
    expect(message).toBe(`keys: ${fault}. Make one with: openssl rand -base64 32`)
  })

  it("takes none, and at most 8", () => {
    expect(Keyring.parse("keys", [])).toEqual(Result.succeed(undefined))
    expect(() => ring(Array.from({ length: 9 }, () => a))).toThrow("keys: Expected at most 8 keys")
  })

  it("shows only the ids", () => {
    expect(inspect(ring(a), { depth: null, breakLength: Infinity, compact: true })).toMatch(
      /^\{ ids: \[ '[\da-f]{8}' \], encrypt: \[Function: \w+\], decrypt: \[Function: \w+\] \}$/
    )
  })
})

describe("encrypting", () => {
  it("is plain AES-256-GCM under the first key", () => {
    const stored = Buffer.from(ring([a, b]).encrypt("señor 🙂", "job").data, "base64url")
    const decipher = createDecipheriv("aes-256-gcm", bytes, stored.subarray(0, 12))
    decipher.setAAD(Buffer.from("job")).setAuthTag(stored.subarray(-16))
    expect(Buffer.concat([decipher.update(stored.subarray(12, -16)), decipher.final()]).toString()).toBe("señor 🙂")
  })

  it("can use another key of the list", () => {
    const value = ring([a, b]).encrypt("secret", "job", ring(b).ids[0])
    expect(ring(b).decrypt(value, "job")).toEqual(Result.succeed("secret"))
  })

  it("never repeats a nonce", () => {
    const { encrypt } = ring(a)
    expect(new Set(Array.from({ length: 1000 }, () => encrypt("", "").data.slice(0, 16))).size).toBe(1000)
  })

  it("decrypts with any key of the list, and only what is unchanged and bound to the same thing", () => {
    const value = ring(a).encrypt("secret", "job 1")
    expect(ring([b, a]).decrypt(value, "job 1")).toEqual(Result.succeed("secret"))
    expect(ring(b).decrypt(value, "job 1")).toEqual(Result.fail("missing key"))
    expect(ring(a).decrypt(value, "job 2")).toEqual(Result.fail("not authentic"))
    for (const data of ["", value.data.slice(0, -4), value.data.slice(0, 20)])
      expect(ring(a).decrypt({ ...value, data }, "job 1")).toEqual(Result.fail("not authentic"))
  })
})
