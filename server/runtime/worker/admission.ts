/** Takes the candidates of a claim to the rules, which start, park or skip each. */
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type * as Rulebook from "../../../shared/engine/controls/Rulebook.ts"
import { change } from "../../engine/controls/change.ts"
import { news } from "../../engine/controls/declare.ts"
import type { Candidate, Run } from "../../engine/jobs/claim.ts"
import type { Client } from "../../engine/jobs/Client.ts"
import type { Definition } from "../../engine/jobs/Definition.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import { type Applicant, nextBatch, start } from "../../features/throttles/start.ts"
import type { Started } from "../../features/throttles/uncontended.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { regate } from "./regate.ts"

export interface Admission {
  /**
   * Hands each run to `started` as soon as it is recorded. Gives `false` if it stopped because the rulebook has
   * changed.
   */
  readonly admit: (
    book: Rulebook.Rulebook,
    worker: string,
    candidates: ReadonlyArray<Candidate>,
    started: (run: Run) => void
  ) => Effect.Effect<boolean, SqlError>
}

const runOf = (job: Started, { payload, terms }: Candidate): Run => ({
  id: job.id,
  run: job.run,
  attempt: job.attempt,
  maxAttempts: job.maxAttempts,
  enqueuedAt: job.enqueuedAt,
  timeLeft: job.deadline === null ? null : job.deadline - (job.startedAt ?? 0),
  gates: job.gates ?? undefined,
  terms,
  payload
})

/** Admits the jobs of the types that `definitionOf` knows. */
export const make = (
  store: Store,
  client: Client,
  definitionOf: (type: string) => Definition | undefined
): Admission => {
  const warned = new Set<string>()

  const applicant = Effect.fnUntraced(function* (book: Rulebook.Rulebook, candidate: Candidate) {
    const definition = definitionOf(candidate.terms.type)
    const found = definition && (yield* regate(client, book, definition, candidate))
    if (found === undefined || "id" in found) return found
    if (!warned.has(found.lacks)) {
      yield* Effect.logWarning(
        `This process lacks the key function of throttle ${found.lacks}, so it leaves some jobs to others`
      )
    }
    warned.add(found.lacks)
    return undefined
  })

  return {
    admit: Effect.fnUntraced(function* (book, worker, candidates, started) {
      const orders = news(
        book,
        candidates.map(({ terms }) => terms)
      )
      if (orders.length > 0) return yield* Effect.as(change(store, book.project, orders), false)

      let applicants: Array<Applicant> = []
      for (const candidate of candidates) applicants.push(...Arr.fromNullishOr(yield* applicant(book, candidate)))
      // In a transaction that is open already, a second batch would add its locks to those of the first.
      if (Transaction.isOpen(store, yield* Effect.context())) applicants = [...nextBatch(store, book, applicants)]
      while (applicants.length > 0) {
        const batch = applicants.splice(0, nextBatch(store, book, applicants).length)
        const jobs = yield* start(store, book, worker, batch)
        if (jobs === "stale") return false
        const byId = new Map(jobs.map((job) => [job.id, job]))
        for (const candidate of candidates) {
          const job = byId.get(candidate.id)
          if (job !== undefined) started(runOf(job, candidate))
        }
      }
      return true
    })
  }
}
