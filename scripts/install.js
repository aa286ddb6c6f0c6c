import { existsSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { projectNode, root, run, Stopped } from "./run.js"

/**
 * @param {string} lockfile
 * @returns {Record<string, { version?: string, optional?: boolean } | undefined>}
 */
const packagesIn = (lockfile) => {
  /** @type {unknown} */
  const lock = existsSync(lockfile) ? JSON.parse(readFileSync(lockfile, "utf8")) : { packages: {} }
  return /** @type {{ packages: ReturnType<typeof packagesIn> }} */ (lock).packages
}

/**
 * Compares the lockfile with npm's record of its last finished install. Optional packages may be for other platforms.
 *
 * @param {string} folder
 */
const isInstalled = (folder) => {
  const installed = packagesIn(join(folder, "node_modules", ".package-lock.json"))
  return Object.entries(packagesIn(join(folder, "package-lock.json"))).every(([path, wanted]) =>
    path in installed ? installed[path]?.version === wanted?.version : path === "" || wanted?.optional
  )
}

/**
 * Installs a package's locked dependencies, unless they are there already.
 *
 * @param {string} folder
 * @returns {Promise<void>}
 */
export const install = async (folder) => {
  if (isInstalled(folder)) return
  console.error(`Installing dependencies in ${folder}`)
  // npm hands the flags of the outer command down, as in `npm pack --dry-run --json`.
  const flags = ["--include=dev", "--include=optional", "--no-dry-run", "--no-json", "--no-audit", "--no-fund"]
  // Warnings are off because the Node that installs may be older than the one it installs, which the tools then use.
  await run("npm", ["ci", ...flags, "--loglevel=error"], {
    cwd: folder,
    stdio: ["ignore", process.stderr, process.stderr]
  })
}

/**
 * Installs the project's dependencies, among them the Node that its tools run on.
 *
 * @returns {Promise<void>}
 */
export const installToolchain = async () => {
  await install(root)
  if (existsSync(projectNode)) return
  console.error(
    "The project's Node is missing because install scripts are off. Run: npm rebuild node --no-ignore-scripts"
  )
  throw new Stopped(1)
}
