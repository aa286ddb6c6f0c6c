/** Checks that enough happened. A run that exercises little violates nothing, and proves nothing. */
import type { History, Setup } from "../History.ts"
import { type Job, type Jobs, tagged, type Violations } from "./Job.ts"
import { allowance, throttleKeysOf, peak } from "./throttles.ts"

/** What a run set out to do. */
export interface Demands {
  readonly jobs: number
  readonly faults: number
  /** The kinds of fault. */
  readonly kinds: ReadonlyArray<string>
  /** The ways to enqueue. */
  readonly ways: ReadonlyArray<string>
}

const has = (tag: string) => (job: Job) => tagged(job, tag).length > 0

const ofBank = ({ actor }: NonNullable<Setup["bank"]>): Record<string, (job: Job) => boolean> => {
  const message = (is: (job: Job) => boolean) => (job: Job) => job.type.startsWith(`${actor}.`) && is(job)
  return {
    "retried message": message(has("Failed")),
    "queued message": message(has("Woken")),
    "asking message": message(has("Suspended")),
    "asked message": message(({ payload }) => payload.ref?.endsWith("/back") === true),
    timer: message(({ payload }) => payload.delay !== undefined)
  }
}

/** For each kind of job, what shows that one has succeeded. */
const kindsOf = ({ setup }: History): Record<string, (job: Job) => boolean> => ({
  plain: ({ events }) => events.length === 3,
  retried: has("Failed"),
  throttled: has("Woken"),
  held: has("Snoozed"),
  scheduled: (job) => job.spec.schedule !== undefined,
  batched: (job) => job.spec.batches !== undefined,
  continuation: (job) => job.spec.after !== undefined,
  stepped: has("StepCompleted"),
  transactional: ({ type }) => setup.paying.includes(type),
  lost: has("Lost"),
  "handed back": has("HandedBack"),
  ...(setup.bank && ofBank(setup.bank)),
  ...(setup.privacy && { encrypted: (job: Job) => job.type === setup.privacy?.type && has("Failed")(job) }),
  ...Object.fromEntries(
    (setup.threaded ?? []).map((name) => [
      `threaded ${name}`,
      ({ records, type }: Job) => type === name && records.some(({ inThread }) => inThread)
    ])
  ),
  ...Object.fromEntries(Object.keys(setup.limits).map((name) => [name, ({ type }: Job) => type === name]))
})

export function* gaps(history: History, jobs: Jobs, demands: Demands): Violations {
  const { blows, orders } = history
  const acknowledged = orders.reduce((sum, { answer, size }) => sum + (answer === "stored" ? size : 0), 0)
  const landed = blows.filter((blow) => blow.landed)
  if (acknowledged < demands.jobs) yield `only ${acknowledged} of ${demands.jobs} jobs were acknowledged`
  if (landed.length < demands.faults) yield `only ${landed.length} of ${demands.faults} faults landed`
  for (const kind of demands.kinds) if (!landed.some((blow) => blow.kind === kind)) yield `no fault was: ${kind}`
  for (const way of demands.ways) {
    if (!orders.some((order) => order.way === way && order.answer !== "unknown")) yield `no order was: ${way}`
  }

  const succeeded = [...jobs.values()].filter(({ end }) => end?.tag === "Succeeded")
  for (const [kind, is] of Object.entries(kindsOf(history))) if (!succeeded.some(is)) yield `no ${kind} job succeeded`

  for (const type of Object.keys(history.setup.calls ?? {})) {
    const starts = succeeded.flatMap((job) => (job.type === type ? tagged(job, "Started") : []))
    if (new Set(starts.map(({ data }) => data.call)).size === starts.length) yield `no call of ${type} had several jobs`
  }
  const isRevoked = ({ end, payload }: Job) => payload.delay !== undefined && end?.tag === "Cancelled"
  if (history.setup.bank && ![...jobs.values()].some(isRevoked)) yield "no timer was cancelled"
  if (history.setup.privacy && history.erased.length === 0) yield "no job was erased"
  // A search that finds no note would find no secret either.
  const inFiles = history.traces.notes.map(({ text }) => text === history.setup.privacy?.note)
  if (history.setup.privacy && !inFiles.includes(true)) yield "no note was found in a file"
  if (history.setup.privacy && !inFiles.includes(false)) yield "no note was found in a table"
  if (history.pruning?.pruned.length === 0) yield "no job was pruned"

  const keys = throttleKeysOf(history, jobs)
  for (const name of new Set(Object.values(history.setup.limits).flatMap((own) => own.map((limit) => limit.name)))) {
    const own = keys.filter(({ limit }) => limit.name === name)
    const heldBack = own.some(({ events }) =>
      events.some(({ data, tag }) => tag === "Throttled" && data.gate?.name === name)
    )
    // A dynamic window has two limits: that of a key, and that of all.
    const limits = new Set(own.map(({ limit }) => allowance(limit)))
    const isReached = (most: number) => own.some((key) => allowance(key.limit) === most && peak(key) >= most)
    if (!heldBack || ![...limits].every(isReached)) yield `the limit of ${name} was never reached`
  }
}
