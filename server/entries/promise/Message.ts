/** Messages: published once, and handled by each subscriber as a job of its own. */
import { setDefinition } from "../api/JobType.ts"
import { checkMessageOptions } from "../api/Publisher.ts"
import { withAdvice } from "../api/UsageErrors.ts"
import { define, type Job, ofDefinition, type Options } from "./JobMethods.ts"
import type { Schema } from "./JobType.ts"

export type { PublishOptions } from "../api/Publisher.ts"

declare const schema: unique symbol

/** A kind of message, for `spoor.publish`. */
export interface Message<Payload extends Schema = Schema> {
  readonly name: string
  readonly [schema]?: Payload

  /** A job type that gets this message. It is subscribed from when a worker with its handler first starts. */
  subscriber<Success extends Schema = Schema<unknown, void>, Error extends Schema = Schema<never>>(
    type: string,
    options?: Omit<Options<Payload, Success, Error>, "payload">
  ): Job<Payload, Success, Error>
}

/** Defines a message. A mistake in the options throws `InvalidInput`, as the module loads. */
export const make = <Payload extends Schema = Schema<void>>(
  name: string,
  options: { readonly payload?: Payload } = {}
): Message<Payload> => {
  checkMessageOptions(options)
  const message: Message<Payload> = {
    name,
    subscriber: (type, own) => ofDefinition({ ...define(type, { ...own, ...options }), message: name })
  }
  const advice = {
    publish: `In spoor/promise, write spoor.publish(${name}, payload)`,
    subscribers: `In spoor/promise, write spoor.subscribers(${name})`,
    unsubscribe: `In spoor/promise, write spoor.unsubscribe(${name}, type)`
  }
  return setDefinition(withAdvice(message, name, advice), define(name, options))
}
