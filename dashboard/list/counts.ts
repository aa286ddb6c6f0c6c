import type { Counts } from "../../shared/view/Info.ts"
import { api } from "../data/api.ts"
import { now } from "../data/clock.svelte.ts"
import { Live } from "../data/Live.svelte.ts"
import type { Filters } from "../navigation/links.ts"
import { queryFor } from "./filters.ts"

/** The jobs that match, by state, whatever state the filters choose. */
export const liveCounts = (filters: () => Filters): Live<Counts> =>
  new Live(() => {
    const asked = { ...filters(), state: undefined, states: undefined }
    return () => api.countMatches({ query: queryFor(asked, now()) })
  }, 2000)
