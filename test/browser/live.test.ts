import { Effect } from "effect"
import type { Page, Route } from "playwright-core"
import { Jobs, Projects, Spoor } from "spoor"
import { expect } from "vitest"
import { accessible, button, confirm, dialog, inChromium, lists, open, panel, rows, shows } from "./dashboard.ts"

const API = /\/api\//

const failWith = (status: number, code: string) => (route: Route) =>
  route.fulfill({ status, json: { error: { code, message: `Failed with ${code}`, request_id: "r-1" } } })

/** What the sidebar says about how current the page is. */
const says = (page: Page, label: string | RegExp) =>
  expect.poll(() => page.getByRole("banner").locator("p[data-tone]").innerText()).toMatch(label)

/** Holds back the replies to these reads, until what it gives is called. */
const stall = async (page: Page, reads: RegExp) => {
  const { promise, resolve } = Promise.withResolvers<void>()
  await page.route(reads, (route) => promise.then(() => route.fallback()))
  return () => resolve()
}

const failures = /status of [45]\d\d/

inChromium("a page is labelled live", (scenario) => {
  scenario("not while a read is slow, nor when a hidden tab has come back", async ({ page, run, url }) => {
    await run(Jobs.enqueue("Mail"))
    await page.clock.install()
    const begin = await stall(page, /dashboard\/queues/)
    await page.goto(`${url}/queues`)
    await says(page, "Loading")
    begin()
    await shows(rows(page), "default")
    await says(page, "Live")

    const release = await stall(page, /dashboard\/queues/)
    await page.clock.runFor(8000)
    await says(page, /As of \d+ s ago/)
    release()
    await says(page, "Live")

    // A headless browser's tabs are always visible.
    const setHidden = (value: boolean) =>
      page.evaluate(async (hidden) => {
        Object.defineProperty(document, "hidden", { value: hidden, configurable: true })
        document.dispatchEvent(new Event("visibilitychange"))
        await Promise.resolve()
        return document.querySelector("header")?.innerText
      }, value)
    await setHidden(true)
    await page.clock.fastForward("10:00")
    expect(await setHidden(false)).toContain("As of 10 min ago")
    await says(page, "Live")
  })

  scenario(
    "on no page whose reads fail, and each keeps what it showed",
    async ({ page, run, url }) => {
      const { id, traceId } = await run(Effect.flatMap(Jobs.enqueue("Mail"), Jobs.get))
      await page.clock.install()
      const pages = ["", "jobs", "job-types", "queues", "throttles", "schedules", "batches", "workers", "projects"]
      for (const path of [...pages, `jobs/${id}`, `traces/${traceId}`]) {
        await page.goto(`${url}/${path}`, { waitUntil: "networkidle" })
        await says(page, "Live")
        // The network can be idle before the page's first read, and a page has to show something to keep it.
        await expect.poll(() => page.locator('[aria-busy="true"], .skeleton').count()).toBe(0)
        // The shell's own reads go on working.
        await page.route(
          /\/api\/(?!session|job-types|dashboard\/(concerns|clock|projects))/,
          failWith(500, "internal_error")
        )
        await expect
          .poll(async () => (await page.clock.fastForward(2000), page.getByRole("banner").innerText()))
          .toContain("Not updating")
        await shows(page.getByRole("alert"), "What you see may be out of date")
        expect([path, await page.getByText("could not be loaded").count()]).toEqual([path, 0])
        await page.unrouteAll()
      }
      await says(page, "Live")
    },
    { failures }
  )

  scenario("not while its rows are held in place, which a phone shows too", async ({ page, run, url }) => {
    const first = await run(Jobs.enqueue("Mail"))
    await page.goto(`${url}/jobs`)
    await rows(page).hover()
    const second = await run(Jobs.enqueue("Mail"))
    await says(page, "View paused")
    await page.mouse.move(0, 0)
    await lists(page, [second, first])
    await says(page, "Live")

    await page.setViewportSize({ width: 390, height: 800 })
    await rows(page).first().getByRole("checkbox").check()
    await run(Jobs.enqueue("Mail"))
    await shows(page.getByRole("banner"), "View paused")
  })

  scenario("not while it shows a job's past", async ({ page, run, url }) => {
    await page.goto(`${url}/jobs/${await run(Effect.tap(Jobs.enqueue("Mail"), (job) => Jobs.cancel(job)))}`)
    await page.getByRole("slider").press("Home")
    await says(page, "View paused")
    await open(page, "Queues")
    await says(page, "Live")
  })
})

inChromium("a read that fails", (scenario) => {
  scenario(
    "leaves a new key on screen, whatever the failure",
    async ({ page, url }) => {
      await page.goto(`${url}/projects`)
      await button(page, "New key").click()
      await confirm(page, "Create the key")
      const key = await dialog(page)
        .getByText(/^sp_live_sk_/)
        .innerText()

      const faults: ReadonlyArray<[(route: Route) => Promise<void>, string]> = [
        [failWith(500, "internal_error"), "Failed with internal_error"],
        [(route) => route.fulfill({ status: 502, contentType: "text/html", body: "<h1>" }), "cannot be reached"],
        [(route) => route.fulfill({ status: 403, contentType: "text/html", body: "<h1>" }), "answered with status 403"],
        [(route) => route.fulfill({ json: {} }), "The page and the server disagree"],
        [failWith(401, "unauthorized"), "You are signed out"]
      ]
      for (const [fault, words] of faults) {
        await page.route(API, fault)
        await shows(dialog(page), words)
        await shows(dialog(page), key)
      }
      await accessible(page)
      await button(page, "Done").click()
      await shows(page.getByRole("main"), "Sign in to Spoor")
    },
    { failures }
  )

  scenario(
    "keeps what was typed for a job that has gone, until the dialog is closed",
    async ({ page, run, url }) => {
      const id = await run(Effect.tap(Jobs.enqueue("Mail"), (job) => Jobs.cancel(job)))
      await page.goto(`${url}/jobs/${id}`)
      await button(page, "Run again").click()
      await dialog(page).getByLabel("Payload").fill('{ "to": "a" }')
      await run(Jobs.delete(id))
      await shows(dialog(page), "What you see may be out of date")
      expect(await dialog(page).getByLabel("Payload").inputValue()).toBe('{ "to": "a" }')
      await page.keyboard.press("Escape")
      await shows(page.getByRole("main"), "No job")
      await says(page, "Live")
    },
    { failures }
  )
})

inChromium("projects", (scenario) => {
  const enqueueIn = (project: string) => Spoor.withProject(project)(Jobs.enqueue("Mail"))
  const switcher = (page: Page) => page.getByLabel("Project", { exact: true })

  scenario(
    "with names that look alike are told apart, and one that is misspelt is not shown",
    async ({ page, run, url }) => {
      const [plain, spaced] = await run(Effect.all([enqueueIn("acme"), enqueueIn("acme ")]))
      await page.goto(`${url}/jobs?project=acmee`)
      await shows(page.getByRole("main"), "No project is named acmee")
      await accessible(page)
      await page.getByRole("link", { name: "Show acme" }).click()
      await lists(page, [plain])
      await switcher(page).selectOption({ label: "“acme␣”" })
      await lists(page, [spaced])

      await page.goto(`${url}/queues?project=later`)
      await button(page, "Open it anyway").click()
      await page.getByRole("heading", { name: "Queues", level: 1 }).waitFor()
      expect(await switcher(page).locator(":checked").innerText()).toBe("later (not found)")
    }
  )

  scenario(
    "with names that no path can hold are opened and changed, but not created here",
    async ({ page, run, url }) => {
      const names = { "..": "..", ".": ".", " ": "“␣”", "a/b%": "a/b%" }
      for (const name of Object.keys(names)) await run(Projects.create(name))
      await page.goto(url)
      await open(page, "Projects")
      for (const [name, label] of Object.entries(names)) {
        await switcher(page).selectOption({ label })
        await button(page, "New key").click()
        await shows(dialog(page), `A new key for ${label}`)
        await confirm(page, "Create the key")
        await confirm(page, "Done")
        await button(page, "Revoke").click()
        await confirm(page, "Revoke the key")
        expect(await run(Projects.keys(name))).toMatchObject([{ project: name, revokedAt: expect.any(Date) }])
      }

      await button(page, "New project").click()
      for (const name of ["..", "  "]) {
        await dialog(page).getByLabel("Name").fill(name)
        await button(page, "Create the project").click()
        await shows(dialog(page), "Expected a name that is not blank")
      }
      await dialog(page).getByLabel("Name").fill(" shop ")
      await confirm(page, "Create the project")
      await shows(panel(page, "Usage"), "shop")
      expect(page.url()).toBe(`${url}/projects?project=shop`)
    }
  )
})
