/** Fills a worker's free slots, and keeps what it holds in line with what the database says that it holds. */
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import * as Semaphore from "effect/Semaphore"
import type { SqlError } from "effect/sql/SqlError"
import type { Job } from "../../shared/job/State.ts"
import * as Transaction from "../database/Transaction.ts"
import { within } from "../database/within.ts"
import { claim, type Run } from "../jobs/claim.ts"
import { execute } from "../jobs/execute.ts"
import { start } from "../jobs/start.ts"
import type { Store } from "../jobs/Store.ts"
import type { Wakeup } from "../log/Wakeups.ts"
import type { Actor } from "./Actor.ts"
import * as Lanes from "./Lanes.ts"
import type { Lease, Profile } from "./Lease.ts"
import type { Roster } from "./Roster.ts"
import { gather } from "./supervise.ts"

type Ready = Extract<Wakeup, { readonly _tag: "Ready" }>

export interface Dispatcher {
  /** Tells of pending work. */
  readonly hear: (ready: Ready) => void
  /** Tells that actors have left, or that something else may let a claim go ahead. */
  readonly wake: (left?: ReadonlyArray<Actor>) => void
  /** Asks for a comparison with the database before the next claim. */
  readonly doubt: () => void
  /** Waits for a reason to act, and makes one claim. */
  readonly step: Effect.Effect<void, SqlError>
  /** Starts no more actors, and waits for the claim in flight. */
  readonly stop: Effect.Effect<void>
  /** Hands back what the worker holds without knowing it. */
  readonly reconcile: Effect.Effect<void, SqlError>
}

export interface Options {
  readonly store: Store
  readonly profile: Profile
  readonly lease: Lease
  readonly roster: Roster
  readonly patience: number
  readonly serves: (lane: Pick<Ready, "type" | "queue">) => boolean
  /** Makes an actor for a run and adds it to the roster, unless its handler has gone. */
  readonly spawn: (run: Run) => Actor | undefined
  /** Asks for a fresh look at all lanes. */
  readonly rewind: () => void
}

const keyOf = (run: Pick<Run, "id" | "run">) => `${run.id}/${run.run}`

/**
 * With many slots, half are claimed at a time, so that Postgres works on one half while the other runs and is recorded.
 */
const largestClaim = (concurrency: number) => (concurrency < 16 ? concurrency : Math.ceil(concurrency / 2))

export const make = ({ lease, patience, profile, rewind, roster, serves, spawn, store }: Options): Dispatcher => {
  const lanes = Lanes.make()
  const woken = Latch.makeUnsafe()
  const busy = Semaphore.makeUnsafe(1)
  // Held back until no claim is in flight, since one would move a lane's scan past them.
  let heard: Array<Ready> = []
  let suspect: Actor | undefined
  let inDoubt = false
  let stopped = false

  const doubt = () => {
    inDoubt = true
    woken.openUnsafe()
  }

  const reconcile = Effect.gen(function* () {
    const [recorded] = yield* Transaction.send(store, [
      store.sql<Pick<Job, "id" | "run">>`
        select id, run from ${store.schema}.jobs where state = 'processing' and worker = ${profile.id}`
    ])
    const ours = new Set(recorded.map(keyOf))
    const held = new Set([...roster.actors].map((actor) => keyOf(actor.attempt.run)))
    roster.tell("lease_lost", (actor) => !ours.has(keyOf(actor.attempt.run)))
    const unseen = recorded.filter((run) => !held.has(keyOf(run)))
    yield* execute(
      store,
      unseen.map(({ id, run }) => ({ id, command: { _tag: "HandBack", run, reason: "claim_unseen" } })),
      "skip"
    )
  })

  const claimOnce = Effect.fnUntraced(function* (term: number, slots: number) {
    const offered = lanes.offer()
    const request = { project: profile.project, worker: profile.id, lanes: offered, slots, suspects: !suspect }

    const { candidates, lanes: found, runs } = yield* within(store, patience, claim(store, request))
    lanes.settle(offered, found)
    const spawnAll = (started: ReadonlyArray<Run>) =>
      started.map((run) => (lease.term() === term && !stopped ? spawn(run) : undefined))
    const actors = spawnAll(runs)
    if (candidates.length > 0) {
      const admitted = spawnAll(yield* within(store, patience, start(store, profile.id, candidates.slice(0, 1))))
      actors.push(...admitted)
      suspect = admitted.find((actor) => actor !== undefined && roster.actors.has(actor))
      if (suspect === undefined) rewind()
    }
    if (actors.includes(undefined)) doubt()
  })

  const act = Effect.gen(function* () {
    if (stopped) return
    if (inDoubt) {
      inDoubt = false
      yield* within(store, patience, reconcile)
    }
    for (const { priority, queue, runAt, type } of heard) lanes.open(type, queue, { rank: -priority, runAt, seq: 0 })
    heard = []
    lanes.close((lane) => !serves(lane))
    const term = lease.term()
    const slots = Math.min(profile.concurrency - roster.actors.size, largestClaim(profile.concurrency))
    if (term === undefined || slots <= 0 || lanes.offer().length === 0) return
    woken.openUnsafe()
    yield* claimOnce(term, slots)
  })

  return {
    hear: (ready) => {
      if (ready.project !== profile.project || !serves(ready)) return
      heard.push(ready)
      woken.openUnsafe()
    },
    wake: (left = []) => {
      if (suspect !== undefined && left.includes(suspect)) {
        suspect = undefined
        rewind()
      }
      woken.openUnsafe()
    },
    doubt,
    step: Effect.gen(function* () {
      yield* gather(woken)
      // A claim can commit while its reply is lost.
      yield* Effect.onError(busy.withPermit(act), () => Effect.sync(doubt))
    }),
    stop: Effect.suspend(() => {
      stopped = true
      return busy.withPermit(Effect.void)
    }),
    reconcile: within(store, patience, reconcile)
  }
}
