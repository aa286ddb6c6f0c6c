/**
 * Runs each command of the reference, as the page has it, with curl. The page shows the replies that are recorded here:
 * `npm test -- test/server/entries/http/reference --update` records them again.
 */
import { expect } from "@effect/vitest"
import { Effect, Predicate, Schema } from "effect"
import { execFile } from "node:child_process"
import { createHash } from "node:crypto"
import { promisify } from "node:util"
import { Job, Jobs, Projects, Throttle, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { document } from "../../../../server/entries/http/reference/Document.ts"
import { examples, ids } from "../../../../server/entries/http/reference/Examples.ts"
import recorded from "../../../../server/entries/http/reference/replies.json" with { type: "json" }
import { databaseUrl } from "../../../support/postgres.ts"
import { describeWithProgram } from "../../../support/programs.ts"
import { eventually, reaches, scenario, start } from "../../../support/spoor.ts"
import { setClock } from "../../engine/jobs/internals.ts"
import { accounts } from "../../features/actors/bank.ts"
import { serve } from "./server.ts"

const adminToken = "the-token-of-the-operator"

const operations = Object.values(document().paths).flatMap((item) =>
  (["get", "post", "put", "patch", "delete"] as const).flatMap((method) => item[method] ?? [])
)

const sectionOf = (html: string, id: string) => html.split(`<section id="${id}">`)[1]?.split("</section>")[0] ?? ""

const blockOf = (section: string, kind: string) =>
  (new RegExp(`<pre class="${kind}".*?>([^]*?)</pre>`).exec(section)?.[1] ?? "").replaceAll(/&#(\d+);/g, (_, code) =>
    String.fromCodePoint(Number(code))
  )

/** Runs a command in a shell, where curl also reports the status. */
const run = (command: string, env: Record<string, string>) =>
  Effect.promise(async () => {
    const reporting = `curl() { command curl -q --noproxy "*" -sS -w "%{stderr}status %{http_code}" "$@"; }`
    const options = { env: { PATH: process.env.PATH, ...env } }
    const { stderr, stdout } = await promisify(execFile)("bash", ["-c", `${reporting}\n${command}`], options)
    return { status: Number(/status (\d+)/.exec(stderr)?.[1]), text: stdout }
  })

const NOW = "2030-01-15T09:00:00.000Z"

/** A log line is dated back by the time that it waited to be written. */
const JUST_BEFORE = /2030-01-15T08:59:[\d.]+Z/g

/** With the clock stopped, every time and duration in a reply is the same from run to run. */
const stopClock = setClock(Date.parse(NOW))

const Charge = Job.make("Charge", {
  payload: Schema.Struct({ account: Schema.String }),
  maxAttempts: 1,
  throttle: [
    Throttle.slidingWindow("bank-api", { limit: 100, per: "1 second" }),
    Throttle.circuitBreaker("payments", { failures: 1, openFor: "1 hour" }),
    Throttle.serial("ledger", { key: "account", freeze: true })
  ]
})

/** Declares throttles, opens the circuit and freezes the serial group. */
const failCharge = Effect.gen(function* () {
  yield* start(
    Charge.toLayer(() => Effect.fail(new Error("The bank is away"))),
    Worker.layer()
  )
  yield* reaches(yield* Charge.enqueue({ account: "account-17" }), "dead_letter")
}).pipe(Effect.scoped)

/** Runs the messages that are told and asked, once both are there. */
const answerAsk = eventually(Jobs.list({ type: "Account.deposit" }), ({ data }) => data.length === 2).pipe(
  Effect.andThen(TestSpoor.drain),
  Effect.forkScoped
)

/** The fields of replies that have an id which later examples use. */
const gives: Record<string, Partial<Record<keyof typeof ids, string>>> = {
  createJob: { job: "id", trace: "trace_id" },
  register: { worker: "worker_id" },
  createBatch: { batch: "id" },
  createKey: { key: "id" },
  createWatchToken: { token: "token" }
}

/** A UUID, a trace's or a span's id, a key's id, a watch token, and a key or its last characters. */
const RANDOM =
  /\b(?:[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|(?:[\da-f]{16}){1,2}|key_[\da-f]{16}|sp_(?:live_sk|watch)_[\w…-]+)/g

/** Pairs each random value of this run with the one that stands for it on the page. */
const makeSamples = () => {
  const samples = new Map<string, string>()
  const invent = (real: string) => {
    const [start, end] = real.split("…")
    if (end !== undefined) return `${start}…${[...samples].find(([key]) => key.endsWith(end))?.[1].slice(-4)}`
    const kept = real.length === ids.job.length ? ids.job.slice(0, 24) : (/^(key|sp_live_sk)_/.exec(real)?.[0] ?? "")
    return (kept + createHash("sha512").update(String(samples.size)).digest("hex")).slice(0, real.length)
  }
  return {
    name: (real: string, sample: string) => void samples.set(real, sample),
    toReal: (text: string) => text.replaceAll(RANDOM, (id) => [...samples].find(([, one]) => one === id)?.[0] ?? id),
    toSample: (text: string) =>
      text.replaceAll(JUST_BEFORE, NOW).replaceAll(RANDOM, (real) => {
        if (!samples.has(real)) samples.set(real, invent(real))
        return samples.get(real) ?? real
      })
  }
}

describeWithProgram("curl", "the reference", () => {
  scenario(
    "has a command for each route, which gets the reply that is shown with it",
    function* () {
      expect(Object.keys(examples).toSorted()).toEqual(operations.map(({ operationId }) => operationId).toSorted())
      yield* stopClock
      const http = yield* serve({ adminToken, prefix: "/ops/jobs" })
      const { text: html } = yield* http.get("/ops/jobs/docs")
      const samples = makeSamples()
      const { key } = yield* Projects.createKey("default")
      const env = { SPOOR_URL: `${http.url}/ops/jobs`, SPOOR_API_KEY: key, SPOOR_ADMIN_TOKEN: adminToken }

      /** What an example takes for granted, beside those before it. */
      const before = {
        getMetricsSummary: TestSpoor.drain,
        updateJob: Effect.map(Jobs.enqueue("SendReminder", null, { delay: "1 day" }), (id) =>
          samples.name(id, ids.reminder)
        ),
        tellActor: Effect.andThen(start(accounts), TestSpoor.drain),
        askActor: answerAsk,
        listJobTypes: failCharge
      }

      const replies: Record<string, { status: number; body: unknown }> = {}
      for (const [id, { filter }] of Object.entries(examples)) {
        if (id in before) yield* before[id as keyof typeof before]
        const { status, text } = yield* run(samples.toReal(blockOf(sectionOf(html, id), "command")), env)
        expect(status < 300 ? undefined : `${id}: ${text}`).toBeUndefined()
        for (const [name, field] of Object.entries(gives[id] ?? {})) {
          samples.name(String((JSON.parse(text) as Record<string, unknown>)[field]), ids[name as keyof typeof ids])
        }
        replies[id] = { status, body: text === "" || filter ? text : JSON.parse(samples.toSample(text)) }
      }
      yield* Effect.promise(() =>
        expect(`${JSON.stringify(replies, null, 2)}\n`).toMatchFileSnapshot(
          "../../../../server/entries/http/reference/replies.json"
        )
      )
    },
    { url: databaseUrl }
  )

  scenario("shows each recorded reply, and says what each part of a path is", function* () {
    const { text: html } = yield* (yield* serve()).get("/docs")
    for (const { operationId, parameters } of operations) {
      const section = sectionOf(html, operationId)
      const { body, status } = recorded[operationId as keyof typeof recorded]
      const shown = blockOf(section, "reply")
      expect([operationId, Predicate.isString(body) ? shown : JSON.parse(shown)]).toEqual([operationId, body])
      expect(section).toContain(`Reply: ${status}`)

      const table = /<h4>Path<\/h4>.*?<\/table>/.exec(section)?.[0] ?? ""
      for (const { description, name } of parameters.filter((one) => one.in === "path")) {
        expect(table).toContain(`<code>${name}</code>`)
        expect(`${operationId}: ${description}`).not.toMatch(/: Its /)
      }
    }
  })
})
