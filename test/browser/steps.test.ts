import { Effect, Schema } from "effect"
import { Jobs } from "spoor"
import { TestSpoor } from "spoor/testing"
import { after, handle, Script, tally } from "../server/steps/script.ts"
import { inChromium, panel, shows } from "./dashboard.ts"

inChromium("the page of a job with steps", (scenario) => {
  scenario("tells its steps and waits in words, and links a replay to its original", async ({ page, run, url }) => {
    const handler = handle(function* (job, payload) {
      if (payload === "child") return null
      yield* tally().step(job, "<b>reserve</b>")
      yield* job.receive("approval", Schema.Struct({ by: Schema.String }), { timeout: "3 days" })
      yield* Script.children("pack", ["child", "child"])
      return yield* job.sleep("dry", "1 hour")
    })
    const id = await run(Effect.tap(Effect.andThen(handler, Script.enqueue("")), TestSpoor.drain))
    await page.goto(`${url}/jobs/${id}`)
    await shows(panel(page, "Status"), "Waiting for the signal approval, for up to 3")

    await run(Effect.forEach([{}, { by: "finance" }], (value) => Jobs.signal(id, "approval", value)))
    await run(Effect.andThen(TestSpoor.drain, after("1 hour")))
    for (const text of [
      "Step “<b>reserve</b>” completed in",
      "Signal “approval” does not fit, and was set aside",
      "Step “pack” started 2 Script jobs",
      "Attempt 1 went on",
      "Sleep “dry” ended"
    ])
      await shows(panel(page, "Timeline"), text)

    const again = await run(Jobs.replay(id, { from: "dry" }))
    await shows(panel(page, "Timeline"), "Replayed")
    await page.locator(`a[href$="${again}"]`).click()
    await shows(panel(page, "Details"), "from “dry”")
    await shows(panel(page, "Timeline"), "Signal “approval” was received in the original")
  })
})
