import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as HttpServer from "effect/http/HttpServer"
import * as Layer from "effect/Layer"
import type * as Scope from "effect/Scope"
import { type Spoor, withClient } from "../api/Spoor.ts"
import { background } from "../database/background.ts"
import * as Serve from "../http/serve.ts"
import * as Chores from "../worker/chores/run.ts"
import type { Action } from "./commands/root.ts"
import * as Output from "./Output.ts"
import { untilStopped } from "./signals.ts"
import * as Target from "./Target.ts"

/** Nothing tells this process of other processes' jobs, so it looks this often for what has come due. */
const CHORE_PAUSE = 1000

const chores = withClient(({ store }) => background(store, Chores.run(store, CHORE_PAUSE)))

/** Serves the dashboard until the scope closes, and gives the line that says where. */
export const listen = (options: Serve.Options): Effect.Effect<string, unknown, Spoor | Scope.Scope> =>
  Effect.map(
    Layer.build(Serve.layer(options)),
    (services) => `Dashboard: ${HttpServer.formatAddress(Context.get(services, HttpServer.HttpServer).address)}`
  )

/** `spoor serve`. With the chores, deadlines pass and a dead worker's jobs come back even while no worker runs. */
export const serve: Action<Serve.Options> = Effect.fnUntraced(function* ({ host, port }, target) {
  const services = yield* Layer.build(Target.layer(target, "upgrade"))
  const address = yield* Effect.provide(listen({ host, port }), services)
  yield* Effect.provide(chores, services)
  yield* Output.print([address])
}, untilStopped)
