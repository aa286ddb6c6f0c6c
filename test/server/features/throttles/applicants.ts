/** The first half of a worker's claim, for tests that take the admission into their own hands. */
import { Effect } from "effect"
import { change } from "../../../../server/engine/controls/Change.ts"
import { defineFromSpecs } from "../../../../server/engine/controls/Declare.ts"
import { claim } from "../../../../server/engine/jobs/Claim.ts"
import { store } from "../../../support/spoor.ts"

/** Claims jobs of the type `Work`, and stores the rules that they declare. */
export const claimApplicants = Effect.fnUntraced(function* (project: string, worker: string, slots: number) {
  const db = yield* store
  const from = { rank: -1, runAt: 0, seq: 0 }
  const lane = { type: "Work", queue: "default", from, turn: 0, tier: 0, stride: 1, needsRules: false }
  const lanes = [{ ...lane, capacity: slots, depth: slots }]
  const seen = yield* db.configs.current(db, project)
  const found = yield* claim(db, { project, worker, revision: seen.revision, lanes, slots, suspects: true })
  const specs = new Map(found.candidates.map(({ id, spec }) => [id, spec]))
  yield* change(db, project, defineFromSpecs(seen, [...specs.values()]))
  const applicants = found.candidates.map(({ costs, gates, id }) => ({ id, gates, costs, first: undefined }))
  return { applicants, specs, runs: found.runs, config: yield* db.configs.current(db, project) }
})
