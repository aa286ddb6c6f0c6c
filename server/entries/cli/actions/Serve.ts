/** `spoor serve`. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as HttpServer from "effect/http/HttpServer"
import * as Layer from "effect/Layer"
import type * as Scope from "effect/Scope"
import { randomBytes } from "node:crypto"
import type { InvalidInput } from "../../../../shared/Errors.ts"
import * as Address from "../../../features/alerts/Address.ts"
import * as Variables from "../../../storage/database/Variables.ts"
import { type Spoor, withClient } from "../../api/Spoor.ts"
import * as Serve from "../../http/Serve.ts"
import { blameFlag } from "../runtime/Failure.ts"
import * as Output from "../runtime/Output.ts"
import { untilStopped } from "../runtime/Process.ts"
import * as Target from "../runtime/Target.ts"

/** Serves until the scope closes, and gives an address that a browser on this machine can open. Alerts link there, unless a public one is known. */
export const listen = (
  options: Serve.Options,
  access?: Serve.Access
): Effect.Effect<string, InvalidInput, Spoor | Scope.Scope> =>
  Effect.map(Layer.build(Serve.layer(options, access)), (services) =>
    HttpServer.formatAddress(Context.get(services, HttpServer.HttpServer).address)
      .replace("//0.0.0.0:", "//127.0.0.1:")
      .replace("//[::]:", "//[::1]:")
  ).pipe(Effect.tap((address) => withClient(({ store }) => Address.remember(store, address, "guess"))))

interface Flags {
  readonly host: string
  readonly port: number
  readonly noAuth: boolean
  readonly readOnly: boolean
  readonly proxies: number | undefined
}

/** It also runs the maintenance tasks, so deadlines pass and a dead worker's jobs are recovered even while no worker runs. */
export const serve: Target.Action<Flags> = Effect.fnUntraced(function* ({ noAuth, ...flags }, target) {
  const hasToken = (yield* Variables.read("SPOOR_ADMIN_TOKEN")) !== undefined
  const token = noAuth || hasToken ? undefined : randomBytes(24).toString("base64url")
  const services = yield* Layer.build(Target.layer(target, "upgrade"))
  const access = noAuth ? "no-auth" : token === undefined ? undefined : "sign-in-link"
  const address = yield* listen({ ...flags, chores: true, adminToken: token }, access).pipe(
    Effect.mapError(blameFlag),
    Effect.provide(services)
  )
  yield* Output.print([
    `Dashboard: ${address}`,
    ...(token === undefined
      ? []
      : [
          `Sign in:   ${address}/sign-in?token=${token}`,
          "The link works until this server stops. Set SPOOR_ADMIN_TOKEN for a token that lasts."
        ])
  ])
}, untilStopped)
