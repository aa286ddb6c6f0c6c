import { Effect } from "effect"
import { CurrentTransformer } from "effect/sql/Statement"
import { Job, Worker } from "spoor"
import { expect } from "vitest"
import type * as Db from "../../../../server/storage/database/Db.ts"
import * as Template from "../../../../server/storage/database/Template.ts"
import { scenario, start, store } from "../../../support/spoor.ts"

type Given = Template.Given<{ name: string; n: number }>

const build = ({ schemaName, sql }: Db.Db, { n, name }: Given, isDoubled: boolean) =>
  sql`select ${name}::text as name, ${schemaName}::text as schema, ${isDoubled ? sql`${n} + ${n}` : n} as n`

scenario("a template gives what building the statement gives, and builds it once for each Db and shape", function* () {
  const db = yield* store
  const other = { ...db, schemaName: "other" }
  let builds = 0
  const template = Template.make(
    (on: Db.Db, given: Given, isDoubled: boolean) => (builds++, build(on, given, isDoubled))
  )
  for (const values of [
    { name: "a", n: 1 },
    { name: "'; $1 --", n: 2 }
  ]) {
    for (const on of [db, other]) {
      for (const isDoubled of [false, true])
        expect(template(on, values, isDoubled)).toEqual(build(on, values, isDoubled).compile())
    }
  }
  expect(builds).toBe(4)
  const rows = yield* db.sql.unsafe(...template(db, { name: "'; $1 --", n: 3 }, true))
  expect(rows).toEqual([{ name: "'; $1 --", schema: db.schemaName, n: 6 }])
})

scenario("a plain job's claim and success are not put together from fragments", function* () {
  const Plain = Job.make("Plain")
  const segments = new Map<string, number>()
  const life = Effect.andThen(
    start(
      Plain.toLayer(() => Effect.void),
      Worker.layer()
    ),
    Plain.run()
  )
  yield* Effect.provideService(Effect.scoped(life), CurrentTransformer, (statement) => {
    const [text] = statement.compile()
    if (text.includes("started as (")) segments.set("started", statement.segments.length)
    // The throttles' maintenance also has a query named `ended`, but not as its first.
    if (text.includes("with ended as (")) segments.set("ended", statement.segments.length)
    return Effect.succeed(statement)
  })
  expect(Object.fromEntries(segments)).toEqual({ started: 1, ended: 1 })
})
