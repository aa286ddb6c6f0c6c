import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as HttpServer from "effect/http/HttpServer"
import * as Layer from "effect/Layer"
import type * as Scope from "effect/Scope"
import { randomBytes } from "node:crypto"
import { type Spoor, withClient } from "../api/Spoor.ts"
import { background } from "../database/background.ts"
import * as Serve from "../http/serve.ts"
import type { Entry } from "../http/Settings.ts"
import * as Chores from "../worker/chores/run.ts"
import type { Action } from "./commands/root.ts"
import * as Output from "./Output.ts"
import { untilStopped } from "./signals.ts"
import * as Target from "./Target.ts"

/** Nothing tells this process of other processes' jobs, so it looks this often for what has come due. */
const CHORE_PAUSE = 1000

const chores = withClient(({ store }) => background(store, Chores.run(store, CHORE_PAUSE)))

/** Serves until the scope closes, and gives an address that a browser on this machine can open. */
export const listen = (options: Serve.Options, entry?: Entry): Effect.Effect<string, unknown, Spoor | Scope.Scope> =>
  Effect.map(Layer.build(Serve.layer(options, entry)), (services) =>
    HttpServer.formatAddress(Context.get(services, HttpServer.HttpServer).address)
      .replace("//0.0.0.0:", "//127.0.0.1:")
      .replace("//[::]:", "//[::1]:")
  )

interface Flags {
  readonly host: string
  readonly port: number
  readonly noAuth: boolean
  readonly readOnly: boolean
}

/** `spoor serve`. With the chores, deadlines pass and a dead worker's jobs come back even while no worker runs. */
export const serve: Action<Flags> = Effect.fnUntraced(function* ({ noAuth, ...options }, target) {
  const hasToken = Boolean((yield* Target.variable("SPOOR_ADMIN_TOKEN"))?.trim())
  const token = noAuth || hasToken ? undefined : randomBytes(24).toString("base64url")
  const services = yield* Layer.build(Target.layer(target, "upgrade"))
  const address = yield* Effect.provide(
    listen({ ...options, adminToken: token }, noAuth ? "open" : token === undefined ? undefined : "link"),
    services
  )
  yield* Effect.provide(chores, services)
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
