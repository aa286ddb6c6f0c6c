import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { Jobs } from "spoor"
import * as Db from "../../../../server/storage/database/Db.ts"
import { migrate, script, VERSION } from "../../../../server/storage/database/Migrate.ts"
import { tables, withSpoor } from "../../../support/spoor.ts"
import { json, refusal, spoor, unusedSchema } from "./terminal.ts"

describe("spoor migrate", () => {
  it.live("creates the schema once", () =>
    Effect.gen(function* () {
      const schema = yield* unusedSchema
      expect(yield* json(["migrate", "--schema", schema])).toEqual({ schema, from_version: 0, to_version: VERSION })
      expect((yield* spoor(["migrate", "--schema", schema])).stdout).toContain("is up to date")
    }).pipe(withSpoor())
  )

  it.live("prints the SQL unchanged, without a database", () =>
    Effect.gen(function* () {
      const env = { DATABASE_URL: "postgres://127.0.0.1:1/none", SPOOR_SCHEMA: "Jobs" }
      expect(yield* spoor(["migrate", "--print"], { env })).toEqual({ code: 0, stdout: script("Jobs"), stderr: "" })
    })
  )
})

describe("the commands that end at once", () => {
  it.live("create no schema that was named, and never upgrade one", () =>
    Effect.gen(function* () {
      const { sql } = yield* tables
      const schema = yield* unusedSchema
      expect(yield* refusal(["jobs", "enqueue", "A", "--schema", schema])).toContain(
        `Run "spoor migrate --schema ${schema}", or pass a --schema that has: `
      )

      yield* migrate(Db.make(sql, schema))
      yield* sql`delete from ${sql(schema)}.spoor_migrations where version = ${VERSION}`
      expect(yield* refusal(["jobs", "list", "--schema", schema])).toContain('Run "spoor migrate"')
    }).pipe(withSpoor())
  )
})

describe("spoor verify and spoor rebuild", () => {
  it.live("find a row that differs from the log, and mend it", () =>
    Effect.gen(function* () {
      const { schema, sql } = yield* tables
      const [id] = yield* Jobs.enqueueAll("A", [1, 2, 3])
      yield* sql`update ${schema}.jobs set priority = 9 where id = ${id}`

      expect(yield* spoor(["verify"])).toEqual({
        code: 1,
        stdout: `jobs ${id}: priority is 9, but the log says 0\n3 jobs checked, 1 difference.\n`,
        stderr: expect.stringMatching(/^So far: 3 jobs checked.*\nspoor: Found 1 difference .*"spoor rebuild".*\n$/)
      })
      expect(yield* json(["rebuild"])).toMatchObject({ jobs: 3, differences: 1, repaired: 1, examples: [{ id }] })
      expect(yield* json(["verify"])).toEqual({ jobs: 3, differences: 0, repaired: 0, examples: [] })
    }).pipe(withSpoor())
  )

  it.live("fail on a gap in the log, which nothing can mend", () =>
    Effect.gen(function* () {
      const { schema, sql } = yield* tables
      const id = yield* Jobs.enqueue("A")
      yield* Jobs.tag(id, ["a"])
      yield* Jobs.tag(id, ["b"])
      yield* sql`update ${schema}.log set version = 9 where kind = 'job' and version = 3`
      expect(yield* spoor(["rebuild"])).toMatchObject({
        code: 1,
        stderr: expect.stringContaining("Could not repair 1")
      })
      yield* sql`update ${schema}.log set version = 3 where kind = 'job' and version = 9`
    }).pipe(withSpoor())
  )
})
