/** Sends a message and waits for its reply. In a handler the message is a child, so the job is suspended meanwhile. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { identity, memoize } from "effect/Function"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import { isFinished } from "../../../shared/engine/jobs/State.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import * as Mailbox from "../../../shared/features/throttles/Mailbox.ts"
import * as Input from "../../../shared/Input.ts"
import type { Client } from "../../engine/jobs/Client.ts"
import { CurrentJob, type JobContext } from "../../engine/jobs/CurrentJob.ts"
import type { Definition } from "../../engine/jobs/Definition.ts"
import type { Enqueuer } from "../../engine/jobs/Enqueuer.ts"
import { find } from "../../engine/jobs/Find.ts"
import { outsideTransaction, result } from "../../engine/jobs/Result.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import { derivedId } from "../../storage/database/DerivedId.ts"
import { withTimeout } from "../../storage/database/Timeout.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { coordinatorOf, CurrentStep } from "../steps/Call.ts"
import { children } from "../steps/Children.ts"
import type { Coordinator } from "../steps/Coordinator.ts"
import * as Circles from "./Circles.ts"
import { addressed, type Envelope, tell } from "./Tell.ts"

/** Stores a message only if waiting for it closes no circle. */
const checking =
  ({ enqueuer, project, store }: Client, asker: JobContext, { to }: Envelope): Enqueuer =>
  (config, jobs) =>
    Transaction.atomically(
      store,
      Effect.tap(enqueuer(config, jobs), ({ ids: [id] }) =>
        id === undefined ? Effect.void : Circles.enter(store, asker, { id, project, to }, "ask")
      )
    )

const namesInUse = new WeakMap<Coordinator, Set<string>>()

/** Leaves room for the digest and the number in a step's name. */
const LONGEST_TYPE = 170

/**
 * A step's name that every run gives alike: the message, the key, and which ask of those it is.
 * The key is a digest, since erasing the actor cannot rename a step.
 */
const nameFor = (inUse: ReadonlySet<string>, { definition: { type }, to: { key } }: Envelope) => {
  const base = type.length < LONGEST_TYPE ? `${type}:${derivedId([key]).slice(-12)}` : derivedId([type, key])
  for (let nth = 1; ; nth++) if (!inUse.has(`${base}#${nth}`)) return `${base}#${nth}`
}

const Options = Schema.Struct({ step: Schema.optional(Input.Key), detached: Schema.optional(Schema.Boolean) })

const warnedTypes = memoize<Store, Set<string>>(() => new Set())

/** Other durable calls have names, so only an ask can make a handler durable without its author's knowing. */
const warnOnce = ({ client, job: { spec } }: Coordinator, { definition }: Envelope) => {
  const warned = warnedTypes(client.store)
  if (warned.has(spec.type)) return Effect.void
  warned.add(spec.type)
  return Effect.logWarning(
    `${spec.type} asks ${definition.type}, so its handler is suspended until the reply, and then runs again from the top. ` +
      "Put any side effect before the ask in a step. To say that this is done, name the ask with the option step"
  )
}

const asStep = (
  coordinator: Coordinator,
  job: JobContext,
  envelope: Envelope,
  { detached = false, step }: typeof Options.Type
) => {
  const { definition, options, payload, to } = envelope
  const inUse = namesInUse.get(coordinator) ?? new Set()
  const name = step ?? nameFor(inUse, envelope)
  namesInUse.set(coordinator, inUse.add(name))
  const store = checking(coordinator.client, job, envelope)
  const enqueuer: Enqueuer = (config, jobs) =>
    store(
      config,
      jobs.map((one) => ({ ...one, spec: addressed(one.spec, to) }))
    )
  const own = { ...coordinator, client: { ...coordinator.client, enqueuer } }
  return (step === undefined && coordinator.names.isUnused ? warnOnce(coordinator, envelope) : Effect.void).pipe(
    Effect.andThen(children(() => own, "ask", { name, definition, payloads: [payload], options, detached })),
    // A message that was refused leaves no entry, so the next ask takes its name, as it will in a later run.
    Effect.tapError(() => Effect.sync(() => inUse.delete(name))),
    Effect.flatMap((outcomes) => Effect.fromResult(Db.only(outcomes)))
  )
}

/** Gives the reply, or fails with the message's declared error, an `EnqueueError` or an `AwaitError`. */
export const ask = Effect.fnUntraced(function* (
  client: Client,
  given: Envelope,
  watching: (wait: Effect.Effect<unknown, unknown>) => Effect.Effect<unknown, unknown> = identity
): Effect.fn.Return<unknown, unknown> {
  const { detached, step, ...rest } = Predicate.isObject(given.options) ? given.options : {}
  const envelope = Predicate.isObject(given.options) ? { ...given, options: rest } : given
  const ofStep = (step ?? detached) === undefined ? {} : yield* Input.decode(Options, "options", { step, detached })
  const { definition } = envelope
  const context = yield* Effect.context()
  yield* outsideTransaction(client.store, `An ask of ${definition.type}`)

  const job = Context.getOrUndefined(context, CurrentJob)
  const coordinator = job && Context.getOrUndefined(context, CurrentStep) === undefined && coordinatorOf(job)()
  if (
    job?.project === client.project &&
    typeof coordinator === "object" &&
    coordinator.client.enqueuer === client.enqueuer
  )
    return yield* asStep(coordinator, job, envelope, ofStep)
  const id = yield* tell(job ? { ...client, enqueuer: checking(client, job, envelope) } : client, envelope)
  return yield* watching(result(client, definition, id))
})

const LEAVE_TIMEOUT = 1000

/** Waits for the reply to a message that has been sent. In a handler, a wait that would close a circle is refused. */
export const reply = Effect.fnUntraced(function* (
  client: Client,
  definition: Definition,
  id: string
): Effect.fn.Return<unknown, unknown> {
  const [{ project, store }, wait] = [client, result(client, definition, id)]
  const waiter = Context.getOrUndefined(yield* Effect.context(), CurrentJob)
  const message = waiter && (yield* find(store, project, id))
  const gate = message?.gates?.[0] ?? ""
  if (!waiter || !message || isFinished(message) || !ThrottleKey.isMailbox(gate)) return yield* wait
  const to = Mailbox.addressAt(gate)
  const leave = yield* Transaction.atomically(store, Circles.enter(store, waiter, { id, project, to }, "await"))
  return yield* Effect.onInterrupt(wait, () => Effect.ignore(withTimeout(store, LEAVE_TIMEOUT, leave)))
})
