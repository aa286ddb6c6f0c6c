/** `spoor demo`: a sample shop with its workers, its traffic and the dashboard. */
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Logger from "effect/Logger"
import * as References from "effect/References"
import { SqlClient } from "effect/sql/SqlClient"
import { Database, Spoor, Worker } from "../../../index.ts"
import * as Db from "../../../storage/database/Db.ts"
import * as Variables from "../../../storage/database/Variables.ts"
import { listen } from "../actions/Serve.ts"
import * as Output from "../runtime/Output.ts"
import { untilStopped } from "../runtime/Process.ts"
import * as Target from "../runtime/Target.ts"
import * as Alarms from "./Alarms.ts"
import * as Books from "./Books.ts"
import * as Carriers from "./Carriers.ts"
import * as Copy from "./Copy.ts"
import * as Kiosk from "./Kiosk.ts"
import * as Marketplace from "./Marketplace.ts"
import * as Office from "./Office.ts"
import * as Orders from "./Orders.ts"
import * as Partners from "./Partners.ts"
import * as Search from "./Search.ts"
import { Shop } from "./Shop.ts"
import { createTables } from "./Tables.ts"
import * as Traffic from "./Traffic.ts"
import * as Wholesale from "./Wholesale.ts"

const retention = { succeeded: { count: 5000 }, cancelled: { count: 200 } }

/** Two workers and a server share this process, and have to fit a hosted plan of 15 connections. */
const CONNECTIONS = 12

// Jobs' log lines go only to the dashboard. In the terminal they would scroll its address away.
const quiet = Logger.layer([
  Logger.tracerLogger,
  Logger.make((entry) =>
    "job" in entry.fiber.getRef(References.CurrentLogAnnotations) ? undefined : Output.logger.log(entry)
  )
])

const handlers = Layer.mergeAll(
  Orders.handlers,
  Wholesale.handlers,
  Carriers.handlers,
  Marketplace.handlers,
  Books.handlers,
  Copy.handlers,
  Office.handlers,
  Search.handlers,
  Alarms.layer
).pipe(Layer.provide(Partners.layer))

const groups = {
  orders: {
    concurrency: 8,
    queues: [
      { name: "billing", weight: 5 },
      { name: "warehouse", weight: 3 }
    ]
  },
  office: { concurrency: 4, queues: ["mail", "office", "archive"] }
}

// The grace is short so that Ctrl-C does not wait for the report, which starts over next time.
const worker = Worker.layer({ name: "demo", groups, shutdownGrace: "2 seconds" }).pipe(
  Layer.provide(handlers),
  Layer.provide(quiet)
)

const open = Effect.fnUntraced(function* (port: number) {
  // The shop's customers are made up, so anyone may reveal them.
  const address = yield* listen({ host: "127.0.0.1", port, authorize: () => ({ reveal: true }) }, "no-auth")
  yield* Layer.build(worker)
  yield* Traffic.start
  const { schema } = yield* Spoor
  const kiosk = Spoor.layer({ schema, project: "kiosk", retention })
  yield* Effect.provide(Kiosk.open, yield* Layer.build(kiosk))
  yield* Output.print([
    "The demo shop is open. Ctrl-C stops it.",
    `Dashboard: ${address}`,
    `Terminal:  npx spoor jobs list --schema ${schema}`
  ])
})

/** Ignores `SPOOR_SCHEMA` and `SPOOR_PROJECT`, which belong to a real application. */
export const run: Target.Action<{ readonly port: number }> = Effect.fnUntraced(function* ({ port }, flags) {
  const { project, schema } = yield* Target.locate(flags, { schema: "spoor_demo", project: "default" })
  const pool = { connections: (yield* Variables.connections) ?? CONNECTIONS }
  // A demo's data may be embedded even under NODE_ENV=production.
  const database =
    (yield* Variables.read("DATABASE_URL")) === undefined ? Database.layerEmbedded(pool) : Database.layer(pool)
  const services = yield* Shop.layer.pipe(
    Layer.provideMerge(Spoor.layer({ schema, project, retention })),
    Layer.provide(Layer.effectDiscard(Effect.flatMap(SqlClient, (sql) => createTables(Db.make(sql, schema))))),
    Layer.provideMerge(database),
    Layer.provideMerge(Target.telemetry),
    Layer.build
  )
  yield* Effect.provide(open(port), services)
}, untilStopped)
