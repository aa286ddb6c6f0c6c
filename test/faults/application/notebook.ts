/** The handlers' own records. Each is with the kernel before the handler goes on, so a SIGKILL loses none. */
import * as Effect from "effect/Effect"
import * as fs from "node:fs"
import type { Note } from "../History.ts"

const FILE = "notes.ndjson"

/** Milliseconds on a clock that all processes of a machine share, and that no fault moves. */
export const monotonic = () => Number(process.hrtime.bigint()) / 1e6

let file: number | undefined

/** Appends to the notebook in the current folder. */
export const note = ({ id: job, run }: { id: string; run: number }, what: Note["what"], step?: string) =>
  Effect.sync(() => {
    file ??= fs.openSync(FILE, "a")
    fs.writeSync(file, `${JSON.stringify({ job, run, what, step, at: monotonic() })}\n`)
  })

/** Reads it. A kill can cut a write short at the end of a page, so a note is told by its braces and not by its line. */
export const readNotes = () =>
  (fs.readFileSync(FILE, { encoding: "utf8", flag: "a+" }).match(/\{[^{}]*\}/g) ?? []).map(
    (text) => JSON.parse(text) as Note
  )
