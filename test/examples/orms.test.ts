/** Runs the recipe of each ORM, against the built package. */
import { execFile } from "node:child_process"
import { join } from "node:path"
import { promisify } from "node:util"
import { expect, it } from "vitest"
import "../support/prismaClient.ts"
import { otherDatabase } from "../server/entries/promise/otherDatabase.ts"
import { root } from "./manual.ts"

it.each([
  "examples/recipes/drizzle.ts",
  "examples/recipes/prisma.ts",
  "examples/recipes/kysely.ts",
  "examples/recipes/knex.ts",
  "examples/recipes/typeorm.ts",
  "examples/recipes/postgres-js.ts"
])("%s places an order, and its job marks it as paid", async (path) => {
  const env = { ...process.env, DATABASE_URL: await otherDatabase() }
  const { stdout } = await promisify(execFile)(process.execPath, [join(root, path)], { env, timeout: 50_000 })
  expect(stdout).toBe('[{"id":"A-17","paid":true}]\n')
})
