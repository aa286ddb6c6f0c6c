/** The examples that need a database or a server to be there already. */
import { Effect } from "effect"
import { join } from "node:path"
import { describe, expect } from "vitest"
import { checkout } from "../server/cli/terminal.ts"
import { serve, tenant } from "../server/http/server.ts"
import { spawnCommand } from "../support/children.ts"
import { databaseUrl } from "../support/postgres.ts"
import { scenario, tables } from "../support/spoor.ts"

const outputOf = Effect.fnUntraced(function* (path: string, env: NodeJS.ProcessEnv) {
  const child = yield* spawnCommand(process.execPath, [join(checkout, path)], { env: { ...process.env, ...env } })
  return [yield* child.exited, ...child.log]
})

describe("the examples", () => {
  scenario("examples/promise.ts prints what it should, and lets its process end", function* () {
    const { sql } = yield* tables
    const url = new URL(databaseUrl)
    const name = `example_${crypto.randomUUID().slice(-12)}`
    url.pathname = name
    yield* Effect.acquireRelease(sql`create database ${sql(name)}`.unprepared, () =>
      Effect.orDie(sql`drop database ${sql(name)} with (force)`.unprepared)
    )
    expect(yield* outputOf("examples/promise.ts", { DATABASE_URL: url.href })).toEqual([
      0,
      "R-1",
      "Declined: over_limit",
      "R-3",
      "R-4 from B-7, approved by Ada"
    ])
  })

  scenario("examples/client.ts prints what it should, and lets its process end", function* () {
    const { key, url } = yield* tenant(yield* serve(), "shop")
    expect(yield* outputOf("examples/client.ts", { SPOOR_URL: url, SPOOR_API_KEY: key })).toEqual([
      0,
      'One job: true. Cancelled: false. Result: "coast-800.jpg"'
    ])
  })
})
