import { describe, expect, it } from "@effect/vitest"
import { ConfigProvider, Effect, Layer } from "effect"
import { Jobs, Projects, Spoor } from "spoor"
import * as GuessLimiter from "../../../../server/entries/http/access/GuessLimiter.ts"
import * as Serve from "../../../../server/entries/http/Serve.ts"
import { refusal, scenario, stateOf } from "../../../support/spoor.ts"
import { bearer, clientOf, expectError, type Reply, serve, tenant } from "./server.ts"

const adminToken = "the-token-of-the-operator"
const metricsToken = "the-token-of-the-scraper"

const cookieOf = ({ headers }: Reply) => ({ cookie: headers["set-cookie"]?.[0]?.split(";", 1).join("") ?? "" })

const lastAuthor = (id: string) => Effect.map(Jobs.history(id), (events) => events.at(-1)?.by)

describe("the operator", () => {
  scenario("gets in by the token, from the environment too, and nobody else does", function* () {
    const env = { SPOOR_ADMIN_TOKEN: `${adminToken}\n`, SPOOR_METRICS_TOKEN: metricsToken }
    const http = yield* Effect.provide(
      serve({ authorize: () => false }),
      ConfigProvider.layer(ConfigProvider.fromEnv({ env }))
    )
    const { key } = yield* tenant(http, "default")
    const statuses = (headers: Record<string, string>) =>
      Effect.forEach(["/api/jobs", "/metrics", "/v1/jobs"], (path) =>
        Effect.map(http.get(path, headers), (r) => r.status)
      )

    expect(yield* statuses({})).toEqual([401, 401, 401])
    expect(yield* statuses({ authorization: `bearer ${adminToken}`, host: "ops.invalid" })).toEqual([200, 200, 401])
    expect(yield* statuses(bearer(metricsToken))).toEqual([401, 200, 401])
    expect(yield* statuses(bearer(key))).toEqual([401, 401, 200])
    expectError(yield* http.post("/sign-in", { token: metricsToken }), 401, "unauthorized")
    expectError(yield* http.post("/sign-in", { token: "x".repeat(5000) }), 413, "payload_too_large")
    // Only a token that `spoor serve` has made is taken from an address.
    expect(cookieOf(yield* http.get(`/sign-in?token=${adminToken}`))).toEqual({ cookie: "" })

    const start = (options: object) => refusal(Layer.build(Serve.layer({ host: "127.0.0.1", port: 0, ...options })))
    expect(yield* start({ adminToken: " " })).toContain("Set SPOOR_ADMIN_TOKEN")
    expect(yield* start({ adminToken, metricsToken: adminToken })).toContain("another token")
    expect(yield* start({ adminToken, readonly: true })).toBe("options.readonly: Unknown field. Did you mean readOnly?")
  })

  scenario("signs in for a cookie that holds no token, and that only a server with the same one takes", function* () {
    const http = yield* serve({ adminToken })
    const signedIn = yield* http.post("/sign-in", { token: adminToken }, { "x-forwarded-proto": "https" })
    expect(signedIn.headers["set-cookie"]).toEqual([
      expect.stringMatching(/^spoor_[\w-]+=\d+\.[\w-]+; Max-Age=604800; HttpOnly; Secure; SameSite=Lax$/)
    ])
    const { cookie } = cookieOf(signedIn)
    expect(cookie).not.toContain(adminToken)

    const [twin, other] = [yield* serve({ adminToken }), yield* serve({ adminToken: metricsToken })]
    expect((yield* twin.get("/api/session", { cookie })).json).toMatchObject({ name: "operator", can_sign_out: true })
    expectError(yield* other.get("/api/jobs", { cookie }), 401, "unauthorized")
    expectError(yield* http.get("/api/jobs", { cookie: cookie.replace("=", "=9") }), 401, "unauthorized")

    const id = yield* Jobs.enqueue("A")
    const cancel = (headers: object) => http.post(`/api/jobs/${id}/cancel`, undefined, { cookie, ...headers })
    expectError(yield* cancel({ origin: "https://other.invalid" }), 403, "forbidden")
    expect([(yield* cancel({})).status, yield* lastAuthor(id)]).toEqual([200, "operator"])
    expect((yield* http.post("/sign-out")).headers["set-cookie"]?.[0]).toContain("=; Max-Age=0")
  })

  scenario("is not locked out of a session by someone else's guesses", function* () {
    const http = yield* serve({ adminToken })
    const cookie = cookieOf(yield* http.post("/sign-in", { token: adminToken }))
    const guesses = Array.from({ length: 30 }, (_, n) =>
      n % 2 === 0 ? http.post("/sign-in", { token: `guess ${n}` }) : http.get("/api/jobs", bearer(`guess-${n}`))
    )
    const replies = yield* Effect.all(guesses, { concurrency: "unbounded" })
    expect(new Set(replies.map(({ status }) => status))).toEqual(new Set([401, 429]))
    expect(replies.find(({ status }) => status === 429)?.headers["retry-after"]).toMatch(/^[1-3]$/)
    expect((yield* http.get("/api/jobs", cookie)).status).toBe(200)
  })

  scenario("is told from a guesser behind a proxy, whether or not the server was told of the proxy", function* () {
    const [proxied, direct] = [yield* serve({ adminToken, proxies: 1 }), yield* serve({ adminToken })]
    const from = (addresses: string, token: string) => ({ ...bearer(token), "x-forwarded-for": addresses })
    const statuses = Effect.fnUntraced(function* ({ get }: typeof direct) {
      const guesses = Array.from({ length: 15 }, (_, n) => get("/metrics", from(`192.0.2.${n}, 203.0.113.1`, "guess")))
      const replies = yield* Effect.all(guesses, { concurrency: "unbounded" })
      return [
        replies.some(({ status }) => status === 429),
        (yield* get("/metrics", from("203.0.113.2", adminToken))).status
      ]
    })
    expect([yield* statuses(proxied), yield* statuses(direct)]).toEqual([
      [true, 200],
      [true, 200]
    ])
  })

  it("gets ten guesses, then one every three seconds, however many addresses there are or are claimed", () => {
    const { miss, wait } = GuessLimiter.make()
    const from = (address: string, claimed = "") => ({ address, claimed })
    const tries = (sourceOf: (n: string) => GuessLimiter.Source, now: number) =>
      Array.from({ length: 5000 }, (_, n) => sourceOf(String(n))).filter(
        (source) => wait(source, now) === 0 && !(miss(source, now), false)
      ).length
    const one = () => from("a")
    expect([tries(one, 0), wait(from("a"), 0), wait(from("b"), 0), wait(from("a", "b"), 0)]).toEqual([10, 3000, 0, 0])
    expect([tries(one, 2999), tries(one, 6000), tries(one, 99_000)]).toEqual([0, 2, 10])
    expect(tries(from, 200_000)).toBe(110)

    const lying = (n: string) => from("a", n)
    expect([tries(lying, 300_000), tries(lying, 302_000), wait(from("b"), 302_000)]).toEqual([30, 2, 0])
  })

  scenario("is whoever the application's hook says, and may be held to reading", function* () {
    const http = yield* serve({
      authorize: ({ cookies: { user } }) => {
        if (user === "broken") throw new Error("No sessions")
        if (user === "sent-away") return Response.redirect("https://shop.invalid/login") as never
        if (user === "guest") return Effect.succeed({ readOnly: true })
        return Promise.resolve(user === "on-call" && { name: user })
      }
    })
    const id = yield* Jobs.enqueue("A")
    const cancelAs = (user: string) => http.post(`/api/jobs/${id}/cancel`, undefined, { cookie: `user=${user}` })
    expectError(yield* cancelAs("stranger"), 401, "unauthorized")
    for (const user of ["broken", "sent-away"]) expectError(yield* cancelAs(user), 500, "internal_error")
    expectError(yield* cancelAs("guest"), 403, "forbidden", "read-only")
    expectError(yield* http.post("/sign-in", { token: "" }), 401, "unauthorized")
    expect([(yield* http.get("/api/jobs", { cookie: "user=guest" })).status, yield* stateOf(id)]).toEqual([
      200,
      "pending"
    ])
    expect([(yield* cancelAs("on-call")).status, yield* lastAuthor(id)]).toEqual([200, "on-call"])
  })

  scenario("manages projects and keys, and reaches any project's jobs", function* () {
    const http = yield* serve()
    const made = yield* http.post("/api/projects", { name: "shop", plan: "free", environment: "test" })
    expect(made).toMatchObject({ status: 201, json: { name: "shop", limits: { jobs_per_day: 1000 } } })
    expectError(yield* http.post("/api/projects", { name: "shop" }), 409, "project_exists")
    const { json: key } = yield* http.post("/api/projects/shop/keys")
    expect(key.key).toMatch(/^sp_test_sk_/)
    expectError(yield* http.post("/api/projects/shop/keys"), 400, "plan_limit_exceeded")
    expect((yield* http.call("PATCH", "/api/projects/shop", { plan: "pro" })).json).toMatchObject({ plan: "pro" })
    expect((yield* http.get("/api/projects/shop/keys")).text).not.toContain(key.key)
    const { json: second } = yield* http.post("/api/projects/shop/keys")
    const { json: page } = yield* http.get("/api/projects/shop/keys?limit=1")
    const { json: last } = yield* http.get(`/api/projects/shop/keys?limit=1&cursor=${page.next_cursor}`)
    expect([page, last]).toMatchObject([{ data: [{ id: key.id }] }, { data: [{ id: second.id }], next_cursor: null }])

    const { json: job } = yield* clientOf(http.url, bearer(String(key.key))).post("/v1/jobs", { job_type: "A" })
    expect((yield* http.get("/api/jobs")).json.data).toEqual([])
    expect((yield* http.get("/api/jobs?project=shop&limit=1")).json.data).toMatchObject([{ id: job.id }])
    yield* http.post(`/api/jobs/${String(job.id)}/cancel?project=shop`)
    expect(yield* Spoor.withProject("shop")(lastAuthor(String(job.id)))).toBe("operator")

    expect((yield* http.delete(`/api/projects/shop/keys/${String(key.id)}`)).status).toBe(204)
    expect(yield* Projects.keys("shop")).toMatchObject([{ revokedAt: expect.any(Date) }, { revokedAt: null }])
    expectError(yield* http.delete("/api/projects/shop/keys/none"), 404, "key_not_found")
    expectError(yield* http.get("/api/projects/none"), 404, "project_not_found")
  })
})
