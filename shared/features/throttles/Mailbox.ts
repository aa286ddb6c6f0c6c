/**
 * An actor's mailbox is a serial group: one key of the built-in throttle `@mailbox`, and always a message's first key.
 * Its rule is constant, so a sender needs no code for the actor, and an operator cannot lift it.
 *
 * It differs from other serial groups in one way. A delayed message, or timer, has no place by its sequence number. Its
 * place is the time when it is due, so it holds up no message that is sent before then.
 */
import * as ThrottleKey from "../../engine/throttles/ThrottleKey.ts"
import type { Enqueued } from "./JobPart.ts"

/** An actor's type, and its key. */
export interface Address {
  readonly actor: string
  readonly key: string
}

type Spec = Pick<typeof Enqueued.Encoded, "throttles" | "line">

const NAME = ThrottleKey.builtIn.mailbox

/** The throttle key of a mailbox. The actor's name is escaped, so the first slash ends it. */
export const keyOf = ({ actor, key }: Address): { readonly name: string; readonly key: string } => ({
  name: NAME,
  key: `${actor.replaceAll(/[%/]/g, encodeURIComponent)}/${key}`
})

export const idOf = (project: string, address: Address): string => ThrottleKey.id(project, keyOf(address))

/** The address in a key of `@mailbox`. */
export const parse: (key: string) => Address = ThrottleKey.parseMailbox

/** The opposite of `idOf`. */
export const addressAt = (id: string): Address => parse(ThrottleKey.parse(id).key ?? "")

/** The mailbox that a job is in, if it is a message. */
export const addressOf = ({ throttles }: Spec): Address | undefined => {
  const first = throttles?.[0]
  return first?.name === NAME && first.key !== null ? parse(first.key) : undefined
}

/** Makes a new job a message. It joins its mailbox's wait queue, unless it needs a turn in a fair queue first. */
export const addressed = <S extends Spec>(spec: S, to: Address): S => {
  const { line = -1, throttles = [] } = spec
  const isFair = ThrottleKey.parseBuiltIn(throttles[line]?.name ?? "")?.kind === "fair"
  return { ...spec, throttles: [{ ...keyOf(to), serial: true }, ...throttles], line: isFair ? line + 1 : 0 }
}
