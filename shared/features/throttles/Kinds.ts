/** The registry of the kinds of throttle. Code that treats kinds differently asks here, so that none can be left out. */
import { type Declared, inWords, kindOf, type Of, type Override, type Rule } from "../../engine/throttles/Rule.ts"
import * as Capacity from "./Capacity.ts"
import * as AutoPause from "./kinds/AutoPause.ts"
import * as CircuitBreaker from "./kinds/CircuitBreaker.ts"
import * as DynamicWindow from "./kinds/DynamicWindow.ts"
import * as Fair from "./kinds/Fair.ts"
import { type DeclaredKind, heldBy, type Kind } from "./kinds/Kind.ts"
import * as Plan from "./kinds/Plan.ts"
import * as Semaphore from "./kinds/Semaphore.ts"
import * as Serial from "./kinds/Serial.ts"
import * as TokenBucket from "./kinds/TokenBucket.ts"
import * as Window from "./kinds/Window.ts"

type Registry = {
  readonly [Tag in Rule["_tag"]]: Tag extends Declared["_tag"] ? DeclaredKind<Of<Tag>> : Kind<Of<Tag>>
}

export const registry: Registry = {
  Semaphore: Semaphore.kind,
  Serial: Serial.kind,
  FixedWindow: Window.kind,
  SlidingWindow: Window.kind,
  TokenBucket: TokenBucket.kind,
  DynamicWindow: DynamicWindow.kind,
  CircuitBreaker: CircuitBreaker.kind,
  Fair: Fair.kind,
  AutoPause: AutoPause.kind,
  Plan: Plan.kind
}

/** For a rule that a newer release has stored. Its jobs wait for a process that knows it, and all others go on. */
const unknownKind: Kind<Rule> = {
  order: "priority",
  queueRank: 2,
  keepsTurns: false,
  meter: null,
  hasSlots: () => false,
  isZero: () => false,
  capacity: (_, __, now) => Capacity.make(0, "none", now + 1000),
  inspect: (_, facts) => heldBy(facts)
}

/** The kind of a rule. Pass that same rule to the kind's functions. */
export function of(rule: Declared): DeclaredKind<Declared>
export function of(rule: Rule): Kind<Rule>
export function of(rule: Rule): unknown {
  return registry[rule._tag] ?? unknownKind
}

/** A key's capacity under its rule, or none while it is held. */
export const capacityOf = (rule: Rule, facts: Capacity.Facts, now: number, units?: number): Capacity.Capacity => {
  const [capacity, until] = [of(rule).capacity(rule, facts, now, units), facts.hold?.until]
  return until === undefined ? capacity : { ...capacity, available: 0, opensAt: until, heldUntil: until }
}

/** The order in which a throttle key admits jobs. */
export const orderOf = (rule: Rule | undefined): Kind<Rule>["order"] =>
  rule === undefined ? "priority" : of(rule).order

/** Whether a rule limits starts over time, as a window does. */
export const limitsRate = (rule: Rule): boolean => {
  const { meter } = of(rule)
  return meter?.counts === "starts" && meter.enqueueCapacity !== null
}

/** Whether a rule counts how each run ends. */
export const countsOutcomes = (rule: Rule | undefined): boolean =>
  rule !== undefined && of(rule).meter?.counts === "outcomes"

/** Whether all the keys of a throttle share one limit. */
export const sharesLimit = (rule: Rule | undefined): boolean => rule !== undefined && of(rule).shares !== undefined

/** Whether a rule lets no job through, however long it waits. */
export const isZero = (rule: Rule | null | undefined): boolean => rule != null && of(rule).isZero(rule)

/** The most that a job may cost, if the rule takes costs. A limit of 0 is a pause, and so rules out no cost. */
export const maxCost = (rule: Rule | undefined): number | undefined =>
  rule === undefined || isZero(rule) ? undefined : of(rule).maxCost?.(rule)

/** Whether a job costs more than a rule can ever admit. */
export const isTooDear = (rule: Rule | undefined, cost: number): boolean => cost > (maxCost(rule) ?? Infinity)

/** The units that a cost takes under a rule. A deploy may have changed the throttle to a kind that takes no costs. */
export const unitsOf = (rule: Rule | undefined, cost: number): number =>
  cost === 1 || rule === undefined || of(rule).maxCost === undefined ? 1 : cost

/** The rule in force, if the throttle has not been removed. */
export const overridden = (rule: Rule, { burst, limit, max, min, per, removed }: Override): Rule | undefined => {
  if (removed === true) return undefined
  // An override outlasts deploys, so it may have been made for another rule than this one.
  const least = of(rule).refusesZero === undefined ? 0 : 1
  return {
    ...rule,
    // An unknown kind has no capacity, and that must not cancel or refuse its jobs.
    ...(of(rule) === unknownKind && { onLimit: "wait" }),
    ...("limit" in rule && limit !== undefined && { limit: Math.max(least, limit) }),
    ...("per" in rule && per !== undefined && { per }),
    ...("burst" in rule && burst !== undefined && { burst }),
    ...("max" in rule && { min: Math.min(min ?? rule.min, max ?? rule.max), max: max ?? rule.max })
  }
}

/** Why an operator's changes cannot be added to a rule's `earlier` override. It begins with the field. */
export const rejectionOf = (changes: Override, rule: Rule, earlier: Override): string | undefined => {
  const absent = (["limit", "per", "burst", "min", "max"] as const).find(
    (field) => changes[field] !== undefined && !(field in rule)
  )
  if (absent !== undefined) return `${absent}: a ${inWords(kindOf(rule))} has no ${absent}`
  const { refusesZero } = of(rule)
  if (refusesZero !== undefined && changes.limit === 0) return `limit: ${refusesZero}`
  const max = changes.max ?? earlier.max ?? ("max" in rule ? rule.max : Infinity)
  return (changes.min ?? 0) > max ? `min: a key's least share cannot be more than its most, which is ${max}` : undefined
}
