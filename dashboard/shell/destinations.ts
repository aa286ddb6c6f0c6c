import * as Id from "../../shared/Id.ts"
import type { JobTypeInfo } from "../../shared/job/Info.ts"
import { State } from "../../shared/job/State.ts"
import { toJob, toJobs } from "../navigation/links.ts"
import { stateName } from "../ui/words.ts"

/** A place that the command palette offers. */
export interface Destination {
  readonly kind: string
  readonly label: string
  readonly href: string
}

const MOST = 50

/** The places that match what was typed, the likeliest first. */
export const destinations = (typed: string, types: ReadonlyArray<JobTypeInfo>): ReadonlyArray<Destination> => {
  const text = typed.trim()
  // An id is often pasted with what surrounded it in a log line or a URL.
  const id = text.split(/[^\da-f-]+/i).flatMap((word) => Id.parse(word) ?? [])[0]
  if (id !== undefined) return [{ kind: "Job", label: id, href: toJob(id) }]

  const known = [
    { kind: "Page", label: "All jobs", href: toJobs() },
    ...State.literals.map((state) => ({ kind: "State", label: stateName(state), href: toJobs({ state }) })),
    ...types.map(({ displayName, name }) => ({
      kind: "Job type",
      label: displayName === null ? name : `${displayName} (${name})`,
      href: toJobs({ type: name })
    }))
  ]
  const matches = known.filter(({ label }) => label.toLowerCase().includes(text.toLowerCase())).slice(0, MOST)
  if (text === "") return matches
  return [
    ...matches,
    { kind: "Tag", label: text, href: toJobs({ tag: text }) },
    { kind: "Queue", label: text, href: toJobs({ queue: text }) }
  ]
}
