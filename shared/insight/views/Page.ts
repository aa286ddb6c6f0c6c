const lists = {
  jobs: "Jobs",
  "job-types": "JobTypes",
  queues: "Queues",
  throttles: "Throttles",
  schedules: "Schedules",
  alerts: "Alerts",
  batches: "Batches",
  actors: "Actors",
  workers: "Workers",
  projects: "Projects"
} as const

const details = { jobs: "Job", traces: "Trace" } as const

/** A page of the dashboard. The server knows them too, so that a link to one can be opened directly. */
export type Page =
  | { readonly _tag: "Overview" | (typeof lists)[keyof typeof lists] }
  | { readonly _tag: (typeof details)[keyof typeof details]; readonly id: string }

const lookUp = <A>(table: Readonly<Record<string, A>>, name: string) =>
  Object.hasOwn(table, name) ? table[name] : undefined

/** The page at a path, which is relative to the dashboard's base. */
export const pageAt = (path: string): Page | undefined => {
  const [section, id, ...rest] = path.split("/").filter((segment) => segment !== "")
  if (section === undefined) return { _tag: "Overview" }
  if (id === undefined) {
    const _tag = lookUp(lists, section)
    return _tag && { _tag }
  }
  const _tag = rest.length === 0 ? lookUp(details, section) : undefined
  return _tag && { _tag, id }
}
