import axe from "axe-core"
import { Effect, type Scope } from "effect"
import { type Browser, type BrowserContextOptions, chromium, type Locator, type Page } from "playwright-core"
import type { Spoor } from "spoor"
import { afterAll, beforeAll, expect, it } from "vitest"
import { serve } from "../server/entries/http/server.ts"
import { describeWithProgram } from "../support/programs.ts"
import { withSpoor } from "../support/spoor.ts"

// This list replaces Playwright's, so it has those that call home. The address bar's popups cost a second of CPU a window.
const unwanted = [
  "AimEnabled",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsUpgrades",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "PreconnectToSearch",
  "Translate",
  "WebUIOmniboxAimPopup",
  "WebUIOmniboxPopup"
]

const offline = [
  `--disable-features=${unwanted.join()}`,
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--disable-gpu",
  "--no-first-run"
]

/** The headless shell has the same engine, without the browser's startup, which would dominate a short test. */
const programs = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"]

export interface Session {
  readonly page: Page
  /** The address of a server that lasts as long as the test. */
  readonly url: string
  /** Runs an effect in the test's scope. */
  readonly run: <A, E>(effect: Effect.Effect<A, E, Spoor | Scope.Scope>) => Promise<A>
}

interface Options {
  readonly browser?: BrowserContextOptions
  /** The browser logs each request that fails. A test that makes one fail names it here. */
  readonly failures?: RegExp
}

type Scenario = (title: string, test: (session: Session) => Promise<void>, options?: Options) => void

/** A suite in Chromium. Each scenario has a schema, a server and a page of its own, and fails on a console error. */
export const inChromium = (title: string, suite: (scenario: Scenario) => void) =>
  describeWithProgram(programs, title, (executablePath) => {
    let browser: Browser
    beforeAll(async () => void (browser = await chromium.launch({ executablePath, args: offline })))
    afterAll(() => browser.close())

    suite((name, test, { browser: settings, failures } = {}) =>
      it(name, () =>
        Effect.gen(function* () {
          const { url } = yield* serve()
          const services = yield* Effect.context<Spoor | Scope.Scope>()
          yield* Effect.promise(async () => {
            await using context = await browser.newContext(settings)
            context.setDefaultTimeout(20_000)
            const page = await context.newPage()
            const complaints: Array<string> = []
            page.on("pageerror", (error) => complaints.push(error.message))
            page.on("console", (message) => failures?.test(message.text()) || complaints.push(message.text()))
            page.on("request", (request) => {
              if (new URL(request.url()).hostname !== "127.0.0.1") complaints.push(`Asked for ${request.url()}`)
            })
            await test({ page, url, run: Effect.runPromiseWith(services) })
            expect(complaints).toEqual([])
          })
        }).pipe(withSpoor(), Effect.runPromise)
      )
    )
  })

/** Waits for an element to have this text. */
export const shows = (locator: Locator, text: string) => expect.poll(() => locator.innerText()).toContain(text)

export const panel = (page: Page, name: string) => page.getByRole("region", { name, exact: true })
export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true })
export const rows = (page: Page) => page.getByRole("rowgroup").getByRole("row")
export const row = (page: Page, text: string) => rows(page).filter({ hasText: text })
export const dialog = (page: Page) => page.getByRole("dialog")
export const tab = (page: Page, name: string) =>
  page.getByRole("navigation", { name: "States" }).getByRole("link", { name })

/** The ids of the listed jobs, from the top. */
export const listed = (page: Page) =>
  page
    .locator('a.lead[href^="jobs/"]')
    .evaluateAll((links) => links.map((link) => link.getAttribute("href")?.slice(5, 41)))

/** Waits for the list to be these jobs. */
export const lists = (page: Page, ids: ReadonlyArray<string>) => expect.poll(() => listed(page)).toEqual(ids)

/** Goes to a page by the sidebar. */
export const open = async (page: Page, name: string) => {
  await page.getByRole("navigation", { name: "Pages" }).getByRole("link", { name }).click()
  await page.getByRole("heading", { name, exact: true, level: 1 }).waitFor()
}

/** Presses a button of the dialog that is open, and waits for that to close. */
export const confirm = async (page: Page, name: string) => {
  await dialog(page).getByRole("button", { name, exact: true }).click()
  await dialog(page).getByRole("button", { name, exact: true }).waitFor({ state: "detached" })
}

/** Fails on a serious finding of axe's. Only colours differ between the schemes, so only they are checked twice. */
export const accessible = async (page: Page) => {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source)
  const runs: ReadonlyArray<["dark" | "light", axe.RunOptions]> = [
    ["dark", { runOnly: ["color-contrast", "link-in-text-block"] }],
    ["light", {}]
  ]
  for (const [colorScheme, options] of runs) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" })
    const findings = await page.evaluate(async (given) => {
      const checker = Reflect.get(window, "axe") as typeof axe
      const { violations } = await checker.run({ ...given, preload: false, resultTypes: ["violations"] })
      return violations
        .filter(({ impact }) => impact === "serious" || impact === "critical")
        .flatMap(({ id, nodes }) => nodes.map(({ failureSummary, html }) => `${id}: ${html} ${failureSummary}`))
    }, options)
    expect(findings, `${page.url()}, ${colorScheme}`).toEqual([])
  }
}
