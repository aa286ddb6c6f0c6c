import { Schema } from "effect"
import { Job, Jobs } from "spoor"
import { expect } from "vitest"
import { accessible, button, confirm, dialog, inChromium, lists, panel, shows } from "./dashboard.ts"

const Remind = Job.make("Remind", { payload: Schema.Struct({ to: Schema.String }) })

inChromium("a job that the application has a key for", (scenario) => {
  scenario(
    "is found by that, edited and rescheduled, and shows its old payload in the past",
    async ({ page, run, url }) => {
      const id = await run(Remind.enqueue({ to: "ann" }, { delay: "1 day", unique: { key: "remind:17" } }))
      const once = await run(Remind.enqueue({ to: "cy" }, { idempotencyKey: "order 9" }))
      await page.goto(`${url}/jobs`)
      for (const [key, found] of [
        ["order 9", once],
        [" remind:17 ", id]
      ] as const) {
        await page.getByLabel("Key", { exact: true }).fill(key)
        await page.keyboard.press("Enter")
        await lists(page, [found])
      }
      await page.locator(`a[href="jobs/${id}"]`).click()
      await shows(panel(page, "Details"), "remind:17")

      await button(page, "Edit").click()
      await dialog(page).getByLabel("Payload").fill('{"to": "bo"}')
      await dialog(page).getByLabel("Priority").fill("-3")
      await accessible(page)
      await confirm(page, "Save the changes")
      await shows(panel(page, "Payload"), '"to": "bo"')

      await button(page, "Reschedule").click()
      await dialog(page).getByLabel("Run at").fill("2090-01-31T09:00")
      await confirm(page, "Reschedule the job")
      await shows(page.getByRole("main"), "A new payload, priority -3")
      const job = await run(Jobs.get(id))
      expect([job.payload, job.priority, job.runAt.getFullYear()]).toEqual([{ to: "bo" }, -3, 2090])

      await page.getByRole("slider").press("Home")
      await shows(panel(page, "Payload"), '"to": "ann"')
      await page.keyboard.press("Control+k")
      await page.keyboard.type("order 9")
      await shows(dialog(page), once)
    }
  )
})
