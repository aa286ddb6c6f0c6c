/** A throttle in words. */
import { inWords } from "../../shared/engine/throttles/Rule.ts"
import * as ThrottleKey from "../../shared/engine/throttles/ThrottleKey.ts"
import * as Kinds from "../../shared/features/throttles/Kinds.ts"
import type { CapView, ThrottleKeyView, ThrottleView } from "../../shared/insight/views/Info.ts"
import { capital, exactly, number } from "../ui/format.ts"
import { type Condition, stoppages } from "../ui/Tone.ts"
import { keyCondition } from "./keys.ts"

const builtIns: Record<keyof typeof ThrottleKey.builtIn, string> = {
  plan: "The plan's limits",
  unique: "Unique keys",
  mailbox: "Mailbox",
  queue: "Cap of queue",
  type: "Cap of",
  fair: "Turns in queue",
  autoPause: "Auto-pause of"
}

/** Spoor's own throttles have names that were not made for reading. */
export const throttleName = (name: string): string => {
  const builtIn = ThrottleKey.parseBuiltIn(name)
  return builtIn ? `${builtIns[builtIn.kind]} ${builtIn.subject}`.trimEnd() : name
}

export const ruleWords = (rule: ThrottleView["declared"], { hasCosts }: ThrottleView): string =>
  Kinds.of(rule).describe(rule, { number, duration: exactly, unit: hasCosts ? "unit" : undefined })

/** The kind and the rule in force. */
export const describe = (throttle: ThrottleView): string => {
  const { declared, kind, overridden, rule } = throttle
  return `${capital(inWords(kind))}: ${ruleWords(rule ?? declared, throttle)}${overridden && rule ? " (changed)" : ""}`
}

/** A cap of a queue or a job type. */
export const capWords = (cap: number | null): string => (cap === null ? "any number" : `at most ${number(cap)}`)

/** The cap in force, and the code's if an operator has changed it. */
export const describeCap = ({ declared, inForce, overridden }: CapView): string =>
  capital(capWords(inForce)) + (overridden ? ` (the code says ${capWords(declared)})` : "")

/** The limit of the rule in force, or a bucket's size. A rule without one, such as a serial group, lets one job through. */
export const limitOf = ({ rule }: ThrottleView): number | undefined => {
  if (rule === null) return undefined
  if ("burst" in rule) return rule.burst
  return "limit" in rule ? rule.limit : 1
}

/** What a key's use counts against. In a dynamic window that is its share, as far as the other keys leave it one. */
export const limitOfKey = (throttle: ThrottleView, key: ThrottleKeyView | undefined): number | undefined => {
  const { rule } = throttle
  if (rule?._tag !== "DynamicWindow") return limitOf(throttle)
  return Math.min(rule.max, rule.limit, (key?.used ?? 0) + (key?.available ?? Infinity))
}

export const isCircuit = ({ declared }: ThrottleView): boolean => declared._tag === "CircuitBreaker"

/** The condition of the throttle's first key, which is the worst off. */
export const conditionOf = (throttle: ThrottleView): Condition => {
  if (throttle.rule === null) return { tone: "neutral", label: "Lifted" }
  return Kinds.isZero(throttle.rule) ? stoppages.zero_limit : keyCondition(throttle.keys[0], isCircuit(throttle))
}
