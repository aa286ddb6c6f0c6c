/** What each process has printed, in `<name>.log` in the current folder. */
import { Effect } from "effect"
import * as fs from "node:fs"
import type { Child } from "../../support/children.ts"

/** Appends a child's output to its log as the scope closes. */
export const keepLog = (name: string) => (child: Child) =>
  Effect.addFinalizer(() =>
    Effect.sync(() => fs.appendFileSync(`${name}.log`, [`Process ${child.pid}`, ...child.log, ""].join("\n")))
  )

/** The lines of all logs that match. */
export const searchLogs = (pattern: RegExp) =>
  fs
    .readdirSync(".")
    .filter((file) => file.endsWith(".log"))
    .flatMap((file) =>
      fs
        .readFileSync(file, "utf8")
        .split("\n")
        .flatMap((line) => (pattern.test(line) ? [`${file}: ${line}`] : []))
    )
