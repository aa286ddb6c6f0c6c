/** Reads a log of flows, in order, and says what is wrong with it. It shares no rule with Spoor. */

/** An event, with its fields as they are stored. */
export interface Entry {
  readonly job: string
  readonly tag: string
  readonly data: {
    readonly type?: string
    readonly after?: ReadonlyArray<{ readonly id: string; readonly on: string }>
    readonly batches?: ReadonlyArray<string>
    readonly opened?: boolean
    readonly parent?: string
    readonly reason?: string
  } & { readonly [End in (typeof ends)[number]]?: number }
}

const ends = ["succeeded", "failed", "cancelled", "skipped"] as const

const accepted: Record<string, ReadonlyArray<string>> = {
  success: ["succeeded"],
  failure: ["failed"],
  any: ends,
  open: ["open"]
}

const stateAfter = ({ data, tag }: Entry): string | undefined =>
  ({
    Enqueued: data.opened ? "open" : "unfinished",
    Opened: "open",
    Retried: "unfinished",
    Succeeded: "succeeded",
    DeadLettered: "failed",
    Cancelled: data.reason === "not_needed" ? "skipped" : "cancelled"
  })[tag]

export const faultsIn = (log: ReadonlyArray<Entry>) => {
  const faults: Array<string> = []
  const terms = new Map(log.filter(({ tag }) => tag === "Enqueued").map(({ data, job }) => [job, data]))
  const states = new Map<string, string>()
  const released = new Set<string>()
  const stateOf = (job: string) => states.get(job) ?? "unfinished"
  const membersOf = (batch: string) =>
    [...states].filter(([job]) => terms.get(job)?.batches?.at(-1) === batch).map(([, state]) => state)
  const hasEnded = (state: string) => accepted.any?.includes(state)

  for (const entry of log) {
    const { data, job, tag } = entry
    const { after = [], batches = [], type } = terms.get(job) ?? {}
    const fault = (what: string) => faults.push(`${job} ${what}`)
    const parent = data.parent ?? ""
    const on = after.find(({ id }) => id === parent)?.on ?? "open"
    const isMet = accepted[on]?.includes(stateOf(parent))

    if (tag === "Released") {
      if (!isMet) fault("was released too soon")
      if (on !== "open" && released.has(job + parent)) fault("was released twice")
      released.add(job + parent)
    }
    if (tag === "Cancelled" && parent && (isMet || !hasEnded(stateOf(parent)))) fault("was dropped for no reason")
    if (tag === "Started" || tag === "Opened") {
      if (after.some(({ id }) => !released.has(job + id))) fault("started before its parents")
      if (batches.some((batch) => stateOf(batch) !== "open")) fault("started outside its batch")
      if (stateOf(job) !== "unfinished") fault("ran again")
    }
    const state = stateAfter(entry)
    if (type === "@batch" && stateOf(job) === "open" && state !== undefined) {
      const members = membersOf(job)
      const isGood = members.every((end) => end === "succeeded" || end === "skipped")
      if (!members.every(hasEnded)) fault("closed early")
      else if (state !== "cancelled" && isGood !== (state === "succeeded")) fault("ended unlike its members")
    }
    if (state !== undefined) states.set(job, state)
  }

  for (const [job, state] of states) {
    if (!hasEnded(state)) faults.push(`${job} never ended`)
    const counts = log.filter((entry) => entry.job === job && entry.tag === "Counted")
    const members = membersOf(job)
    const isRight = (end: (typeof ends)[number]) =>
      counts.reduce((sum, { data }) => sum + (data[end] ?? 0), 0) === members.filter((one) => one === end).length
    if (!ends.every(isRight)) faults.push(`${job} has a wrong tally`)
  }
  return faults
}
