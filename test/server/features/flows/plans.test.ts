import { Effect } from "effect"
import { expect } from "vitest"
import { flows } from "../../../../server/features/flows/Capability.ts"
import { scenario, store, tables } from "../../../support/spoor.ts"
import { genericPlans, type Plan } from "../../engine/jobs/genericPlan.ts"

const indexesOf = (plan: Plan): Array<string> => [plan["Index Name"] ?? [], ...(plan.Plans ?? []).map(indexesOf)].flat()

scenario("pruning finds a job's edges by their child, though no flow has run yet", function* () {
  const { schema, sql } = yield* tables
  const [text, parameters] = flows.prune!.remove!(yield* store, []).compile()
  const indexes = Effect.map(genericPlans(text, parameters.length), (plans) => plans.flatMap(indexesOf))
  expect(yield* indexes).toEqual(["edges_pkey"])
  yield* sql`vacuum analyze ${schema}.edges`
  expect(yield* indexes).toEqual(["edges_pkey"])
})
