/** `npm run faults`: runs jobs through faults, and has the checker judge what came of it. */
import * as NodeRuntime from "@effect/platform-node/NodeRuntime"
import { Effect, Exit, Logger } from "effect"
import * as fs from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { readArguments } from "./arguments.ts"
import type { History } from "./History.ts"
import { enterSandbox, isInSandbox, obstacle, watchFromInside } from "./hosts/sandbox.ts"
import { describe, reportOn } from "./report.ts"
import { allowance, run } from "./run.ts"

const { json, keep, ...options } = readArguments(process.argv.slice(2))

if (options.hosts && !isInSandbox()) {
  const why = obstacle()
  if (why !== undefined) console.error(`Cannot run with --hosts: ${why}`)
  process.exit(why === undefined ? await enterSandbox() : 2)
}
if (options.hosts) watchFromInside(3 * allowance(options))

// The processes of the run inherit this environment, and must reach nothing that it names.
for (const name of Object.keys(process.env)) if (/^(DATABASE_URL$|SPOOR_|OTEL_|PG)/.test(name)) delete process.env[name]

const folder = fs.mkdtempSync(join(tmpdir(), "spoor-faults-"))
process.chdir(folder)
// They start quickly, and all run the source as it was at the start.
Object.assign(process.env, { TEST_BUNDLES: join(folder, "bundles"), NODE_COMPILE_CACHE: join(folder, "compiled") })
const progress = (line: string) => console.error(line)
let isKept = keep

const ownLog = Logger.map(Logger.formatLogFmt, (line) => fs.appendFileSync("producer.log", `${line}\n`))

/** A long run's is more than one string can hold, so its lists are written in pieces. */
const keepHistory = (history: History) => {
  const write = (text: string) => fs.appendFileSync("history.json", text)
  const { log, records, streamed, ...rest } = history
  write(JSON.stringify(rest).slice(0, -1))
  for (const [name, list] of Object.entries({ log, records, streamed })) {
    write(`,\n"${name}":[`)
    for (let n = 0; n < list.length; n += 10_000) {
      write(`${n > 0 ? "," : ""}\n${JSON.stringify(list.slice(n, n + 10_000)).slice(1, -1)}`)
    }
    write("]")
  }
  write("}\n")
}

Effect.gen(function* () {
  progress(`Seed ${options.seed}: at least ${options.jobs} jobs and ${options.faults} faults, in ${folder}`)
  const { history, version } = yield* Effect.provide(run({ ...options, progress }), Logger.layer([ownLog]))
  const report = reportOn(history, { ...options, version })
  isKept ||= !report.passed
  if (isKept) keepHistory(history)
  console.log(json ? JSON.stringify({ ...report, folder: isKept ? folder : null }, null, 2) : describe(report))
  if (!report.passed) process.exitCode = 1
}).pipe(
  Effect.onExit((exit) =>
    Effect.sync(() => {
      if (isKept || (Exit.isFailure(exit) && !Exit.hasInterrupts(exit))) progress(`Logs and data are kept in ${folder}`)
      else fs.rmSync(folder, { recursive: true, force: true, maxRetries: 10 })
    })
  ),
  NodeRuntime.runMain
)
