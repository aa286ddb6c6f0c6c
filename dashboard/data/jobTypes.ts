import { createContext } from "svelte"
import * as Batch from "../../shared/engine/jobs/Batch.ts"
import type { JobTypeInfo } from "../../shared/engine/jobs/Info.ts"
import { isHookType } from "../../shared/features/hooks/Call.ts"

/** The registered job types, which the shell reads once for every page. */
export const [getJobTypes, setJobTypes] = createContext<() => ReadonlyArray<JobTypeInfo>>()

/** What is registered about a type, if a worker has registered it. */
export const typeNamed = (types: ReadonlyArray<JobTypeInfo>, name: string | undefined): JobTypeInfo | undefined =>
  types.find((type) => type.name === name)

/** A type's label. Spoor's own types get readable ones, and a label that several types share includes the name. */
export const typeLabel = (types: ReadonlyArray<JobTypeInfo>, name: string): string => {
  if (name === Batch.TYPE) return "Batch"
  if (isHookType(name)) return `Hook ${name.slice(1)}`
  const shown = typeNamed(types, name)?.displayName ?? name
  const isShared = types.some((other) => other.name !== name && [other.name, other.displayName].includes(shown))
  return isShared && shown !== name ? `${shown} (${name})` : shown
}
