/** A message is a job in an actor's mailbox. These are its names, and what is registered with its type. */
import * as Schema from "effect/Schema"
import * as Input from "../../Input.ts"
import type { Path } from "../privacy/Sensitivity.ts"
import type { Address } from "../throttles/Mailbox.ts"

/** The name of an actor type. */
export const ActorName: Schema.String = Input.label(100)

/** A message's name has no dot, so that the last dot of its job type ends the actor type's name. */
export const Name: Schema.String = Input.label(100).check(
  Schema.isPattern(/^[^.]*$/, { message: "Expected a name without a dot" })
)

/** The job type of a message. */
export const typeOf = (actor: string, message: string): string => `${actor}.${message}`

/** An actor in a sentence: `Account "a-17"`. */
export const inWords = ({ actor, key }: Address): string => `${actor} ${JSON.stringify(key)}`

/** What is registered with a message's job type, for processes without its code. */
export interface Registered {
  /** The actor type's name. */
  readonly name: string
  readonly expiresAfter?: number | undefined
  /** The sensitive parts of its state, if it has any. */
  readonly sensitive?: ReadonlyArray<Path> | undefined
}
