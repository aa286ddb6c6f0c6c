/** `npm run faults`, for its tests. */
import * as fs from "node:fs"
import { join } from "node:path"
import { type Child, spawnCommand } from "../support/children.ts"
import type { Report } from "./report.ts"

export const MAIN = join(import.meta.dirname, "main.ts")

export const faults = (...args: ReadonlyArray<string>) => spawnCommand(process.execPath, [MAIN, ...args])

/** The commands of a run's processes, all of which work in its folder or below it. */
export const processesIn = (folder: string) =>
  fs.readdirSync("/proc").flatMap((pid) => {
    try {
      return fs.readlinkSync(`/proc/${pid}/cwd`).startsWith(folder)
        ? [fs.readFileSync(`/proc/${pid}/cmdline`, "utf8")]
        : []
    } catch {
      return []
    }
  })

export const folderOf = (greeting: string) => greeting.slice(greeting.lastIndexOf(" in ") + 4)

/** What `--json` has printed. */
export const reportOf = ({ log }: Child) =>
  JSON.parse(log.slice(log.indexOf("{"), log.indexOf("}") + 1).join("")) as Report
