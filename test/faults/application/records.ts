/** The handlers' own records. Each is written synchronously before the handler continues, so a SIGKILL loses none. */
import * as fs from "node:fs"
import { isMainThread } from "node:worker_threads"
import type { HandlerRecord } from "../History.ts"

const FILE = "records.ndjson"

/** Milliseconds on a clock that all processes of a machine share, and that no fault moves. */
export const monotonic = () => Number(process.hrtime.bigint()) / 1e6

let file: number | undefined

/** Appends a record to the file in the current folder. */
export const record = (
  { id: job, run }: { id: string; run: number },
  what: HandlerRecord["what"],
  details?: Pick<HandlerRecord, "step" | "saw" | "worker">
) => {
  file ??= fs.openSync(FILE, "a")
  const inThread = isMainThread ? undefined : true
  fs.writeSync(file, `${JSON.stringify({ job, run, what, ...details, inThread, at: monotonic() })}\n`)
}

/** Reads the records. A kill can truncate a write, so records are delimited by their braces and not by line ends. */
export const readRecords = () =>
  (fs.readFileSync(FILE, { encoding: "utf8", flag: "a+" }).match(/\{[^{}]*\}/g) ?? []).map(
    (text) => JSON.parse(text) as HandlerRecord
  )
