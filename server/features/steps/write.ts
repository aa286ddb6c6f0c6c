/** What a run writes to its job. */
import type * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Of } from "../../../shared/engine/jobs/Command.ts"
import type { Entry } from "../../../shared/features/steps/JobPart.ts"
import { execute, type Verdict } from "../../engine/jobs/execute.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import { batched } from "./batching.ts"

const sizeOf = (entry: Entry) => {
  if (entry._tag === "StepCompleted") return entry.result.length
  return entry._tag === "ChildrenEnded" ? entry.outcomes.length : 0
}

const writes = batched<{ readonly id: string; readonly command: Of<"Record"> }, Verdict>(
  (store, requests) => execute(store, requests, "skip"),
  ({ command }) => sizeOf(command.entry)
)

/** Writes a job's next entries, which follow the `count` that it has. It can be repeated, and waits for no lock. */
export const write = (
  store: Store,
  id: string,
  count: number,
  entries: ReadonlyArray<Entry>
): Effect.Effect<ReadonlyArray<Verdict>, SqlError> =>
  writes(store).submitAll(
    entries.map((entry, n) => ({ id, command: { _tag: "Record", entry, ordinal: count + n + 1 } }))
  )
