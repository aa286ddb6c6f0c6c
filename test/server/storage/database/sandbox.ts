import { execFileSync, spawn, type SpawnOptions } from "node:child_process"
import { once } from "node:events"
import * as fs from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { expect, onTestFinished } from "vitest"

const root = join(import.meta.dirname, "../../../..")
const program = "test/server/storage/database/application.ts"

/** A private folder that goes with the test. */
export const privateFolder = () => {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "spoor-test-")))
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 10 }))
  return folder
}

/** Installs a copy of the application in a folder, as a package manager that runs no install scripts would. */
export const installCopy = (folder: string, packages: ReadonlyArray<string>) => {
  const modules = ["effect", "@effect", ...packages].map((name) => `node_modules/${name}`)
  for (const path of ["package.json", "shared", "server/storage/database", program, ...modules]) {
    fs.cpSync(join(root, path), join(folder, path), {
      recursive: true,
      filter: (source) => !/\.(map|d\.ts)$/.test(source) && !fs.lstatSync(source).isSymbolicLink()
    })
  }
}

/** The pid of the Postgres in an application's folder. */
export const postgresPid = (folder: string) =>
  Number.parseInt(fs.readFileSync(join(folder, ".spoor/postgres/postmaster.pid"), "utf8"))

const processes = () =>
  execFileSync("ps", ["-A", "-ww", "-o", "pid=,stat=,args="], { encoding: "utf8" })
    .split("\n")
    .map((line) => ({ pid: Number.parseInt(line), line }))
    .filter(({ line }) => !/^\s*\d+\s+Z/.test(line))

/** Whether the process exists and has not ended. */
export const isRunning = (pid: number) => processes().some((process) => process.pid === pid)

/** The pids of the keepers of an application's folder. */
export const keepersOf = (folder: string) =>
  processes().flatMap(({ pid, line }) => (line.includes(`Keeper.ts ${folder}/`) ? [pid] : []))

/** Runs the application in a folder and in a process group of its own, from its copy if it has one. */
export const launch = (folder: string, options: SpawnOptions & { readonly node?: string } = {}) => {
  const entry = join(fs.existsSync(join(folder, program)) ? folder : root, program)
  const child = spawn(options.node ?? process.execPath, [entry], { ...options, cwd: folder, detached: true })
  const exited = once(child, "close")
  onTestFinished(async () => {
    child.kill("SIGTERM")
    await exited
  })
  let output = ""
  for (const stream of [child.stdout, child.stderr]) stream?.on("data", (chunk) => (output += String(chunk)))

  return {
    exited,
    output: () => output,
    /** Waits until it is up, and gives the number of visits that its database has seen. */
    visits: async () => {
      await expect.poll(() => output, { timeout: 45_000 }).toMatch(/visit \d+|ERROR/)
      expect(output).not.toContain("ERROR")
      return Number(/visit (\d+)/.exec(output)?.[1])
    },
    /** Signals the whole group, as a terminal does, and waits for the application to end. */
    signal: async (signal: NodeJS.Signals) => {
      process.kill(-Number(child.pid), signal)
      await exited
    }
  }
}
