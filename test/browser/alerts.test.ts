import { Effect } from "effect"
import { Alerts, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { expect } from "vitest"
import { doom, doomed, receiver } from "../server/features/alerts/support.ts"
import { start } from "../support/spoor.ts"
import { accessible, button, confirm, inChromium, lists, open, panel, row, shows } from "./dashboard.ts"

inChromium("an alert", (scenario) => {
  scenario("shows on the overview, is silenced and tested, and leads to its jobs", async ({ page, run, url }) => {
    const to = await run(receiver((response, nth) => response.writeHead(nth === 1 ? 200 : 500).end()))
    const [, ids] = await run(Effect.all([start(doomed), doom(2), TestSpoor.drain]))
    await run(Alerts.set("dead", { when: { deadLetters: { atLeast: 2, within: "1 hour" } }, notify: to.notify }))
    await run(Alerts.set("slow", { when: { waitOver: "5 minutes", queue: "mail" }, notify: { job: "Page" } }))
    await run(start(Worker.layer()))

    await page.goto(url)
    await shows(panel(page, "Needs attention"), "Alert dead is firing")
    await button(page, "Silence").click()
    await confirm(page, "Silence the alert")
    await shows(panel(page, "Needs attention"), "Its silence ends")

    await open(page, "Alerts")
    await shows(row(page, "At least 2 dead letters in 1 h"), "Firing")
    await accessible(page)
    await row(page, "dead").getByRole("button", { name: "Test" }).click()
    await confirm(page, "Send the test")
    await shows(row(page, "The test message"), "not delivered after 1 attempt. The receiver answered 500")
    await shows(panel(page, "Status"), "A message was not delivered")
    expect(to.types()).toEqual(["alert.firing", "alert.test"])
    await accessible(page)

    await panel(page, "Status").getByRole("link", { name: "2 dead letters in the last 1 h" }).click()
    await lists(page, ids.toReversed())
  })
})
