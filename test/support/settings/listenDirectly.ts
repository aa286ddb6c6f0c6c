/** Gives each worker behind the pooler what the manual asks for there: a URL of its own to LISTEN on. */
import { PgClient } from "@effect/sql-pg/PgClient"
import { Effect, Layer, Option, Redacted } from "effect"
import { Worker, type WorkerOptions } from "spoor"
import { databaseUrl, poolerUrl } from "../postgres.ts"

const isPooled = Effect.map(
  Effect.serviceOption(PgClient),
  Option.exists(({ config }) => config.url !== undefined && Redacted.value(config.url) === poolerUrl)
)

const { layer } = Worker

Object.assign(Worker, {
  layer: (options: WorkerOptions = {}) =>
    Layer.unwrap(Effect.map(isPooled, (pooled) => layer(pooled ? { listen: databaseUrl, ...options } : options)))
})
