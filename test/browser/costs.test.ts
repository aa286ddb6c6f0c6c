import { Effect, Schema } from "effect"
import { Job, Throttle, Throttles, Worker } from "spoor"
import { reaches, start } from "../support/spoor.ts"
import { accessible, confirm, dialog, inChromium, panel, row, shows } from "./dashboard.ts"

const Ask = Job.make("Ask", {
  payload: Schema.Struct({ tokens: Schema.Int }),
  throttle: Throttle.tokenBucket("model", { limit: 24, per: "1 day", burst: 900, cost: "tokens" })
})

inChromium("a token bucket with costs", (scenario) => {
  scenario(
    "shows what is left, reports a job that it is too small for, and is raised from there",
    async ({ page, run, url }) => {
      await run(
        start(
          Ask.toLayer(() => Effect.void),
          Worker.layer()
        )
      )
      await run(Ask.run({ tokens: 300 }))
      const id = await run(Ask.enqueue({ tokens: 800 }))
      await run(reaches(id, "throttled"))
      await page.goto(`${url}/jobs/${id}`)
      await shows(panel(page, "Status"), "it costs 800, with 600 left")
      await page.goto(`${url}/throttles?name=model`)
      await shows(row(page, "At limit"), "300 / 900")
      await shows(page.getByRole("main"), "in bursts of up to 900")
      await accessible(page)

      await run(Throttles.set("model", { burst: 500 }))
      await page.goto(url)
      const notice = panel(page, "Needs attention").getByRole("listitem").filter({ hasText: "too small for 1 job" })
      await shows(notice, "It allows 500 at once, and the highest cost is 800.")
      await notice.getByRole("button", { name: "Change limit" }).click()
      await dialog(page).getByLabel("Burst", { exact: true }).fill("2000")
      await confirm(page, "Change the limit")
      await run(reaches(id, "succeeded"))
    }
  )
})
