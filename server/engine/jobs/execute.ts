/** The one path of every change to a job: lock, decide, append and project, react. */
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type { SqlError } from "effect/sql/SqlError"
import { type Refusal } from "../../../shared/engine/jobs/Core.ts"
import { decide } from "../../../shared/engine/jobs/decide.ts"
import { evolve } from "../../../shared/engine/jobs/evolve.ts"
import { bodyField } from "../../../shared/engine/jobs/Meaning.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { append } from "../../storage/log/append.ts"
import { Author } from "../../storage/log/Author.ts"
import * as Count from "../telemetry/count.ts"
import { untraced } from "../telemetry/tracing.ts"
import { announce } from "./announce.ts"
import { lock, type Locked, type IfLocked } from "./lock.ts"
import * as Rows from "./rows.ts"
import { type Change, Depth, type Request, type Store } from "./Store.ts"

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
  for (const change of changesOf(verdicts)) {
    const { after, events } = change
    const earlier = changes.get(after.id)
    changes.set(after.id, earlier ? { ...earlier, after, events: [...earlier.events, ...events] } : change)
  }
  return [...changes.values()]
}

const appendAll = (store: Store, changes: ReadonlyArray<Change>, now: number, by: string | undefined) => {
  const entries = changes.flatMap(({ before, events }) =>
    events.map((event, n) => ({
      stream: before.id,
      project: before.project,
      version: before.version + n + 1,
      event: by === undefined ? event : { ...event, by }
    }))
  )
  return append(store, { kind: "job", bodyFields: bodyField }, entries, now)
}

/** Marks work that is done with rows already locked. */
export const following = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.updateService(effect, Depth, (depth) => depth + 1)

/** Carries out requests, in order, on jobs that this transaction has locked. */
export const apply: (
  store: Store,
  locked: Locked,
  requests: ReadonlyArray<Request>
) => Effect.Effect<ReadonlyArray<Verdict>, SqlError> = Effect.fnUntraced(function* (store, locked, requests) {
  let amended = requests
  for (const { amend } of store.capabilities) if (amend) amended = yield* amend(store, locked.jobs, amended)
  const verdicts = amended.map((request) => judge(locked, request))
  const changes = merge(verdicts)
  if (changes.length === 0) return verdicts
  // What follows from someone's command is Spoor's own doing.
  const by = (yield* Depth) === 0 ? yield* Author : undefined
  yield* store.sql.batch([appendAll(store, changes, locked.now, by), ...Rows.update(store, changes)])
  yield* announce(
    store,
    changes.map((change) => change.after)
  )
  yield* Count.changed(store, changes, locked.now)
  for (const react of locked.reactions) yield* following(react(changes, locked.now))
  return verdicts
})

/** Carries out requests in one transaction. Each has its own verdict: a refusal stops no other. */
export const execute = (
  store: Store,
  requests: ReadonlyArray<Request>,
  ifLocked: IfLocked = "wait"
): Effect.Effect<ReadonlyArray<Verdict>, SqlError> => {
  if (requests.length === 0) return Effect.succeed([])
  const ids = requests.map((request) => request.id)
  const change = Effect.flatMap(lock(store, ids, ifLocked), (locked) =>
    Transaction.uninterrupted(store, apply(store, locked, requests))
  )
  return untraced(Transaction.atomically(store, change))
}

/** Whether the job's row, or another lock that it needs, could not be had, so that nothing has been done. */
export const isBusy = (verdict: Verdict | undefined): boolean =>
  verdict !== undefined && Result.isFailure(verdict) && verdict.failure === "busy"

/** The changes among some verdicts. */
export const changesOf = (verdicts: ReadonlyArray<Verdict>): ReadonlyArray<Change> =>
  verdicts.flatMap((verdict) =>
    Result.isSuccess(verdict) && verdict.success.events.length > 0 ? [verdict.success] : []
  )

/** The most jobs in one transaction of a worker's. */
export const BATCH = 500

/** Carries out a worker's requests in as many transactions as it takes, passing over jobs that someone else has locked. */
export const executeInBatches = (
  store: Store,
  requests: ReadonlyArray<Request>
): Effect.Effect<ReadonlyArray<Verdict>, SqlError> =>
  Effect.map(
    Effect.forEach(Arr.chunksOf(requests, BATCH), (some) => execute(store, some, "skip")),
    (verdicts) => verdicts.flat()
  )
