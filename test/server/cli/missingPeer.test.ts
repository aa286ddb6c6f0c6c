import { spawnSync } from "node:child_process"
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { expect, it } from "vitest"
import manifest from "../../../package.json" with { type: "json" }
import { checkout, folderWith } from "./terminal.ts"

it("says how to install effect when it is missing", () => {
  const main = readFileSync(join(checkout, "server/cli/main.ts"))
  const cwd = folderWith({ "package.json": '{"type":"module"}', "main.ts": main, "run.ts": 'import "effect/Effect"' })
  const { status, stderr } = spawnSync(process.execPath, ["main.ts", "demo"], { cwd, encoding: "utf8" })
  const minor = /\d+\.\d+/.exec(manifest.peerDependencies.effect)?.[0]
  expect(stderr).toBe(`spoor: The peer dependency effect is not installed. Run "npm install effect@${minor}"\n`)
  expect(status).toBe(1)
})
