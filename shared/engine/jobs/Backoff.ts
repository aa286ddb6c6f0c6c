/** How long a job waits between attempts. */
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import { described } from "../../Field.ts"
import * as Input from "../../Input.ts"

const jitter = described(
  Schema.Number.check(Schema.makeFilter((n) => n >= 0 && n <= 1, { message: "Expected a fraction from 0 to 1" })),
  "The share by which a wait varies either way, from 0 to 1."
)
const max = described(Input.Delay, "The longest wait.")

/** A policy as it is stored. Times are in milliseconds. */
export const Policy = Schema.TaggedUnion({
  Exponential: {
    base: described(Input.Delay, "The first wait of an exponential policy."),
    factor: described(Schema.Finite.check(Schema.isGreaterThanOrEqualTo(1)), "What each wait is multiplied by."),
    max,
    jitter
  },
  Linear: { step: described(Input.Delay, "What a linear policy adds to each wait."), max, jitter },
  Delays: {
    delays: described(
      Schema.Array(Input.Delay).check(Schema.isMinLength(1, { message: "Expected at least one delay" })),
      "Each wait in turn. The last is repeated."
    ),
    jitter
  }
})
export type Policy = typeof Policy.Type

/** A policy as users give it, with a message for what is not one at all. */
export const Given: Schema.ConstraintCodec<Policy, unknown> = Schema.declare(
  (input): input is typeof Policy.Encoded => Predicate.hasProperty(input, "_tag"),
  { expected: "a policy from Retry.exponential, Retry.linear or Retry.delays" }
).pipe(Schema.decodeTo(Policy))

/** 15 seconds, doubling to 6 hours. */
export const standard = {
  _tag: "Exponential",
  base: 15_000,
  factor: 2,
  max: 21_600_000,
  jitter: 0.2
} as const satisfies Policy

const nominal = (policy: Policy, attempt: number): number => {
  switch (policy._tag) {
    case "Exponential":
      return policy.base === 0 ? 0 : Math.min(policy.max, policy.base * policy.factor ** (attempt - 1))
    case "Linear":
      return Math.min(policy.max, policy.step * attempt)
    case "Delays":
      return policy.delays[Math.min(attempt, policy.delays.length) - 1] ?? 0
  }
}

/**
 * The wait after `attempt` has failed. `random`, from 0 to 1, picks a point within the jitter either side of the
 * nominal delay. The range ends at the cap, so that capped jobs still spread out.
 */
export const delay = (policy: Policy, attempt: number, random: number): number => {
  const middle = nominal(policy, attempt)
  const low = middle * (1 - policy.jitter)
  const high = Math.min(middle * (1 + policy.jitter), "max" in policy ? policy.max : Input.MAX_MILLIS)
  return Math.round(low + (high - low) * random)
}
