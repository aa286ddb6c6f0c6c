// Makes the pictures in docs/images from the demo. Given the address of one that is running, it uses that. Otherwise it
// starts its own, and lets it run until the charts are full.
import { spawn } from "node:child_process"
import { once } from "node:events"
import { mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { createInterface } from "node:readline"
import { setTimeout } from "node:timers/promises"
import { chromium } from "playwright-core"
import { findProgram } from "../test/support/findProgram.ts"
import { root } from "./run.js"

/** The shortest range of the charts. */
const MINUTES = 15

// Looked for first, so that its absence does not show only after the demo has run.
const executablePath = process.env.CHROMIUM ?? findProgram("chromium", "chromium-headless-shell", "google-chrome")
if (executablePath === undefined) throw new Error("Install Chromium, or set CHROMIUM to its path")

/** @typedef {import("playwright-core").Page} Page */

/**
 * @param {Page} page
 * @param {string} name
 */
const save = async (page, name) => {
  await page.mouse.move(0, 0)
  await page.getByText("Loading", { exact: true }).first().waitFor({ state: "detached" })
  await page.evaluate(() => document.fonts.ready)
  const path = join(root, "docs", "images", `${name}.png`)
  await page.screenshot({ path, animations: "disabled" })
  console.log(path)
}

/** @param {string} url */
const photograph = async (url) => {
  const browser = await chromium.launch({ executablePath })
  try {
    const page = await browser.newPage({ viewport: { width: 1360, height: 740 }, locale: "en-US", timezoneId: "UTC" })
    page.setDefaultTimeout(10_000)
    await page.goto(`${url}/?over=${MINUTES}m`)
    await page.locator("canvas").first().waitFor()
    await save(page, "overview")

    await page.goto(`${url}/jobs?state=dead_letter`)
    await page.getByRole("table", { name: "Groups of dead letters" }).waitFor()
    await save(page, "dead-letters")

    await page.goto(`${url}/actors?type=Stock&name=MUG-EN`)
    await page.getByRole("region", { name: "Changes" }).getByRole("listitem").first().waitFor()
    await save(page, "actor")

    await page.emulateMedia({ colorScheme: "dark" })
    await page.goto(`${url}/batches`)
    // A batch that has succeeded, and so has its continuation.
    await page
      .getByRole("row", { name: /Succeeded.*Succeeded/ })
      .getByRole("link")
      .first()
      .click()
    await page.locator('a[href^="traces/"]').first().click()
    await page.getByRole("heading", { name: /^Trace of/ }).waitFor()
    await page
      .getByRole("main")
      .getByRole("button", { name: /jobs|members|Batch/i, expanded: false })
      .first()
      .click()
    await page.getByRole("link", { name: "Pack a parcel" }).nth(1).waitFor()
    await save(page, "trace")
  } finally {
    await browser.close()
  }
}

const withDemo = async () => {
  const cwd = mkdtempSync(join(tmpdir(), "spoor-screenshots-"))
  const demo = spawn(process.execPath, [join(root, "dist/server/entries/cli/main.js"), "demo", "--port", "0"], {
    cwd,
    env: { ...process.env, DATABASE_URL: undefined },
    stdio: ["ignore", "pipe", "inherit"]
  })
  const closed = once(demo, "close")
  try {
    for await (const line of createInterface(demo.stdout)) {
      const url = /^Dashboard: (\S+)/.exec(line)?.[1]
      if (url === undefined) continue
      console.error(`Letting the demo at ${url} run for ${MINUTES} minutes`)
      // Ctrl-C ends the demo too, and then its folder still has to go.
      process.on("SIGINT", () => demo.kill())
      const hasEnded = await Promise.race([closed, setTimeout(MINUTES * 60_000, false, { ref: false })])
      if (hasEnded) break
      return await photograph(url)
    }
    throw new Error("The demo ended before the pictures were taken")
  } finally {
    demo.kill()
    await closed
    rmSync(cwd, { recursive: true, force: true })
  }
}

const [given] = process.argv.slice(2)
await (given === undefined ? withDemo() : photograph(given.replace(/\/$/, "")))
