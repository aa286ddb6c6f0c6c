import type { Open } from "../System.ts"

/** Loaded one at a time, so that a trial's process holds only the system that it measures. */
export const systems = {
  spoor: () => import("./spoor.ts"),
  "graphile-worker": () => import("./graphile.ts"),
  "pg-boss": () => import("./pgBoss.ts")
} satisfies Record<string, () => Promise<{ open: Open }>>

export type SystemName = keyof typeof systems
