/** What those who know the Effect API, or another queue, try first. Not every program is type-checked before it runs. */
import * as Predicate from "effect/Predicate"
import { InvalidInput } from "../../../shared/Errors.ts"
import { ofDefinition } from "../api/JobMethods.ts"
import { definitionOf, type Job } from "../api/JobShape.ts"
import { withAdvice } from "../api/UsageErrors.ts"

const IN_HERE = "In spoor/promise, write"

/** Gives a job type the Effect API's methods, each of which says what to write instead. */
export const adviseOnJob = <J extends { readonly type: string }>(job: J): J => {
  const { type } = job
  return withAdvice(job, type, {
    enqueue: `${IN_HERE} spoor.enqueue(${type}, payload)`,
    enqueueAll: `${IN_HERE} spoor.enqueueAll(${type}, payloads)`,
    run: `${IN_HERE} spoor.run(${type}, payload)`,
    await: `${IN_HERE} spoor.await(${type}, id)`,
    child: `${IN_HERE} job.child(name, ${type}, payload)`,
    children: `${IN_HERE} job.children(name, ${type}, payloads)`,
    toLayer: `${IN_HERE} ${type}.handle(handler), and pass that to spoor.work`
  })
}

/** The same for a message. */
export const adviseOnMessage = <M extends { readonly name: string }>(message: M): M => {
  const { name } = message
  return withAdvice(message, name, {
    publish: `${IN_HERE} spoor.publish(${name}, payload)`,
    subscribers: `${IN_HERE} spoor.subscribers(${name})`,
    unsubscribe: `${IN_HERE} spoor.unsubscribe(${name}, type)`
  })
}

/** Throws if a job type has been given by its name. */
const refuseName = (job: unknown): void => {
  if (!Predicate.isString(job)) return
  const message = "Expected a job type, as Job.make gives. To enqueue by name, write spoor.jobs.enqueue(name, payload)"
  throw new InvalidInput({ message })
}

const isCallOptions = (argument: unknown) =>
  Predicate.isObject(argument) &&
  (argument.signal instanceof AbortSignal ||
    (Predicate.hasProperty(argument.transaction, "query") && Predicate.isFunction(argument.transaction.query)))

/** Throws if a call that takes no transaction or signal is given one, since it would commit by itself. */
export const refuseCallOptions = (call: string, args: ReadonlyArray<unknown>): void => {
  if (!args.some(isCallOptions)) return
  const message = `${call} takes no transaction or signal. Make the call through spoor.with({ transaction, signal })`
  throw new InvalidInput({ message })
}

const made = new WeakMap<object, Job>()

/** The same job type in the Effect API. Throws at what is no job type. */
export const toEffectJob = (job: { readonly type: string }): Job => {
  refuseName(job)
  const effectJob = made.get(job) ?? ofDefinition(definitionOf(job))
  made.set(job, effectJob)
  return effectJob
}
