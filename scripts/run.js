import { spawn } from "node:child_process"
import { once } from "node:events"
import { existsSync, readFileSync } from "node:fs"
import { constants } from "node:os"
import { delimiter, join } from "node:path"

/** The checkout. */
export const root = join(import.meta.dirname, "..")

const modules = join(root, "node_modules")
const parent = process.ppid
const isWindows = process.platform === "win32"

/** The Node that the project installs for its tools. */
export const projectNode = join(modules, "node", "bin", isWindows ? "node.exe" : "node")

/**
 * The executable and first arguments for `node`, `npm` or one of the project's tools. On Windows npm's commands are
 * `.cmd` files, which only a shell can start, so Node is given the script behind each.
 *
 * @param {string} program
 * @returns {[string, ...Array<string>]}
 */
const commandOf = (program) => {
  const npm = process.env.npm_execpath
  // `npm ci` deletes the project's Node, so npm runs on this one.
  if (program === "npm") return npm?.endsWith("npm-cli.js") ? [process.execPath, npm] : ["npm"]
  const node = existsSync(projectNode) ? projectNode : process.execPath
  if (program === "node") return [node]
  const home = join(modules, program === "tsc" ? "typescript" : program)
  /** @type {unknown} */
  const manifest = JSON.parse(readFileSync(join(home, "package.json"), "utf8"))
  const { bin } = /** @type {{ bin: string | Record<string, string> }} */ (manifest)
  return [node, join(home, typeof bin === "string" ? bin : String(bin[program]))]
}

/**
 * Where `sh` is dash, it stays between npm and this process, and dies of a signal that npm passes on. This process then
 * gets another parent, and takes that for SIGTERM.
 *
 * @param {() => void} onOrphaned
 */
const watchParent = (onOrphaned) =>
  setInterval(() => {
    if (process.env.npm_lifecycle_event !== undefined && process.ppid !== parent) onOrphaned()
  }, 100)

/** Ends a task with an exit code. Whatever failed has already said why. */
export class Stopped extends Error {
  /** @param {number} exitCode */
  constructor(exitCode) {
    super(`Stopped with exit code ${exitCode}`)
    this.exitCode = exitCode
  }
}

/**
 * Runs a program to its end, with the project's own tools and Node first on PATH. Signals are passed on to it, and
 * this process waits, so the prompt never comes back while something is still shutting down.
 *
 * @param {string} program
 * @param {ReadonlyArray<string>} args
 * @param {import("node:child_process").SpawnOptions} [options]
 * @returns {Promise<void>}
 */
export const run = async (program, args, options) => {
  // Windows spells it `Path`, and of two spellings a child would get only one.
  const path = Object.keys(process.env).find((name) => isWindows && name.toUpperCase() === "PATH") ?? "PATH"
  const env = { ...process.env, ...options?.env, [path]: [join(modules, ".bin"), process.env[path]].join(delimiter) }
  const [executable, ...first] = commandOf(program)
  const child = spawn(executable, [...first, ...args], { cwd: root, stdio: "inherit", ...options, env })

  /** @type {NodeJS.Signals | undefined} */
  let received
  /** @param {NodeJS.Signals} signal */
  const forward = (signal) => {
    // Ctrl-C arrives twice, from the terminal and from npm. On Windows the console tells the child, and `kill` would
    // end it at once.
    if (signal !== received && !isWindows) child.kill(signal)
    received = signal
  }
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"]
  for (const signal of signals) process.on(signal, forward)
  const watch = watchParent(() => forward(received ?? "SIGTERM"))
  await once(child, "exit").finally(() => clearInterval(watch))
  for (const signal of signals) process.off(signal, forward)

  if (child.signalCode !== null) throw new Stopped(128 + constants.signals[child.signalCode])
  if (child.exitCode !== 0 || received !== undefined) throw new Stopped(child.exitCode ?? 1)
}
