import { Effect } from "effect"
import { Job, Queues, Throttle, Worker } from "spoor"
import { expect } from "vitest"
import { reaches, start } from "../support/spoor.ts"
import { accessible, button, confirm, dialog, inChromium, open, panel, row, shows } from "./dashboard.ts"

inChromium("holds and pauses with a time", (scenario) => {
  scenario("a hold can be released wherever it is named", async ({ page, run, url }) => {
    const Call = Job.make("Call", { throttle: Throttle.mutex("crm") })
    const handler = Call.toLayer((_, job) => (job.run > 3 ? Effect.void : job.holdThrottle("crm", "1 hour")))
    await run(start(handler, Worker.layer()))
    const id = await run(Effect.tap(Call.enqueue(), (own) => reaches(own, "throttled")))
    const release = async () => {
      await accessible(page)
      await button(page, "Release").click()
      await confirm(page, "End the hold")
    }

    await page.goto(url)
    await shows(panel(page, "Needs attention"), "Throttle crm is on hold")
    await release()
    await page.getByRole("link", { name: "Throttle crm is on hold" }).click()
    await shows(row(page, "All jobs"), "On hold")
    await release()
    await page.getByTitle("The job that put it on hold").click()
    await shows(page.getByRole("main"), "has put on hold for another")
    await shows(page.getByRole("main"), "Put throttle crm on hold for 1 h")
    await release()
    await run(reaches(id, "succeeded"))
  })

  scenario("a pause can be given a time", async ({ page, run, url }) => {
    await run(Job.make("Mail").enqueue())
    await page.goto(url)
    await open(page, "Queues")
    await row(page, "default").getByRole("link", { name: "default" }).click()
    await button(page, "Pause for…").click()
    await dialog(page).getByLabel("Minutes").fill("20")
    await confirm(page, "Set the time")
    await shows(page.getByRole("main"), "Resumes in 20 min")
    expect(await run(Queues.list())).toMatchObject([{ paused: true, pausedUntil: expect.any(Date) }])
    await accessible(page)
  })
})
