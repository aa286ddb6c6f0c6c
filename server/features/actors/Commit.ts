/**
 * Writes what messages have done, in the transaction that records their success. Only a success that the rules accept is
 * written, so a run that has lost its lease writes nothing, and nor does a write that is repeated after a lost reply.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { NewJob } from "../../../shared/engine/jobs/NewJob.ts"
import type { Job } from "../../../shared/engine/jobs/State.ts"
import type { Commit } from "../../../shared/features/actors/JobPart.ts"
import * as State from "../../../shared/features/actors/State.ts"
import { insert } from "../../engine/jobs/Insert.ts"
import type { Reaction, Request, Store, Success } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import * as Entities from "../../storage/log/Entities.ts"
import { succeedThrottled, succeedWith } from "../throttles/Succeed.ts"
import * as Expiry from "./Expiry.ts"
import * as Shortcut from "./Shortcut.ts"
import * as Stream from "./Stream.ts"

/** A run of a message that has succeeded. */
interface Done {
  readonly id: string
  readonly run: number
  readonly commit: Commit<NewJob>
}

type Find = Effect.Success<ReturnType<typeof Stream.load>>

const changesState = ({ commit }: Done) => commit.after !== commit.before

/** Locks the states that these messages change. A worker's jobs are all of one project. */
const lockStates = (store: Store, all: ReadonlyArray<Done>) => {
  const addresses = all.filter(changesState).map(({ commit }) => commit.address)
  return Stream.load(store, all[0]?.commit.project ?? "", addresses, true)
}

/** Whether a message changes a state that has been deleted since it read it. Its change would bring that back. */
const isOutdated = (find: Find, done: Done) =>
  changesState(done) && find(done.commit.address).state.text !== done.commit.before

const write = Effect.fnUntraced(function* (store: Store, all: ReadonlyArray<Done>, find: Find, now: number) {
  const changes = all.filter(changesState).map(({ commit: { address, after, expiresAfter, history, message }, id }) => {
    const entity = find(address)
    const origin: State.Origin = { job: id, message, ...(expiresAfter !== undefined && { expires: true }) }
    return { entity, events: State.change(entity, { text: after, origin, history }, now) }
  })
  const commits = all.map(({ commit }) => commit)
  yield* Entities.record(store, Stream.kind, changes, now)
  yield* Expiry.recordActivity(store, commits, now)
  yield* insert(
    store,
    commits.flatMap(({ jobs }) => jobs)
  )
})

/** The fast path: the throttles record the successes that concern only them, and this writes beside those. */
export const succeed = <S extends Success>(
  store: Store,
  successes: ReadonlyArray<S>
): Effect.Effect<ReadonlyArray<S>, SqlError> => {
  const all = successes.flatMap((success) => {
    const { commit, gates, id, result, run, spec } = success
    return commit === undefined ? [] : [{ id, run, commit, success, untied: { id, run, result, spec, gates } }]
  })
  const record = Effect.gen(function* () {
    const find = yield* lockStates(store, all)
    const current = all.flatMap((one) => (isOutdated(find, one) ? [] : one.untied))
    const ended = new Set(yield* succeedThrottled(store, current))
    const done = all.filter(({ untied }) => ended.has(untied))
    if (done.length > 0) yield* write(store, done, find, yield* Db.now(store))
    return done.map(({ success }) => success)
  })
  const of = (some: ReadonlyArray<Success>) => {
    const wanted = new Set(some)
    return all.filter((one) => wanted.has(one.untied))
  }
  const untied = all.map((one) => one.untied)
  return Effect.flatMap(
    succeedWith(store, untied, (batch) => Shortcut.writing(store, of(batch))),
    // If the one statement ends only some of them, the caller tries again with the rest.
    (ended) =>
      ended.length > 0 ? Effect.succeed(of(ended).map(({ success }) => success)) : Transaction.atomically(store, record)
  )
}

const doneBy = ({ command, id }: Request): ReadonlyArray<Done> =>
  command._tag === "Succeed" && command.commit !== undefined ? [{ id, run: command.run, commit: command.commit }] : []

/** Makes each outdated message run again, without spending an attempt. */
export const amend = (
  store: Store,
  jobs: ReadonlyMap<string, Job>,
  requests: ReadonlyArray<Request>
): Effect.Effect<ReadonlyArray<Request>, SqlError> => {
  const isRunning = ({ id, run }: Done) => jobs.get(id)?.state === "processing" && jobs.get(id)?.run === run
  const running = (request: Request) => doneBy(request).filter(isRunning)
  return Effect.map(lockStates(store, requests.flatMap(running)), (find) =>
    requests.map((request): Request => {
      const [done] = running(request)
      return done && isOutdated(find, done)
        ? { ...request, command: { _tag: "Snooze", run: done.run, delay: 0 } }
        : request
    })
  )
}

/** Writes for those of the requests that the rules have accepted. */
export const reaction =
  (store: Store, requests: ReadonlyArray<Request>): Reaction =>
  (changes, now) => {
    const succeeded = new Map(
      changes.flatMap(({ after, events }) =>
        events.flatMap((event) => (event._tag === "Succeeded" ? [[after.id, event.run] as const] : []))
      )
    )
    const done = requests.flatMap(doneBy).filter(({ id, run }) => succeeded.get(id) === run)
    return Effect.flatMap(lockStates(store, done), (find) => write(store, done, find, now))
  }
