/**
 * One run of a message. It reads the actor's state, keeps what the handler changes and sends, and gives that to its
 * success, which `Commit.ts` writes. No transaction is open meanwhile, unless the message is `transactional`.
 */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Result from "effect/Result"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import type { Outcome } from "../../../shared/engine/jobs/Command.ts"
import type { NewJob } from "../../../shared/engine/jobs/NewJob.ts"
import type { InvalidInput } from "../../../shared/Errors.ts"
import type { Commit } from "../../../shared/features/actors/JobPart.ts"
import * as State from "../../../shared/features/actors/State.ts"
import { partsAt } from "../../../shared/features/privacy/Scrub.ts"
import * as Mailbox from "../../../shared/features/throttles/Mailbox.ts"
import type { Perform } from "../../engine/jobs/Claim.ts"
import type { Client } from "../../engine/jobs/Client.ts"
import type { JobContext } from "../../engine/jobs/CurrentJob.ts"
import { Deferral } from "../../engine/jobs/Enqueue.ts"
import { type Enqueuer, type Receipt, receiptFor } from "../../engine/jobs/Enqueuer.ts"
import { guardsOf } from "../../engine/jobs/Guarded.ts"
import { isKeyed, peek } from "../../engine/jobs/Keys.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { isTransient } from "../../storage/database/Transient.ts"
import { CurrentStep, invalid } from "../steps/Call.ts"
import { batched } from "../steps/Read.ts"
import { type ActorDefinition, decode, type Decoded } from "./Definition.ts"
import * as Misfits from "./Misfits.ts"
import * as Sensitive from "./Sensitive.ts"
import * as Stream from "./Stream.ts"

/** What a message's handler has beyond a job's context. */
export interface OfActor<State> {
  /** Which actor of its type this is. */
  readonly key: string
  /** The state that the last message left, or that `setState` has been given since. Changing it in place stores nothing. */
  readonly state: State
  /** Replaces the state. It is stored with the message's success, or not at all. */
  readonly setState: (state: State) => Effect.Effect<void>
  /** Deletes the state and its history with the message's success. `state` is the initial one from here on. */
  readonly deleteState: () => Effect.Effect<void>
}

/** An enqueue that waits for the commit. */
interface Send {
  readonly config: ProjectConfig
  readonly jobs: ReadonlyArray<NewJob>
  readonly write: Enqueuer
  /** Those of them that were no duplicates when they were sent, so that the handler got their own ids. */
  readonly promised: ReadonlyArray<NewJob>
  /** Whether it can neither be refused nor wait for a lock. */
  readonly isPlain: boolean
}

/** The states of all the messages that start together are read in one statement. */
const entities = batched((store, wanted: ReadonlyArray<Mailbox.Address & { readonly project: string }>) =>
  Effect.gen(function* () {
    const lookups = new Map<string, Effect.Success<ReturnType<typeof Stream.load>>>()
    for (const project of new Set(wanted.map((one) => one.project))) {
      const own = wanted.filter((one) => one.project === project)
      lookups.set(project, yield* Stream.load(store, project, own, false))
    }
    return wanted.map((one) => lookups.get(one.project)?.(one))
  })
)

/** A step's function is not called again when the handler resumes, so what it left for the commit would be lost. */
const outsideStep = (what: string) =>
  Effect.withFiber(({ context }) => {
    const step = Context.getOrUndefined(context, CurrentStep)
    return step === undefined
      ? Effect.void
      : invalid(
          `${what} inside the step ${JSON.stringify(step)} would be lost when the handler resumes. Do it after the step`
        )
  })

const tooLate = (jobs: ReadonlyArray<NewJob>) =>
  invalid(`${jobs[0]?.spec.type} was sent after its handler had ended. Wait for each send before the handler returns`)

/** The connection of the transaction that is open, if one is. */
const transactionIn = ({ store }: Client, context: Context.Context<never>) =>
  Context.getOrUndefined(context, store.sql.transactionService)?.[0]

class Turn {
  readonly sends: Array<Send> = []
  /** The transaction that records the success of a `transactional` message. */
  transaction: object | undefined
  isOver = false
  readonly #client: Client
  readonly #actor: ActorDefinition
  readonly #key: string
  readonly #stored: string | null
  #decoded: Decoded
  #state: unknown
  /** The text of the state that the handler has set. */
  #text: Effect.Effect<string | null, InvalidInput> | undefined
  /** `#text`, except that `undo` keeps it, since a failure may still quote it. */
  #lastSet: Effect.Effect<string | null, InvalidInput> = Effect.succeed(null)

  constructor(client: Client, actor: ActorDefinition, key: string, stored: string | null, decoded: Decoded) {
    this.#client = client
    this.#actor = actor
    this.#key = key
    this.#stored = stored
    this.#decoded = decoded
    this.#state = decoded.value
  }

  /** The text to store. The initial state is not stored for an actor that has none. */
  get text(): Effect.Effect<string | null, InvalidInput> {
    const text = this.#text ?? Effect.succeed(this.#decoded.migrated ?? this.#stored)
    if (this.#stored !== null) return text
    return Effect.zipWith(text, this.#actor.initial, (set, initial) => (set === initial ? null : set))
  }

  /** The sensitive values of the state that the run read, and of the last that it set, which a failure may quote. */
  readonly secrets: Effect.Effect<ReadonlyArray<unknown>> = Effect.map(
    Effect.suspend(() => Effect.orElseSucceed(this.#lastSet, () => null)),
    (set) => [this.#stored, set].flatMap((text) => partsAt(JSON.parse(text ?? "null"), this.#actor.sensitive))
  )

  contextOf(job: JobContext): JobContext & OfActor<unknown> {
    const { limits } = this.#client
    const state = () => this.#state
    const set = (value: unknown, text: Effect.Effect<string | null, InvalidInput>) => {
      this.#state = value
      this.#text = this.#lastSet = text
    }
    const change = (method: string, apply: Effect.Effect<void>) =>
      Effect.suspend(() =>
        this.isOver
          ? invalid(`${method} was used after its handler had ended`)
          : Effect.andThen(outsideStep(method), apply)
      )
    // Encoding starts at once, so that a later change in place is not stored. An asynchronous schema finishes later.
    const encode = (value: unknown) => Fiber.join(Effect.runFork(this.#actor.state.write("state", value, limits)))
    const initial = Effect.orDie(Effect.suspend(() => decode(this.#actor, null, limits)))
    return {
      ...job,
      key: this.#key,
      get state() {
        return state()
      },
      setState: (value) =>
        change(
          "actor.setState",
          Effect.sync(() => set(value, encode(value)))
        ),
      deleteState: () =>
        change(
          "actor.deleteState",
          Effect.map(initial, ({ value }) => set(value, Effect.succeed(null)))
        )
    }
  }

  /** Stores the sends that are left. Gives `false` if one has become a duplicate, and the message keeps its id. */
  readonly send = Effect.fnUntraced({ self: this }, function* (this: Turn, result: string | undefined) {
    const text = yield* Effect.orDie(this.#text ?? Effect.succeed(null))
    for (const own of this.sends) {
      const stored = new Set((yield* own.write(own.config, own.jobs)).ids)
      const skipped = own.promised.filter(({ id }) => !stored.has(id))
      if (skipped.length === 0) continue
      const others = this.sends.flatMap((one) => (one === own ? [] : one.jobs))
      const kept = JSON.stringify([text, result, others])
      if (skipped.some(({ id }) => kept.includes(id))) return false
    }
    return true
  })

  /** Forgets the state that was set, and all but the first `kept` sends. */
  undo(kept: number): Effect.Effect<void> {
    this.sends.length = kept
    this.#text = undefined
    const again = Effect.map(decode(this.#actor, this.#stored, this.#client.limits), (decoded) => {
      this.#decoded = decoded
      this.#state = decoded.value
    })
    return Effect.ignore(again)
  }

  /** Holds back a send, and answers as the enqueue would now: a duplicate gets the first job's id, or its conflict. */
  #holdBack(send: Omit<Send, "promised">): ReturnType<Enqueuer> {
    const { jobs } = send
    const keep = ({ ids }: Receipt) => {
      if (this.isOver) return tooLate(jobs)
      this.sends.push({ ...send, promised: jobs.filter(({ id }, n) => ids[n] === id) })
      return Effect.succeed({ ids })
    }
    if (!jobs.some(isKeyed)) return Effect.suspend(() => keep(receiptFor(jobs)))
    return Effect.flatMap(peek(this.#client.store, jobs), (admit) =>
      Result.match(admit(this.sends.flatMap(({ promised }) => promised)), {
        onSuccess: keep,
        // An enqueue with a chosen id may be repeated.
        onFailure: (conflict) => (jobs.some(({ id }) => id === conflict.jobId) ? keep(receiptFor(jobs)) : conflict)
      })
    )
  }

  /** Holds back this application's enqueues until the commit. One with another enqueuer, such as a step's, acts at once. */
  readonly deferral: Deferral["Service"] = {
    has: (id) => this.sends.some(({ jobs }) => jobs.some((job) => job.id === id)) && !this.isOver,
    defer: ({ enqueuer, store }, write, hasChosenIds) =>
      enqueuer !== this.#client.enqueuer
        ? write
        : (config, jobs) =>
            Effect.withFiber(({ context }) => {
              if (this.isOver) return tooLate(jobs)
              const [what, open] = [`Sending ${jobs[0]?.spec.type}`, transactionIn(this.#client, context)]
              if (open === undefined) {
                const isPlain = !hasChosenIds && !jobs.some(isKeyed) && guardsOf(store, config, jobs).length === 0
                return Effect.andThen(outsideStep(what), this.#holdBack({ config, jobs, write, isPlain }))
              }
              // A step acts at once, and so does a call such as a replay, which opens a transaction of Spoor's.
              const isAtOnce =
                Context.getOrUndefined(context, CurrentStep) !== undefined || !Transaction.isCallers(store, context)
              return open === this.transaction || isAtOnce
                ? write(config, jobs)
                : invalid(
                    `${what} in a transaction that the handler has opened would take effect even if the message failed. Give the message transactional: true, or send after the transaction`
                  )
            })
  }
}

class CurrentTurn extends Context.Service<CurrentTurn, Turn>()("spoor/actors/CurrentTurn") {}

/** A message's handler as a job's. Middleware may catch its failure, or call it again, so that undoes what it did. */
export const handling =
  <R>(handler: (payload: unknown, actor: JobContext & OfActor<unknown>) => Effect.Effect<unknown, unknown, R>) =>
  (payload: unknown, job: JobContext): Effect.Effect<unknown, unknown, R> =>
    Effect.withFiber(({ context }) => {
      const turn = Context.getUnsafe(context, CurrentTurn)
      const kept = turn.sends.length
      return Effect.onError(
        Effect.suspend(() => handler(payload, turn.contextOf(job))),
        () => turn.undo(kept)
      )
    })

/** Another attempt would meet the same fault. */
const failure = (run: number, kind: "invalid_payload" | "invalid_result", name: string, message: string): Outcome => ({
  _tag: "Fail",
  run,
  failure: { kind, name, message },
  error: undefined,
  retryIn: "never"
})

/** How long a message waits when an outage has kept it from reading its state. */
const OUTAGE_PAUSE = 1000

/** Carries out the runs of one message of an actor type. */
export const perform = (client: Client, actor: ActorDefinition, message: string): Perform =>
  Effect.fnUntraced(function* ({ run, spec }, { project }, { conceal, store, transact, work }) {
    const address = Mailbox.addressOf(spec)
    if (address === undefined) {
      const reason = `${spec.type} is a message of the actor ${actor.name}, but was enqueued as a job, without a key`
      return failure(run, "invalid_payload", "NoActorKey", reason)
    }
    const read = yield* Effect.result(entities(store).submit({ ...address, project }))
    if (Result.isFailure(read))
      return isTransient(read.failure) ? { _tag: "Snooze", run, delay: OUTAGE_PAUSE } : yield* read.failure
    const { state = State.initial, version = 0 } = read.success ?? {}
    const { keptFrom, text: before } = state
    const place = Sensitive.placeOf(project, address)
    const clear = Sensitive.decrypt(store, place, before)
    if (Result.isFailure(clear)) return yield* Misfits.unreadable(run, before ?? "", clear.failure)
    const decoded = yield* Effect.result(decode(actor, clear.success, client.limits))
    if (Result.isFailure(decoded)) return yield* Misfits.stop(address, run, decoded.failure)

    const turn = new Turn(client, actor, address.key, clear.success, decoded.success)
    const isSensitive = actor.sensitive.length > 0
    if (isSensitive) conceal(turn.secrets)
    const toStored = (text: string | null) =>
      text === clear.success ? before : Sensitive.toStored(store, place, { before, isSensitive }, text)
    const { expiresAfter, history } = actor
    const handle = Effect.gen(function* () {
      turn.transaction = transactionIn(client, yield* Effect.context())
      const outcome = yield* work.pipe(
        Effect.provideContext(Context.add(Context.make(CurrentTurn, turn), Deferral, turn.deferral)),
        Effect.ensuring(Effect.sync(() => (turn.isOver = true)))
      )
      if (outcome._tag !== "Succeed") return outcome
      const text = yield* Effect.result(turn.text)
      if (Result.isFailure(text)) return failure(run, "invalid_result", "InvalidState", text.failure.message)
      const jobs = turn.sends.every(({ isPlain }) => isPlain) ? turn.sends.splice(0).flatMap((one) => one.jobs) : []
      const commit: Commit<NewJob> = {
        project,
        address,
        message,
        before,
        after: toStored(text.success),
        version,
        keptFrom,
        history,
        expiresAfter,
        jobs
      }
      return { ...outcome, commit }
    })
    // Any outcome but a success undoes the sends. The next run is told the id of the job that came first.
    const send = (outcome: Outcome) =>
      outcome._tag === "Succeed"
        ? Effect.map(turn.send(outcome.result), (isKept): Outcome =>
            isKept ? outcome : { _tag: "Snooze", run, delay: 0 }
          )
        : Effect.succeed(outcome)
    if (actor.messages.get(message)?.transactional) return yield* transact(Effect.flatMap(handle, send))

    // A send that can be refused, or can wait for a caller's lock, must not hold up the worker's other outcomes. Its
    // message commits in a transaction of its own, where a refusal is the attempt's failure.
    const outcome = yield* handle
    return outcome._tag === "Succeed" && turn.sends.length > 0 ? yield* transact(send(outcome)) : outcome
  })
