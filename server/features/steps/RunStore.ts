/** Reads and writes a job's events for one run. It waits through an outage, and each of its writes takes effect once. */
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import * as Schedule from "effect/Schedule"
import type { SqlError } from "effect/sql/SqlError"
import type { Of } from "../../../shared/engine/jobs/Command.ts"
import type { InvalidInput } from "../../../shared/Errors.ts"
import { type Entry, isEntry } from "../../../shared/features/steps/JobPart.ts"
import * as StepJournal from "../../../shared/features/steps/StepJournal.ts"
import type { Progress } from "../../../shared/features/steps/Wait.ts"
import type { Client } from "../../engine/jobs/Client.ts"
import { execute, isBusy, type CommandResult } from "../../engine/jobs/Execute.ts"
import { find } from "../../engine/jobs/Find.ts"
import type { WriteError } from "../../engine/jobs/Guarded.ts"
import { withTimeout } from "../../storage/database/Timeout.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { isTransient } from "../../storage/database/Transient.ts"
import type { Enqueue } from "./Calls.ts"
import { batched, history, snapshot, TIMEOUT } from "./Read.ts"
import { deliver } from "./StepOutbox.ts"

const sizeOf = (entry: Entry) => {
  if (entry._tag === "StepCompleted") return entry.result.length
  return entry._tag === "ChildrenEnded" ? entry.outcomes.length : 0
}

const writes = batched<{ readonly id: string; readonly command: Of<"Record"> }, CommandResult>(
  (store, requests) => execute(store, requests, "skip"),
  ({ command }) => sizeOf(command.entry)
)

/** The run has lost its job. */
export class Superseded extends Data.TaggedError("Superseded") {}

const backoff = Schedule.min([Schedule.exponential(10), Schedule.spaced(500)])

const areBusy = (results: ReadonlyArray<CommandResult>) => results.some(isBusy)

const accepted = (results: ReadonlyArray<CommandResult>) =>
  results.every(Result.isSuccess) ? Effect.void : Effect.fail(new Superseded())

export class RunStore {
  readonly journal: StepJournal.StepJournal = StepJournal.empty()
  /** Whether it is waiting for Postgres to come back. */
  isStalled = false
  readonly #client: Client
  readonly #id: string
  #entries = 0

  constructor(client: Client, id: string) {
    this.#client = client
    this.#id = id
  }

  /** Retries for as long as the error is transient. */
  retrying<A, E>(effect: Effect.Effect<A, E>): Effect.Effect<A, E | SqlError> {
    return this.#retryTransient(withTimeout(this.#client.store, 2 * TIMEOUT, effect))
  }

  /**
   * `retrying`, for an effect with its own timeout. The first try nearly always succeeds, so it runs without a
   * schedule.
   */
  #retryTransient<A, E>(effect: Effect.Effect<A, E>): Effect.Effect<A, E> {
    const stalls = (error: E) => (this.isStalled = isTransient(error))
    return Effect.catchIf(effect, stalls, () =>
      Effect.tap(Effect.retry(effect, { schedule: backoff, while: stalls }), () =>
        Effect.sync(() => (this.isStalled = false))
      )
    )
  }

  /** Loads the journal that earlier runs have written. */
  load(): Effect.Effect<void, InvalidInput | SqlError> {
    return Effect.map(this.retrying(history(this.#client.store, this.#id)), (events) => {
      this.#entries = events.filter(isEntry).length
      for (const event of events) StepJournal.apply(this.journal, event)
    })
  }

  /** Reads new events. The outbox is delivered first, so that a signal committed in time never loses to a timeout. */
  look(children: ReadonlyArray<string>): Effect.Effect<Progress, InvalidInput | SqlError> {
    const { store } = this.#client
    const read = this.#retryTransient(snapshot(store, { id: this.#id, after: this.journal.version, children }))
    const delivered = Effect.flatMap(read, (found) =>
      found.hasOutboxEntries
        ? Effect.andThen(this.retrying(deliver(store, [this.#id], "wait")), read)
        : Effect.succeed(found)
    )
    return Effect.map(delivered, (found) => {
      for (const event of found.events) StepJournal.apply(this.journal, event)
      return found
    })
  }

  /** Appends entries. It is idempotent, and retries instead of waiting for the job's lock. */
  write(entries: ReadonlyArray<Entry>): Effect.Effect<void, Superseded | SqlError> {
    const commands = entries.map((entry, n) => ({ _tag: "Record", entry, ordinal: this.#entries + n + 1 }) as const)
    const requests = commands.map((command) => ({ id: this.#id, command }))
    const writing = this.#retryTransient(writes(this.#client.store).submitAll(requests))
    const again = Effect.suspend(() => Effect.repeat(writing, { schedule: backoff, while: areBusy }))
    return writing.pipe(
      Effect.flatMap((results) => (areBusy(results) ? again : Effect.succeed(results))),
      Effect.flatMap(accepted),
      Effect.map(() => void (this.#entries += entries.length))
    )
  }

  /** Stores new jobs and their `ChildrenStarted` entry atomically. */
  writeWith(entry: Entry, enqueue: Enqueue): Effect.Effect<void, Superseded | WriteError> {
    const [{ project, store }, id, ordinal] = [this.#client, this.#id, this.#entries + 1]
    // The job's own locks come last, since an enqueue may have to wait for a key.
    const record = Effect.flatMap(execute(store, [{ id, command: { _tag: "Record", entry, ordinal } }]), accepted)
    const both = Transaction.atomically(store, Effect.andThen(enqueue, record))
    // If a commit's reply was lost, the retry conflicts with the jobs that it stored. The entry count shows that case.
    const once = Effect.catchIf(
      both,
      (error) => error._tag !== "Superseded" && !isTransient(error),
      (error) =>
        Effect.flatMap(find(store, project, id), ({ entries }) =>
          (entries ?? 0) >= ordinal ? Effect.void : Effect.fail(error)
        )
    )
    return Effect.map(this.retrying(once), () => void (this.#entries += 1))
  }
}
