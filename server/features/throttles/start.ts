/**
 * Starts the jobs that a claim left to the rules. Their gates are checked and taken in the transaction that starts
 * them.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Rulebook } from "../../../shared/engine/controls/Rulebook.ts"
import * as Gate from "../../../shared/engine/gates/Gate.ts"
import { isOpen } from "../../../shared/engine/jobs/Batch.ts"
import type { Command } from "../../../shared/engine/jobs/Command.ts"
import { comparePlaces, type Job, type Place, placeOf } from "../../../shared/engine/jobs/State.ts"
import { admit, type View } from "../../../shared/features/throttles/admit.ts"
import { apply, BATCH, changesOf, lock } from "../../engine/jobs/execute.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { throttles } from "./capability.ts"
import * as Lines from "./lines.ts"
import { fitting, type Held, lockGatesOf } from "./locks.ts"
import { projectPermits } from "./permits.ts"
import { reaction } from "./react.ts"
import { survey } from "./survey.ts"
import * as Turns from "./turns.ts"
import { type Started, startUncontended } from "./uncontended.ts"

/** A pending job, with the gates that it had when it was seen, and what has to be done to it before it can start. */
export interface Applicant {
  readonly id: string
  readonly gates: ReadonlyArray<string> | null
  readonly first: Extract<Command, { readonly _tag: "Gate" | "Reject" }> | undefined
}

/** How far down a line to look for those who have a better right to a turn. */
const MAX_FRONT = 1000

/** The gates that it has, and those that it is about to get. */
const gatesOf = ({ project }: Rulebook, { first, gates }: Applicant) =>
  first?._tag === "Gate"
    ? [...(gates ?? []), ...first.gated.throttles.map((gate) => Gate.id(project, gate))]
    : (gates ?? [])

const viewGates = Effect.fnUntraced(function* (store: Store, book: Rulebook, jobs: ReadonlyArray<Job>, now: number) {
  const asking = new Map<string, { count: number; upTo: Place }>()
  for (const job of jobs) {
    for (const gate of job.gates ?? []) {
      const { count, upTo } = asking.get(gate) ?? { count: 0, upTo: placeOf(job) }
      asking.set(gate, { count: count + 1, upTo: comparePlaces(upTo, placeOf(job)) < 0 ? placeOf(job) : upTo })
    }
  }
  const surveyed = yield* survey(store, book, asking.keys(), { now, wanting: true })
  const turns = yield* Turns.inForce(store, book, surveyed, now)
  const reaches = [...asking].flatMap(([gate, { count, upTo }]) => {
    const room = surveyed.get(gate)?.room
    if (room === undefined || room.upTo !== undefined || room.available === 0 || room.available > MAX_FRONT) return []
    return [
      {
        gate,
        upTo,
        parked: room.available,
        pending: room.available + count,
        kept: { room, turns: turns.get(gate) ?? [] }
      }
    ]
  })
  const fronts = yield* Lines.fronts(store, book, reaches)
  return new Map(
    [...surveyed].map(([gate, { room, rule }]): [string, View] => [
      gate,
      { rule, room, front: fronts.get(gate) ?? [], kept: turns.get(gate) ?? [] }
    ])
  )
})

/** `start`, for a transaction that holds the applicants' gates, without the set-based statement. */
export const startByRules: (
  store: Store,
  book: Rulebook,
  held: Held,
  worker: string,
  applicants: ReadonlyArray<Applicant>
) => Effect.Effect<ReadonlyArray<Started>, SqlError> = Effect.fnUntraced(
  function* (store, book, held, worker, applicants) {
    const ids = applicants.map(({ id }) => id)
    const locked = yield* lock(store, ids, "skip", { capability: throttles, reaction: reaction(store, held) })
    const present = applicants.filter(({ gates: seen, id }) => {
      const job = locked.jobs.get(id)
      return job?.state === "pending" && job.gates?.join("\0") === seen?.join("\0")
    })
    const firsts = (tag: "Gate" | "Reject") =>
      present.flatMap(({ first, id }) => (first?._tag === tag ? [{ id, command: first }] : []))
    // Their gates are settled once, after what happens to them next.
    yield* projectPermits(store, changesOf(yield* apply(store, { ...locked, reactions: [] }, firsts("Gate"))))

    const jobs = present.flatMap(({ first, id }) => (first?._tag === "Reject" ? [] : (locked.jobs.get(id) ?? [])))
    const admitted = admit(jobs, yield* viewGates(store, book, jobs, locked.now), worker)
    const decided = yield* Turns.keep(store, book, locked.jobs, admitted, locked.now)
    const changes = changesOf(yield* apply(store, locked, [...firsts("Reject"), ...decided]))
    return changes.map(({ after }) => after).filter((job) => job.state === "processing" || isOpen(job))
  }
)

/**
 * Runs `act` in a transaction, on those of the applicants whose gates it can lock. The others stay pending. If the
 * rulebook has changed, those may be the wrong gates.
 */
const withGates = <A>(
  store: Store,
  book: Rulebook,
  applicants: ReadonlyArray<Applicant>,
  act: (held: Held, covered: ReadonlyArray<Applicant>) => Effect.Effect<A, SqlError>
) => {
  const work = Effect.gen(function* () {
    const { covered, held } = yield* lockGatesOf(store, book, applicants, (one) => gatesOf(book, one))
    const { revision } = yield* store.rulebooks.current(store, book.project)
    return revision === book.revision ? yield* act(held, covered) : ("stale" as const)
  })
  return Transaction.atomically(store, work)
}

/** The leading applicants that one transaction has room for. */
export const nextBatch = (
  store: Store,
  book: Rulebook,
  applicants: ReadonlyArray<Applicant>
): ReadonlyArray<Applicant> => fitting(store, applicants.slice(0, BATCH), (one) => gatesOf(book, one))

/** Starts those of a batch of applicants that may go, parks or skips the others, and gives the started jobs. */
export const start = (
  store: Store,
  book: Rulebook,
  worker: string,
  applicants: ReadonlyArray<Applicant>
): Effect.Effect<ReadonlyArray<Started> | "stale", SqlError> =>
  withGates(
    store,
    book,
    applicants,
    Effect.fnUntraced(function* (held, covered) {
      const unchanged = covered.filter(({ first }) => first === undefined)
      const started = yield* startUncontended(store, book, worker, unchanged)
      const gone = new Set(started.map(({ id }) => id))
      const rest = covered.filter(({ id }) => !gone.has(id))
      return rest.length === 0 ? started : [...started, ...(yield* startByRules(store, book, held, worker, rest))]
    })
  )

/** `start` for batches, which open and have no worker. Those that there is no room for stay pending. */
export const open = (
  store: Store,
  book: Rulebook,
  batches: ReadonlyArray<Applicant>
): Effect.Effect<ReadonlyArray<Started> | "stale", SqlError> =>
  withGates(store, book, nextBatch(store, book, batches), (held, covered) =>
    startByRules(store, book, held, "", covered)
  )
