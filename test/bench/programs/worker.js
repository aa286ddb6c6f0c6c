/** A worker alone in its process, which runs the jobs numbered below a count and watches its own memory. */
import assert from "node:assert/strict"
import { connect } from "./application.js"

const [jobs, concurrency] = [Number(process.argv[2]), Number(process.argv[3])]
const { Bench, spoor } = await connect()

// Sampled, since Linux starts a process's `maxRSS` at that of its parent.
const connected = process.memoryUsage.rss()
let peak = connected
const sample = () => (peak = Math.max(peak, process.memoryUsage.rss()))
setInterval(sample, 50)

const runs = new Uint8Array(jobs)
const handled = Promise.withResolvers()
let left = jobs
const handler = Bench.handle(({ n }) => {
  runs[n] = (runs[n] ?? 0) + 1
  if (--left === 0) handled.resolve(undefined)
})
await spoor.work([handler], { concurrency })
await handled.promise
sample()
await spoor.close()

assert.ok(
  runs.every((count) => count === 1),
  "Every job runs once"
)
process.send?.({ "peak MB": peak / 1e6, "connected MB": connected / 1e6 }, () => process.exit(0))
