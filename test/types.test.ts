import { execFile } from "node:child_process"
import { fileURLToPath } from "node:url"
import { expect, it } from "vitest"

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url))

// Nothing at run time can fail an `expectTypeOf` or an expected error, so the compiler is run on the tests that have them.
it("the claims that tests make about types hold", { timeout: 180_000 }, async () => {
  const compiler = [path("../node_modules/typescript/bin/tsc"), "--project", path("tsconfig.types.json")]
  const report = await new Promise((resolve) => {
    execFile(process.execPath, compiler, (error, output) => resolve({ failed: error !== null, output }))
  })
  expect(report).toEqual({ failed: false, output: "" })
})
