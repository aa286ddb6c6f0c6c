import { createHash } from "node:crypto"
import * as fs from "node:fs"
import { join, relative } from "node:path"
import { root, run } from "./run.js"

const dist = join(root, "dist")
const stamp = join(dist, ".inputs")
const inputs = [
  "shared",
  "otel",
  "server",
  "dashboard",
  "package-lock.json",
  "tsconfig.json",
  "tsconfig.build.json",
  "package.json",
  "scripts/build.js",
  "scripts/bundle.js",
  "scripts/commonjs.js",
  "scripts/shake.js"
]

/**
 * @param {string} path
 * @returns {Array<string>}
 */
const filesUnder = (path) => {
  const stats = fs.statSync(path, { throwIfNoEntry: false })
  if (stats === undefined) return []
  if (!stats.isDirectory()) return [path]
  const names = fs.readdirSync(path).filter((name) => name !== "node_modules")
  return names.toSorted().flatMap((name) => filesUnder(join(path, name)))
}

// Contents rather than times, which say nothing about a deleted file or a change of branch.
const fingerprint = () => {
  const hash = createHash("sha256")
  for (const file of inputs.flatMap((input) => filesUnder(join(root, input)))) {
    hash.update(`${relative(root, file)}\0`).update(fs.readFileSync(file))
  }
  return hash.digest("hex")
}

/** @param {string} folder */
const compileInto = async (folder) => {
  // Standard output belongs to whoever asked for the build, such as `npm pack --json`.
  /** @type {import("node:child_process").SpawnOptions} */
  const options = {
    stdio: ["ignore", process.stderr, process.stderr],
    // Under any other, such as that of whoever installs from git, the dashboard gets Svelte's development code.
    env: { NODE_ENV: "production" }
  }
  const pages = join(folder, "dashboard")
  // On a fresh clone the bundler and the compiler are installed only after this module has been loaded.
  const [{ bundle }, { declareForNode10, forwardRequire }, { prune }] = await Promise.all([
    import("./bundle.js"),
    import("./commonjs.js"),
    import("./shake.js")
  ])
  const outcomes = await Promise.allSettled([
    run("tsc", ["--project", "tsconfig.build.json", "--outDir", folder], options),
    run("vite", ["build", "dashboard", "--outDir", pages, "--emptyOutDir", "--logLevel", "warn"], options),
    bundle(folder)
  ])
  // All have to be over before the folder goes.
  for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason
  prune(folder)
  declareForNode10(folder)
  forwardRequire(folder)
  // npm sets this when it links the command, but a rebuild replaces the file behind the link.
  fs.chmodSync(join(folder, "server", "entries", "cli", "main.js"), 0o755)
}

/**
 * Brings dist/ up to date. The output is built aside and then moved in, so a failed build leaves the last good one and
 * a deleted source file leaves nothing.
 *
 * @returns {Promise<void>}
 */
export const build = async () => {
  const current = fingerprint()
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === current) return
  console.error("Building")
  fs.mkdirSync(dist, { recursive: true })
  const next = fs.mkdtempSync(join(dist, ".next-"))
  try {
    await compileInto(next)
    for (const name of fs.readdirSync(next)) {
      fs.rmSync(join(dist, name), { recursive: true, force: true })
      fs.renameSync(join(next, name), join(dist, name))
    }
    fs.writeFileSync(stamp, current)
  } finally {
    fs.rmSync(next, { recursive: true, force: true })
  }
}
