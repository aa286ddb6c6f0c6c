import { spawn } from "node:child_process"
import { once } from "node:events"
import { join } from "node:path"
import { expect } from "vitest"
import { button, inChromium, shows } from "../browser/dashboard.ts"
import { checkout, folderWith } from "../server/entries/cli/terminal.ts"

inChromium("the example of progress", (scenario) => {
  scenario(
    "prints a job's progress, and fills a bar in a browser",
    async ({ page }) => {
      const program = join(checkout, "examples/progress.ts")
      const child = spawn(process.execPath, [program], { cwd: folderWith({}), timeout: 50_000 })
      const exited = once(child, "exit")
      let output = ""
      child.stdout.on("data", (bytes) => (output += String(bytes)))
      try {
        await expect.poll(() => output).toMatch(/succeeded 1 Row 500 of 500\nOpen .*\n/)
        await page.goto(/Open (.*)/.exec(output)?.[1] ?? "")
        await button(page, "Import").click()
        await shows(page.locator("output"), " of 900")
        await shows(page.locator("output"), "succeeded")
        expect(await page.locator("progress").getAttribute("value")).toBe("1")
      } finally {
        child.kill("SIGINT")
      }
      expect(await exited).toEqual([0, null])
    },
    { failures: /status of 404/ }
  )
})
