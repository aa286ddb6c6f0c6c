import type { StoredEntry } from "../../shared/job/Event.ts"

/** The name of any event of a job, such as `"Succeeded"`. */
export type EventTag = StoredEntry["_tag"]
