import { Cause, Data, Effect, Redacted } from "effect"
import { EventEmitter } from "node:events"
import { describe, expect, it } from "vitest"
import { fromCause, fromReport } from "../../../../shared/engine/jobs/Failure.ts"
import * as Redact from "../../../../shared/Redact.ts"

const BYTES = 16_384
const failedWith = (error: unknown) => fromCause(Cause.fail(error), BYTES)
const errorWith = (fields: object, message = "no") => Object.assign(new Error(message), fields)
const outline = (error: unknown) => failedWith(error).causes?.map(({ depth, message }) => [depth, message])

describe("an error's causes", () => {
  it("are listed with the members of an aggregate, each before its own", () => {
    const a = errorWith({ code: "ECONNREFUSED", cause: "no route" }, "a")
    const failure = failedWith(new TypeError("fetch failed", { cause: new AggregateError([a, new RangeError("b")]) }))
    expect(failure.message).toBe("fetch failed: a; b")
    expect(failure.causes).toMatchObject([
      { depth: 1, name: "AggregateError" },
      { depth: 2, message: "a", fields: { code: "ECONNREFUSED" }, stack: expect.stringContaining("failureDetail") },
      { depth: 3, message: "no route" },
      { depth: 2, name: "RangeError", message: "b" }
    ])
  })

  it("include errors in other fields, each once, but not a list of plain problems", () => {
    const inner = new Error("inner")
    const error = errorWith({ cause: inner, original: inner, driverError: new Error("driver"), errors: [{ at: "x" }] })
    expect(outline(error)).toEqual([
      [1, "inner"],
      [1, "driver"]
    ])
    expect(failedWith(error).fields).toEqual({ errors: [{ at: "x" }] })
  })

  it("include a finalizer's error", () => {
    const failing = Effect.ensuring(Effect.fail(new Error("work")), Effect.die(new Error("cleanup")))
    const failure = fromCause(Effect.runSync(Effect.flip(Effect.sandbox(failing))), BYTES)
    expect(failure).toMatchObject({ message: "work", causes: [{ depth: 0, message: "cleanup" }] })
  })

  it("are left out, as its fields are, where there are none", () => {
    expect(Object.keys(failedWith(errorWith({ cause: {} })))).toEqual(["kind", "name", "message", "stack"])
  })
})

describe("an error's fields", () => {
  it("are kept as JSON, whatever they were", () => {
    const given = { at: new Date(0), big: 10n, ratio: NaN, ids: new Set([1]), by: new Map([["a", 1]]), "a\0": "\uD800" }
    const odd = { bytes: new Uint8Array(3), socket: new EventEmitter(), hidden: Redacted.make("x"), call: () => 1 }
    expect(failedWith(errorWith({ ...given, ...odd })).fields).toEqual({
      at: "1970-01-01T00:00:00.000Z",
      big: "10",
      ratio: "NaN",
      ids: [1],
      by: { a: 1 },
      "a\uFFFD": "\uFFFD",
      bytes: "[Uint8Array]",
      socket: "[EventEmitter]",
      hidden: "<redacted>"
    })
  })

  it("are kept of a value that is no error", () => {
    expect(failedWith({ message: "busy", status: 503 })).toMatchObject({ message: "busy", fields: { status: 503 } })
  })

  it("survive a circle and a getter that throws", () => {
    const error = errorWith({ code: 7, state: {} })
    Object.assign(error, { state: { error } })
    Object.defineProperty(error, "broken", { enumerable: true, get: (): unknown => JSON.parse("") })
    expect(failedWith(error).fields).toEqual({ code: 7, state: { error: "[circular]" } })
  })
})

describe("the size of the detail", () => {
  const wide = Object.fromEntries(Array.from({ length: 10_000 }, (_, n) => [`k${n}`, "x".repeat(500)]))
  const shared = Array.from({ length: 30 }).reduce((inner) => Array<unknown>(50).fill(inner), "leaf")
  const chain = Array.from({ length: 20_000 }).reduce((cause) => ({ message: "link", cause }), undefined)
  const crowd = new AggregateError(Array.from({ length: 1000 }, () => errorWith({ wide }, "m".repeat(5000))))

  it.each([
    ["many fields", errorWith({ wide })],
    ["values that share their parts", errorWith({ shared })],
    ["a long chain", errorWith({ cause: chain })],
    ["many members", crowd]
  ])("is bounded with %s", (_, error) => {
    const { causes, fields, stack } = failedWith(error)
    expect(JSON.stringify({ causes, fields }).length).toSatisfy((size: number) => size > 500 && size < 1.2 * BYTES)
    expect(stack).toContain("failureDetail")
  })

  it("is bounded with values that are huge or have no end", () => {
    const endless = {
      get: () => 1,
      *[Symbol.iterator]() {
        for (let n = 0; ; n++) yield [`k${n}`, n]
      }
    }
    const growing = (): Error =>
      Object.defineProperties(new Error("more"), Object.fromEntries(["a", "b", "c"].map((key) => [key, getter])))
    const getter = { enumerable: true, get: growing }
    const sparse = Object.assign([], { length: 2 ** 32 - 1 })
    const failure = failedWith(errorWith({ endless, sparse, cause: new Uint8Array(1e8), growing: growing() }))
    expect(failure.fields).toMatchObject({ endless: { k0: 0 } })
    expect(failure.causes).toHaveLength(20)
    expect(failedWith(errorWith({ sparse })).fields?.sparse).toContain("… 4294967245 more")
  })

  it("leaves room for short fields, and counts what it leaves out", () => {
    expect(failedWith(errorWith({ wide, more: wide, code: "E1" })).fields).toMatchObject({ code: "E1", "…": "1 more" })
    const failure = failedWith(crowd)
    expect(failure.causes?.at(-1)?.message).toBe("981 more")
    expect(fromReport(failure, BYTES).causes?.at(-1)?.message).toBe("981 more")
  })
})

describe("credentials", () => {
  const headers = { "x-partner": "hunter2" }
  const config = { method: "post", url: "https://bob:hunter2@x.test/a", headers, data: "hunter2", params: headers }
  const request = Object.assign(new EventEmitter(), { _header: "hunter2", outputData: ["hunter2"] })
  class Refused extends Data.TaggedError("Refused")<{ readonly status: number; readonly apiKey: string }> {}

  it("are left out of a request and a response, of which the rest is kept", () => {
    const response = { status: 403, headers, config, request, data: { error: "quota", access_token: "hunter2" } }
    expect(failedWith(errorWith({ config, request, response })).fields).toEqual({
      config: { method: "post", url: "https://bob:[redacted]@x.test/a" },
      request: "[EventEmitter]",
      response: { status: 403, data: { error: "quota", access_token: "[redacted]" } }
    })
  })

  it.each([
    ["options", errorWith({ options: { auth: { user: "hunter2" }, ssl: { passphrase: "hunter2" } } })],
    ["headers and cookies", errorWith({ headers, rawHeaders: ["hunter2"], cookieJar: ["hunter2"] })],
    ["a signed request", errorWith({ CanonicalRequest: "hunter2", "Token-0": "hunter2", SecretAccessKey: "hunter2" })],
    ["a process's variables", errorWith({ options: { env: { MAIL: "hunter2" } } })],
    ["a command", errorWith({ command: { name: "auth", args: ["hunter2"] } })],
    ["a URL", errorWith({ url: new URL("https://x.test/?token=hunter2"), query: new URLSearchParams("pwd=hunter2") })],
    ["a message", new Error("wrapped", { cause: new Error("No answer from postgres://app:hunter2@db/shop") })],
    ["an error that has no message", new Refused({ status: 401, apiKey: "hunter2" })],
    ["a thrown object", { status: 401, headers }],
    ["a thrown list", [config]],
    ["a cause that is no error", new Error("no", { cause: config })]
  ])("are nowhere in the failure, from %s", (_, error) => {
    const stored = JSON.stringify(failedWith(error))
    expect(stored).not.toContain("hunter2")
    expect(stored).toMatch(/redacted|401/)
  })

  it.each([
    ["redis://:a/b#c@d@cache:6379/0", "redis://:[redacted]@cache:6379/0"],
    ["https://ghp_abc@x.test/a.git", "https://[redacted]@x.test/a.git"],
    ["/a?page=2&key=k&X-Amz-Signature=f0", "/a?page=2&key=[redacted]&X-Amz-Signature=[redacted]"],
    ["/login?next=/a?token=t", "/login?next=/a?token=[redacted]"],
    ["host=db password='a b' user=app", "host=db password=[redacted] user=app"],
    ['login password="a b" failed', "login password=[redacted] failed"],
    ["user=app,password=a?b", "user=app,password=[redacted]"],
    ["back=https://x.test/#access_token=t", "back=https://x.test/#access_token=[redacted]"],
    [JSON.stringify({ body: '{"token":"t","id":"7"}' }), JSON.stringify({ body: '{"token":"[redacted]","id":"7"}' })],
    ["{ user: 'app', password: 'p' }", "{ user: 'app', password: '[redacted]' }"],
    ['{"token":"cut off\n    at run', '{"token":"[redacted]\n    at run'],
    ["sent Bearer eyJh.eyJz.sig", "sent Bearer [redacted]"],
    ["sent Basic dXNlcjpwYXNz0", "sent Basic [redacted]"],
    ["proxy-authorization: Digest 0a1b2c3d4e", "proxy-authorization: Digest [redacted]"],
    ["Authorization: Token 0a1b2c3d4e", "Authorization: Token [redacted]"],
    ["Authorization: Bearer eyJh.eyJz.sig", "Authorization: Bearer [redacted]"],
    ['{"client_secret": "a\\"b","id":"7"}', '{"client_secret": "[redacted]","id":"7"}']
  ])("are taken out of %s", (given, expected) => expect(Redact.text(given, 200)).toBe(expected))

  it.each([
    "Invalid token: expired",
    "Unexpected token: '}'",
    "No such bucket in env=production",
    "GET http://[::1]:8080/users/ann@x.test",
    "Basic authentication failed for author=ann, tokenCount=5",
    "GET http://x.test:8080/users/ann@x.test",
    "    at run (file:///app/node_modules/@scope/a/index.js:1:2)",
    "Key (email)=(ann@x.test) already exists."
  ])("are not seen in %s", (given) => expect(Redact.text(given, 200)).toBe(given))

  it("are not half shown by a cut", () => {
    expect(Redact.text(`postgres://app:${"hunter2".repeat(20)}@db`, 40)).not.toContain("hunter2")
  })
})
