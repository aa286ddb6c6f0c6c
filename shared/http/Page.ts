/** A page of the dashboard. The server knows them too, so that a link to one can be opened directly. */
export type Page = { readonly _tag: "Jobs" } | { readonly _tag: "Job"; readonly id: string }

/** The page at a path, which is relative to the dashboard's base. */
export const pageAt = (path: string): Page | undefined => {
  const [section, id, ...rest] = path.split("/").filter((segment) => segment !== "")
  if (section === undefined) return { _tag: "Jobs" }
  if (section !== "jobs" || rest.length > 0) return undefined
  return id === undefined ? { _tag: "Jobs" } : { _tag: "Job", id }
}
