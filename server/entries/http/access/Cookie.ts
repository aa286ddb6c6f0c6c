/** The operator's session cookie: an expiry time, signed with the token. Any server with that token accepts it. */
import type { HttpServerRequest } from "effect/http/HttpServerRequest"
import * as Response from "effect/http/HttpServerResponse"
import * as Redacted from "effect/Redacted"
import { createHmac } from "node:crypto"
import { isSameSecret } from "../../../features/projects/Keys.ts"

const LIFE = 7 * 86_400_000

export interface Cookie {
  readonly isValid: (request: HttpServerRequest, now: number) => boolean
  readonly set: (request: HttpServerRequest, reply: Response.HttpServerResponse, now: number) => typeof reply
  /** Removes every cookie that opens the dashboard at this path, which includes that of one mounted above it. */
  readonly clear: (request: HttpServerRequest, reply: Response.HttpServerResponse, path: string) => typeof reply
}

const isSecure = ({ headers, protocol }: HttpServerRequest) =>
  protocol === "https" || /^https\b/i.test(headers.origin ?? headers["x-forwarded-proto"] ?? "")

/** Bounds the size of the reply's headers. */
const MAX_DEPTH = 8

/** The paths above a folder: `/` and `/ops` for `/ops/jobs/`. A cookie's path cannot hold a semicolon. */
const above = (folder: string) => {
  const names = folder.split("/").slice(1, -1).slice(0, MAX_DEPTH)
  return names.map((_, depth) => `/${names.slice(0, depth).join("/")}`).filter((path) => !path.includes(";"))
}

export const make = (token: Redacted.Redacted): Cookie => {
  const sign = (text: string) => createHmac("sha256", Redacted.value(token)).update(text).digest("base64url")
  // Cookies ignore ports, so two servers on one host would otherwise sign each other's operator out.
  const name = `spoor_${sign("name").slice(0, 4)}`

  // Without a path, the browser scopes the cookie to the mount's public path, which a proxy may hide from the server.
  const options = (request: HttpServerRequest, maxAge: number, path?: string) =>
    ({ httpOnly: true, sameSite: "lax", secure: isSecure(request), maxAge, path }) as const

  return {
    isValid: ({ cookies }, now) => {
      const [end = "", signature = ""] = cookies[name]?.split(".") ?? []
      return Number(end) > now && isSameSecret(signature, sign(end))
    },
    set: (request, reply, now) => {
      const end = String(now + LIFE)
      return Response.setCookieUnsafe(reply, name, `${end}.${sign(end)}`, options(request, LIFE))
    },
    clear: (request, reply, folder) =>
      Response.setCookiesUnsafe(
        reply,
        [undefined, ...above(folder)].map((path) => [name, "", options(request, 0, path)] as const)
      )
  }
}
