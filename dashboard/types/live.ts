import type { Page } from "../../shared/entries/http/Wire.ts"
import type { JobTypeView } from "../../shared/insight/views/Info.ts"
import { api } from "../data/api.ts"
import { Live } from "../data/Live.svelte.ts"
import { chosenRange } from "../data/ranges.ts"

/** The job types, with their figures over the chosen range. `every` is in milliseconds. */
export const liveTypes = (every: number): Live<Page<JobTypeView>> =>
  new Live(() => {
    const query = { over: chosenRange().millis }
    return () => api.typeViews({ query })
  }, every)
