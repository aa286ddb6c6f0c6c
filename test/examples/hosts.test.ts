/** The recipes for the places that an application runs in. `test/package/reload.test.ts` runs the one for hot reload. */
import { spawn } from "node:child_process"
import { once } from "node:events"
import * as fs from "node:fs"
import { join } from "node:path"
import { expect, it, onTestFinished } from "vitest"
import { projectWith, withSchema } from "../package/built.ts"
import { environment, run } from "../package/projects.ts"
import { read, root } from "./manual.ts"

it("injected services reach a handler, and the application shuts down", async () => {
  const output = await run(["node", "examples/recipes/injection.ts"], root, withSchema())
  expect(output).toBe("To ada@example.com: Welcome\n")
})

it("a serverless function outlives a failure to connect, and stores a repeated event once", async () => {
  const cwd = projectWith({
    "function.ts": read("examples/recipes/serverless.ts"),
    "platform.js": `
      import { Spoor } from "spoor/promise"
      import { handler } from "./function.ts"
      console.log(await handler({ orderId: "A-17" }).catch((error) => error._tag))
      const deploy = await Spoor.connect()
      const [first, second] = [await handler({ orderId: "A-17" }), await handler({ orderId: "A-17" })]
      console.log(first.jobId === second.jobId, (await deploy.jobs.get(first.jobId)).state)
      process.exit()`
  })
  expect(await run(["node", "platform.js"], cwd, withSchema())).toBe("SchemaMismatch\ntrue pending\n")
})

it("under tsx watch on the embedded Postgres, a running job goes on in the new code without losing an attempt", async () => {
  const source = read("examples/recipes/watch.ts")
  const cwd = projectWith({ "main.ts": source })
  const args = [join(root, "node_modules/tsx/dist/cli.mjs"), "watch", "--clear-screen=false", "main.ts"]
  const tsx = spawn(process.execPath, args, { cwd, env: environment(process.execPath) })
  const closed = once(tsx, "close")
  onTestFinished(async () => {
    tsx.kill()
    await closed
  })
  let output = ""
  for (const stream of [tsx.stdout, tsx.stderr]) stream.on("data", (chunk) => (output += String(chunk)))
  await expect.poll(() => output, { timeout: 50_000 }).toContain("Exporting, on attempt 1")
  fs.writeFileSync(join(cwd, "main.ts"), source.replace("Exporting", "Writing"))
  await expect.poll(() => output, { timeout: 50_000 }).toContain("Writing, on attempt 1")
}, 120_000)
