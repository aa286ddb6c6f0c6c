/** What differs between two states, field by field. */
import * as Predicate from "effect/Predicate"

/** A field and its values as JSON. One that was added has no `before`, and one that was removed no `after`. */
export interface Difference {
  readonly path: string
  readonly before: string | undefined
  readonly after: string | undefined
}

const print = (value: unknown): string | undefined => JSON.stringify(value)

/** Equal items at both ends are left out, so that one removed from the front does not show as a change to all the rest. */
const ofLists = (before: ReadonlyArray<unknown>, after: ReadonlyArray<unknown>, path: string) => {
  const shortest = Math.min(before.length, after.length)
  let [head, tail] = [0, 0]
  while (head < shortest && print(before[head]) === print(after[head])) head++
  while (head + tail < shortest && print(before.at(-1 - tail)) === print(after.at(-1 - tail))) tail++
  const [old, now] = [before.slice(head, before.length - tail), after.slice(head, after.length - tail)]
  return (old.length > now.length ? old : now).flatMap((_, n) => differences(old[n], now[n], `${path}[${head + n}]`))
}

/** `undefined` stands for no state. The path of a state that has no fields is empty. */
export const differences = (before: unknown, after: unknown, path = ""): ReadonlyArray<Difference> => {
  if (Array.isArray(before) && Array.isArray(after)) return ofLists(before, after, path)
  const earlier = before === undefined && path === "" ? {} : before
  if (Predicate.isObject(earlier) && Predicate.isObject(after)) {
    const [old, now] = [new Map(Object.entries(earlier)), new Map(Object.entries(after))]
    return [...new Set([...now.keys(), ...old.keys()])].flatMap((name) =>
      differences(old.get(name), now.get(name), path === "" ? name : `${path}.${name}`)
    )
  }
  const found = { path, before: print(before), after: print(after) }
  return found.before === found.after ? [] : [found]
}
