/** The operator's sign-in routes. They are at the root of the mount, so that the cookie's default path covers it. */
import * as HttpApiEndpoint from "effect/http-api/HttpApiEndpoint"
import * as HttpApiSchema from "effect/http-api/HttpApiSchema"
import * as Schema from "effect/Schema"
import { errors } from "./ApiError.ts"
import { wire } from "./Wire.ts"

/** The operator, as the server sees them, and where their dashboard links to. */
export const Session = Schema.Struct({
  /** What their actions are recorded under. */
  name: Schema.String,
  readOnly: Schema.Boolean,
  /** Whether they may ask to see a sensitive value. */
  canReveal: Schema.Boolean,
  /** The project that they are looking at. */
  project: Schema.String,
  /** Whether they came by the sign-in page. */
  canSignOut: Schema.Boolean,
  /** The way back to the application that the dashboard is part of. */
  backLink: Schema.NullOr(Schema.Struct({ label: Schema.String, url: Schema.String })),
  /** Where Jaeger's pages are, without a slash at the end. */
  jaegerUrl: Schema.NullOr(Schema.String)
})
export type Session = typeof Session.Type

/** Why a sign-in link failed. The server passes it to the sign-in page as the fragment of the address. */
export const LinkFault = Schema.Literals(["wrong-link", "no-links", "too-many-tries"])
export type LinkFault = typeof LinkFault.Type

/** Where the browser sees the dashboard, which a proxy may hide from the server. */
const path = Schema.String.check(
  Schema.isPattern(/^\/[!-~]{0,999}$/, { message: "Expected a path of at most 1,000 characters" })
)

const token = Schema.RedactedFromValue(Schema.String)
const refused = errors("unauthorized", "rate_limit_exceeded", "payload_too_large")

/** Who is asking. It belongs to the operator's routes. */
export const current = HttpApiEndpoint.get("session", "/session", { success: wire(Session), error: errors() })

/** Open to anyone. */
export const endpoints = [
  HttpApiEndpoint.post("signIn", "/sign-in", { payload: Schema.Struct({ token }), error: refused }),
  HttpApiEndpoint.get("link", "/sign-in", {
    query: { token: Schema.optional(token) },
    success: HttpApiSchema.Empty(303),
    error: refused
  }),
  HttpApiEndpoint.post("signOut", "/sign-out", { query: { path: Schema.optional(path) }, error: errors() })
] as const
