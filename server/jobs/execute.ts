/** The one path of every change to a job: lock, decide, append and project, react. */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type { SqlError } from "effect/sql/SqlError"
import type { Command } from "../../shared/job/Command.ts"
import { decide, type Refusal } from "../../shared/job/decide.ts"
import { bodyField } from "../../shared/job/Event.ts"
import { evolve } from "../../shared/job/evolve.ts"
import * as Transaction from "../database/Transaction.ts"
import { append } from "../log/append.ts"
import { announce } from "./announce.ts"
import { lock, type Locked, type Patience } from "./lock.ts"
import * as Rows from "./rows.ts"
import type { Change, Store } from "./Store.ts"

/** A command for one job. With `project`, a job of any other project is not found. */
export interface Request {
  readonly id: string
  readonly project?: string
  readonly command: Command
}

/** What came of a request. */
export type Verdict = Result.Result<Change, Refusal | "not_found" | "busy">

const judge = ({ busy, jobs, now }: Locked, { command, id, project }: Request): Verdict => {
  const before = jobs.get(id)
  if (before === undefined) return Result.fail(busy.has(id) ? "busy" : "not_found")
  if (before.state === "deleted" || before.project !== (project ?? before.project)) return Result.fail("not_found")
  return Result.map(decide(before, command, now), (events) => {
    const after = events.reduce((job, event) => evolve(job, event, now), before)
    jobs.set(id, after)
    return { before, after, events }
  })
}

/** One change for each job, however many commands it was given. */
const merge = (verdicts: ReadonlyArray<Verdict>) => {
  const changes = new Map<string, Change>()
  for (const verdict of verdicts) {
    if (Result.isFailure(verdict) || verdict.success.events.length === 0) continue
    const { after, events } = verdict.success
    const earlier = changes.get(after.id)
    changes.set(after.id, earlier ? { ...earlier, after, events: [...earlier.events, ...events] } : verdict.success)
  }
  return [...changes.values()]
}

const appendAll = (store: Store, changes: ReadonlyArray<Change>, now: number) => {
  const entries = changes.flatMap(({ before, events }) =>
    events.map((event, n) => ({ stream: before.id, project: before.project, version: before.version + n + 1, event }))
  )
  return append(store, { kind: "job", bodyFields: bodyField }, entries, now)
}

const project = (store: Store, changes: ReadonlyArray<Change>) =>
  (["jobs", "finished_jobs"] as const).flatMap((table) => {
    const moving = (from: boolean, to: boolean) =>
      changes
        .filter(
          ({ after, before }) => (Rows.tableOf(before) === table) === from && (Rows.tableOf(after) === table) === to
        )
        .map(({ after }) => after)
    const [staying, arriving] = [moving(true, true), moving(false, true)]
    const leaving = moving(true, false).map((job) => job.id)
    return [
      ...(staying.length > 0 ? [Rows.update(store, table, staying)] : []),
      ...(arriving.length > 0 ? [Rows.insert(store, table, arriving)] : []),
      ...(leaving.length > 0 ? [Rows.remove(store, table, leaving)] : [])
    ]
  })

/** Carries out requests, in order, on jobs that this transaction has locked. */
export const apply: (
  store: Store,
  locked: Locked,
  requests: ReadonlyArray<Request>
) => Effect.Effect<ReadonlyArray<Verdict>, SqlError> = Effect.fnUntraced(function* (store, locked, requests) {
  const verdicts = requests.map((request) => judge(locked, request))
  const changes = merge(verdicts)
  if (changes.length === 0) return verdicts
  yield* Transaction.send(store, [appendAll(store, changes, locked.now), ...project(store, changes)])
  yield* announce(
    store,
    changes.map((change) => change.after)
  )
  for (const reaction of store.reactions) yield* reaction.react(store, changes, locked.now)
  return verdicts
})

/** Carries out requests in one transaction. Each has its own verdict: a refusal stops no other. */
export const execute = (
  store: Store,
  requests: ReadonlyArray<Request>,
  patience: Patience = "wait"
): Effect.Effect<ReadonlyArray<Verdict>, SqlError> => {
  if (requests.length === 0) return Effect.succeed([])
  const ids = requests.map((request) => request.id)
  return Transaction.atomically(
    store,
    Effect.flatMap(lock(store, ids, patience), (locked) => Transaction.whole(store, apply(store, locked, requests)))
  )
}
