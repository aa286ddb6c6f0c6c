/** Random mixes of throttles and of jobs that need them, for the model and for Postgres. */
import * as fc from "fast-check"
import type { Rule } from "../../../../shared/engine/throttles/Rule.ts"

const onLimit = "wait"

const UNIT_RULES = {
  a: { _tag: "Semaphore", limit: 1, strict: false, onLimit },
  b: { _tag: "Semaphore", limit: 1, strict: false, onLimit },
  c: { _tag: "Semaphore", limit: 1, strict: false, onLimit },
  pair: { _tag: "Semaphore", limit: 2, strict: false, onLimit },
  strict: { _tag: "Semaphore", limit: 1, strict: true, onLimit },
  strict2: { _tag: "Semaphore", limit: 1, strict: true, onLimit },
  serial: { _tag: "Serial", freeze: false, onLimit },
  sliding: { _tag: "SlidingWindow", limit: 1, per: 7001, onLimit },
  fixed: { _tag: "FixedWindow", limit: 2, per: 45_000, onLimit }
} as const satisfies Record<string, Rule>

/** Limits with room for jobs of different costs. */
const COST_RULES = {
  units: { _tag: "Semaphore", limit: 10, strict: false, onLimit },
  seats: { _tag: "Semaphore", limit: 6, strict: true, onLimit },
  tokens: { _tag: "TokenBucket", limit: 3, per: 7001, burst: 10, onLimit },
  quota: { _tag: "SlidingWindow", limit: 10, per: 20_003, onLimit }
} as const satisfies Record<string, Rule>

export const RULES = { ...UNIT_RULES, ...COST_RULES }

export type Name = keyof typeof RULES

/** A job whose runs last `seconds`, and whose first `failures` fail. With `members` it is a batch. */
export interface Work {
  readonly needs: ReadonlyArray<Name>
  readonly seconds: number
  readonly failures: number
  /** What it costs at each throttle, or else all that the throttle allows. */
  readonly cost?: number
  readonly members?: ReadonlyArray<Work>
}

/** The `target` is enqueued once. Each of the `streams` has a backlog for as long as the target waits. */
export interface Mix {
  readonly target: Work
  readonly priority: number
  readonly streams: ReadonlyArray<Work>
}

const names = Object.keys(UNIT_RULES) as Array<Name>
const slots = names.filter((name) => RULES[name]._tag === "Semaphore")

const timing = { seconds: fc.constantFrom(1, 2, 3, 5, 11, 50), failures: fc.constantFrom(0, 0, 0, 1, 2) }

const job = (minLength: number, maxLength: number): fc.Arbitrary<Work> =>
  fc.record({ needs: fc.shuffledSubarray(names, { minLength, maxLength }), ...timing })

const batch = (minLength: number, member: fc.Arbitrary<Work>): fc.Arbitrary<Work> =>
  fc.record({
    needs: fc.shuffledSubarray(slots, { minLength, maxLength: 2 }),
    members: fc.array(member, { minLength: 1, maxLength: 2 }),
    ...timing
  })

const allNeeds = ({ members = [], needs }: Work): ReadonlyArray<Name> => [...needs, ...members.flatMap(allNeeds)]

const isKeptBetweenRuns = (name: Name) => name === "serial" || name.startsWith("strict")

/** Each throttle that some work holds, with one that it may wait for meanwhile. */
const waits = (work: Work): ReadonlyArray<readonly [Name, Name]> => {
  const { members, needs } = work
  if (members !== undefined)
    return [
      ...needs.flatMap((held) => members.flatMap(allNeeds).map((to) => [held, to] as const)),
      ...members.flatMap(waits)
    ]
  return needs
    .filter(isKeptBetweenRuns)
    .flatMap((held) =>
      needs.filter((to) => (held === "serial" ? to !== held : !isKeptBetweenRuns(to))).map((to) => [held, to] as const)
    )
}

/** Two batches whose members need each other's mutex deadlock under any rule, so such mixes are left out. */
const canDeadlock = (all: ReadonlyArray<Work>) => {
  let edges = all.flatMap(waits)
  for (const _ of names) edges = edges.filter(([, to], __, left) => left.some(([held]) => held === to))
  return edges.length > 0
}

const stream = fc.oneof(
  { arbitrary: job(1, 3), weight: 3 },
  { arbitrary: batch(1, job(0, 2)), weight: 2 },
  { arbitrary: batch(1, batch(1, job(0, 1))), weight: 1 }
)

const priced = (costs: ReadonlyArray<number>): fc.Arbitrary<Work> =>
  fc.record({
    needs: fc.shuffledSubarray<Name>(["a", ...(Object.keys(COST_RULES) as Array<Name>)], {
      minLength: 1,
      maxLength: 3
    }),
    cost: fc.constantFrom(...costs),
    ...timing
  })

/** A dear target, and streams of jobs of any cost. */
export const costly: fc.Arbitrary<Mix> = fc.record({
  target: priced([7, 10]),
  priority: fc.constantFrom(0, 100),
  streams: fc.array(priced([1, 1, 2, 3, 9]), { minLength: 2, maxLength: 5 })
})

/** Whatever else runs, each throttle of the target has a stream of its own: of jobs, or of batches if it has slots. */
export const mix: fc.Arbitrary<Mix> = fc
  .record({
    target: fc.oneof({ arbitrary: job(2, 4), weight: 3 }, { arbitrary: batch(2, job(0, 1)), weight: 1 }),
    priority: fc.constantFrom(0, 100),
    rivals: fc.array(fc.tuple(job(0, 0), fc.option(job(0, 1), { freq: 2 }), fc.boolean()), {
      minLength: 4,
      maxLength: 4
    }),
    others: fc.array(stream, { maxLength: 3 })
  })
  .map(({ others, priority, rivals, target }) => {
    const own = rivals.slice(0, target.needs.length).map(([work, member, isBatch], n): Work => {
      const needs = target.needs.slice(n, n + 1)
      return {
        ...work,
        needs,
        ...(isBatch && member && needs.every((name) => slots.includes(name)) && { members: [member] })
      }
    })
    return { target, priority, streams: [...own, ...others] }
  })
  .filter(({ streams, target }) => !canDeadlock([target, ...streams]))
