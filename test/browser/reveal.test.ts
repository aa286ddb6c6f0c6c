import { Effect, Schema } from "effect"
import { Job, Worker } from "spoor"
import { expect } from "vitest"
import { serve } from "../server/entries/http/server.ts"
import { start } from "../support/spoor.ts"
import { accessible, button, dialog, inChromium, panel, shows } from "./dashboard.ts"

const Pay = Job.make("Pay", {
  payload: Schema.Struct({ card: Schema.String }),
  success: Schema.String,
  sensitive: true
})
const handler = Pay.toLayer((_, job) => job.step("charge", Schema.String, Effect.succeed("receipt-17")))

inChromium("a sensitive job", (scenario) => {
  scenario("is masked, and an operator who may can reveal one value", async ({ page, run }) => {
    const id = await run(Pay.enqueue({ card: "4242" }))
    await run(Effect.andThen(start(handler, Worker.layer()), Pay.await(id)))
    let reveal = false
    const { url } = await run(serve({ authorize: () => ({ name: "ada", readOnly: true, reveal }) }))

    await page.goto(`${url}/jobs/${id}`)
    await shows(panel(page, "Payload"), "[sensitive]")
    expect(await page.getByRole("button", { name: "Reveal" }).count()).toBe(0)

    reveal = true
    await page.reload()
    await button(page, "Reveal the payload").click()
    await button(page, "Reveal").click()
    await shows(dialog(page), "4242")
    await accessible(page)
    await page.keyboard.press("Escape")
    await shows(page.getByRole("main"), "Payload revealed by ada")
    expect(await page.content()).not.toContain('"4242"')

    await button(page, "Reveal the event").first().click()
    await button(page, "Reveal").click()
    await shows(dialog(page), "receipt-17")
  })
})
