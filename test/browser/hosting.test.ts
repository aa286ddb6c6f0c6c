import { Context, Layer } from "effect"
import { HttpServer } from "effect/http"
import express from "express"
import { Hono } from "hono"
import { mount } from "hono/mount"
import type { Page } from "playwright-core"
import { Job, Jobs, Schedules } from "spoor"
import { Server } from "spoor/http"
import { expect } from "vitest"
import * as Serve from "../../server/entries/http/Serve.ts"
import { read } from "../examples/manual.ts"
import { listening, serve } from "../server/entries/http/server.ts"
import { describeWithProgram } from "../support/programs.ts"
import { listed, stateOf } from "../support/spoor.ts"
import { accessible, button, confirm, inChromium, lists, open, panel, type Session, shows } from "./dashboard.ts"
import { hono, nginx } from "./hosts.ts"

const adminToken = "the-token-of-the-operator"

const signIn = async (page: Page) => {
  await page.getByLabel("Operator's token").fill(adminToken)
  await page.keyboard.press("Enter")
}

const signOut = async (page: Page) => {
  await button(page, "Sign out").click()
  await shows(page.getByRole("main"), "Sign in to Spoor")
}

/** Follows a job from the page, and gives a way to read the types of the events that have come so far. */
const follow = async (page: Page, id: string) => {
  const seen = await page.evaluateHandle((job) => {
    const types: Array<string> = []
    const source = new EventSource(`api/jobs/${job}/events`)
    source.addEventListener("message", ({ data }) => types.push((JSON.parse(String(data)) as { type: string }).type))
    source.addEventListener("error", () => (types.push("end"), source.close()))
    return types
  }, id)
  return () => seen.jsonValue()
}

/** All that has to work, wherever the dashboard is. `base` has no slash at its end. */
const tour = async ({ page, run }: Session, base: string) => {
  const first = await run(Jobs.enqueue("Mail"))
  await page.goto(`${base}/jobs?state=pending`)
  await signIn(page)
  await lists(page, [first])
  const cookie = { path: "/ops/jobs", httpOnly: true, secure: base.startsWith("https") }
  expect(await page.context().cookies()).toMatchObject([cookie])
  await lists(page, [await run(Jobs.enqueue("Mail")), first])

  await page.goto(`${base}/jobs/${first}`)
  const events = await follow(page, first)
  await expect.poll(events).toEqual(["Enqueued"])
  await button(page, "Cancel").click()
  await expect.poll(events).toEqual(["Enqueued", "Cancelled", "end"])
  expect(await run(stateOf(first))).toBe("cancelled")

  await page.goto(`${base}?over=1h`)
  await shows(panel(page, "Needs attention"), "Mail")
  await open(page, "Projects")
  expect(page.url()).toBe(`${base}/projects`)

  const link = panel(page, "API keys").getByRole("link", { name: "API reference" })
  const [reference] = await Promise.all([page.context().waitForEvent("page"), link.click()])
  await shows(reference.locator("#first-call"), `export SPOOR_URL='${base}'`)
  await reference.close()
  await page.goto(`${base}/docs/`)
  await shows(page.locator("#first-call"), `export SPOOR_URL='${base}'`)
  await page.getByRole("link", { name: "Projects", exact: true }).click()
  await panel(page, "API keys").waitFor()
  await signOut(page)
}

const failures = /status of 401/

inChromium("the dashboard", (scenario) => {
  describeWithProgram("nginx", "behind nginx, with TLS and a stripped prefix", (program) => {
    const options = { failures, browser: { ignoreHTTPSErrors: true } }

    scenario(
      "works with no more than proxy_pass",
      async (session) => {
        const { url } = await session.run(serve({ adminToken }))
        await tour(
          session,
          `${await session.run(nginx(program, `location /ops/jobs/ { proxy_pass ${url}/; }`))}/ops/jobs`
        )
      },
      options
    )

    scenario(
      "acts on schedules whose ids nginx would not pass in a path",
      async ({ page, run }) => {
        const { url } = await run(serve({ adminToken }))
        const host = await run(nginx(program, `location /ops/jobs/ { proxy_pass ${url}/; }`))
        await page.goto(`${host}/ops/jobs/schedules`)
        await signIn(page)
        await button(page, "Sign out").waitFor()
        for (const id of ["reports/daily", ".."]) {
          await run(Schedules.set(id, { job: Job.make("Report"), cron: "@yearly" }))
          await page.goto(`${host}/ops/jobs/schedules?name=${id}`)
          await button(page, "Trigger").click()
          await confirm(page, "Enqueue the job")
          await button(page, "Remove").click()
          await confirm(page, "Remove the schedule")
          await page.waitForURL(/schedules$/)
        }
        expect(await run(listed({ type: "Report" }))).toHaveLength(2)
      },
      { ...options, failures: /status of 40[14]/ }
    )

    scenario(
      "is given a name with a slash in a path, as the manual sets nginx up",
      async ({ page, run }) => {
        const { url } = await run(serve({ adminToken, proxies: 1 }))
        const host = await run(nginx(program, read("examples/nginx.conf").replace("http://127.0.0.1:4747", url)))
        await run(Schedules.set("reports/daily", { job: Job.make("Report"), cron: "@yearly" }))
        await page.goto(`${host}/ops/jobs?over=1h`)
        await signIn(page)
        await open(page, "Schedules")
        const reply = await page.evaluate(async () => (await fetch("api/recurring/reports%2Fdaily")).text())
        expect(JSON.parse(reply)).toMatchObject({ id: "reports/daily" })
      },
      options
    )
  })

  scenario(
    "works where Hono mounts it, and removes the prefix",
    async (session) => {
      const { fetch } = await session.run(Server.make({ adminToken }))
      await tour(session, `${await session.run(hono(new Hono().all("/ops/jobs/*", mount(fetch))))}/ops/jobs`)
    },
    // Where the slash is missing, the browser looks ahead for the assets before the base has been put right.
    { failures: /status of 40[14]/ }
  )

  scenario(
    "works as a route of Hono's, which leaves the prefix",
    async (session) => {
      const { fetch } = await session.run(Server.make({ adminToken, prefix: "/ops/jobs" }))
      const app = new Hono().all("/ops/jobs/*", ({ req }) => fetch(req.raw))
      await tour(session, `${await session.run(hono(app))}/ops/jobs`)
    },
    { failures }
  )

  scenario(
    "signs out of a mount, although the cookie of one above it has the same token",
    async ({ page, run }) => {
      const { node } = await run(Server.make({ adminToken }))
      const host = await run(listening(express().use("/ops/jobs", node).use("/ops", node).use(node)))
      for (const path of ["/ops/jobs/", "/ops/", "/"]) {
        await page.goto(host + path)
        await signIn(page)
        await button(page, "Sign out").waitFor()
      }
      await page.goto(`${host}/ops/jobs/queues`)
      await signOut(page)
      expect(await page.context().cookies()).toEqual([])
    },
    { failures }
  )

  scenario(
    "says why a sign-in link did not work, and when the cookie is lost",
    async ({ page, run }) => {
      const layer = Serve.layer({ host: "127.0.0.1", port: 0, adminToken }, "sign-in-link")
      const services = await run(Layer.build(layer))
      const url = HttpServer.formatAddress(Context.get(services, HttpServer.HttpServer).address)
      const main = page.getByRole("main")

      await page.goto(`${url}/sign-in?token=${adminToken.slice(0, -1)}`)
      await shows(main, "That sign-in link is incomplete or out of date")
      expect(page.url()).toBe(`${url}/`)
      await accessible(page)

      await page.route(/sign-in$/, (route) => route.fulfill({ status: 204 }))
      await signIn(page)
      await shows(main, "its cookie was dropped")

      const guess = () => fetch(`${url}/sign-in?token=a`, { redirect: "manual" })
      const replies = await Promise.all(Array.from({ length: 30 }, guess))
      expect(replies.map(({ headers }) => headers.get("location"))).toContain("./#too-many-tries")

      await page.goto(`${(await run(serve({ adminToken }))).url}/sign-in?token=${adminToken}`)
      await shows(main, "This server does not take sign-in links")
    },
    { failures }
  )

  scenario("has a reference that fits a phone, and passes axe", async ({ page, url }) => {
    await page.setViewportSize({ width: 390, height: 800 })
    await page.goto(`${url}/docs`)
    await shows(page.locator("#first-call"), `export SPOOR_URL='${url}'`)
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390)
    // The other sections are made in the same way, and would take axe a minute.
    await page.locator("section:not(#first-call, #getJob)").evaluateAll((all) => all.forEach((one) => one.remove()))
    await accessible(page)
  })
})
