import { spawnSync } from "node:child_process"
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { expect, it } from "vitest"
import manifest from "../../../../package.json" with { type: "json" }
import { checkout, folderWith } from "./terminal.ts"

const older = {
  "node_modules/effect/package.json": '{"type":"module","exports":{"./Effect":"./Effect.js"}}',
  "node_modules/effect/Effect.js": "export {}"
}

it.each([
  ["is missing", {}, 'import "effect/Effect"'],
  ["lacks a module", older, 'import "effect/cli/Command"'],
  ["lacks an export", older, 'import { fnUntraced } from "effect/Effect"']
])("says how to install effect when it %s", (_, installed, run) => {
  const main = readFileSync(join(checkout, "server/entries/cli/main.ts"))
  const cwd = folderWith({ ...installed, "package.json": '{"type":"module"}', "main.ts": main, "Run.ts": run })
  const { status, stderr } = spawnSync(process.execPath, ["main.ts", "demo"], { cwd, encoding: "utf8" })
  const minor = /\d+\.\d+/.exec(manifest.peerDependencies.effect)?.[0]
  expect(stderr).toBe(
    `spoor: The peer dependency effect is missing, or is another version. Run "npm install effect@${minor}"\n`
  )
  expect(status).toBe(1)
})
