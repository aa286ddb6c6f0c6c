/** The list's filters, from the address and to the API. */
import type * as Schema from "effect/Schema"
import type { filters as fields } from "../../shared/http/jobs.ts"
import { State } from "../../shared/job/State.ts"
import { DUE, UNFINISHED } from "../../shared/view/states.ts"
import { rangeNamed } from "../data/ranges.ts"
import { type Filters, FILTER_NAMES } from "../navigation/links.ts"

/** The filters as the API takes them. */
export type Query = Schema.Struct.Type<typeof fields>

const stateSets = new Map([
  ["due", { states: DUE, words: "pending or throttled" }],
  ["unfinished", { states: UNFINISHED, words: "unfinished" }]
])

/** The set of states that the `states` filter names. */
export const stateSetOf = ({
  states = ""
}: Filters): { readonly states: ReadonlyArray<State>; readonly words: string } | undefined => stateSets.get(states)

/** The states that the filters choose, unless that is all of them. */
export const statesOf = (filters: Filters): ReadonlyArray<State> | undefined =>
  filters.state ? [filters.state] : stateSetOf(filters)?.states

/** A value for `within` or `finished` that does not move with the clock. */
export const between = (from: Date, to: Date): string => `${from.toISOString()}/${to.toISOString()}`

/** The two ends of such a value. */
export const endsOf = (text: string | undefined): readonly [Date, Date] | undefined => {
  const [from, to] = (text ?? "").split("/").map((end) => new Date(end))
  return from && to && +from <= +to ? [from, to] : undefined
}

const idsIn = (text: string) => text.split(/[\s,]+/).filter((id) => id !== "")

const isTime = (text: string | undefined) => rangeNamed(text) !== undefined || endsOf(text) !== undefined

/** The filters in a query string. One that makes no sense is left out, as the controls then show. */
export const filtersIn = (search: string): Filters => {
  const params = new URLSearchParams(search)
  const text = (name: string) => params.get(name) || undefined
  const time = (name: string) => (isTime(text(name)) ? text(name) : undefined)
  return {
    state: State.literals.find((state) => state === text("state")),
    ...Object.fromEntries(FILTER_NAMES.map((name) => [name, text(name)])),
    id: idsIn(text("id") ?? "").length > 0 ? text("id") : undefined,
    key: text("throttle") && text("key"),
    within: time("within"),
    finished: time("finished"),
    states: text("state") || !stateSets.has(text("states") ?? "") ? undefined : text("states"),
    cursor: text("cursor")
  }
}

/** Whether anything but the state narrows the list. */
export const isNarrowed = (filters: Filters): boolean => FILTER_NAMES.some((name) => filters[name] !== undefined)

const limitsOf = (text: string | undefined, now: number) => {
  const range = rangeNamed(text)
  return range ? [new Date(now - range.millis)] : (endsOf(text) ?? [])
}

/** What these filters ask for at the time `now`. */
export const queryFor = (filters: Filters, now: number): Query => {
  const { batch, error, failing, id, key, payload, queue, schedule, tag, throttle, type, worker } = filters
  const [createdAfter, createdBefore] = limitsOf(filters.within, now)
  const [finishedAfter, finishedBefore] = limitsOf(filters.finished, now)
  const [, payloadPath, payloadValue = payload] = /^([^\s=]+)\s*=\s*(.+)$/s.exec(payload ?? "") ?? []
  return {
    state: statesOf(filters),
    id: id === undefined ? undefined : idsIn(id),
    type,
    queue,
    tag,
    batch,
    schedule,
    worker,
    throttle,
    throttleKey: key,
    error,
    failing: failing === undefined ? undefined : true,
    payloadPath,
    payloadValue,
    createdAfter,
    createdBefore,
    finishedAfter,
    finishedBefore
  }
}
