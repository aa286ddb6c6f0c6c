/** A sliding window that all keys share, in which each busy key gets from `min` to `max` starts. */
import type { Of } from "../../../engine/throttles/Rule.ts"
import * as Capacity from "../Capacity.ts"
import * as Usage from "../Usage.ts"
import type { DeclaredKind, Demand } from "./Kind.ts"
import * as Window from "./Window.ts"

/** Divides `capacity` among `count` keys, the first ones getting what does not divide evenly. */
const divide = ({ max, min }: Of<"DynamicWindow">, capacity: number, count: number) => {
  const served = Math.min(count, Math.max(1, Math.floor(capacity / min)))
  const share = (place: number) => Math.min(max, Math.floor(capacity / served) + (place < capacity % served ? 1 : 0))
  // What the maximum leaves over goes to the next key, although it is less than the minimum.
  return (place: number) =>
    place < served ? share(place) : place === served ? Math.max(0, capacity - served * max) : 0
}

/**
 * How many more starts each `busy` key may have now. The keys come longest waiting first. A key with starts in the
 * window keeps its share, and could do so for ever, so a key that has waited a whole window goes ahead of it. A job
 * that costs more than its key's whole share may go once the key has used none, or it would wait as long as others are busy.
 */
export const shares = (
  rule: Of<"DynamicWindow">,
  usage: Usage.Usage,
  busy: ReadonlyArray<string>,
  now: number,
  waits: ReadonlyMap<string, number> = new Map(),
  costs: ReadonlyMap<string, number> = new Map()
): ReadonlyMap<string, number> => {
  const entries = Usage.current(usage, now)
  const used = new Map<string, number>()
  for (const [, count, key = ""] of entries) used.set(key, (used.get(key) ?? 0) + count)
  const waiting = new Set(busy)
  const overdue = busy.filter((key) => (waits.get(key) ?? 0) >= rule.per)
  const keys = [...new Set([...overdue, ...[...used.keys()].filter((key) => waiting.has(key)), ...busy])]

  let free = Math.max(0, rule.limit - Window.total(entries))
  const usedByIdle = Window.total(entries.filter(([, , key = ""]) => !waiting.has(key)))
  const shareAt = divide(rule, Math.max(0, rule.limit - usedByIdle), keys.length)
  return new Map(
    keys.map((key, place) => {
      const left = shareAt(place) - (used.get(key) ?? 0)
      const capacity = Math.min(free, Math.max(left, left > 0 && !used.has(key) ? (costs.get(key) ?? 1) : 0))
      free -= capacity
      return [key, capacity]
    })
  )
}

const enqueueCapacity = (rule: Of<"DynamicWindow">, usage: Usage.Usage, demand: Demand, now: number) => {
  const { count, key } = demand
  const [entries, ofAll] = [Usage.current(usage, now), Window.enqueueCapacity(rule, usage, demand, now)]
  // An enqueue limit has no wait queue, so the busy keys are those that have enqueued in this window.
  const available = shares(rule, usage, [...entries.map(([, , other = ""]) => other), key], now).get(key) ?? 0
  const own = entries.filter(([, , other]) => other === key)
  const isOwnFault = own.length > 0 && Window.total(entries) + count <= rule.limit
  return { ...ofAll, available, opensAt: isOwnFault ? Window.nextOpening(own, rule.max) : ofAll.opensAt }
}

export const kind: DeclaredKind<Of<"DynamicWindow">> = {
  ...Window.kind,
  meter: { ...Window.meter, enqueueCapacity },
  maxCost: ({ limit, max }) => Math.min(limit, max),
  // Any start that stops counting can change the shares, whatever is asked for.
  capacity: ({ limit }, { share, usage }, now) =>
    Capacity.make(share, "none", Window.nextOpening(Usage.current(usage, now), limit)),
  shares,
  limitOption: "capacity",
  describe: (rule, format) =>
    `${Window.kind.describe(rule, format)} in all, ${rule.min} to ${format.number(rule.max)} for each key`
}
