/** A `Spoor` without a database, which is enough to build handlers' layers on and to run them. */
import * as PgClient from "@effect/sql-pg/PgClient"
import * as Effect from "effect/Effect"
import * as Reactivity from "effect/reactivity/Reactivity"
import * as SqlClient from "effect/sql/SqlClient"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as Limits from "../../../shared/Limits.ts"
import { internals, type Spoor } from "../../api/Spoor.ts"
import * as Db from "../../database/Db.ts"
import type { Subscriptions } from "../../hooks/Subscriptions.ts"
import type { Client } from "../../jobs/Client.ts"
import type { Store } from "../../jobs/Store.ts"
import * as Handlers from "../../worker/Handlers.ts"

/** The most that a server can be set to take. It is the one to say what is too much. */
export const MAX_LIMITS: Limits.Limits = { ...Limits.defaults, payloadBytes: 15 * 1024 * 1024, payloadDepth: 500 }

const noDatabase = () =>
  new InvalidInput({
    message:
      "A remote worker has no database, and so no hooks or subscribers. Its handlers enqueue and read jobs with SpoorClient"
  })

/** `parts`, with every other part refusing to be touched. */
const only = <A extends object>(parts: Partial<A>) =>
  new Proxy(parts, {
    get: (target, key) => {
      if (key in target || typeof key === "symbol") return Reflect.get(target, key)
      throw noDatabase()
    }
  }) as A

export const make: (
  settings: Pick<Client, "defaults" | "middleware" | "carried" | "logs">
) => Effect.Effect<Spoor["Service"]> = Effect.fnUntraced(function* (settings) {
  const acquirer = Effect.suspend(() => Effect.die(noDatabase()))
  const sql = yield* SqlClient.make({ acquirer, compiler: PgClient.makeCompiler(), driver: "none", spanAttributes: [] })
  const db = Db.make(sql, "")
  const client: Client = {
    ...settings,
    store: only<Store>(db),
    enqueuer: () => acquirer,
    awaiter: only({}),
    project: "",
    limits: MAX_LIMITS,
    queues: new Map(),
    throttles: new Map(),
    schedules: { queue: undefined, rules: new Map() },
    deployedAt: 0
  }
  return {
    project: "",
    schema: "",
    [internals]: {
      client,
      handlers: Handlers.make(),
      connection: {},
      subscriptions: only<Subscriptions>({}),
      spare: db
    }
  }
}, Effect.provide(Reactivity.layer))
