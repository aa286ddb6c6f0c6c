/** The built package's types, as projects that compile to CommonJS resolve them. */
import { join } from "node:path"
import { expect, it } from "vitest"
import { projectWith } from "./built.ts"
import { checkout, run } from "./projects.ts"

const tool = (name: string) => join(checkout, "node_modules/.bin", name)

// A type that does not resolve is `any`, which only an expected error shows.
const PROGRAM = `
  import { Database } from "spoor"
  import { SpoorClient } from "spoor/http"
  import { Otel } from "spoor/otel"
  import { Job, Spoor } from "spoor/promise"
  import { TestSpoor } from "spoor/testing"
  import { z } from "zod"

  const Double = Job.make("Double", { payload: z.int(), success: z.int() })
  export const main = async (spoor: Spoor) => {
    const result: number = await spoor.run(Double, 1)
    const state: string = (await spoor.jobs.get("id")).state
    Double.handle((n, job) => job.spoor.run(Double, n))
    // @ts-expect-error
    await spoor.enqueue(Double, "1")
    // @ts-expect-error
    await spoor.enqueue(Double, 1, { delay: true })
    // @ts-expect-error
    const missing = (await spoor.jobs.get("id")).missing
    // @ts-expect-error
    const layer: number = Database.layer()
    return [result, state, SpoorClient, Otel, TestSpoor]
  }`

it.each([
  { module: "commonjs", moduleResolution: "node10", ignoreDeprecations: "6.0" },
  { module: "commonjs", moduleResolution: "bundler" },
  { module: "node16" },
  { module: "nodenext" }
])("tsc has them under %j", async (options) => {
  const compilerOptions = {
    ...options,
    target: "es2022",
    strict: true,
    skipLibCheck: true,
    noEmit: true,
    types: ["node"]
  }
  const cwd = projectWith({
    "package.json": "{}",
    "main.ts": PROGRAM,
    "tsconfig.json": JSON.stringify({ compilerOptions, files: ["main.ts"] })
  })
  expect(await run([tool("tsc")], cwd)).toBe("")
})

it("@arethetypeswrong/cli finds no problem", async () => {
  const modules = join(projectWith({}, []), "node_modules")
  await run(["tar", "-czf", "spoor.tgz", "spoor"], modules)
  expect(await run([tool("attw"), "spoor.tgz", "--no-definitely-typed"], modules)).toContain("No problems found")
})
