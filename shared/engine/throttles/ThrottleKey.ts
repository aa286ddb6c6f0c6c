/**
 * A throttle key is one key of one throttle, and the unit that is limited and locked. Tables and events call it a
 * `gate`. Its id is one text, `project␟name␟key`, so that one index serves every lookup and a throttle's keys are a
 * range.
 */
import * as Schema from "effect/Schema"

const SEPARATOR = "\x1F"

/** A throttle key within a project. `key` is `null` while it is unresolved: only a worker's code can compute it. */
export const ThrottleKey = Schema.Struct({ name: Schema.String, key: Schema.NullOr(Schema.String) })
export type ThrottleKey = typeof ThrottleKey.Type

export const id = (project: string, { key, name }: ThrottleKey): string =>
  project + SEPARATOR + name + (key === null ? "" : SEPARATOR + key)

export const parse = (text: string): ThrottleKey & { readonly project: string } => {
  const first = text.indexOf(SEPARATOR)
  const second = text.indexOf(SEPARATOR, first + 1)
  const project = text.slice(0, first)
  return second === -1
    ? { project, name: text.slice(first + 1), key: null }
    : { project, name: text.slice(first + 1, second), key: text.slice(second + 1) }
}

/** The ids from `from` up to, but not including, `to`. */
export interface Range {
  readonly from: string
  readonly to: string
}

/** The ids of all of a project's throttle keys, or of the resolved keys of one throttle. */
export const range = (project: string, name?: string): Range => {
  const prefix = name === undefined ? project : project + SEPARATOR + name
  return { from: prefix + SEPARATOR, to: `${prefix}\x20` }
}

/**
 * The throttles that Spoor makes for plans, and for options of queues and jobs. No user's throttle begins with `@`.
 */
export const builtIn = {
  plan: "@plan",
  /** Keeps apart the jobs of one unique key, if they are unique only while they wait. */
  unique: "@unique",
  /** Keeps the messages of each actor in order. */
  mailbox: "@mailbox",
  queue: (queue: string): string => `@queue:${queue}`,
  fair: (queue: string): string => `@fair:${queue}`,
  type: (type: string): string => `@type:${type}`,
  autoPause: (type: string): string => `@autoPause:${type}`
}

export const isBuiltIn = (name: string): boolean => name.startsWith("@")

/** The kind of a built-in throttle, and the queue or job type that it is for. */
export const parseBuiltIn = (
  name: string
): { readonly kind: keyof typeof builtIn; readonly subject: string } | undefined => {
  const [, kind = "", subject = ""] = /^@(\w+)(?::(.*))?$/s.exec(name) ?? []
  return Object.hasOwn(builtIn, kind) ? { kind: kind as keyof typeof builtIn, subject } : undefined
}

/** The throttle key of a project's plan. */
export const ofPlan = (project: string): string => id(project, { name: builtIn.plan, key: "" })

/** Whether an id is that of an actor's mailbox. */
export const isMailbox = (text: string | undefined): boolean =>
  text?.startsWith(builtIn.mailbox + SEPARATOR, text.indexOf(SEPARATOR) + 1) ?? false

/** The actor's type and key in a key of `@mailbox`. The type is escaped, so the first slash ends it. */
export const parseMailbox = (key: string): { readonly actor: string; readonly key: string } => {
  const slash = key.indexOf("/")
  return { actor: key.slice(0, slash).replaceAll(/%2[5F]/g, decodeURIComponent), key: key.slice(slash + 1) }
}

/** The name prefixes of the caps on a queue or a project. A job parked at one keeps its fair queue's ticket. */
export const CAPS: ReadonlyArray<string> = [builtIn.queue(""), builtIn.plan]
