/** The list's filters, from the address and to the API. */
import type * as Schema from "effect/Schema"
import { State } from "../../shared/engine/jobs/State.ts"
import type { filters as fields } from "../../shared/entries/http/Jobs.ts"
import { rangeAt } from "../../shared/insight/metrics/Bucket.ts"
import { DUE, UNFINISHED } from "../../shared/insight/views/Action.ts"
import { Occurrence, ThrottleRole } from "../../shared/insight/views/Occurrence.ts"
import { idsIn } from "../../shared/insight/views/Pasted.ts"
import { type Range, ranges } from "../data/ranges.ts"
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

/** The time that a queue's rates are of. */
export const LATELY: Range = { value: "5m", label: "5 min", words: "5 minutes", millis: 300_000 }

/** The ranges that the list's times can be. */
export const spans: ReadonlyArray<Range> = [LATELY, ...ranges]

export const spanNamed = (name: string | undefined): Range | undefined => spans.find(({ value }) => value === name)

/** A fixed period, including `from` and excluding `to`. Without `to` it has no end. */
export const between = (from: Date, to?: Date): string => `${from.toISOString()}/${to?.toISOString() ?? ".."}`

/** The ends of such a value. */
export const endsOf = (text: string | undefined): readonly [from: Date, to?: Date] | undefined => {
  const [first = "", second = ""] = (text ?? "").split("/")
  const [from, to] = [new Date(first), new Date(second)]
  if (second === "..") return Number.isNaN(+from) ? undefined : [from]
  return +from <= +to ? [from, to] : undefined
}

const isTime = (text: string | undefined) => spanNamed(text) !== undefined || endsOf(text) !== undefined

const eventsIn = (text: string | undefined) => Occurrence.literals.filter((one) => text?.split(",").includes(one))

const roleIn = (text: string | undefined) => ThrottleRole.literals.find((role) => role === text)

/** Reads the filters from a query string. An invalid one is dropped, and the controls show that. */
export const filtersIn = (search: string): Filters => {
  const params = new URLSearchParams(search)
  const text = (name: string) => params.get(name) || undefined
  const time = (name: string) => (isTime(text(name)) ? text(name) : undefined)
  const event = eventsIn(text("event")).join() || undefined
  return {
    state: State.literals.find((state) => state === text("state")),
    ...Object.fromEntries(FILTER_NAMES.map((name) => [name, text(name)])),
    id: text("id")?.trim() || undefined,
    key: text("throttle") && text("key"),
    unkeyed: text("throttle") && text("unkeyed"),
    role: text("throttle") && roleIn(text("role")),
    within: time("within"),
    finished: time("finished"),
    event,
    during: event && time("during"),
    states: text("state") || !stateSets.has(text("states") ?? "") ? undefined : text("states"),
    cursor: text("cursor")
  }
}

/** Whether anything but the state narrows the list. */
export const isNarrowed = (filters: Filters): boolean => FILTER_NAMES.some((name) => filters[name] !== undefined)

/** A range begins where it does for the charts, with a whole bucket. */
const limitsOf = (text: string | undefined, now: number): readonly [from?: Date, to?: Date] => {
  const range = spanNamed(text)
  return range ? [new Date(rangeAt(now, range.millis).from)] : (endsOf(text) ?? [])
}

const NO_JOB = "00000000-0000-0000-0000-000000000000"

/** An empty list would be no filter at all, once it is in a query string. */
const idsFor = (text: string) => {
  const ids = idsIn(text)
  return ids.length === 0 ? [NO_JOB] : ids
}

/** What these filters ask for at the time `now`. */
export const queryFor = (filters: Filters, now: number): Query => {
  const { batch, error, event, failing, id, key, payload, queue, schedule, tag, throttle, type, worker } = filters
  const [createdFrom, createdBefore] = limitsOf(filters.within, now)
  const [finishedAfter, finishedBefore] = limitsOf(filters.finished, now)
  const [eventAfter, eventBefore] = limitsOf(filters.during, now)
  return {
    state: statesOf(filters),
    id: id === undefined ? undefined : idsFor(id),
    type,
    queue,
    tag,
    anyKey: filters.jobKey,
    batch,
    schedule,
    worker,
    throttle,
    throttleKey: filters.unkeyed === undefined ? key : "",
    throttleRole: roleIn(filters.role),
    event: event === undefined ? undefined : eventsIn(event),
    eventAfter,
    eventBefore,
    error,
    failing: failing === undefined ? undefined : true,
    payloadText: payload,
    // Unlike the other two lower bounds, this one is exclusive.
    createdAfter: createdFrom && new Date(Math.max(0, +createdFrom - 1)),
    createdBefore,
    finishedAfter,
    finishedBefore
  }
}
