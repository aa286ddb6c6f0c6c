/** Messages: published once, and handled by each subscriber as a job of its own. */
import * as Result from "effect/Result"
import type * as Schema from "effect/Schema"
import * as Definition from "../../engine/jobs/Definition.ts"
import { ofDefinition } from "./JobMethods.ts"
import type { Codec } from "./JobType.ts"
import { checkMessageOptions, type Message, publisher } from "./Publisher.ts"

export type { Message, PublishOptions } from "./Publisher.ts"

/** Defines a message. A mistake in the options throws `InvalidInput`, as the module loads. */
export const make = <Payload extends Codec = Schema.Void>(
  name: string,
  options: { readonly payload?: Payload } = {}
): Message<Payload> => {
  checkMessageOptions(options)
  return {
    ...publisher(Result.getOrThrow(Definition.make(name, options))),
    subscriber: (type, own) =>
      ofDefinition({ ...Result.getOrThrow(Definition.make(type, { ...own, ...options })), message: name })
  }
}
