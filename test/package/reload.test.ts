/** The built package under hot reload, and beside a second copy of itself. */
import * as fs from "node:fs"
import { join } from "node:path"
import { expect, it } from "vitest"
import { read } from "../examples/manual.ts"
import { copyPackage, projectWith, withSchema } from "./built.ts"
import { checkout, run } from "./projects.ts"

const STALE = /A job of "Greet" is running on a handler from before a hot reload/
const PILING = /2 connections to Spoor from before a hot reload are still open/

/** Runs `steps` with Vite's module runner. `edit` changes a file, and gives the application as it then is. */
const underVite = (files: Record<string, string>, steps: string, ssr: object = { external: ["spoor"] }) => {
  const driver = `
    import * as fs from "node:fs"
    import { createServer, createServerModuleRunner } from "vite"
    const server = await createServer({
      configFile: false, logLevel: "error", ssr: ${JSON.stringify(ssr)},
      server: { middlewareMode: true, ws: false, watch: null }, optimizeDeps: { noDiscovery: true }
    })
    const runner = createServerModuleRunner(server.environments.ssr, { hmr: false, sourcemapInterceptor: false })
    const load = () => runner.import("/app.ts")
    const edit = (file, from, to) => {
      fs.writeFileSync(file, fs.readFileSync(file, "utf8").replace(from, to))
      server.environments.ssr.moduleGraph.onFileChange(fs.realpathSync(file))
      runner.clearCache()
      return load()
    }
    ${steps}
    process.exit()`
  return run(["node", "driver.js"], projectWith({ ...files, "driver.js": driver }), withSchema())
}

const NAIVE = {
  "word.ts": 'export const word = "one"',
  "app.ts": `
    import { Job, Spoor } from "spoor/promise"
    import { word } from "./word.ts"
    export const Greet = Job.make("Greet")
    export const spoor = await Spoor.connect({ connections: 4 })
    export const worker = await spoor.work([Greet.handle(() => console.log(word))])`
}

it.each([{ external: ["spoor"] }, { noExternal: ["spoor"] }])(
  "under Vite with %j, workers and connections that reloads leave behind are warned of",
  async (ssr) => {
    const steps = `
      await load()
      await (await edit("word.ts", "one", "two")).worker.close()
      const { Greet, spoor, worker } = await edit("word.ts", "two", "three")
      await worker.close()
      for (const _ of [1, 2]) await spoor.run(Greet)`
    const output = await underVite(NAIVE, steps, ssr)
    expect(output.trimEnd().split("\n")).toEqual([
      expect.stringMatching(PILING),
      expect.stringMatching(STALE),
      "one",
      "one"
    ])
  }
)

it('"examples/recipes/reload.ts" runs the newest handler and throttle, on one connection and one worker', async () => {
  const app = read("examples/recipes/reload.ts")
    .replace("{ Job,", "{ Job, Throttle,")
    .replace("{ payload:", '{ throttle: Throttle.semaphore("greetings", { limit: 1 }), payload:')
  const steps = `
    const first = await load()
    console.log(await first.spoor.run(first.Greet, "Ada"))
    await edit("app.ts", "limit: 1", "limit: 2")
    const { Greet, spoor } = await edit("app.ts", "Hello", "Goodbye")
    console.log(await spoor.run(Greet, "Ada"))
    console.log(spoor === first.spoor, (await spoor.workers.list()).length, (await spoor.throttles.list())[0].rule.limit)`
  expect(await underVite({ "app.ts": app }, steps)).toBe("Hello, Ada\nGoodbye, Ada\ntrue 1 2\n")
})

it("a worker that is kept through a reload warns, and a program that repeats itself on purpose does not", async () => {
  const cwd = projectWith({
    "app.js": `
      import { Job } from "spoor/promise"
      export const Greet = Job.make("Greet")
      globalThis.worker ??= await globalThis.spoor.work([Greet.handle(() => {})])`,
    "main.js": `
      import { Job, Spoor } from "spoor/promise"
      for (const _ of [1, 2, 3]) {
        globalThis.spoor = await Spoor.connect({ connections: 4 })
        const Twice = Job.make("Twice")
        await spoor.work([Twice.handle(() => {})])
        await Promise.all([1, 2, 3].map(() => spoor.run(Twice)))
      }
      await spoor.run((await import("./app.js?1")).Greet)
      console.log("Reloading")
      await spoor.run((await import("./app.js?2")).Greet)
      process.exit()`
  })
  const output = await run(["node", "main.js"], cwd, { ...withSchema(), NODE_ENV: "development" })
  expect(output.trimEnd().split("\n")).toEqual(["Reloading", expect.stringMatching(STALE)])
})

it.each([
  { NODE_ENV: "development", warned: ['The hook Greet.onSuccess "cheer"', 'The subscriber "audit"'] },
  { NODE_ENV: "production", warned: [] }
])("under $NODE_ENV, a kept hook and a kept subscriber give the warnings $warned", async ({ NODE_ENV, warned }) => {
  const cwd = projectWith({
    "app.js": `
      import { Events } from "spoor/promise"
      const made = [Greet.onSuccess("cheer", () => hooked()), Events.subscribe("audit", () => followed())]
      globalThis.worker ??= await spoor.work([greeting, ...made])`,
    "main.js": `
      import { Job, Spoor } from "spoor/promise"
      globalThis.spoor = await Spoor.connect({ connections: 8 })
      globalThis.Greet = Job.make("Greet")
      globalThis.greeting = Greet.handle(() => {})
      const calls = ["hooked", "followed"].map((name) => new Promise((resolve) => (globalThis[name] = resolve)))
      for (const n of [1, 2]) await import("./app.js?" + n)
      await spoor.run(Greet)
      await Promise.all(calls)
      await spoor.close()`
  })
  const output = await run(["node", "main.js"], cwd, { ...withSchema(), NODE_ENV })
  expect(output.match(/The \w+ .*(?= is running on a handler from before)/g)?.toSorted() ?? []).toEqual(warned)
})

const COPIES = `
  import * as Effect from "effect/Effect"
  import * as Layer from "effect/Layer"
  import * as A from "spoor/promise"
  import * as EffectA from "spoor"
  import { B, EffectB } from "./other/index.js"
  const spoor = await A.Spoor.connect()
  const [Own, Other] = [A.Job.make("Own", { throttle: B.Throttle.mutex("shared") }), B.Job.make("Other")]
  await spoor.work([Own.handle(() => {})])
  const application = Layer.provide(EffectA.Spoor.layer(), EffectA.Database.layer())
  class Subclass extends A.JobNotFound {}
  const attempts = {
    throttle: () => spoor.run(Own),
    flow: async () => spoor.await(Own, (await spoor.enqueueFlow(B.Flow.job(B.Job.make("Own")))).id),
    error: () => spoor.jobs.get(crypto.randomUUID()).catch((error) => {
      const kinds = [A.JobNotFound, B.JobNotFound, B.InvalidInput, Subclass]
      if (kinds.map((kind) => error instanceof kind).join() !== "true,true,false,false") throw error
    }),
    type: () => spoor.enqueue(Other),
    typeInFlow: async () => A.Flow.job(Other),
    schedule: () => spoor.schedules.set("other", { job: Other, every: "1 day" }),
    message: () => spoor.publish(B.Message.make("Said")),
    handler: () => spoor.work([Other.handle(() => {})]),
    effectType: () => Effect.runPromise(Effect.provide(EffectB.Job.make("Other").enqueue(), application))
  }
  const outcomes = {}
  for (const [name, attempt] of Object.entries(attempts)) {
    outcomes[name] = await attempt().then(() => "works", (error) => error.message)
  }
  console.log(JSON.stringify(outcomes))
  await spoor.close()`

it.each(["one Effect", "its own Effect"])("a second copy with %s works, or is named as the cause", async (effect) => {
  const cwd = projectWith({
    "main.js": COPIES,
    "other/index.js": 'export * as B from "spoor/promise"\nexport * as EffectB from "spoor"'
  })
  copyPackage(join(cwd, "other/node_modules/spoor"))
  if (effect === "its own Effect") {
    const filter = (path: string) => !/\.(ts|map|md)$|\/effect\/src$/.test(path)
    fs.cpSync(join(checkout, "node_modules/effect"), join(cwd, "other/node_modules/effect"), {
      recursive: true,
      filter
    })
  }
  const named = expect.stringMatching(/comes from a second copy of the spoor package.*external/)
  expect(JSON.parse(await run(["node", "main.js"], cwd, withSchema()))).toEqual({
    throttle: "works",
    flow: "works",
    error: "works",
    type: named,
    typeInFlow: named,
    schedule: named,
    message: named,
    handler: named,
    effectType: named
  })
})
