/** Actors over HTTP, through the typed client, and on the command line. */
import { Cause, Effect, Layer, Schema } from "effect"
import { join } from "node:path"
import { Actor, Actors, Jobs } from "spoor"
import { RemoteWorker, SpoorClient } from "spoor/http"
import { TestSpoor } from "spoor/testing"
import { expect } from "vitest"
import { databaseUrl } from "../../../support/postgres.ts"
import { scenario, start } from "../../../support/spoor.ts"
import { folderWith, json, refusal, spoor } from "../../entries/cli/terminal.ts"
import { expectError, serve, tenant } from "../../entries/http/server.ts"
import { Account, accounts, work } from "./bank.ts"

const a = { actor_type: "Account", key: "a" }

const printed = (...args: ReadonlyArray<string>) => Effect.map(spoor(["actors", ...args]), ({ stdout }) => stdout)

const connect = Effect.gen(function* () {
  const server = yield* serve()
  const http = yield* tenant(server, "default")
  return { http, client: SpoorClient.layer({ url: server.url, key: http.key, timeout: "2 seconds" }) }
})

scenario("the client sends to, reads and removes an actor with any key", function* () {
  yield* Effect.andThen(start(accounts), work())
  const { actors } = yield* Effect.provide(SpoorClient, (yield* connect).client)
  for (const key of ["..", "a/../b", " a+b c ", "🦊?key=%2F#"]) {
    yield* actors.tell("Account", key, "deposit", 5)
    expect(yield* actors.ask("Account", key, "deposit", 2)).toBe(7)
    expect(yield* Account.of(key).state()).toEqual({ balance: 7 })
    expect(yield* actors.get("Account", key, { asOf: 1 })).toMatchObject({
      type: "Account",
      key,
      state: { balance: 5 }
    })
    expect(yield* actors.history("Account", key, { after: 1 })).toMatchObject([{ version: 2 }])
    expect(yield* actors.list({ type: "Account", prefix: key })).toMatchObject({ data: [{ key }] })
    expect(yield* actors.unfreeze("Account", key)).toBe(false)
    expect([yield* actors.delete("Account", key), yield* actors.erase("Account", key)]).toEqual([true, 2])
  }
  expect(yield* Effect.flip(actors.ask("Account", "a", "withdraw", 1))).toMatchObject({ _tag: "JobDied" })
  // It outlasts one wait, and is still sent once.
  expect(yield* actors.ask("Account", "b", "deposit", 1, { runAt: new Date(Date.now() + 1500) })).toBe(1)
})

scenario("a request is safe to send again, and an ask says how its message stands", function* () {
  yield* Effect.andThen(start(accounts), TestSpoor.drain)
  const { http } = yield* connect
  const id = crypto.randomUUID()
  const deposit = { ...a, message: "deposit", payload: 5, id }
  expect(yield* http.post("/v1/actors/tell", deposit)).toMatchObject({ status: 201, json: { id } })
  const waiting = yield* http.post("/v1/actors/ask", { ...deposit, wait_seconds: 0 })
  expect(waiting.json).toMatchObject({ job_id: id, state: expect.stringMatching(/pending|throttled/), reply: null })
  expectError(yield* http.post("/v1/actors/tell", { ...deposit, key: "b" }), 409, "idempotency_conflict", "", {
    job_id: id
  })
  yield* work()
  expect((yield* http.post("/v1/actors/ask", deposit)).json).toMatchObject({ state: "succeeded", reply: 5 })
  expect((yield* Jobs.list()).data).toHaveLength(1)
  expect((yield* http.post("/v1/actors/ask", { ...a, message: "withdraw", payload: 9 })).json).toMatchObject({
    state: "dead_letter",
    error: { _tag: "Overdrawn", short: 4 }
  })

  yield* Account.of("a").ask("deposit", 1)
  const pageAfter = (cursor: string) => http.get(`/v1/actors/history?actor_type=Account&key=a&limit=1&cursor=${cursor}`)
  expect([(yield* pageAfter("0")).json, (yield* pageAfter("1")).json]).toMatchObject([
    { data: [{ version: 1 }], next_cursor: "1" },
    { data: [{ version: 2 }], next_cursor: null }
  ])

  const remove = http.call("DELETE", "/v1/actors/state?actor_type=Account&key=a", undefined, { "x-call-id": "one" })
  expect((yield* remove).json).toEqual({ changed: true })
  yield* Account.of("a").ask("deposit", 3)
  expect((yield* remove).json).toEqual({ changed: true })
  expect((yield* http.get("/v1/actors/state?actor_type=Account&key=a")).json).toMatchObject({
    ...a,
    state: { balance: 3 }
  })
})

scenario("an ask that is sent again after an erasure does not take null for the reply", function* () {
  yield* Effect.andThen(start(accounts), work())
  yield* Account.of("a").ask("deposit", 5)
  const ask = (yield* connect).http.post("/v1/actors/ask", { ...a, message: "balance", id: crypto.randomUUID() })
  expect((yield* ask).json).toMatchObject({ reply: 5 })
  yield* Account.of("a").erase()
  expectError(yield* ask, 404, "job_not_found", "erased")
})

scenario("bad input is refused by its field, and a read-only operator only reads", function* () {
  yield* Effect.andThen(start(accounts), TestSpoor.drain)
  const { http } = yield* connect
  const cases = {
    "body.key": { key: "" },
    "body.wait_seconds": { wait_seconds: 51 },
    "no worker has": { message: "x" }
  }
  for (const [message, change] of Object.entries(cases))
    expectError(
      yield* http.post("/v1/actors/ask", { ...a, message: "balance", ...change }),
      400,
      "invalid_request",
      message
    )
  expectError(yield* http.get("/v1/actors/state?actor_type=Account&key=%00"), 400, "invalid_request", "query.key")

  const viewer = yield* serve({ authorize: () => ({ readOnly: true }) })
  for (const action of ["tell", "ask", "erase", "unfreeze"])
    expectError(yield* viewer.post(`/api/actors/${action}`, a), 403, "forbidden")
  expect((yield* viewer.get("/api/actors")).status).toBe(200)
})

scenario("a remote worker is refused an actor's handlers, and its messages", function* () {
  const { client, http } = yield* connect
  const exit = yield* Effect.exit(Layer.build(Layer.provide(RemoteWorker.layer(accounts), client)))
  expect(exit._tag === "Failure" && Cause.pretty(exit.cause)).toContain("a remote worker cannot reach")
  yield* Effect.andThen(start(accounts), TestSpoor.drain)
  const reply = yield* http.post("/v1/workers/register", { job_types: ["Account.deposit"] })
  expectError(reply, 400, "invalid_request", "Account.deposit is a message of the actor Account")
})

scenario(
  "the command line sends, reads and erases",
  function* () {
    yield* Effect.andThen(start(accounts), work())
    const address = ["Account", "../a b"]
    const file = join(folderWith({ cents: Buffer.from("\uFEFF5\r\n", "utf16le") }), "cents")
    expect(yield* spoor(["actors", "ask", ...address, "deposit", "--file", file])).toMatchObject({
      code: 0,
      stdout: "5\n"
    })
    expect(yield* refusal(["actors", "ask", ...address, "withdraw", "9"])).toContain("dead_letter (Overdrawn")
    expect(yield* json(["actors", "show", ...address, "--reveal"])).toMatchObject({ state: { balance: 5 } })
    expect(yield* json(["actors", "erase", ...address, "--by", "ada"])).toEqual({ erased: 2 })
    expect(yield* Actors.audit("Account", "../a b")).toMatchObject([{ action: "revealed" }, { by: "ada" }])
    expect(yield* printed("audit", ...address)).toMatch(/^AT .*\n.* revealed +1 .*\n.* erased +- +ada\n$/)
  },
  { url: databaseUrl }
)

scenario(
  "the command line tells, lists, shows a history, unfreezes and deletes",
  function* () {
    const messages = { add: { payload: Schema.Int, maxAttempts: 1 } }
    const Sum = Actor.make("Sum", { state: Schema.Int, initial: 0, freeze: true, messages })
    yield* start(Sum.toLayer({ add: (n, actor) => (n < 0 ? Effect.fail("no") : actor.setState(actor.state + n)) }))
    const dead = yield* Effect.tap(Sum.of("a").tell("add", -1), TestSpoor.drain)
    const id = (yield* printed("tell", "Sum", "a", "add", "7")).trim()
    expect(yield* printed("unfreeze", "Sum", "a", "--job-id", dead)).toBe('Unfroze Sum "a".\n')
    yield* TestSpoor.drain
    expect(yield* printed("list", "--type", "Sum")).toMatch(/^TYPE .*\nSum +a +1 .*\n$/)
    expect(yield* printed("history", "Sum", "a")).toMatch(new RegExp(`^VERSION .*\\n1 .* add +${id} +7\\n$`))
    expect(yield* printed("delete", "Sum", "a")).toBe('Deleted the state of Sum "a".\n')
    expect(yield* Sum.of("a").state()).toBe(0)
  },
  { url: databaseUrl }
)
