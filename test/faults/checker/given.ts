/** Small histories for the checker's tests. */
import type { Balance, Event, History, HandlerRecord, Payload, Sighting, Setup } from "../History.ts"

/** What each job is enqueued with. One that is not listed has the type `T`. */
export type Cast = Readonly<Record<string, Event["data"] & { readonly payload?: Partial<Payload> }>>

const RECORDED: Record<string, HandlerRecord["what"]> = {
  Started: "began",
  Succeeded: "returned",
  Failed: "failed",
  StepCompleted: "stepped"
}

/** The field that a word's detail goes in. */
const DETAIL: Record<string, string> = { Released: "parent", Cancelled: "reason", DeadLettered: "reason" }

/**
 * Each word of the script is an event: a letter for the job, the tag, and perhaps `:detail` and `@time`. The orders,
 * records, tables and followers all agree with that log. `Snoozed:name` holds that throttle for 10 ms.
 */
export const given = (script: string, cast: Cast = {}, own: Partial<Setup> = {}): History => {
  const setup: Setup = { limits: {}, schedules: {}, paying: [], copied: [], workers: [], ...own }
  const log: Array<Event> = []
  for (const word of script.trim().split(/\s+/)) {
    const [, job = "", tag = "", detail, time] = /^(.)(\w+)(?::(\w+))?(?:@(\d+))?$/.exec(word) ?? []
    const { payload, ...enqueued } = cast[job] ?? {}
    const add = (name: string, data: Event["data"], body: unknown) => {
      const version = log.filter((event) => event.job === job).length + 1
      log.push({ job, version, tag: name, at: Number(time ?? 0), data, body })
    }
    if (!log.some((event) => event.job === job)) {
      add("Enqueued", { type: "T", maxAttempts: 2, ...enqueued }, { ref: `${job}.0`, a: job, ...payload })
    }
    if (tag === "Enqueued") continue
    const run = log.filter((event) => event.job === job && event.tag === "Started").length + Number(tag === "Started")
    const gate = { name: detail ?? "", key: "" }
    const hold = { run, gate, until: Number(time ?? 0) + 10 }
    const fields = { Counted: { succeeded: 1 }, Throttled: { gate }, Snoozed: hold, Cancelled: {} }[tag] ?? { run }
    const steps = log.filter((event) => event.job === job && event.tag === "StepCompleted")
    const result = steps.length > 0 ? Object.fromEntries(steps.map(({ data }) => [data.name ?? "", data.run])) : run
    add(tag, { ...fields, ...(detail && { [DETAIL[tag] ?? "name"]: detail }) }, tag === "Succeeded" ? result : null)
  }

  const isOf = (types: ReadonlyArray<string>) => (event: Event) => types.includes(cast[event.job]?.type ?? "T")
  const sighting = ({ job, version }: Event): Sighting => [job, version]
  const paid = log.filter(isOf(setup.paying)).filter(({ tag }) => tag === "Succeeded")
  const ordered = log.filter(
    ({ job, tag }) => tag === "Enqueued" && !cast[job]?.payload?.ref && cast[job]?.type !== "@batch"
  )
  return {
    setup,
    log,
    orders: ordered.map(({ job }, n) => {
      return {
        name: job,
        kind: "",
        way: "typed",
        size: 1,
        askedAt: n,
        answeredAt: n + 0.5,
        answer: "stored",
        ids: [job]
      }
    }),
    cancels: [],
    erased: [],
    actors: [],
    traces: { secrets: [], notes: [] },
    records: log.flatMap(({ data: { name, run = 0 }, job, tag }, at) => {
      const what = RECORDED[tag]
      return what && run > 0 ? [{ job, run, what, at, ...(name && { step: name }) }] : []
    }),
    tables: {
      orders: [],
      payments: paid.map(({ data, job }) => ({ job, run: data.run ?? 0 })),
      hooked: paid.map(({ job }) => job),
      copies: log.filter(isOf(setup.copied)).map(sighting)
    },
    streamed: log.map(sighting),
    ticking: { from: 5, until: 35 },
    held: [],
    differences: [],
    incidents: [],
    clockSteps: [],
    blows: [{ kind: "kill", target: "worker", at: 0, until: 0, landed: true }]
  }
}

export const bank = { actor: "Account", accounts: 2, opening: 100 }

export const privacy = { type: "Secret", keyless: "keyless", secret: "secret ", note: "note " }

/** `given`, with the states, the replies and the handlers' records that its messages' successes make. */
export const banking = (script: string, cast: Cast): History => {
  const history = given(script, cast, { bank })
  const accounts = new Map<string, ReadonlyArray<{ readonly job: string; readonly text: string }>>()
  const records = [...history.records]
  const log = history.log.map((event, at) => {
    const { data, job, tag } = event
    const { payload: { a: key = "", amount = 0, ref = `${job}.0` } = {}, type = "" } = cast[job] ?? {}
    if (tag !== "Succeeded" || !type.startsWith(bank.actor)) return event
    const changes = accounts.get(key) ?? []
    const { balance = bank.opening, last = "" } = JSON.parse(changes.at(-1)?.text ?? "{}") as Partial<Balance>
    const state = { balance: balance + (type.endsWith("deposit") ? amount : -amount), last: ref }
    records.push({ job, run: data.run ?? 0, what: "saw", saw: `${key} ${balance} ${last}`, at })
    accounts.set(key, [...changes, { job, text: JSON.stringify(state) }])
    return { ...event, body: state }
  })
  const actors = [...accounts].map(([key, changes]) => ({ key, changes, text: changes.at(-1)?.text ?? null }))
  return { ...history, log, records, actors }
}
