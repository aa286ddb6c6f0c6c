import { State } from "../../shared/engine/jobs/State.ts"
import { type Count, exactly } from "../../shared/insight/views/Count.ts"
import type { Counts } from "../../shared/insight/views/Info.ts"
import type { Found } from "../../shared/insight/views/Search.ts"
import { api } from "../data/api.ts"
import { now } from "../data/clock.svelte.ts"
import { Live } from "../data/Live.svelte.ts"
import type { Filters } from "../navigation/links.ts"
import { queryFor, statesOf } from "./filters.ts"

/** The jobs that match, by state, whatever state the filters choose. */
export const liveCounts = (filters: () => Filters): Live<Counts> =>
  new Live(() => {
    const asked = { ...filters(), state: undefined, states: undefined }
    return () => api.countMatches({ query: queryFor(asked, now()) })
  }, 2000)

/** The counts, corrected by a page of results. A search looks further than a count, which may give up at 0. */
export const withListed = (
  counts: Counts | undefined,
  page: (Found & { readonly asked: Filters }) | undefined
): Counts | undefined => {
  if (counts === undefined || page === undefined) return counts
  const { asked, data, nextCursor } = page
  const isAll = nextCursor === null && asked.cursor === undefined
  const better = (state: State): Count => {
    const count = counts[state]
    if (count.precision === "exact" || !(statesOf(asked) ?? State.literals).includes(state)) return count
    const listed = data.filter((job) => job.state === state).length
    return isAll ? exactly(listed) : { ...count, value: Math.max(count.value, listed) }
  }
  return Object.fromEntries(State.literals.map((state) => [state, better(state)])) as Counts
}
