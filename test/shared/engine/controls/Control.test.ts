import { describe, expect, it } from "vitest"
import { type Command, type Control, decide, evolve, initial } from "../../../../shared/engine/controls/Control.ts"

const after = (...commands: ReadonlyArray<Command>) =>
  commands.reduce<Control>(
    (control, command, at) => decide(control, command, at).reduce((next, event) => evolve(next, event, at), control),
    initial
  )

const define = (concurrency: number, deployedAt: number): Command => ({
  _tag: "Define",
  definition: { concurrency, absent: undefined },
  deployedAt
})
const limit: Command = { _tag: "Override", changes: { limit: 9 } }

describe("a definition", () => {
  it("is the newer deploy's, whichever comes last", () => {
    expect(after(define(1, 10), define(2, 20)).definition).toEqual({ concurrency: 2 })
    expect(after(define(2, 20), define(1, 10)).definition).toEqual({ concurrency: 2 })
  })

  it("records nothing when a restart repeats it", () => {
    expect(decide(after(define(1, 10)), define(1, 20), 0)).toEqual([])
  })

  it("leaves an override and a pause in force", () => {
    expect(after(limit, { _tag: "Pause", reason: "requested" }, define(1, 10))).toMatchObject({
      override: { limit: 9 },
      paused: { reason: "requested" }
    })
  })
})

it("overrides add up, until a restore", () => {
  const removed: Command = { _tag: "Override", changes: { removed: true } }
  expect(after(limit, removed).override).toEqual({ limit: 9, removed: true })
  expect(after(limit, removed, { _tag: "Restore" }).override).toEqual({})
  expect(decide(after(limit), limit, 0)).toEqual([])
  expect(decide(initial, { _tag: "Restore" }, 0)).toEqual([])
})

it("a pause keeps its first reason and time, until a resume", () => {
  const paused = after({ _tag: "Pause", reason: "dead_letters" }, { _tag: "Pause", reason: "requested" })
  expect(paused.paused).toEqual({ reason: "dead_letters", at: 0 })
  expect(decide(paused, { _tag: "Resume" }, 0)).toEqual([{ _tag: "Resumed" }])
  expect(decide(initial, { _tag: "Resume" }, 0)).toEqual([])
})

it("ends a pause at its time, unless a later one has replaced it", () => {
  const pause = (duration?: number) => ({ _tag: "Pause", reason: "requested", duration }) as const
  const expiry = (control: ReturnType<typeof after>, now: number) => decide(control, { _tag: "Expire" }, now)
  expect([expiry(after(pause(10)), 9), expiry(after(pause(10)), 10)]).toEqual([[], [{ _tag: "Resumed" }]])
  expect(expiry(after(pause(10), pause()), 99)).toEqual([])
  expect(expiry(after(pause(10), { _tag: "Pause", reason: "dead_letters" }), 99)).toEqual([])
  expect(expiry(after(pause(10), { _tag: "Resume" }), 99)).toEqual([])
  expect(after(pause(), pause(5)).paused).toEqual({ reason: "requested", at: 0, until: 6 })
})
