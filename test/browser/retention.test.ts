import { Effect } from "effect"
import { Job, Worker } from "spoor"
import { start } from "../support/spoor.ts"
import { inChromium, panel, shows } from "./dashboard.ts"

inChromium("retention", (scenario) => {
  scenario("a type's page and a job's say how long it is kept", async ({ page, run, url }) => {
    const Reset = Job.make("Reset", { retention: { succeeded: { age: "1 hour", count: 5000 } } })
    await run(
      start(
        Reset.toLayer(() => Effect.void),
        Worker.layer()
      )
    )
    const id = await run(Effect.tap(Reset.enqueue(), (made) => Reset.await(made)))
    await page.goto(`${url}/jobs/${id}`)
    await shows(panel(page, "Details"), "Kept\n1 h after the end, if among the type's newest 5,000")
    await panel(page, "Details").getByRole("link", { name: "Reset" }).click()
    await shows(panel(page, "Settings"), "Cancelled kept\n1 d after the end\nDead letters kept\nUntil deleted")
  })
})
