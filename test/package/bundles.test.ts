/** The built package inside an application's bundle, in CommonJS, and without its optional dependencies. */
import { build } from "esbuild"
import { join } from "node:path"
import { expect, it } from "vitest"
import { folderWith } from "../server/entries/cli/terminal.ts"
import { projectWith, withSchema } from "./built.ts"
import { run } from "./projects.ts"

const APPLICATION = `
  import { resolve } from "node:path"
  import { SpoorClient } from "spoor/http"
  import { Otel } from "spoor/otel"
  import { Job, JobNotFound, Spoor, Throttle } from "spoor/promise"
  import { z } from "zod"
  const Double = Job.make("Double", { payload: z.int(), success: z.int(), throttle: Throttle.mutex("one") })
  const Square = Job.make("Square", { payload: z.int(), success: z.int() })
  const main = async () => {
    const warnings = []
    const otel = await Otel.start()
    const spoor = await Spoor.connect({ logger: ({ message }) => warnings.push(message) })
    await spoor.work([Double.handle((n, job) => job.step("add", z.int(), async () => n + n)), Square.handleInThread(resolve("square.mjs"))])
    const results = [await spoor.run(Double, 3), await spoor.run(Square, 3, { maxAttempts: 1 })]
    const error = await spoor.jobs.get(crypto.randomUUID()).catch((error) => error instanceof JobNotFound && error._tag)
    const dashboard = await spoor.dashboard({ authorize: () => true }).then(async ({ fetch }) => {
      const get = (path) => fetch(new Request("http://localhost" + path))
      return { api: (await get("/health/ready")).status, page: await (await get("/")).text() }
    }, (error) => error.message)
    const embedded = await Spoor.connect({ embedded: { temporary: true } }).catch((error) => error.message)
    await spoor.close()
    await otel.close()
    console.log(JSON.stringify({ results, error, client: typeof SpoorClient, dashboard, embedded, warnings }))
  }
  main()`

it.each([
  { format: "esm", minify: true, keepNames: false },
  { format: "cjs", minify: true, keepNames: true }
] as const)("bundled by esbuild with %j, it runs jobs, and says what needs the package's files", async (options) => {
  const cwd = folderWith({ "square.mjs": "export default (n) => n * n" })
  const outfile = join(cwd, options.format === "esm" ? "out.mjs" : "out.cjs")
  const entryPoints = [join(projectWith({ "main.js": APPLICATION }), "main.js")]
  const built = await build({ ...options, entryPoints, outfile, bundle: true, platform: "node", logLevel: "silent" })
  expect(built.warnings).toEqual([])
  const external = expect.stringMatching(/mark \\?"spoor\\?" as external/)
  expect(JSON.parse(await run(["node", outfile], cwd, withSchema()))).toEqual({
    results: [6, 9],
    error: "JobNotFound",
    client: "function",
    dashboard: options.format === "esm" ? external : { api: 200, page: external },
    embedded: external,
    warnings: options.format === "esm" ? [] : [external]
  })
})

it("CommonJS can require each entry, and without its SDK telemetry says what is missing", async () => {
  const main = `
    for (const entry of ["spoor", "spoor/http", "spoor/testing"]) require(entry)
    const { Job, Spoor } = require("spoor/promise")
    const Nothing = Job.make("Nothing")
    require("spoor/otel").Otel.start().then(() => Spoor.connect()).then(async (spoor) => {
      await spoor.work([Nothing.handle(() => console.log("Ran"))])
      await spoor.run(Nothing)
      await spoor.close()
    })`
  const cwd = projectWith({ "main.cjs": main }, ["effect", "@effect", "@exodus", "@opentelemetry/api"])
  const output = await run(["node", "main.cjs"], cwd, { ...withSchema(), OTEL_TRACES_EXPORTER: "console" })
  expect(output).toMatch(/^.*OpenTelemetry could not start.*It needs @opentelemetry\/sdk-node.*\nRan\n$/)
})
