/** Which files run on the oldest Postgres that Spoor supports, and which through a pooler in transaction mode. */
import { findProgram } from "../findProgram.ts"

export type Setting = keyof typeof programs

export const programs = { postgres15: "/usr/lib/postgresql/15/bin/initdb", pgbouncer: "pgbouncer" }

/** What `npm run test:compat` runs in both settings. */
export const core =
  "test/server/{*/{actors,alerts,api,calls,flows,hooks,jobs,log,privacy,progress,projections,projects,queues,schedules,sql,steps,throttles,updates,worker}/**/*,entries/promise/{handlerSql,orms}}.test.ts"

/** What `npm test` runs in each setting instead of on the embedded Postgres. Each reaches into most core suites. */
const shares: Record<Setting, ReadonlyArray<string>> = {
  postgres15: [
    "entries/api/Jobs",
    "entries/api/payloads",
    "features/alerts/conditions",
    "features/flows/batches",
    "features/hooks/hooks",
    "engine/jobs/retention",
    "storage/log/conversion",
    "storage/log/stream",
    "insight/projections/audit",
    "features/projects/runs",
    "engine/queues/fair",
    "features/schedules/firing",
    "features/steps/waits",
    "features/throttles/windows",
    "runtime/worker/dispatch"
  ],
  pgbouncer: [
    "entries/api/transactional",
    "features/alerts/delivery",
    "features/flows/messages",
    "features/hooks/subscribe",
    "engine/jobs/keys",
    "features/projects/Projects",
    "engine/queues/autoPause",
    "features/schedules/api",
    "features/steps/replay",
    "features/throttles/transactions",
    "runtime/worker/actors"
  ]
}

/** A setting's share. Without its program that is nothing, except where skips are forbidden. */
export const shareOf = (setting: Setting): Array<string> =>
  process.env.TEST_FORBID_SKIPS || findProgram(programs[setting]) !== undefined
    ? shares[setting].map((name) => `test/server/${name}.test.ts`)
    : []
