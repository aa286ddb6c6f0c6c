import { createContext } from "svelte"
import type { JobTypeInfo } from "../../shared/job/Info.ts"

/** The registered job types, which the shell reads once for every page. */
export const [getJobTypes, setJobTypes] = createContext<() => ReadonlyArray<JobTypeInfo>>()

/** What is registered about a type, if a worker has registered it. */
export const typeNamed = (types: ReadonlyArray<JobTypeInfo>, name: string | undefined): JobTypeInfo | undefined =>
  types.find((type) => type.name === name)
