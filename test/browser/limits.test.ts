import { Effect, Schema } from "effect"
import type { Page } from "playwright-core"
import { Job, Jobs, JobTypes, Projects, Queues, Schedules, Throttle, Throttles, Worker, Workers } from "spoor"
import { expect } from "vitest"
import { page as pageOf } from "../../shared/entries/http/Wire.ts"
import { Concern } from "../../shared/insight/views/Concern.ts"
import { eventually, listed, reaches, start, store } from "../support/spoor.ts"
import { accessible, button, confirm, dialog, inChromium, open, panel, row, shows } from "./dashboard.ts"

const field = (page: Page, label: string) => dialog(page).getByLabel(label, { exact: true })
const notice = (page: Page, text: string) =>
  panel(page, "Needs attention").getByRole("listitem").filter({ hasText: text })

const Print = Job.make("Print", { queue: "paper" })
const print = Print.toLayer(() => Effect.void)

inChromium("limits", (scenario) => {
  scenario("are changed from the page of the job that they hold up", async ({ page, run, url }) => {
    const Send = Job.make("Send", {
      payload: Schema.String,
      throttle: Throttle.dynamicWindow("rate", { key: (to: string) => to, capacity: 10, limit: 1, per: "1 hour" })
    })
    await run(
      start(
        print,
        Send.toLayer(() => Effect.void),
        Worker.layer()
      )
    )
    const held = async (id: string, control: string) => {
      await run(reaches(id, "throttled"))
      await page.goto(`${url}/jobs/${id}`)
      await panel(page, "Status").getByRole("button", { name: control }).click()
      await dialog(page).waitFor()
      return () => run(reaches(id, "succeeded"))
    }

    await run(JobTypes.setConcurrency("Print", 0))
    let passes = await held(await run(Print.enqueue()), "Change cap")
    await accessible(page)
    await field(page, "Cap").fill("2")
    await confirm(page, "Change the cap")
    await passes()

    await run(Queues.setConcurrency("paper", 0))
    passes = await held(await run(Print.enqueue()), "Change cap")
    await field(page, "Jobs at once").selectOption("As the code says: any number")
    await confirm(page, "Change the cap")
    await passes()

    await run(Send.run("a"))
    const second = await run(Send.enqueue("a"))
    await page.goto(`${url}/throttles?name=rate`)
    await shows(row(page, "At limit"), "1 / 1")
    passes = await held(second, "Change limit")
    await accessible(page)
    await field(page, "Most for one key").fill("3")
    await confirm(page, "Change the limit")
    await passes()
    expect(await run(Throttles.list())).toMatchObject([{ rule: { limit: 10, min: 1, max: 3 } }])

    await run(Projects.update("default", { plan: "free", limits: { concurrency: 0 } }))
    passes = await held(await run(Print.enqueue()), "Change limit")
    await shows(dialog(page), "Jobs at once, on the plan free: 5. This project overrides that with 0.")
    await accessible(page)
    await field(page, "For this project").selectOption("As its plan says: 5")
    await confirm(page, "Change the limit")
    await passes()
  })

  scenario("of a type are changed from the page of the queue that they stop", async ({ page, run, url }) => {
    await run(Effect.andThen(JobTypes.setConcurrency("Print", 0), start(print, Worker.layer())))
    const id = await run(Print.enqueue())
    await page.goto(`${url}/queues?name=paper`)
    await shows(panel(page, "Held up by"), "Job type Print has a cap of 0")
    await panel(page, "Held up by").getByRole("button", { name: "Change cap" }).click()
    await field(page, "Cap").fill("1")
    await confirm(page, "Change the cap")
    await run(reaches(id, "succeeded"))
  })

  scenario("of a project are overridden one by one, and a new plan says which stay", async ({ page, run, url }) => {
    const overrides = async () => (await run(Projects.get("default"))).overrides
    await run(Projects.update("default", { plan: "Pro", limits: { meters: { tokens: 5, pages: 7 } } }))
    await page.goto(url)
    await notice(page, "No plan is named “Pro”").getByRole("button", { name: "Change plan" }).click()
    await field(page, "Plan").selectOption("pro")
    await shows(dialog(page), "Jobs at once: from 5 to 100")
    await accessible(page)
    await confirm(page, "Change the plan")
    await page.getByText("default is on the plan pro, but keeps its overrides. Meter “tokens”: 5").waitFor()

    await open(page, "Projects")
    await button(page, "Change limit: Meter “tokens”").click()
    await field(page, "For this project").selectOption("restore")
    await confirm(page, "Change the limit")
    await button(page, "Override").click()
    await field(page, "What to limit").selectOption("Longest attempt")
    await field(page, "Longest attempt, in seconds").fill("90")
    await confirm(page, "Change the limit")
    await shows(panel(page, "Plan"), "1 min 30 s (overridden)")
    expect(await overrides()).toEqual({ timeout: 90_000, meters: { pages: 7 } })
    await accessible(page)

    await button(page, "Change").click()
    await dialog(page).getByLabel("Also remove the overrides").check()
    await confirm(page, "Change the plan")
    expect(await overrides()).toEqual({})
  })

  scenario(
    "of a circuit say what they do to the jobs in line",
    async ({ page, run, url }) => {
      const throttle = Throttle.circuitBreaker("partner", { failures: 1, openFor: "1 hour" })
      const Call = Job.make("Call", { payload: Schema.Boolean, maxAttempts: 1, throttle })
      await run(
        start(
          Call.toLayer((works) => (works ? Effect.void : Effect.fail("no"))),
          Worker.layer()
        )
      )
      await run(reaches(await run(Call.enqueue(false)), "dead_letter"))
      const id = await run(Call.enqueue(true))
      await run(reaches(id, "throttled"))

      await page.goto(`${url}/throttles`)
      await button(page, "Change limit").click()
      await field(page, "Failures that open it").fill("0")
      await button(page, "Change the limit").click()
      await shows(dialog(page).getByRole("alert"), "a circuit opens after at least 1 failure")

      await page.goto(`${url}/jobs/${id}`)
      await button(page, "Reset").click()
      await shows(dialog(page), "the jobs in line are released at random over 6 min")
      await dialog(page).getByLabel("Release them all at once").check()
      await accessible(page)
      await confirm(page, "Reset the circuit")
      await page.getByText("Closed circuit partner. The jobs in line go ahead at once").waitFor()
      await run(reaches(id, "succeeded"))
    },
    { failures: /status of 400/ }
  )
})

inChromium("the overview", (scenario) => {
  scenario(
    "tells of a paused schedule, a limit of 0, and a paused and a lost worker, and ends each",
    async ({ page, run, url }) => {
      await run(start(print, Worker.layer({ name: "shop-1" })))
      const [worker] = await run(eventually(Workers.list(), (all) => all.length > 0))
      await run(Effect.andThen(Schedules.set("nightly", { job: Print, cron: "@yearly" }), Schedules.pause("nightly")))
      await run(Workers.pause(worker?.id ?? ""))
      const id = await run(Print.enqueue())
      await page.goto(`${url}/queues`)
      await shows(row(page, "paper"), "Worker paused")
      await run(Queues.setConcurrency("paper", 0))
      await shows(row(page, "paper"), "Limit is 0")
      await row(page, "paper").getByRole("link", { name: "paper" }).click()
      await shows(panel(page, "Held up by").getByRole("listitem"), "Worker shop-1 is paused")

      await page.request.post(`${url}/v1/workers/register`, {
        data: { name: "mailer", lease_seconds: 0.5 },
        headers: { authorization: `Bearer ${(await run(Projects.createKey("default"))).key}` }
      })
      const { schema, sql } = await run(store)
      await run(eventually(sql`select from ${schema}.workers where remote`, (rows) => rows.length === 0))
      await open(page, "Workers")
      await shows(panel(page, "Lost in the last hour"), "Worker mailer was lost")

      await open(page, "Overview")
      await notice(page, "Worker mailer was lost").getByRole("button", { name: "Dismiss" }).click()
      await notice(page, "Schedule nightly is paused").getByRole("button", { name: "Resume" }).click()
      await notice(page, "Worker shop-1 is paused").getByRole("button", { name: "Resume" }).click()
      await notice(page, "Queue paper has a cap of 0").getByRole("button", { name: "Change cap" }).click()
      await field(page, "Jobs at once").selectOption("Any number")
      await confirm(page, "Change the cap")
      await run(reaches(id, "succeeded"))
      await page.mouse.move(0, 0)
      await page.getByRole("heading", { level: 1 }).click()
      await shows(panel(page, "Needs attention"), "Nothing is wrong")
    }
  )

  scenario(
    "has words for every kind of concern, and keeps a dialog open when its concern ends",
    async ({ page, url }) => {
      const [since, one] = [new Date(Date.now() - 600_000), { value: 1, precision: "exact" } as const]
      const kinds: { readonly [Tag in Concern["_tag"]]: [string, Omit<Extract<Concern, { _tag: Tag }>, "_tag">] } = {
        FiringAlert: ["Alert dying is firing", { name: "dying", since, summary: "50 jobs died", silencedUntil: null }],
        BrokenAlert: ["Alert slow may not reach anyone", { name: "slow", problem: "Its webhook answered 500" }],
        FailingMaintenance: ["task flows keeps failing", { task: "flows", reason: "No space", host: "box", since }],
        DeadLetters: ["1 dead letter", { count: one, latestAt: since, types: [{ name: "Mail", count: one }] }],
        Failing: ["Every run of Mail fails", { type: "Mail", failures: 7 }],
        MissingKey: [
          "No worker for Mail has the encryption key 0a1b2c3d",
          { type: "Mail", queue: "default", keyId: "0a1b2c3d", waiting: one }
        ],
        Unserved: ["No worker runs Mail", { type: "Mail", queue: "mail", waiting: one }],
        Overdue: ["has been due for 10 min", { since }],
        LostWorker: [
          "mailer was lost 3 times",
          { name: "mailer", host: "box", heartbeatAt: since, times: 3, isRemoved: true, isBack: true }
        ],
        OpenCircuit: ["api:eu is half open", { name: "api", key: "eu", waiting: 2, opensAt: null }],
        HeldKey: ["crm:a is on hold", { name: "crm", key: "a", waiting: 1000, since: new Date(0), until: new Date(0) }],
        FrozenGroup: ["ledger is frozen", { name: "ledger", key: "", waiting: 1000, jobId: crypto.randomUUID() }],
        FrozenActor: [
          'Cart "a" is frozen',
          { actor: "Cart", key: "a", type: "Cart.add", waiting: one, jobId: crypto.randomUUID() }
        ],
        StoppedActor: [
          'Cart "b" is stopped',
          {
            actor: "Cart",
            key: "b",
            type: "Cart.add",
            waiting: one,
            jobId: crypto.randomUUID(),
            misfit: "state.items",
            missingKey: null
          }
        ],
        LowLimit: ["Throttle llm is too small for 1 job", { name: "llm", cost: 900, maxCost: 500, waiting: one }],
        ZeroLimit: ["smtp has a limit of 0", { kind: "throttle", name: "smtp", waiting: one }],
        UnknownPlan: ["No plan is named “Pro”", { plan: "Pro" }],
        PlanLimit: [
          "which overrides its plan",
          { name: "concurrency", used: 2, limit: 2, resetAt: null, overridden: true }
        ],
        StuckSchedule: ["sync cannot tick", { id: "sync", problem: null }],
        Paused: [
          "too many dead letters",
          { kind: "job_type", name: "Mail", reason: "dead_letters", since, waiting: one }
        ],
        PausedSchedule: ["nightly is paused", { id: "nightly" }],
        Backlog: [
          "grown by 1,200 in five minutes",
          { queue: "mail", waiting: { value: 4000, precision: "about" }, oldestAt: since, growth: 1200 }
        ],
        Lagging: ["The charts are 2 min behind", { name: "@metrics", lag: 120_000, error: null }],
        OldTransaction: ["End Postgres process 42", { pid: 42, application: "psql", since }]
      }
      let data = Object.entries(kinds).map(([_tag, [, fields]]) => ({ _tag, ...fields }) as Concern)
      const encode = Schema.encodeSync(Schema.toCodecJson(pageOf(Concern)))
      await page.route("**/dashboard/concerns", (route) => route.fulfill({ json: encode({ data, nextCursor: null }) }))
      await page.goto(url)
      for (const [words] of Object.values(kinds)) await notice(page, words).waitFor()
      await accessible(page)

      await notice(page, "Running at once").getByRole("button", { name: "Change limit" }).click()
      await field(page, "Jobs at once").fill("9")
      data = []
      await page.locator(".over").first().waitFor()
      await confirm(page, "Change the limit")
      await page.getByText("Jobs at once: 9").waitFor()
    }
  )
})

inChromium("the enqueue dialog", (scenario) => {
  scenario(
    "starts from an example, checks the payload, and says when a unique job was not added",
    async ({ page, run, url }) => {
      const Charge = Job.make("Charge", {
        payload: Schema.Struct({ order: Schema.NonEmptyString, cents: Schema.Int }),
        unique: { key: "order" },
        maxAttempts: 1
      })
      await run(
        start(
          Charge.toLayer(() => Effect.never),
          Worker.layer({ shutdownGrace: 0 })
        )
      )
      const payload = field(page, "Payload")
      const begin = async () => {
        await page.goto(`${url}/job-types?name=Charge`)
        await button(page, "Enqueue").click()
        expect(JSON.parse(await payload.inputValue())).toEqual({ order: "x", cents: 0 })
      }

      await begin()
      await payload.fill('{ "order": "a", "cents": "12" }')
      await button(page, "Enqueue the job").click()
      await shows(dialog(page), "Payload.cents: Expected integer, not string.")
      await accessible(page)
      expect(await run(listed())).toEqual([])
      await dialog(page).getByLabel("Enqueue it although it does not fit").check()
      await confirm(page, "Enqueue the job")
      await shows(panel(page, "Status"), "Dead letter")

      for (const said of ["Enqueued Charge", "Nothing was enqueued"]) {
        await begin()
        await payload.fill('\uFEFF{ "order": "b", "cents": 12 }\n')
        await confirm(page, "Enqueue the job")
        await page.getByText(said).waitFor()
      }
      expect(await run(listed())).toHaveLength(2)
    }
  )

  scenario("offers a payload that has worked, for a type without a schema", async ({ page, run, url }) => {
    const Loose = Job.make("Loose", {
      payload: Schema.String.annotate({ description: "x".repeat(40_000) }),
      maxAttempts: 1
    })
    await run(
      start(
        Loose.toLayer(() => Effect.void),
        Worker.layer()
      )
    )
    await run(Loose.run("right"))
    await run(reaches(await run(Jobs.enqueue("Loose", { wrong: true })), "dead_letter"))
    await page.goto(`${url}/job-types?name=Loose`)
    await button(page, "Enqueue").click()
    expect(await field(page, "Payload").inputValue()).toBe('"right"')
  })
})
