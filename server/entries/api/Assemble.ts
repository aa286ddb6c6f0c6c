/** Starts an application: checks its options, migrates, and puts the capabilities together. */
import { PgClient, type PgPoolConfig } from "@effect/sql-pg/PgClient"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import type * as Scope from "effect/Scope"
import type { SqlError } from "effect/sql/SqlError"
import * as Settings from "../../../shared/engine/jobs/Settings.ts"
import { type DatabaseUnavailable, InvalidInput, type SchemaMismatch } from "../../../shared/Errors.ts"
import { MAX_BYTES } from "../../../shared/features/privacy/Encrypted.ts"
import * as Input from "../../../shared/Input.ts"
import * as Limits from "../../../shared/Limits.ts"
import * as Declare from "../../engine/controls/Declare.ts"
import * as HashKey from "../../engine/controls/HashKey.ts"
import * as ProjectConfigs from "../../engine/controls/ProjectConfigs.ts"
import * as Awaiter from "../../engine/jobs/Awaiter.ts"
import type { Client } from "../../engine/jobs/Client.ts"
import * as Enqueuer from "../../engine/jobs/Enqueuer.ts"
import { uniqueKeys } from "../../engine/jobs/Keys.ts"
import { setRetention } from "../../engine/jobs/Prune.ts"
import { register } from "../../engine/jobs/Register.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Meters from "../../engine/telemetry/Meters.ts"
import { actors } from "../../features/actors/Capability.ts"
import { calls } from "../../features/calls/Capability.ts"
import { flows } from "../../features/flows/Capability.ts"
import * as Subscriptions from "../../features/hooks/Subscriptions.ts"
import { encryption } from "../../features/privacy/Encryption.ts"
import { expiry } from "../../features/privacy/Expire.ts"
import { quotas } from "../../features/projects/quotas/Capability.ts"
import { schedules } from "../../features/schedules/Ticker.ts"
import { sqlRequests } from "../../features/sql/Capability.ts"
import { steps } from "../../features/steps/Capability.ts"
import { throttles } from "../../features/throttles/Capability.ts"
import { alerts } from "../../runtime/alerts/Capability.ts"
import { remoteWorkers } from "../../runtime/remote/Overdue.ts"
import * as Handlers from "../../runtime/worker/Handlers.ts"
import type { Host } from "../../runtime/worker/Run.ts"
import * as Connections from "../../storage/database/Connections.ts"
import * as Db from "../../storage/database/Db.ts"
import { reach } from "../../storage/database/Diagnose.ts"
import * as Migrate from "../../storage/database/Migrate.ts"
import * as Wakeups from "../../storage/log/Wakeups.ts"
import { defaultProject, defaultSchema, keyringOf, Options, type SpoorOptions } from "./SpoorOptions.ts"
import { required } from "./UsageErrors.ts"

/** Why an application cannot start. */
export type StartError = InvalidInput | DatabaseUnavailable | SchemaMismatch | SqlError

const NO_DATABASE = "Spoor.layer() has no database. Provide Database.layer(), or your own PgClient, to it"

const MISPLACED_URL = "Spoor.layer.url: Unknown field. Give it to Database.layer({ url }), and provide that"

const TOO_LARGE_TO_ENCRYPT = `Spoor.layer.limits.payloadBytes: Expected at most ${MAX_BYTES} with encryption keys, since an encrypted value is a third larger`

export const assemble: (options: SpoorOptions) => Effect.Effect<Host, StartError, PgClient | Scope.Scope> =
  Effect.fnUntraced(function* (input) {
    if (Predicate.hasProperty(input, "url")) return yield* new InvalidInput({ message: MISPLACED_URL })
    const options = yield* Input.decode(Options, "Spoor.layer", input)
    const keyring = yield* keyringOf(options.encryptionKeys)
    if (keyring !== undefined && (options.limits?.payloadBytes ?? 0) > MAX_BYTES)
      return yield* new InvalidInput({ message: TOO_LARGE_TO_ENCRYPT })
    const queues = new Map(Object.entries(options.queues ?? {}))
    const declared: Declare.Declared = new Map()
    for (const [name, queue] of queues) {
      yield* Input.decode(Input.QueueName, "Spoor.layer.queues", name)
      yield* Effect.fromResult(Declare.addRules(declared, queue.throttle ?? []))
    }
    const sql = yield* required(PgClient, NO_DATABASE)
    const schemaName = options.schema ?? (yield* defaultSchema)
    const project = options.project ?? (yield* defaultProject)
    yield* reach(sql)
    yield* (options.migrate === false ? Migrate.check : Migrate.migrate)(Db.make(sql, schemaName))
    const connections = yield* Connections.of(sql)
    const db = yield* connections.shared(sql, schemaName)
    if (options.retention !== undefined) yield* setRetention(db, project, options.retention)

    const startedAt = yield* Db.now(db)
    const store: Store = {
      ...db,
      wakeups: yield* Wakeups.make(db),
      configs: ProjectConfigs.make(),
      meters: yield* Meters.make(db),
      keyring,
      capabilities: [
        encryption(keyring),
        remoteWorkers,
        quotas,
        throttles,
        flows,
        expiry,
        steps,
        actors,
        calls,
        schedules(() => client),
        sqlRequests(() => client),
        alerts,
        uniqueKeys
      ]
    }
    const client: Client = {
      store,
      enqueuer: yield* Enqueuer.make(store),
      awaiter: yield* Awaiter.make(db),
      project,
      defaults: { ...options.defaults, longJobs: options.longJobs },
      limits: Settings.over(options.limits ?? {}, Limits.defaults) as Limits.Limits,
      middleware: options.middleware ?? [],
      propagated: options.context ?? {},
      logs: options.logs ?? true,
      queues,
      definitions: new Map(),
      throttles: declared,
      schedules: { queue: options.schedules?.queue, rules: new Map() },
      deployedAt: options.deployedAt ?? startedAt
    }
    if (keyring !== undefined && !(yield* HashKey.NeverEncrypts)) yield* HashKey.announce(store, keyring, project)
    yield* register(store, client, [])
    const { maxConnections: poolSize }: PgPoolConfig = sql.config
    return {
      client,
      handlers: Handlers.make(),
      subscriptions: yield* Subscriptions.make(Db.forUsers(db), { startedAt, poolSize }),
      connections
    }
  })
