import { Effect } from "effect"
import express from "express"
import { expect } from "vitest"
import { Jobs } from "spoor"
import { Server } from "spoor/http"
import { listening, serve } from "../server/http/server.ts"
import { button, inChromium, panel, shows } from "./dashboard.ts"

const adminToken = "the-token-of-the-operator"

inChromium("access to the dashboard", (scenario) => {
  scenario(
    "signs in under a prefix, at the page that was asked for, and asks again when the session ends",
    async ({ page, run }) => {
      const host = await run(
        Effect.flatMap(Server.make({ adminToken }), ({ node }) => listening(express().use("/ops/jobs", node)))
      )
      const id = await run(Jobs.enqueue("Mail"))
      const signIn = async (token: string) => {
        await page.getByLabel("Operator's token").fill(token)
        await page.keyboard.press("Enter")
      }

      await page.goto(`${host}/ops/jobs/jobs/${id}`)
      await signIn("a guess")
      await shows(page.getByRole("alert"), "That is not the token")
      await signIn(adminToken)
      await button(page, "Cancel").click()
      await shows(panel(page, "Timeline"), "Cancelled")
      expect(await page.context().cookies()).toMatchObject([{ path: "/ops/jobs", httpOnly: true, sameSite: "Lax" }])

      await page.context().clearCookies()
      await signIn(adminToken)
      await page.getByRole("link", { name: "Jobs", exact: true }).waitFor()
      await page.goto(`${host}/ops/jobs`)
      await shows(page.getByRole("main"), "Mail")
      await button(page, "Sign out").click()
      await shows(page.getByRole("main"), "Sign in to Spoor")
    },
    { failures: /status of 401/ }
  )

  scenario("offers no change to a reader, and shows the reference under its policy", async ({ page, run }) => {
    const { url } = await run(serve({ readOnly: true }))
    await page.goto(`${url}/jobs/${await run(Jobs.enqueue("Mail"))}`)
    await shows(panel(page, "Timeline"), "Enqueued")
    await shows(page.getByRole("banner"), "read-only")
    expect(await page.getByRole("button", { name: /^(Retry|Cancel|Delete)$/ }).count()).toBe(0)

    await page.goto(`${url}/docs`)
    await shows(page.locator('[id="project.create"]'), "idempotency_conflict")
    expect(await page.evaluate(() => getComputedStyle(document.body).display)).toBe("grid")
  })
})
