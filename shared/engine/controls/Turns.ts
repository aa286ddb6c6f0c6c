/** The order in which a worker's queues get its slots. */
import * as Order from "effect/Order"
import * as Schema from "effect/Schema"

export const QueueOrder = Schema.Literals(["rotation", "oldest", "alphabetical", "strict", "weighted"])
export type QueueOrder = typeof QueueOrder.Type

/** A queue that a worker lists. */
export interface Listed {
  readonly name: string
  readonly weight?: number | undefined
  /** How many of its jobs this worker runs at once. */
  readonly concurrency?: number | undefined
}

/**
 * How a queue competes for slots, by stride scheduling. The lowest tier goes first. Within a tier, a queue's `n`th job
 * is due at `turn + n * stride`, and the older job wins a tie. So one statement serves every `QueueOrder`.
 */
export interface Standing {
  readonly tier: number
  readonly stride: number
}

/** What an order makes of the names of queues. */
export interface Ranking {
  /** Negative if `a` is in a lower tier than `b`, and 0 if they share one. */
  readonly compareTiers: (a: string, b: string) => number
  readonly strideOf: (queue: string) => number
}

export const ranking = (order: QueueOrder, listed: ReadonlyArray<Listed>): Ranking => {
  switch (order) {
    case "rotation":
      return { compareTiers: () => 0, strideOf: () => 1 }
    case "weighted": {
      const weights = new Map(listed.map(({ name, weight }) => [name, weight]))
      return { compareTiers: () => 0, strideOf: (queue) => 1 / (weights.get(queue) ?? 1) }
    }
    case "oldest":
      return { compareTiers: () => 0, strideOf: () => 0 }
    case "strict": {
      // Reversed, so that a name that is listed twice keeps its first place.
      const tiers = new Map(listed.map(({ name }, tier) => [name, tier] as const).toReversed())
      return { compareTiers: (a, b) => (tiers.get(a) ?? -1) - (tiers.get(b) ?? -1), strideOf: () => 0 }
    }
    case "alphabetical":
      return { compareTiers: Order.String, strideOf: () => 0 }
  }
}
