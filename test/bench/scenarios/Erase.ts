import { setTimeout } from "node:timers/promises"
import { scaled, type Trial } from "../Scenario.ts"
import { Database, Effect, Job, Jobs, Layer, ManagedRuntime, Schema, Spoor, Worker } from "../shipped.ts"

const Mail = Job.make("mail", { payload: Schema.String })

/** Erases three sets of finished jobs, each spread evenly among the others, with which they share rows of the log. */
export const erase =
  (options: { readonly jobs: number; readonly among: number }): Trial =>
  async (bench) => {
    const runtime = ManagedRuntime.make(
      Worker.layer({ concurrency: 500 }).pipe(
        Layer.provide(Mail.toLayer(() => Effect.void)),
        Layer.provideMerge(Spoor.layer()),
        Layer.provide(Database.layer({ url: bench.url }))
      )
    )
    const jobs = scaled(bench, options.jobs)
    const others = Array.from({ length: Math.floor(options.among / options.jobs) - 2 }, (_, n) => `${n}@example.com`)
    const unique = { key: "customer" }
    const unfinished = async (where: string) =>
      (await bench.database.query(`select from spoor.jobs where ${where} limit 1`)).rowCount !== 0
    const pairs: Array<ReadonlyArray<string>> = []
    for (let n = 0; n < jobs; n++) {
      pairs.push((await runtime.runPromise(Mail.enqueueAll(others))).slice(0, 2))
      await runtime.runPromise(Mail.enqueue("tagged@example.com", { tags: ["customer"] }))
      // A key makes a new job only once the one before has ended.
      while (await unfinished("project = 'default' and unique_key = 'customer'")) await setTimeout(2)
      await runtime.runPromise(Mail.enqueue("keyed@example.com", { unique }))
    }
    while (await unfinished("true")) await setTimeout(200)
    await bench.database.query("vacuum analyze")
    // This only warms the process up.
    await runtime.runPromise(Jobs.erase({ id: pairs.flatMap((pair) => pair.slice(1)) }))
    await bench.restartProfile()

    const timed = async (filter: Parameters<typeof Jobs.erase>[0]) => {
      const began = performance.now()
      const erased = await runtime.runPromise(Jobs.erase(filter))
      if (erased !== jobs) throw new Error(`Erased ${erased} of ${jobs} jobs`)
      return performance.now() - began
    }
    const figures = {
      "by id ms": await timed({ id: pairs.flatMap((pair) => pair.slice(0, 1)) }),
      "by tag ms": await timed({ tag: "customer" }),
      "by key ms": await timed({ uniqueKey: "customer" })
    }
    await runtime.dispose()
    return figures
  }
