/** Which files run on the oldest Postgres that Spoor supports, and which through a pooler in transaction mode. */
import { findProgram } from "../findProgram.ts"

export type Setting = keyof typeof programs

export const programs = { postgres15: "/usr/lib/postgresql/15/bin/initdb", pgbouncer: "pgbouncer" }

/** What `npm run test:compat` runs in both settings. */
export const core =
  "test/server/{api,flows,hooks,jobs,log,projections,projects,queues,schedules,steps,throttles,worker}/**/*.test.ts"

/** What `npm test` runs in each setting instead of on the embedded Postgres. Each reaches into every core suite. */
const shares: Record<Setting, ReadonlyArray<string>> = {
  postgres15: [
    "api/Jobs",
    "api/payloads",
    "flows/batches",
    "hooks/hooks",
    "jobs/retention",
    "log/stream",
    "projections/audit",
    "projects/runs",
    "queues/fair",
    "schedules/firing",
    "steps/waits",
    "throttles/windows",
    "worker/dispatch"
  ],
  pgbouncer: [
    "api/transactional",
    "flows/messages",
    "hooks/subscribe",
    "jobs/keys",
    "projects/Projects",
    "queues/autoPause",
    "schedules/api",
    "steps/replay",
    "throttles/transactions",
    "worker/actors"
  ]
}

/** A setting's share. Without its program that is nothing, except where skips are forbidden. */
export const shareOf = (setting: Setting): Array<string> =>
  process.env.TEST_FORBID_SKIPS || findProgram(programs[setting]) !== undefined
    ? shares[setting].map((name) => `test/server/${name}.test.ts`)
    : []
