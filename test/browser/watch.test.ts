import { Effect, Exit, Scope } from "effect"
import express from "express"
import type { Page } from "playwright-core"
import { Jobs } from "spoor"
import { Server } from "spoor/http"
import { TestSpoor } from "spoor/testing"
import { expect } from "vitest"
import { listening, serve } from "../server/entries/http/server.ts"
import { behindProxy } from "../server/features/progress/watching.ts"
import { inChromium } from "./dashboard.ts"

const shop = listening((_, reply) => reply.setHeader("content-type", "text/html").end("<title>Shop</title>"))

/** Opens an `EventSource` that never closes itself. Gives a way to read each state that it has heard, and `closed`. */
const watch = async (page: Page, url: string) => {
  const heard = await page.evaluateHandle((address) => {
    const lines: Array<string> = []
    const source = new EventSource(address)
    source.addEventListener("message", ({ data }) => lines.push((JSON.parse(String(data)) as { state: string }).state))
    source.addEventListener("error", () => source.readyState === source.CLOSED && lines.push("closed"))
    return lines
  }, url)
  return () => heard.jsonValue()
}

inChromium("an EventSource with a watch token, on another origin", (scenario) => {
  scenario(
    "resumes after a restart of the server and an outage of the database, and stops with the job",
    async ({ page, run }) => {
      const { proxy, services } = await run(behindProxy)
      const life = await run(Effect.flatMap(Effect.scope, Scope.fork))
      const { port, url } = await run(Scope.provide(serve(), life))
      const id = await run(Jobs.enqueue("Mail"))
      await page.goto(await run(shop))
      const heard = await watch(page, `${url}/v1/watch/${await run(Jobs.watchToken(id))}`)
      await expect.poll(heard).toEqual(["pending"])

      await run(Scope.close(life, Exit.void))
      proxy.refuse()
      await run(Jobs.cancel(id))
      const reconnected = page.waitForResponse(/watch/)
      await run(Effect.provideContext(serve({ port }), services))
      expect((await reconnected).status()).toBe(200)
      expect(await heard()).toEqual(["pending"])
      proxy.resume()
      await expect.poll(heard).toEqual(["pending", "cancelled", "closed"])
    },
    { failures: /net::ERR_/ }
  )

  scenario(
    "passes a mount's authorize, and stops when the token expires",
    async ({ page, run }) => {
      const { node } = await run(Server.make({ authorize: () => false }))
      const url = await run(listening(express().use("/ops/jobs", node)))
      const token = await run(Effect.flatMap(Jobs.enqueue("Mail"), Jobs.watchToken))
      await page.goto(await run(shop))
      const heard = await watch(page, `${url}/ops/jobs/v1/watch/${token}`)
      await expect.poll(heard).toEqual(["pending"])
      await run(TestSpoor.advance("61 minutes"))
      await expect.poll(heard).toEqual(["pending", "closed"])
    },
    { failures: /status of 401/ }
  )
})
