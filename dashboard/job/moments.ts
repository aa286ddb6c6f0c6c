/** Weaves a job's events and log lines into one sequence. */
import type { HistoryEntry } from "../../shared/job/Event.ts"
import type { LogLine } from "../../shared/job/Info.ts"
import { type Start, wording, type Wording } from "./wording.ts"

/** An event, and what was logged between it and the next. */
export interface Moment extends Wording {
  readonly version: number
  readonly at: Date
  readonly lines: ReadonlyArray<LogLine>
}

/** The events with which a worker reports the end of a run. */
const REPORTS: ReadonlySet<string> = new Set(["Succeeded", "Failed", "Snoozed", "Suspended", "HandedBack", "Cancelled"])

const runOf = (event: HistoryEntry) => ("run" in event ? event.run : undefined)

/** A line's time is only near the truth, so it is kept between the start and the report of its run. */
export const moments = (events: ReadonlyArray<HistoryEntry>, lines: ReadonlyArray<LogLine>): ReadonlyArray<Moment> => {
  const starts = new Map<number | undefined, { readonly event: Start; readonly index: number }>()
  let wasSuspended = false
  const woven = events.map((event, index) => {
    if (event._tag === "Started") starts.set(event.run, { event, index })
    const told = wording(event, starts.get(runOf(event))?.event)
    const title = event._tag === "Started" && wasSuspended ? `Attempt ${event.attempt} went on` : told.title
    if (event._tag === "Started" || event._tag === "Suspended") wasSuspended = event._tag === "Suspended"
    return { ...told, title, version: event.version, at: event.at, lines: [] as Array<LogLine> }
  })
  const follows = (line: LogLine, event: HistoryEntry | undefined) =>
    event !== undefined && event.at < line.at && !(REPORTS.has(event._tag) && runOf(event) === line.run)

  for (const line of lines) {
    // A line that was read before the start of its run waits for the next read.
    let index = starts.get(line.run)?.index
    if (index === undefined) continue
    while (follows(line, events[index + 1])) index++
    woven[index]?.lines.push(line)
  }
  return woven
}
