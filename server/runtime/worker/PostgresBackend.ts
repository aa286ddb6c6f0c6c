/** Fills the free slots of one worker group. */
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import * as Semaphore from "effect/Semaphore"
import type { SqlError } from "effect/sql/SqlError"
import type * as Rulebook from "../../../shared/engine/controls/Rulebook.ts"
import { type Candidate, claim, type Lane, type Run } from "../../engine/jobs/claim.ts"
import { gather } from "../../storage/database/supervise.ts"
import { within } from "../../storage/database/within.ts"
import type { Wakeup } from "../../storage/log/Wakeups.ts"
import * as Lanes from "./Lanes.ts"
import type { Lease } from "./Lease.ts"
import type { Group } from "./Options.ts"
import { reconcile } from "./reconcile.ts"
import type { Roster } from "./Roster.ts"
import { lanesWithUnplaced, unplaced } from "./unplaced.ts"
import type { WorkerEnv } from "./WorkerEnv.ts"

type Ready = Extract<Wakeup, { readonly _tag: "Ready" }>

export interface Dispatcher {
  /** Tells of pending work, and gives whether it is this worker group's to do. */
  readonly hear: (ready: Ready) => boolean
  /** Tells of the rulebook at some revision. */
  readonly follow: (revision: number) => Effect.Effect<void, SqlError>
  /** Tells that slots have come free. */
  readonly wake: () => void
  /** Asks for a comparison with the database before the next claim. */
  readonly doubt: () => void
  /** Waits for a reason to act, and makes one claim. */
  readonly step: Effect.Effect<void, SqlError>
  /** Starts no more actors, and waits for the claim in flight. */
  readonly stop: Effect.Effect<void>
}

export interface Options {
  readonly id: string
  readonly group: Group
  readonly lease: Lease
  readonly roster: Roster
  /** Makes an actor for a run and adds it to the roster. Gives `false` if its handler has gone. */
  readonly spawn: (run: Run) => boolean
  /** Asks for a fresh look at all lanes. */
  readonly rewind: () => void
}

/** With many slots, half are claimed at a time, so that Postgres works on one half while the other runs and is recorded. */
const largestClaim = (concurrency: number) => (concurrency < 16 ? concurrency : Math.ceil(concurrency / 2))

export const make = (env: WorkerEnv, { group, id, lease, rewind, roster, spawn }: Options): Dispatcher => {
  const { admission, isolation, name, queryTimeout, project, recorder, store, types } = env
  const lanes = Lanes.make(group.order, group.queues ?? [])
  const woken = Latch.makeUnsafe()
  const busy = Semaphore.makeUnsafe(1)
  // Held back until no claim is in flight, since one would move a lane's scan past them.
  let heard: Array<Ready> = []
  let book: Rulebook.Rulebook | undefined
  let inDoubt = false
  let stopped = false

  const doubt = () => {
    inDoubt = true
    woken.openUnsafe()
  }

  const follow = (revision: number) =>
    Effect.map(store.rulebooks.at(store, project, revision), (latest) => {
      if (book !== undefined && book.revision !== latest.revision) rewind()
      book = latest
    })

  const workerGroup = { id, name, group: group.name, queues: group.queues?.map((queue) => queue.name) ?? null }
  const serves = (lane: Rulebook.Lane) =>
    book !== undefined && types.has(lane.type) && Lanes.isOpenTo(book, workerGroup, lane)

  const roomIn = (queue: string, slots: number) => {
    const cap = group.queues?.find((listed) => listed.name === queue)?.concurrency
    if (cap === undefined) return slots
    const own = [...roster.actors].filter((actor) => actor.attempt.run.terms.queue === queue)
    return Math.min(slots, cap - own.filter((actor) => !recorder.blocked.has(actor)).length)
  }

  const slotsInUse = () => roster.actors.size - [...recorder.blocked].filter((actor) => roster.actors.has(actor)).length

  const admit = (rules: Rulebook.Rulebook, candidates: ReadonlyArray<Candidate>, started: (run: Run) => boolean) => {
    const chosen = candidates.filter((candidate) => !candidate.suspect || isolation.take(candidate.id))
    const idle = new Set(chosen.filter((candidate) => candidate.suspect).map((candidate) => candidate.id))
    return within(
      store,
      queryTimeout,
      admission.admit(rules, id, chosen, (run) => started(run) && idle.delete(run.id))
    ).pipe(
      Effect.map((isDone) => (isDone ? undefined : rewind())),
      Effect.onError(() => Effect.sync(rewind)),
      Effect.ensuring(Effect.sync(() => idle.forEach(isolation.release)))
    )
  }

  const claimFrom = Effect.fnUntraced(function* (
    rules: Rulebook.Rulebook,
    offered: ReadonlyArray<Lane>,
    slots: number,
    term: number
  ) {
    const request = {
      project,
      worker: id,
      revision: rules.revision,
      lanes: offered,
      slots,
      suspects: isolation.isFree()
    }
    const found = yield* within(store, queryTimeout, claim(store, request))
    if (found.revision !== rules.revision) return yield* within(store, queryTimeout, follow(found.revision))
    lanes.settle(offered, found.lanes)
    const left = new Set(found.candidates.map((candidate) => candidate.id))
    const started = (run: Run) => {
      left.delete(run.id)
      const isRunning = lease.term() === term && !stopped && spawn(run)
      if (!isRunning) doubt()
      return isRunning
    }
    found.runs.forEach(started)
    if (found.candidates.length === 0) return
    yield* admit(rules, found.candidates, started)

    const passed = found.candidates.filter((candidate) => left.has(candidate.id))
    for (const lane of lanesWithUnplaced(rules, offered, passed)) {
      yield* admit(rules, yield* within(store, queryTimeout, unplaced(store, project, lane)), started)
    }
  })

  const act = Effect.gen(function* () {
    if (stopped) return
    if (inDoubt) {
      inDoubt = false
      yield* within(store, queryTimeout, reconcile(store, id, roster))
    }
    for (const ready of heard) lanes.open(ready, { rank: -ready.priority, runAt: ready.runAt, seq: 0 })
    heard = []
    lanes.keep(serves)
    const [rules, term] = [book, lease.term()]
    const slots = Math.min(group.concurrency - slotsInUse(), largestClaim(group.concurrency))
    if (rules === undefined || term === undefined || slots <= 0) return
    const offered = lanes.offer(rules, (queue) => roomIn(queue, slots))
    if (offered.length === 0) return
    woken.openUnsafe()
    yield* claimFrom(rules, offered, slots, term)
  })

  return {
    follow,
    doubt,
    hear: (ready) => {
      if (ready.project !== project || !serves(ready)) return false
      heard.push(ready)
      woken.openUnsafe()
      return true
    },
    wake: () => void woken.openUnsafe(),
    // A claim can commit while its reply is lost.
    step: Effect.andThen(
      gather(woken),
      Effect.onError(busy.withPermit(act), () => Effect.sync(doubt))
    ),
    stop: Effect.suspend(() => {
      stopped = true
      return busy.withPermit(Effect.void)
    })
  }
}
