/** `npm run freeze`: makes contract/databases/<version>.sql, on a temporary Postgres. */
import { Effect, Layer, Logger } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import * as fs from "node:fs"
import { join, relative } from "node:path"
import { parseArgs } from "node:util"
import * as Clock from "../../../server/entries/testing/Clock.ts"
import { TestSpoor } from "../../../server/entries/testing/index.ts"
import { Database, Jobs, Spoor } from "../../../server/index.ts"
import { script } from "../../../server/storage/database/Migrate.ts"
import * as App from "../application.ts"
import { dumpData } from "./dump.ts"
import * as History from "./history.ts"
import * as Shop from "./shop.ts"
import { leaveUnfinished } from "./unfinished.ts"

const root = join(import.meta.dirname, "../../..")
const { version } = JSON.parse(fs.readFileSync(join(root, "package.json"), "utf8")) as { version: string }
const file = join(root, "contract", "databases", `${version}.sql`)

if (fs.existsSync(file) && !parseArgs({ options: { replace: { type: "boolean" } } }).values.replace) {
  console.error(`${relative(root, file)} exists. If ${version} is not released yet, run "npm run freeze -- --replace".`)
  process.exit(1)
}

// Failures are stored with their stacks, which would name this machine's folders.
Error.stackTraceLimit = 0

const schema = App.FROZEN_SCHEMA
const createNotes = `create table ${schema}.notes (topic text not null, value text not null)`

const deploy = () =>
  Spoor.layer({ schema, queues: { mail: { concurrency: 5 } }, retention: { succeeded: { age: "30 days" } } })

const firstDeploy = Effect.gen(function* () {
  yield* SqlClient.use((sql) => sql.unsafe(createNotes))
  yield* Layer.build(Clock.layer)
  yield* Layer.build(Layer.merge(App.handlers, App.ledger))
  yield* Effect.all([
    TestSpoor.drain,
    History.alerts,
    History.controls,
    History.jobs,
    History.schedules,
    History.actors
  ])
})

/** It is frozen while it runs, as a crash or a backup would leave it. */
const secondDeploy = Effect.gen(function* () {
  const sql = yield* SqlClient
  yield* Layer.build(Layer.merge(App.handlers, App.reportHandler))
  const key = yield* History.tenant
  yield* History.remoteRuns(key)
  const inShop = Effect.provideContext(yield* Layer.build(Spoor.layer({ schema, project: App.SHOP })))
  yield* inShop(Shop.leaveUnfinished)
  const signalled = yield* leaveUnfinished(key)
  return yield* Effect.gen(function* () {
    yield* sql`set transaction isolation level repeatable read`
    yield* sql`set local timezone = 'UTC'`
    yield* Jobs.signal(signalled, "approval", "in transit")
    yield* inShop(Shop.leaveInTransit)
    return yield* dumpData(schema)
  }).pipe(sql.withTransaction)
})

const data = await Effect.provide(Effect.scoped(firstDeploy), deploy()).pipe(
  Effect.andThen(Effect.provide(History.encrypted, Spoor.layer({ schema, ...App.VAULT }))),
  Effect.andThen(Effect.provide(Effect.scoped(secondDeploy), deploy())),
  Effect.provide(Layer.provideMerge(Database.layerEmbedded({ temporary: true }), Logger.layer([]))),
  Effect.timeout("3 minutes"),
  Effect.runPromise
)
if (data.includes("@example.com")) throw new Error("The data has a sensitive value in clear")
if (data.includes(root)) throw new Error(`The data names the folder ${root}`)

const header = `-- A database that Spoor ${version} made and left unfinished. Once that version is released, never change it.\n`
fs.mkdirSync(join(file, ".."), { recursive: true })
fs.writeFileSync(file, header + script(schema).replace(/commit;\n$/, () => `${createNotes};\n\n${data}\ncommit;\n`))
console.log(`Wrote ${relative(root, file)}`)
