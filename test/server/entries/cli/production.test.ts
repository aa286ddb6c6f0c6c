import { expect } from "@effect/vitest"
import { Effect } from "effect"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { Jobs, Workers } from "spoor"
import { openTransaction, reaches, scenario, tables } from "../../../support/spoor.ts"
import { clientOf, listening } from "../http/server.ts"
import { checkout, folderWith, launch, refusal, spoor } from "./terminal.ts"

const project = () => ({
  cwd: folderWith({
    "jobs.mjs": `
      import { Job } from "${pathToFileURL(join(checkout, "server/entries/promise/index.ts")).href}"
      export const mail = Job.make("Mail").handle(async () => {})
      export const order = Job.make("Order").handle(async (_, job) => void (await job.spoor.jobs.enqueue("Mail")))
      export const digest = Job.make("Digest").handleMany(async () => {}, { size: 100, wait: "1 hour" })
      setInterval(() => {}, 1000)`
  })
})

const work = (...flags: ReadonlyArray<string>) => ["work", "jobs.mjs", ...flags]

scenario("spoor work --once runs what is due, counts it, leaves, and exits 0", function* () {
  yield* Jobs.enqueue("Order")
  yield* Jobs.enqueue("Order", null, { delay: "1 day" })
  const { schema, sql } = yield* tables
  yield* sql`select ${schema}.enqueue('Order')`
  const { code, stderr } = yield* spoor(work("--once"), project())
  expect([code, stderr]).toEqual([0, expect.not.stringContaining("WARN")])
  expect(yield* Jobs.counts()).toMatchObject({ succeeded: 4, scheduled: 1 })
  expect(yield* Workers.list()).toEqual([])
  expect(
    yield* sql`select from ${schema}.followers where page > (select max(id) from ${schema}.log_pages)`
  ).toHaveLength(1)
})

scenario("spoor work --once makes a call that is not full", function* () {
  yield* Effect.replicateEffect(Jobs.enqueue("Digest"), 3)
  expect((yield* spoor(work("--once"), project())).code).toBe(0)
  expect(yield* Jobs.counts()).toMatchObject({ succeeded: 3, pending: 0 })
})

scenario(
  "spoor work --health-port answers before Spoor has started, and spoor limits reaches the worker",
  function* () {
    const { schema, sql } = yield* tables
    const lock = yield* openTransaction(sql`lock table ${schema}.spoor_migrations`)
    const worker = yield* launch(work("--name", "w1", "--health-port", "0", "--health-host", "127.0.0.1"), project())
    const port = clientOf(`http://127.0.0.1:${yield* worker.says("stderr", /(?<=127\.0\.0\.1 port )\d+(?=\n)/)}`)
    expect([(yield* port.get("/health/live")).status, (yield* port.get("/health/ready")).status]).toEqual([200, 503])
    yield* lock.commit
    yield* worker.says("stderr", /Worker w1 runs/)
    yield* reaches(yield* Jobs.enqueue("Mail"), "succeeded")
    expect((yield* port.get("/health/ready")).json).toEqual({ status: "ok" })
    expect((yield* port.get("/metrics")).text).toContain('type="Mail"')

    yield* spoor(["limits", "set", "worker", "w1", "--limit", "3"])
    expect(yield* Workers.list()).toMatchObject([{ concurrency: 3 }])
    yield* worker.signal("SIGTERM")
    expect((yield* worker.ended).code).toBe(0)
  }
)

scenario("spoor work refuses a health port that is taken", function* () {
  const { port } = new URL(yield* listening(() => {}))
  expect(yield* refusal(work("--health-port", port, "--health-host", "127.0.0.1"), project())).toBe(
    `Cannot listen on 127.0.0.1 port ${port}: the port is already in use. Choose another with --health-port`
  )
})
