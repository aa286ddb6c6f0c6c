import * as Quota from "../../shared/project/Quota.ts"
import type * as Entities from "../log/Entities.ts"

/** The stream of one shard, named by its number. It is cut short behind snapshots, but stays, so that the pruner never meets a writer. */
export const kind: Entities.Kind<Quota.Shard, Quota.Event> = {
  kind: "quota",
  initial: Quota.initial,
  evolve: Quota.evolve,
  expiry: () => null
}
