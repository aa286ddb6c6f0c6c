import { describe, expect } from "@effect/vitest"
import { Effect } from "effect"
import { Jobs } from "spoor"
import { drop } from "../../../../server/features/privacy/Drop.ts"
import * as Transaction from "../../../../server/storage/database/Transaction.ts"
import { rewrite } from "../../../../server/storage/log/Rewrite.ts"
import { tablesWith } from "../../../support/dump.ts"
import { scenario, store, story, tables } from "../../../support/spoor.ts"

const stored = Effect.flatMap(
  tables,
  ({ schema, sql }) => sql<{ stream: string; event: object }>`
    select stream, jsonb_build_array(position, tx::text, version, type, data::jsonb - '_tag', body) as event
    from ${schema}.events where kind = 'job' order by position`
)

describe("rewriting events", () => {
  scenario("changes one job's body and fields in a row that it shares, and nothing of the others", function* () {
    const db = yield* store
    const [a = "", b = "", c = ""] = yield* Jobs.enqueueAll("Mail", ["a", "b", "c"], { tags: ["shared"] })
    expect(yield* db.sql`select from ${db.schema}.log where cardinality(streams) = 3`).toHaveLength(1)
    const before = yield* stored
    const change: Parameters<typeof rewrite>[2] = (event) =>
      event._tag === "Enqueued" ? { ...event, payload: '"new"', message: "added" } : event
    yield* Transaction.atomically(db, rewrite(db, [b], change))
    expect(yield* Jobs.history(b)).toMatchObject([{ payload: "new", message: "added", tags: ["shared"] }])
    const others = (rows: typeof before) => rows.filter(({ stream }) => stream === a || stream === c)
    expect(others(yield* stored)).toEqual(others(before))
  })

  scenario("takes shared data out of a row with the last job that has it", function* () {
    const db = yield* store
    const ids = yield* Jobs.enqueueAll("Mail", ["marker-1", "marker-2"], { tags: ["marker"] })
    yield* Jobs.cancelAll({ tag: "marker" })
    const [first = "", second = ""] = ids
    // Past the sixteenth, events have a row each.
    for (let n = 0; n < 20; n++) yield* Jobs.tag(first, [`marker-1-${n}`])

    expect(yield* drop(db, [first], "expired")).toHaveLength(1)
    expect(yield* tablesWith("marker-1")).toEqual([])
    expect(yield* Jobs.get(second)).toMatchObject({ payload: "marker-2", tags: ["marker"] })
    expect(yield* Jobs.history(second)).toMatchObject([{ tags: ["marker"] }, { _tag: "Cancelled" }])

    expect(yield* drop(db, ids, "expired")).toMatchObject([{ id: second }])
    expect(yield* tablesWith("marker")).toEqual([])
    expect(yield* story(second)).toEqual(["Enqueued", "Cancelled", "Erased"])
  })
})
