import { Effect, Layer, Schema } from "effect"
import { randomUUID } from "node:crypto"
import { Job as EffectJob, Jobs } from "spoor"
import { RemoteWorker, SpoorClient } from "spoor/http"
import { Job } from "spoor/promise"
import { expect, it } from "vitest"
import { z } from "zod"
import { scenario, start } from "../../../support/spoor.ts"
import { json, refusal } from "../../entries/cli/terminal.ts"
import { serve, tenant } from "../../entries/http/server.ts"
import { connect } from "../../entries/promise/connect.ts"

it("spoor/promise enqueues by id, finds by key and updates, in the application's transaction", async () => {
  const payload = z.object({ to: z.string().transform((to) => `<${to}>`), copies: z.int().default(1) })
  const Mail = Job.make("Mail", { payload, success: z.string(), unique: { while: "waiting" } })
  const { begin, spoor } = await connect()
  const [id, transaction] = [randomUUID(), await begin()]
  const inside = spoor.with({ transaction })
  const options = { id, idempotencyKey: "k", delay: "1 day" } as const
  expect([await inside.enqueue(Mail, { to: "a" }, options), await inside.enqueue(Mail, { to: "a" }, options)]).toEqual([
    id,
    id
  ])
  await expect(inside.jobs.update(id, { payload: { to: 1 } })).rejects.toThrow(/^changes.payload.to/)
  expect(await inside.jobs.update(id, { payload: { to: "b" }, runAt: new Date(0) })).toBe(true)
  expect(await inside.enqueue(Mail, { to: "b" })).toBe(id)
  expect((await inside.jobs.list({ idempotencyKey: "k" })).data).toMatchObject([{ id, state: "pending" }])
  expect((await spoor.jobs.list()).data).toEqual([])
  await transaction.query("commit")
  await spoor.work([Mail.handle(({ copies, to }) => `${copies} to ${to}`)])
  expect(await spoor.await(Mail, id)).toBe("1 to <b>")
})

it("spoor/promise cancels by key in the application's transaction", async () => {
  const { begin, spoor } = await connect()
  const id = await spoor.enqueue(Job.make("Remind"), undefined, { unique: { key: "order:7" } })
  for (const [end, state] of [
    ["rollback", "pending"],
    ["commit", "cancelled"]
  ] as const) {
    const transaction = await begin()
    expect(await spoor.with({ transaction }).jobs.cancelAll({ uniqueKey: "order:7" })).toBe(1)
    await transaction.query(end)
    expect((await spoor.jobs.get(id)).state).toBe(state)
  }
})

scenario("HTTP skips a duplicate, finds by key and updates", function* () {
  const http = yield* serve()
  const body = { job_type: "Mail", payload: 1, idempotency_key: "k", on_duplicate: "skip" }
  const id = String((yield* http.post("/api/jobs", body)).json.id)
  expect((yield* http.post("/api/jobs", body)).json.id).toBe(id)
  const update = (changes: object) => http.post(`/api/jobs/${id}/update`, changes)
  expect((yield* update({ payload: null, delay_seconds: 60, queue: "mail" })).json).toMatchObject({
    payload: null,
    queue: "mail",
    state: "scheduled"
  })
  expect((yield* http.get("/api/jobs?idempotency_key=k")).json.data).toMatchObject([{ id }])
  yield* Jobs.cancel(id)
  expect([(yield* update({ delay_seconds: 1 })).status, (yield* update({})).status]).toEqual([409, 400])
})

scenario("a remote worker gets what the client has updated", function* () {
  const { key, url } = yield* tenant(yield* serve(), "default")
  const Where = EffectJob.make("Where", { payload: Schema.String, success: Schema.String })
  const client = SpoorClient.layer({ url, key })
  const id = yield* Where.enqueue("old", { delay: "1 day" })
  const update = SpoorClient.use((calls) => calls.update(id, { payload: "new", queue: "mail", delay: 0 }))
  expect(yield* Effect.provide(update, client)).toBe(true)
  yield* start(
    Layer.provide(RemoteWorker.layer(Where.toLayer((text, job) => Effect.succeed(`${text} in ${job.queue}`))), client)
  )
  expect(yield* Where.await(id)).toBe("new in mail")
  expect(yield* Effect.provide(update, client)).toBe(false)
})

scenario("the command line takes an id, finds by key and updates", function* () {
  const id = randomUUID()
  const enqueue = ["jobs", "enqueue", "Mail", "1", "--idempotency-key", "k"]
  expect(yield* json([...enqueue, "--id", id])).toEqual({ ids: [id] })
  expect(yield* json([...enqueue, "--on-duplicate", "skip"])).toEqual({ ids: [id] })
  expect(yield* json(["jobs", "update", id, "--payload", "2", "--priority", "5"])).toMatchObject({
    payload: 2,
    priority: 5
  })
  expect(yield* json(["jobs", "list", "--idempotency-key", "k"])).toMatchObject({ data: [{ id }] })
  yield* Jobs.cancel(id)
  expect(yield* refusal(["jobs", "update", id, "--delay", "1h"])).toBe(
    `Cannot update ${id}. A finished job cannot be rescheduled. Retry it first`
  )
})
