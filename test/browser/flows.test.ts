import { Effect, Schema } from "effect"
import { expect } from "vitest"
import { Flow, Job, Worker } from "spoor"
import { reaches, start } from "../support/spoor.ts"
import { button, inChromium, lists, panel, shows } from "./dashboard.ts"

const Pack = Job.make("Pack", { payload: Schema.String, maxAttempts: 1 })

inChromium("the pages of a flow", (scenario) => {
  scenario("lead from a continuation to its batch and the members, and retry those", async ({ page, run, url }) => {
    let isBroken = true
    const packing = Pack.toLayer((name) => (isBroken && name === "bad" ? Effect.fail("no") : Effect.void))
    await run(start(packing, Worker.layer()))
    const flow = Flow.batch(Flow.jobs(Pack, ["good", "bad"])).pipe(Flow.followedBy(Flow.job(Pack, "next")))
    const { id: next, ids } = await run(Flow.enqueue(flow))
    const [batch = "", good = "", bad = ""] = ids
    await run(reaches(next, "cancelled"))

    await page.goto(`${url}/jobs/${next}`)
    await shows(panel(page, "Timeline"), "It cannot run without")
    await panel(page, "Details").locator(`a[href="jobs/${batch}"]`).click()
    await shows(panel(page, "Members"), "2 of 2 finished")
    await shows(panel(page, "Timeline"), "Some of its members failed or were cancelled")
    expect(await panel(page, "Payload").count()).toBe(0)

    await page.getByRole("link", { name: "Show all members" }).click()
    await lists(page, [batch, bad, good])
    await page.locator(`a[href="jobs/${bad}"]`).click()
    await panel(page, "Details").locator(`a[href="jobs/${batch}"]`).click()
    await shows(panel(page, "Members"), "2 of 2 finished")
    isBroken = false
    await button(page, "Retry").click()
    await shows(panel(page, "Status"), "All of its members succeeded")
    await run(reaches(next, "succeeded"))
  })
})
