/** What a run writes to its job. */
import type * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { Of } from "../../shared/job/Command.ts"
import type { Entry } from "../../shared/job/StepEvent.ts"
import { execute, type Verdict } from "../jobs/execute.ts"
import type { Store } from "../jobs/Store.ts"
import { together } from "./together.ts"

const sizeOf = (entry: Entry) => {
  if (entry._tag === "StepCompleted") return entry.result.length
  return entry._tag === "ChildrenEnded" ? entry.outcomes.length : 0
}

const record = together<{ readonly id: string; readonly command: Of<"Record"> }, Verdict>(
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
  record(
    store,
    entries.map((entry, n) => ({ id, command: { _tag: "Record", entry, ordinal: count + n + 1 } }))
  )
