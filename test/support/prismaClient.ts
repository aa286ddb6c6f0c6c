/** Generates the Prisma client that the recipe and the tests import, unless it is up to date. Run it, or import it. */
import { execFileSync } from "node:child_process"
import { statSync } from "node:fs"
import { join } from "node:path"

const inCheckout = (path: string) => join(import.meta.dirname, "../..", path)
const changedAt = (path: string) => statSync(inCheckout(path), { throwIfNoEntry: false })?.mtimeMs ?? 0

const schema = "examples/recipes/schema.prisma"

if (changedAt("examples/recipes/generated/client.ts") < Math.max(changedAt(schema), changedAt("package-lock.json"))) {
  // Prisma downloads its schema engine unless a file is named as that, although only migrations run it.
  const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" }
  const cli = inCheckout("node_modules/prisma/build/index.js")
  execFileSync(process.execPath, [cli, "generate", "--no-hints", "--schema", inCheckout(schema)], { env })
}
