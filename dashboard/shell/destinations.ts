import * as Id from "../../shared/Id.ts"
import type { JobTypeInfo } from "../../shared/job/Info.ts"
import { State } from "../../shared/job/State.ts"
import { toJob, toJobs, toQueues, toThrottles, toTrace, toTypes } from "../navigation/links.ts"
import { stateName } from "../ui/format.ts"
import type { IconName } from "../ui/icons.ts"
import { sections } from "./sections.ts"

/** A place that the command palette offers. */
export interface Destination {
  readonly kind: string
  readonly icon: IconName
  readonly label: string
  readonly href: string
}

const MOST = 50

const named = (kind: string, icon: IconName, to: (name: string) => string, names: ReadonlyArray<string>) =>
  [...new Set(names)].map((label) => ({ kind, icon, label, href: to(label) }))

/** The places that match what was typed, the likeliest first. */
export const destinations = (typed: string, types: ReadonlyArray<JobTypeInfo>): ReadonlyArray<Destination> => {
  const text = typed.trim()
  // An id is often pasted with what surrounded it in a log line, a URL or a traceparent.
  const jobs = text.split(/[^\da-f-]+/i).flatMap((word) => Id.parse(word) ?? [])
  const traces = text.toLowerCase().match(/\b[\da-f]{32}\b/g) ?? []
  const byId = [...named("Job", "list", toJob, jobs), ...named("Trace", "waterfall", toTrace, traces)]

  const known: ReadonlyArray<Destination> = [
    ...sections.flat().map(({ icon, label, to }) => ({ kind: "Page", icon, label, href: to() })),
    ...State.literals.map((state) => ({
      kind: "Jobs by state",
      icon: "list" as const,
      label: stateName(state),
      href: toJobs({ state })
    })),
    ...types.map(({ displayName, name }) => ({
      kind: "Job type",
      icon: "code" as const,
      label: displayName === null ? name : `${displayName} (${name})`,
      href: toTypes(name)
    })),
    ...named(
      "Queue",
      "inbox",
      toQueues,
      types.map(({ queue }) => queue)
    ),
    ...named(
      "Throttle",
      "gauge",
      toThrottles,
      types.flatMap(({ throttles }) => throttles)
    )
  ]
  const placeIn = ({ label }: Destination) => label.toLowerCase().indexOf(text.toLowerCase())
  const matches = known
    .filter((one) => placeIn(one) >= 0)
    .toSorted((a, b) => Math.sign(placeIn(a)) - Math.sign(placeIn(b)))
    .slice(0, MOST)
  if (text === "") return matches
  return [
    ...byId,
    ...matches,
    ...named("Jobs with this tag", "search", (tag) => toJobs({ tag }), [text]),
    ...named("Jobs with this in the payload", "search", (payload) => toJobs({ payload }), [text])
  ]
}
