/** Loaded before every program that `spawnProgram` starts. */
import { flushCompileCache } from "node:module"
import { isMainThread } from "node:worker_threads"

// A test run that is killed closes this pipe, and so leaves no child behind.
if (isMainThread) {
  process.stdin
    .on("end", () => process.exit(1))
    .resume()
    .unref()
}

// Node writes the cache at exit, which a child that is killed never reaches.
setInterval(flushCompileCache, 1000).unref()

const realNow = Date.now
const RealDate = Date

const setClock = (offset: number) => {
  Date.now = () => realNow() + offset
  globalThis.Date = new Proxy(RealDate, {
    construct: (target, args, newTarget) =>
      Reflect.construct(target, args.length === 0 ? [Date.now()] : args, newTarget) as Date
  })
}

const offset = Number(process.env.TEST_CLOCK_OFFSET)
if (offset !== 0) setClock(offset)
process.stdin.on("data", (lines: Buffer) => setClock(Number(String(lines).trim().split("\n").at(-1))))
