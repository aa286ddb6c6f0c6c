import { Effect, Schema } from "effect"
import { Job, Jobs } from "spoor"
import { TestSpoor } from "spoor/testing"
import { expect } from "vitest"
import { tablesWith } from "../support/dump.ts"
import { start } from "../support/spoor.ts"
import { accessible, button, confirm, dialog, inChromium, shows } from "./dashboard.ts"

const MARK = "zq7marker"
const Mail = Job.make("Mail", { payload: Schema.String, maxAttempts: 1 })

const failing = Mail.toLayer(
  Effect.fnUntraced(function* (to, job) {
    for (const name of ["render", "sign"]) yield* job.step(name, Schema.String, Effect.succeed(to))
    return yield* Effect.fail(new Error(`No mailbox ${to}`))
  })
)

inChromium("erasing", (scenario) => {
  scenario("asks first, from a job's page and from the list", async ({ page, run, url }) => {
    await run(start(failing))
    const [id = ""] = await run(Mail.enqueueAll([MARK, MARK, MARK], { tags: ["user"] }))
    await run(Effect.andThen(TestSpoor.drain, Mail.enqueue(MARK, { tags: ["user"], delay: "1 day" })))

    await page.goto(`${url}/jobs/${id}`)
    await button(page, "Erase").click()
    await accessible(page)
    await confirm(page, "Erase the job")
    await shows(page.getByRole("main"), "Its data has been erased.")
    await expect.poll(() => page.getByRole("main").innerText()).not.toContain(MARK)
    expect(await button(page, "Retry").isDisabled()).toBe(true)
    expect((await run(Jobs.history(id))).at(-1)).toMatchObject({ _tag: "Erased", by: expect.any(String) })

    await page.goto(`${url}/jobs?tag=user`)
    await button(page, "Erase all").click()
    await shows(dialog(page), "Erase 3 jobs?")
    await confirm(page, "Erase 3 jobs")
    await page.getByRole("status").getByText("Erased 3 jobs", { exact: true }).waitFor()
    expect(await run(tablesWith(MARK))).toEqual([])
  })
})
