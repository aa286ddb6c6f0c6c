/** The built package under test: this checkout's, or the one that `--baseline` names. */
import { fork } from "node:child_process"
import { once } from "node:events"
import { createRequire } from "node:module"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import type * as PromiseEntry from "../../server/entries/promise/index.ts"
import { profilerFlags } from "./Profile.ts"
import type { Figures } from "./Scenario.ts"

const root = process.env.BENCH_PACKAGE ?? join(import.meta.dirname, "..", "..")
const require = createRequire(join(root, "package.json"))

const manifest = require("./package.json") as { bin: { spoor: string }; exports: Record<string, { default: string }> }

/**
 * Through the package's `exports`, so that nothing here depends on how a commit lays out its build. For Spoor's own
 * entries, `require.resolve` would give the CommonJS ones.
 */
export const locate = (specifier: string) => {
  const own = manifest.exports[specifier.replace(/^spoor/, ".")]
  return pathToFileURL(own === undefined ? require.resolve(specifier) : join(root, own.default)).href
}

/** Imports an entry of the package, or a module of the Effect that it is installed with. */
export const load = <Module>(specifier: string) => import(locate(specifier)) as Promise<Module>

/** Loaded on demand, since a peer's process should not have to hold it. */
export const loadPromiseEntry = () => load<typeof PromiseEntry>("spoor/promise")

/** The path of the `spoor` command. */
export const cli = join(root, manifest.bin.spoor)

/**
 * Starts a file of programs/ in a fresh process, which ends with this one. Those files are plain JavaScript, so that no
 * type stripper adds to the time or the memory that they measure.
 */
export const startProgram = (name: string, args: ReadonlyArray<string>, flags: ReadonlyArray<string> = []) => {
  const child = fork(new URL(`programs/${name}.js`, import.meta.url), args, {
    env: { ...process.env, BENCH_ENTRY: locate("spoor/promise") },
    execArgv: [...profilerFlags, ...flags]
  })
  const stop = () => child.kill()
  process.once("exit", stop)
  return child.once("close", () => process.off("exit", stop))
}

/** Runs a file of programs/ to its end, and gives the figures that it sends. */
export const runProgram = async (name: string, ...args: ReadonlyArray<string>) => {
  const child = startProgram(name, args)
  let figures: Figures | undefined
  child.on("message", (message: Figures) => (figures = message))
  await once(child, "close")
  if (figures === undefined || child.exitCode !== 0) throw new Error(`The program ${name} failed`)
  return figures
}
