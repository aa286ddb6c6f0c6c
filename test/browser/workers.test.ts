import { Job, Jobs, Worker } from "spoor"
import { holding } from "../support/peers.ts"
import { eventually, start } from "../support/spoor.ts"
import { accessible, button, confirm, dialog, inChromium, panel, row, shows } from "./dashboard.ts"

const Task = Job.make("Task")

inChromium("a worker's slots", (scenario) => {
  scenario(
    "are changed from its page, and given back to the code from that of a job that waits",
    async ({ page, run, url }) => {
      const held = holding(Task)
      const runs = (count: number) => run(eventually(Jobs.counts(), ({ processing }) => processing === count))
      await run(start(held.layer, Worker.layer({ name: "w1", concurrency: 4, shutdownGrace: 0 })))

      await page.goto(`${url}/workers`)
      await row(page, "w1").getByRole("link", { name: "w1" }).click()
      await button(page, "Change slots").click()
      await dialog(page).getByLabel("Slots", { exact: true }).fill("2")
      await accessible(page)
      await confirm(page, "Change the slots")
      const ids = await run(Task.enqueueAll(Array.from({ length: 5 }, () => undefined)))
      await runs(2)
      await shows(panel(page, "Process"), "The code says 4")

      await page.goto(`${url}/jobs/${ids.at(-1)}`)
      await shows(panel(page, "Status"), "an operator has set worker w1 to 2 slots")
      await button(page, "Change slots").click()
      await dialog(page).getByLabel("Jobs at once").selectOption("restore")
      await confirm(page, "Change the slots")
      await runs(4)
    }
  )
})
