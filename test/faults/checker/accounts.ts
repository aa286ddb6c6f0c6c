/**
 * Replays each account from the messages that succeeded, and holds everything else to that: what their handlers saw,
 * their replies, what they sent, the state's history and the state itself.
 */
import { isDeepStrictEqual } from "node:util"
import type { Balance, History, Setup, StoredActor } from "../History.ts"
import { byRef, type Job, type Jobs, tagged, type Violations } from "./Job.ts"

/** The account that a job's sender addressed it to, if it is a message. */
export const accountOf = ({ bank }: Setup, job: Job | undefined) =>
  bank && job?.type.startsWith(`${bank.actor}.`) ? job.payload.a : undefined

/** The messages of each account that succeeded, in the order of their successes. */
export const successes = ({ log, setup }: History, jobs: Jobs) => {
  const all = log.flatMap(({ job, tag }) => (tag === "Succeeded" ? (jobs.get(job) ?? []) : []))
  const each = Map.groupBy(all, (job) => accountOf(setup, job))
  each.delete(undefined)
  return each
}

/** The record of the state that a message's successful run was given. */
const sightOf = ({ end, records }: Job) =>
  records.find(({ run, what }) => what === "saw" && end?.tag === "Succeeded" && run === end.data.run)

const isDeposit = ({ type }: Job) => type.endsWith(".deposit")

const balanceIn = (text: string) => JSON.parse(text) as Balance

const inWords = ({ balance, last }: Balance) => `${balance} ${last}`

/** Each version's text, and the job that made it. A patch is a list of new pieces, and of ranges of the text before. */
const versionsOf = (changes: StoredActor["changes"]) => {
  let text = ""
  return changes.map(({ job, patch = "[]", state, ...change }) => {
    const parts = JSON.parse(patch) as ReadonlyArray<string | [from: number, length: number]>
    const pieces = parts.map((part) => (typeof part === "string" ? part : text.slice(part[0], part[0] + part[1])))
    text = state?.text ?? change.text ?? pieces.join("")
    return { job: job ?? state?.cause.job, text }
  })
}

function* replay(key: string, opening: number, messages: ReadonlyArray<Job>, stored: StoredActor | undefined) {
  const versions = versionsOf(stored?.changes ?? [])
  if (versions.length !== messages.length)
    yield `account ${key} has ${versions.length} versions for ${messages.length} successes`
  let state: Balance = { balance: opening, last: "" }
  for (const [n, job] of messages.entries()) {
    const { amount = 0, ref = "" } = job.payload
    const [saw, due, version] = [sightOf(job)?.saw, `${key} ${inWords(state)}`, versions[n]]
    if (saw !== due) yield `${job.id} saw "${saw}" in place of "${due}"`
    state = { balance: state.balance + (isDeposit(job) ? amount : -amount), last: ref }
    if (!isDeepStrictEqual(job.end?.body, state)) yield `${job.id} has another reply than its state`
    if (version && (version.job !== job.id || inWords(balanceIn(version.text)) !== inWords(state)))
      yield `version ${n + 1} of account ${key} is not what ${job.id} made`
  }
  const found = stored?.text ? inWords(balanceIn(stored.text)) : `${opening} `
  if (found !== inWords(state)) yield `account ${key} ended as "${found}" in place of "${inWords(state)}"`
}

export function* singleEffect(history: History, jobs: Jobs): Violations {
  const { actors, setup } = history
  if (setup.bank === undefined) return
  const [succeeded, stored] = [successes(history, jobs), new Map(actors.map((actor) => [actor.key, actor]))]
  for (const key of new Set([...succeeded.keys(), ...stored.keys()]) as Set<string>)
    yield* replay(key, setup.bank.opening, succeeded.get(key) ?? [], stored.get(key))

  const refs = byRef(jobs)
  for (const job of jobs.values()) {
    const { end, id, payload, type } = job
    const sent = (word: string) => refs.get(`${payload.ref}/${word}`) ?? []
    if (accountOf(setup, job) !== undefined && !isDeposit(job)) {
      const [deposits, due] = [sent("deposit").length, tagged(job, "Succeeded").length]
      if (deposits !== due) yield `${id} sent ${deposits} deposits for ${due} successes`
    }
    if (type !== "Wire" || end?.tag !== "Succeeded") continue
    const replies = { there: sent("there")[0]?.end?.body, back: sent("back")[0]?.end?.body }
    if (!isDeepStrictEqual(end.body, replies)) yield `${id} went on with other replies than its messages gave`
  }
}

export function* conservation({ actors, setup }: History, jobs: Jobs): Violations {
  if (setup.bank === undefined) return
  const { accounts, opening } = setup.bank
  const moved = actors.map(({ text }) => (text === null ? 0 : balanceIn(text).balance - opening))
  // A deposit whose workers were killed five times is a dead letter, and keeps its money until someone retries it.
  const stranded = [...jobs.values()].flatMap((job) =>
    accountOf(setup, job) !== undefined && isDeposit(job) && job.end?.data.reason === "crashed"
      ? [job.payload.amount ?? 0]
      : []
  )
  const total = [...moved, ...stranded].reduce((sum, amount) => sum + amount, accounts * opening)
  if (total !== accounts * opening) yield `the accounts hold ${total} in place of ${accounts * opening}`
}
