/** Every address of the dashboard. Each stays within the project that the reader is looking at. */
import type { State } from "../../shared/engine/jobs/State.ts"
import type { Address } from "../../shared/features/throttles/Mailbox.ts"
import { route } from "./route.svelte.ts"

type Query = Readonly<Record<string, string | undefined>>

/** What narrows the job list, beside the state, as its query string names it. */
export const FILTER_NAMES = [
  "type",
  "queue",
  "tag",
  "id",
  // A unique key or an idempotency key.
  "jobKey",
  // A piece of a value or of JSON, or `order.id = 42`.
  "payload",
  // When the job was enqueued, finished, or had `event`: a range such as `24h`, or two times with a slash between them.
  "within",
  "finished",
  "during",
  // What has happened to it, with commas between the alternatives.
  "event",
  "batch",
  "schedule",
  "worker",
  "throttle",
  "key",
  // Stands for the key that is the empty string, which an address cannot hold.
  "unkeyed",
  "role",
  "error",
  "failing",
  // Several states at once: `due` or `unfinished`.
  "states"
] as const

/** What the job list shows. */
export type Filters = { readonly state?: State | undefined } & {
  readonly [Name in (typeof FILTER_NAMES)[number] | "cursor"]?: string | undefined
}

/** A path with a query, from which empty values are left out. */
export const to = (path: string, query: Query = {}): string => {
  const given = Object.entries({ ...query, project: query.project ?? route.project }).flatMap(([name, value]) =>
    value ? [[name, value]] : []
  )
  return given.length === 0 ? path : `${path}?${new URLSearchParams(given).toString()}`
}

/** The current address, with these changes to its query. */
export const here = (changes: Query): string =>
  to(route.path || "./", { ...Object.fromEntries(new URLSearchParams(route.search)), ...changes })

export const toOverview = (): string => to("./")
export const toJobs = (filters: Filters = {}): string => to("jobs", filters)
export const toJob = (id: string): string => to(`jobs/${encodeURIComponent(id)}`)
export const toTrace = (id: string, query?: Query): string => to(`traces/${encodeURIComponent(id)}`, query)
export const toProjects = (project?: string): string => to("projects", { project })
export const toBatches = (): string => to("batches")
export const toActors = (type?: string): string => to("actors", { type })
export const toActor = ({ actor, key }: Address, query?: Query): string =>
  to("actors", { type: actor, name: key, ...query })

// Given a name, these open their page at that entry. The name goes in the query, since a path cannot hold "..".
export const toTypes = (name?: string): string => to("job-types", { name })
export const toQueues = (name?: string): string => to("queues", { name })
export const toThrottles = (name?: string): string => to("throttles", { name })
export const toSchedules = (name?: string): string => to("schedules", { name })
export const toAlerts = (name?: string): string => to("alerts", { name })
export const toWorkers = (name?: string): string => to("workers", { name })
