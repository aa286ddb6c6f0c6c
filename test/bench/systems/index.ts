import type { Open } from "../System.ts"

/** Loaded one at a time, so that a trial's process holds only the system that it measures. */
export const systems = {
  spoor: async () => (await import("./spoor.ts")).open,
  "spoor/promise": async () => (await import("./SpoorPromise.ts")).open,
  "graphile-worker": async () => (await import("./graphile.ts")).tuned,
  "graphile-worker defaults": async () => (await import("./graphile.ts")).untuned,
  "pg-boss": async () => (await import("./pgBoss.ts")).notifying,
  "pg-boss polling": async () => (await import("./pgBoss.ts")).polling,
  "bullmq postgres": async () => (await import("./bullmq.ts")).onPostgres,
  "bullmq redis": async () => (await import("./bullmq.ts")).onRedis
} satisfies Record<string, () => Promise<Open>>

export type SystemName = keyof typeof systems
