/** The list's filters, from the address and to the API. */
import type { ListQuery } from "../../shared/http/jobs.ts"
import { State } from "../../shared/job/State.ts"
import type { Filters } from "../navigation/links.ts"

const MINUTE = 60_000

/** The choices for `within`. */
export const periods: ReadonlyArray<{ readonly name: string; readonly label: string; readonly millis: number }> = [
  { name: "15m", label: "Last 15 minutes", millis: 15 * MINUTE },
  { name: "1h", label: "Last hour", millis: 60 * MINUTE },
  { name: "24h", label: "Last 24 hours", millis: 24 * 60 * MINUTE },
  { name: "7d", label: "Last 7 days", millis: 7 * 24 * 60 * MINUTE }
]

/** The filters in a query string. A state or a period that does not exist is left out, as the controls then show. */
export const filtersIn = (search: string): Filters => {
  const params = new URLSearchParams(search)
  const text = (name: string) => params.get(name) || undefined
  return {
    state: State.literals.find((state) => state === text("state")),
    type: text("type"),
    queue: text("queue"),
    tag: text("tag"),
    batch: text("batch"),
    within: periods.find(({ name }) => name === text("within"))?.name,
    cursor: text("cursor")
  }
}

/** Whether anything but the state narrows the list. */
export const isNarrowed = ({ batch, queue, tag, type, within }: Filters): boolean =>
  Boolean(type ?? queue ?? tag ?? batch ?? within)

/** The request for these filters at the time `now`. */
export const queryFor = ({ state, within, ...rest }: Filters, now: number): typeof ListQuery.Type => {
  const period = periods.find(({ name }) => name === within)
  return { ...rest, state: state && [state], createdAfter: period && new Date(now - period.millis) }
}
