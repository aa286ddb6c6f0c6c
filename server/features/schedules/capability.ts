import * as Effect from "effect/Effect"
import type { Client } from "../../engine/jobs/Client.ts"
import type { Capability } from "../../engine/jobs/Store.ts"
import { note } from "./ends.ts"
import { ticker } from "./ticker.ts"

/** Schedules, as they join the life of jobs. They take no lock for a job, refuse none and make none wait. */
export const schedules = (client: () => Client): Capability => ({
  join: (store) => Effect.succeed({ react: note(store) }),
  ties: [{ absent: "schedule is null", isKnown: ({ terms }) => terms.schedule !== undefined }],
  chore: ticker(client)
})
