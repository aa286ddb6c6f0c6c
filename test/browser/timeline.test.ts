import { expect, it } from "vitest"
import type { HistoryEntry } from "spoor"
import { moments } from "../../dashboard/job/moments.ts"

const history = (...events: ReadonlyArray<readonly [at: number, fields: object]>) =>
  events.map(([at, fields], index) => ({ ...fields, version: index + 1, at: new Date(at) }) as HistoryEntry)

const started = (run: number) => ({ _tag: "Started", run, attempt: 1, worker: "w" })

it("keeps each line within its run, and a lost run's late lines where they happened", () => {
  const events = history(
    [10, started(1)],
    [20, { _tag: "Lost", run: 1, worker: "w" }],
    [30, started(2)],
    [40, { _tag: "CancelRequested" }],
    [50, { _tag: "Cancelled", reason: "requested", run: 2 }]
  )
  const line = (run: number, at: number) => ({ run, line: at, at: new Date(at), level: "Info", message: "" })
  const lines = [line(1, 9), line(1, 25), line(2, 29), line(2, 45), line(2, 51), line(3, 60)]
  expect(moments(events, lines).map((moment) => moment.lines.map(({ at }) => +at))).toEqual([
    [9],
    [25],
    [29],
    [45, 51],
    []
  ])
})

it("tells an event that it has no words for by its tag and fields", () => {
  const novel = { _tag: "SlotFreed", throttleName: "api", keys: ["a", "b"], limit: { per: 5 }, heldBy: null }
  expect(moments(history([0, novel]), [])).toMatchObject([
    { title: "Slot freed", detail: 'Throttle name: api · Keys: a, b · Limit: {"per":5}' }
  ])
})
