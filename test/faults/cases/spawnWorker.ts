import { join } from "node:path"
import { Spoor, type WorkerOptions } from "spoor"
import { spawnProgram } from "../../support/children.ts"
import { databaseUrl } from "../../support/postgres.ts"
import type { Settings } from "./program.ts"

/** Soon over, yet long enough for a healthy worker to keep on a machine that is overloaded. */
export const SHORT_LEASE = 3000

/** For suites that start processes one after another, each of which can take many seconds on such a machine. */
export const PATIENT = { timeout: 240_000 }

/** Starts a worker process, without waiting for it. It logs `ready` once it is up. */
export const spawnWorkerOn = (settings: Settings, clockOffset = 0) =>
  spawnProgram(join(import.meta.dirname, "program.ts"), { args: [JSON.stringify(settings)], clockOffset })

/** Starts a worker process on the test's schema, with a short lease unless it is given another. */
export const spawnWorker = ({
  clockOffset,
  url = databaseUrl,
  ...worker
}: WorkerOptions & { readonly url?: string; readonly clockOffset?: number } = {}) =>
  Spoor.use(({ schema }) => spawnWorkerOn({ url, schema, worker: { lease: SHORT_LEASE, ...worker } }, clockOffset))
