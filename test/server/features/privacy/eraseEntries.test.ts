import { Effect, Schema } from "effect"
import { hostname, userInfo } from "node:os"
import { Actor, Jobs, Spoor } from "spoor"
import { SpoorClient } from "spoor/http"
import * as Promised from "spoor/promise"
import { expect } from "vitest"
import { tablesWith } from "../../../support/dump.ts"
import { databaseUrl } from "../../../support/postgres.ts"
import { scenario } from "../../../support/spoor.ts"
import { json, refusal, spoor } from "../../entries/cli/terminal.ts"
import { bearer, expectError, serve, tenant } from "../../entries/http/server.ts"

const MARK = "zq7marker"
const tagged = (count: number) => Jobs.enqueueAll("Mail", Array<string>(count).fill(MARK), { tags: ["user"] })
const lastEvent = (id: string) => Effect.map(Jobs.history(id), (events) => events.at(-1))

scenario("the client erases page after page, in its own project alone, and its key is in the log", function* () {
  const http = yield* serve()
  const { key } = yield* tenant(http, "acme")
  const inAcme = Spoor.withProject("acme")
  const [[id = ""], other] = [yield* inAcme(tagged(250)), yield* Jobs.enqueue("Mail", "kept", { tags: ["user"] })]
  const post = (path: string, body: object) => http.post(`/v1/jobs/${path}`, body, bearer(key))
  expectError(yield* post("erase", {}), 400, "invalid_request", "at least one filter")
  expectError(yield* post("erase", { tag: "user", cursor: "1" }), 400, "invalid_request", "cursor")

  const erase = SpoorClient.use((client) => client.erase({ tag: "user" }))
  expect(yield* Effect.provide(erase, SpoorClient.layer({ url: http.url, key }))).toBe(250)
  expect(yield* tablesWith(MARK)).toEqual([])
  expect(yield* inAcme(lastEvent(id))).toMatchObject({ _tag: "Erased", by: expect.stringMatching(/^key /) })
  expect(yield* Jobs.get(other)).toMatchObject({ state: "pending", payload: "kept" })
  expectError(yield* post(`${id}/retry`, {}), 409, "invalid_state", "has been erased")
  expectError(yield* post(`${id}/update`, { priority: 1 }), 409, "invalid_state", "has been erased")
})

scenario("spoor jobs erase takes a filter or ids, and records who asked", function* () {
  const [first = "", second = ""] = yield* tagged(3)
  expect(yield* refusal(["jobs", "erase"])).toContain("at least one filter")
  expect(yield* json(["jobs", "erase", "--id", first, "--by", "ticket 17"])).toEqual({ erased: 1 })
  expect((yield* spoor(["jobs", "erase", "--tag", "user"])).stdout).toBe("Erased 2 jobs.\n")
  expect(yield* Effect.forEach([first, second], lastEvent)).toMatchObject([
    { by: "ticket 17" },
    { by: `${userInfo().username}@${hostname()}` }
  ])
  expect((yield* spoor(["jobs", "show", first])).stdout).toContain("Its data has been erased.")
  expect(yield* tablesWith(MARK)).toEqual([])
})

scenario("spoor actors erase records who asked", function* () {
  const Cart = Actor.make("Cart", { state: Schema.String, initial: "", messages: { add: { payload: Schema.String } } })
  const id = yield* Cart.of("ada").tell("add", MARK)
  expect(yield* json(["actors", "erase", "Cart", "ada"])).toEqual({ erased: 1 })
  expect(yield* lastEvent(id)).toMatchObject({ _tag: "Erased", by: `${userInfo().username}@${hostname()}` })
})

scenario("spoor/promise erases too", function* () {
  const [id = ""] = yield* tagged(2)
  const { schema } = yield* Spoor
  const connection = yield* Effect.acquireRelease(
    Effect.promise(() => Promised.Spoor.connect({ url: databaseUrl, schema })),
    (opened) => Effect.promise(() => opened.close())
  )
  expect(yield* Effect.promise(() => connection.jobs.erase({ tag: "user" }, { by: "ada" }))).toBe(2)
  expect(yield* lastEvent(id)).toMatchObject({ _tag: "Erased", by: "ada" })
})
