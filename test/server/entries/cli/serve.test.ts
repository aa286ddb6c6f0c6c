import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { Jobs } from "spoor"
import { TestSpoor } from "spoor/testing"
import { reaches, withSpoor } from "../../../support/spoor.ts"
import { clientOf } from "../http/server.ts"
import { launch, refusal } from "./terminal.ts"

describe("spoor serve", () => {
  it.live("serves the API and runs the maintenance tasks until it is stopped", () =>
    Effect.gen(function* () {
      const id = yield* Jobs.enqueue("A", null, { delay: "1 hour" })
      const server = yield* launch(["serve", "--port", "0", "--no-auth"])
      const address = yield* server.says("stdout", /http:\/\/127\.0\.0\.1:\d+(?=\n)/)
      const job = yield* Effect.promise(() => fetch(`${address}/api/jobs/${id}`).then((reply) => reply.json()))
      expect(job).toMatchObject({ id, state: "scheduled" })

      yield* TestSpoor.advance("1 hour")
      yield* reaches(id, "pending")

      expect(yield* refusal(["serve", "--port", new URL(address).port])).toContain("already in use")
      yield* server.signal("SIGTERM")
      expect((yield* server.ended).code).toBe(0)
    }).pipe(withSpoor())
  )

  it.live("makes a token when it has none, and prints a link that signs in", () =>
    Effect.gen(function* () {
      const server = yield* launch(["serve", "--port", "0", "--read-only"], { env: { SPOOR_ADMIN_TOKEN: "" } })
      const link = new URL(yield* server.says("stdout", /http:\S+\/sign-in\?token=\S+(?=\n)/))
      const http = clientOf(link.origin)
      expect((yield* http.get("/api/session")).status).toBe(401)
      expect((yield* http.get("/sign-in?token=other")).headers["set-cookie"]).toBeUndefined()

      const { headers, status } = yield* http.get(link.pathname + link.search)
      expect([status, headers.location]).toEqual([303, "./"])
      const cookie = headers["set-cookie"]?.join("").split(";", 1).join("") ?? ""
      expect((yield* http.get("/api/session", { cookie })).json).toMatchObject({ name: "operator", read_only: true })
    }).pipe(withSpoor())
  )

  it.live("refuses to go without sign-in on an address that is not loopback", () =>
    Effect.gen(function* () {
      expect(yield* refusal(["serve", "--host", "0.0.0.0", "--port", "0", "--no-auth"], { code: 2 })).toMatch(
        /^--host: Expected a loopback/
      )
    }).pipe(withSpoor())
  )
})
