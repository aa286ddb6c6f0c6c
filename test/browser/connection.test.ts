import { Effect, Exit, Scope } from "effect"
import { request } from "node:http"
import { expect } from "vitest"
import { Jobs } from "spoor"
import { listening, serve } from "../server/http/server.ts"
import { button, inChromium, lists, panel, rows, shows } from "./dashboard.ts"

/** A reverse proxy that serves `target` under a prefix, and rewrites `Host` as nginx does. */
const behind = (prefix: string, target: string) =>
  listening(({ headers, method, url = "" }, outgoing) => {
    if (!url.startsWith(`${prefix}/`)) return void outgoing.writeHead(404).end()
    const forwarded = { method, headers: { ...headers, host: new URL(target).host } }
    request(target + url.slice(prefix.length), forwarded, (reply) => {
      reply.pipe(outgoing.writeHead(reply.statusCode ?? 502, reply.headers))
    })
      .on("error", () => outgoing.destroy())
      .end()
  }).pipe(Effect.map((url) => url + prefix))

inChromium("the dashboard's connection", (scenario) => {
  scenario(
    "shows that it is lost, keeps the last list, and comes back",
    async ({ page, run }) => {
      const scope = await run(Effect.flatMap(Effect.scope, Scope.fork))
      const { port, url } = await run(Scope.provide(serve(), scope))
      const first = await run(Jobs.enqueue("Mail"))
      await page.goto(url)
      await lists(page, [first])

      await run(Scope.close(scope, Exit.void))
      await shows(page.getByRole("alert"), "The server cannot be reached")
      await lists(page, [first])

      const second = await run(Jobs.enqueue("Mail"))
      await run(serve({ port }))
      await lists(page, [second, first])
      await expect.poll(() => page.getByRole("alert").innerText()).toBe("")
    },
    { failures: /ERR_CONNECTION|ERR_EMPTY_RESPONSE/ }
  )

  scenario("asks nothing while the tab is hidden", async ({ page, run, url }) => {
    // A headless browser's tabs are always visible.
    const setHidden = (value: boolean) =>
      page.evaluate((hidden) => {
        Object.defineProperty(document, "hidden", { value: hidden, configurable: true })
        document.dispatchEvent(new Event("visibilitychange"))
      }, value)
    const fetches = () => page.evaluate(() => Number(document.body.dataset.fetches))
    await page.clock.install()
    await page.addInitScript(() => {
      const original = fetch
      let count = 0
      window.fetch = (...args) => ((document.body.dataset.fetches = String(++count)), original(...args))
    })
    await page.goto(url)
    await shows(page.getByRole("main"), "No jobs yet")

    await setHidden(true)
    const before = await fetches()
    const id = await run(Jobs.enqueue("Mail"))
    await page.clock.runFor(60_000)
    expect([before > 0, await fetches()]).toEqual([true, before])

    await setHidden(false)
    await lists(page, [id])
  })

  scenario("goes by the server's clock", async ({ page, run, url }) => {
    await run(Jobs.enqueue("Mail", null, { delay: "20 hours" }))
    await page.clock.install({ time: Date.now() + 5 * 3_600_000 })
    await page.goto(url)
    await shows(rows(page), "Scheduled to run in 20 h.")
  })

  scenario("works through a proxy, under a prefix", async ({ page, run, url }) => {
    const base = await run(behind("/ops/jobs", url))
    const id = await run(Jobs.enqueue("Mail"))
    await run(Jobs.cancel(id))

    await page.goto(`${base}/jobs/${id}`)
    await button(page, "Retry").click()
    await shows(panel(page, "Status"), "No running worker handles Mail")

    await page.getByRole("link", { name: "Jobs", exact: true }).click()
    await lists(page, [await run(Jobs.enqueue("Mail")), id])
    expect(page.url()).toBe(`${base}/jobs`)
    await page.reload()
    await rows(page).last().click()
    await shows(panel(page, "Timeline"), "Retried")
    expect(page.url()).toBe(`${base}/jobs/${id}`)
  })

  scenario(
    "refuses a retry from a page of another origin",
    async ({ page, run, url }) => {
      const id = await run(Jobs.enqueue("Mail"))
      await run(Jobs.cancel(id))
      const form = `<link rel=icon href="data:,"><form method=post action="${url}/api/jobs/${id}/retry"><button>Go`
      await page.goto(
        await run(listening((_, reply) => reply.writeHead(200, { "content-type": "text/html" }).end(form)))
      )
      const [reply] = await Promise.all([page.waitForResponse(/retry$/), button(page, "Go").click()])
      expect([reply.status(), (await run(Jobs.get(id))).state]).toEqual([403, "cancelled"])
    },
    // The browser's own view of a JSON reply also meets the content security policy.
    { failures: /status of 40[34]|Content Security Policy/ }
  )
})
