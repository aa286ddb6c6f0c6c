/** The order in which a worker's queues get its slots. */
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

/** The standing of `queue`, among the `active` queues that have work. */
export const standing = (
  order: QueueOrder,
  listed: ReadonlyArray<Listed>,
  active: ReadonlyArray<string>,
  queue: string
): Standing => {
  switch (order) {
    case "rotation":
      return { tier: 0, stride: 1 }
    case "weighted":
      return { tier: 0, stride: 1 / (listed.find(({ name }) => name === queue)?.weight ?? 1) }
    case "oldest":
      return { tier: 0, stride: 0 }
    case "strict":
      return { tier: listed.findIndex(({ name }) => name === queue), stride: 0 }
    case "alphabetical":
      return { tier: active.filter((other) => other < queue).length, stride: 0 }
  }
}
