/** Signing in and out. */
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as HttpApiBuilder from "effect/http-api/HttpApiBuilder"
import type * as HttpApiGroup from "effect/http-api/HttpApiGroup"
import type { HttpServerRequest } from "effect/http/HttpServerRequest"
import * as Response from "effect/http/HttpServerResponse"
import type * as Layer from "effect/Layer"
import * as Redacted from "effect/Redacted"
import type { StrictInput } from "../../../../shared/entries/http/Middleware.ts"
import { OperatorApi } from "../../../../shared/entries/http/Operator.ts"
import type { LinkFault } from "../../../../shared/entries/http/Session.ts"
import { sameOrigin } from "../access/Guards.ts"
import type { OperatorAuth } from "../access/OperatorAuth.ts"
import { catchErrors } from "../request/Errors.ts"

const done = Response.empty()
const home = Response.redirect("./", { status: 303 })
const sendBack = (fault: LinkFault) => Response.redirect(`./#${fault}`, { status: 303 })

export const layer = (
  { cookie, checkToken }: OperatorAuth,
  { hasSignInLink }: { readonly hasSignInLink: boolean }
): Layer.Layer<HttpApiGroup.Service<"spoor", "session">, never, StrictInput> => {
  const admit = (request: HttpServerRequest, token: Redacted.Redacted, reply: Response.HttpServerResponse) =>
    checkToken(request, Redacted.value(token)).pipe(
      Effect.andThen(Clock.currentTimeMillis),
      Effect.map((now) => cookie?.set(request, reply, now) ?? reply)
    )

  return HttpApiBuilder.group(OperatorApi, "session", (routes) =>
    routes.handleAll({
      signIn: ({ payload, request }) =>
        catchErrors(Effect.andThen(sameOrigin(request), admit(request, payload.token, done))),
      link: ({ query: { token }, request }) => {
        if (token === undefined) return Effect.succeed(home)
        if (!hasSignInLink) return Effect.succeed(sendBack("no-links"))
        return Effect.catch(admit(request, token, home), ({ code }) =>
          Effect.succeed(sendBack(code === "rate_limit_exceeded" ? "too-many-tries" : "wrong-link"))
        )
      },
      signOut: ({ query: { path = "/" }, request }) =>
        Effect.as(sameOrigin(request), cookie?.clear(request, done, path) ?? done)
    })
  )
}
