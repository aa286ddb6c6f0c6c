/** The operator's cookie: a time, signed with the token. Any server with that token accepts it, until the token changes. */
import type { HttpServerRequest } from "effect/http/HttpServerRequest"
import * as Response from "effect/http/HttpServerResponse"
import * as Redacted from "effect/Redacted"
import { createHash, createHmac, timingSafeEqual } from "node:crypto"

const LIFE = 7 * 86_400_000

const digest = (text: string) => createHash("sha256").update(text).digest()

/** Compares in a time that tells nothing of either text. */
export const isSame = (given: string, secret: string): boolean => timingSafeEqual(digest(given), digest(secret))

export interface Cookie {
  readonly isValid: (request: HttpServerRequest, now: number) => boolean
  readonly set: (request: HttpServerRequest, reply: Response.HttpServerResponse, now: number) => typeof reply
  readonly clear: (request: HttpServerRequest, reply: Response.HttpServerResponse) => typeof reply
}

const isSecure = ({ headers, protocol }: HttpServerRequest) =>
  protocol === "https" || /^https\b/i.test(headers.origin ?? headers["x-forwarded-proto"] ?? "")

export const make = (token: Redacted.Redacted): Cookie => {
  const sign = (text: string) => createHmac("sha256", Redacted.value(token)).update(text).digest("base64url")
  // Cookies ignore ports, so two servers on one host would otherwise sign each other's operator out.
  const name = `spoor_${sign("name").slice(0, 4)}`

  // Without a path, the browser takes the mount as it sees it, which a proxy may hide from the server.
  const write = (request: HttpServerRequest, reply: Response.HttpServerResponse, value: string, maxAge: number) =>
    Response.setCookieUnsafe(reply, name, value, { httpOnly: true, sameSite: "lax", secure: isSecure(request), maxAge })

  return {
    isValid: ({ cookies }, now) => {
      const [end = "", signature = ""] = cookies[name]?.split(".") ?? []
      return Number(end) > now && isSame(signature, sign(end))
    },
    set: (request, reply, now) => {
      const end = String(now + LIFE)
      return write(request, reply, `${end}.${sign(end)}`, LIFE)
    },
    clear: (request, reply) => write(request, reply, "", 0)
  }
}
