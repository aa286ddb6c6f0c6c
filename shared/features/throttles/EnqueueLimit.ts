/** Decides whether an enqueue limit accepts some new jobs. */
import type { Rule } from "../../engine/throttles/Rule.ts"
import type { Capacity } from "./Capacity.ts"
import * as Kinds from "./Kinds.ts"
import type * as Usage from "./Usage.ts"

export interface Request {
  readonly rule: Rule
  readonly key: string
  readonly count: number
}

/** A refusal has no events. Once it is reported, further refusals go unreported until `quietUntil`. */
export interface Decision {
  readonly events: ReadonlyArray<Usage.Event>
  readonly refusal?: { readonly resetAt: number | null; readonly quietUntil: number }
}

/** How often to report refusals, for a throttle that has no window. */
const NOTICE_EVERY = 60_000

/** A rate limit counts its enqueues in `usage`. Any other kind goes by `capacity`. */
export const decide = (
  request: Request,
  usage: Usage.Usage,
  capacity: Pick<Capacity, "available" | "opensAt"> | undefined,
  now: number
): Decision => {
  const { count, rule } = request
  const { meter } = Kinds.of(rule)
  if (meter?.counts === "starts" && meter.enqueueCapacity !== null) {
    const { available, opensAt, quietUntil } = meter.enqueueCapacity(rule, usage, request, now)
    if (count <= available) return { events: meter.spend(rule, usage, request, now) }
    return { events: [], refusal: { resetAt: opensAt, quietUntil } }
  }
  const { available, opensAt } = capacity ?? { available: 0, opensAt: null }
  if (count <= available) return { events: [] }
  return { events: [], refusal: { resetAt: opensAt, quietUntil: opensAt ?? now + NOTICE_EVERY } }
}
