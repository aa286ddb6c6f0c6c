import { Effect } from "effect"
import type { Page } from "playwright-core"
import { Jobs } from "spoor"
import { expect } from "vitest"
import { serve, tenant } from "../server/entries/http/server.ts"
import { behindProxy } from "../server/features/progress/watching.ts"
import { inChromium } from "./dashboard.ts"

/** Opens an `EventSource`. Gives a way to read what it has heard: the type of each event, `open` and `closed`. */
const follow = async (page: Page, path: string) => {
  const heard = await page.evaluateHandle((address) => {
    const lines: Array<string> = []
    const source = new EventSource(address)
    source.addEventListener("open", () => lines.push("open"))
    source.addEventListener("message", ({ data }) => lines.push((JSON.parse(String(data)) as { type: string }).type))
    source.addEventListener("error", () => source.readyState === source.CLOSED && lines.push("closed"))
    return lines
  }, path)
  return () => heard.jsonValue()
}

inChromium("an EventSource", (scenario) => {
  scenario("follows a job through an outage, also with a key that only the database knows", async ({ page, run }) => {
    const { proxy, services } = await run(behindProxy)
    const server = await run(Effect.provideContext(serve(), services))
    const { key } = await run(tenant(server, "default"))
    const id = await run(Jobs.enqueue("Mail"))
    await page.setExtraHTTPHeaders({ "x-api-key": key })
    await page.goto(`${server.url}/health/live`)
    const sources = [await follow(page, `/v1/jobs/${id}/events`), await follow(page, `/api/jobs/${id}/events`)]
    for (const heard of sources) await expect.poll(heard).toEqual(["open", "Enqueued"])

    proxy.refuse()
    const late = await follow(page, `/v1/jobs/${id}/events`)
    await run(Jobs.cancel(id))
    for (const heard of sources) await expect.poll(async () => (await heard()).slice(2, 4)).toEqual(["open", "open"])
    proxy.resume()

    for (const heard of [...sources, late]) {
      const told = async () => (await heard()).filter((line) => line !== "open")
      await expect.poll(told).toEqual(["Enqueued", "Cancelled", "closed"])
    }
  })

  scenario("resumes after the application's own check of access has failed for a while", async ({ page, run }) => {
    let isBroken = false
    const { url } = await run(serve({ authorize: () => (isBroken ? Promise.reject(new Error("No database")) : true) }))
    const id = await run(Jobs.enqueue("Mail"))
    await page.goto(`${url}/health/live`)
    const heard = await follow(page, `/api/jobs/${id}/events`)
    await expect.poll(heard).toEqual(["open", "Enqueued"])
    isBroken = true
    await expect.poll(async () => (await heard())[2]).toBe("open")
    isBroken = false
    await run(Jobs.cancel(id))
    await expect.poll(async () => (await heard()).slice(-2)).toEqual(["Cancelled", "closed"])
  })
})
