import { describe, expect, it } from "vitest"
import { type Command, decide } from "../../../../shared/features/schedules/Decide.ts"
import type { Event } from "../../../../shared/features/schedules/Event.ts"
import * as Spec from "../../../../shared/features/schedules/Spec.ts"
import { dueAt, evolve, initial, type Schedule } from "../../../../shared/features/schedules/State.ts"
import { round, type Situation } from "../../../../shared/features/schedules/Tick.ts"
import { accepted, refused } from "../../result.ts"

const MINUTE = 60_000
const HOUR = 60 * MINUTE

const specOf = (options: object): Spec.Spec => {
  const [draft] = accepted(Spec.declared("Task", options)).values()
  return { ...draft!.spec, type: "Task", payload: "null" }
}

/** A schedule, and the events that last changed it. A tick's job is named for its time. */
const after = (before: Schedule, events: ReadonlyArray<Event>, at: number) => {
  const state = events.reduce((schedule, event) => evolve(schedule, event, at), before)
  return {
    state,
    events,
    fired: events.flatMap((event) => (event._tag === "Fired" ? [event.tickAt] : [])),
    when: (command: Command, now = at) => after(state, decide(state, command, now), now),
    at: (now: number, situation: Partial<Situation> = {}) => {
      const due = round(state, { now, unfinished: null, isServed: true, rule: undefined, random: 0.5, ...situation })
      return after(state, due.events(due.ticks.map((tickAt) => ({ _tag: "Fired", tickAt, jobId: `${tickAt}` }))), now)
    }
  }
}

const nothing = after(initial, [], 0)
const set = (options: object): Command => ({ _tag: "Set", spec: specOf(options) })
const deploy = (deployedAt: number, options?: object): Command => {
  return { _tag: "Declare", deployedAt, spec: options ? specOf(options) : null }
}
const given = (options: object) => nothing.when(set(options))

const hourLater = (last: Date) => new Date(+last + HOUR)

describe.each([
  ["cron", { cron: "@hourly" }],
  ["an interval", { every: "1 hour" }],
  ["a custom rule", { next: hourLater }]
])("with %s", (_, timing) => {
  const code = { rule: hourLater }
  const hourly = (options: object = {}) => given({ ...timing, ...options }).at(0, code)

  it("fires a tick once, and not early", () => {
    expect(hourly().at(HOUR - 1, code).events).toEqual([])
    const ticked = hourly().at(HOUR, code)
    expect(ticked.fired).toEqual([HOUR])
    expect(ticked.at(2 * HOUR - 1, code).events).toEqual([])
  })

  it.each([
    [{}, 30, [5], 4],
    [{ missed: "skip" }, 30, [], 5],
    [{ missed: "skip" }, 1, [5], 4],
    [{ missed: "skip", grace: "40 minutes" }, 30, [5], 4],
    [{ missed: "all" }, 30, [1, 2, 3, 4, 5], undefined],
    [{ missed: "all", maxCatchUp: 2 }, 30, [4, 5], 3]
  ])("%j, %i minutes after the fifth tick, fires %j", (options, late, hours, through) => {
    const { events, fired, state } = hourly(options).at(5 * HOUR + late * MINUTE, code)
    expect(fired).toEqual(hours.map((hour) => hour * HOUR))
    expect(events.filter(({ _tag }) => _tag === "Skipped")).toEqual(
      through === undefined ? [] : [{ _tag: "Skipped", reason: "missed", tickAt: HOUR, through: through * HOUR }]
    )
    expect(state.nextAt).toBe(6 * HOUR)
  })

  it("overlaps unless it is told not to", () => {
    const busy = { ...code, unfinished: "earlier" }
    expect(hourly().at(HOUR, busy).fired).toEqual([HOUR])
    expect(hourly({ overlap: "skip" }).at(HOUR, busy).events).toEqual([
      { _tag: "Skipped", reason: "overlap", tickAt: HOUR, jobId: "earlier" },
      { _tag: "Planned", nextAt: 2 * HOUR }
    ])
  })

  it("keeps its rhythm through a pause, and makes up for nothing", () => {
    const paused = hourly({ missed: "all" }).when({ _tag: "Pause" })
    expect(paused.at(3 * HOUR, code).events).toEqual([])
    const resumed = paused.when({ _tag: "Resume" }, 3.5 * HOUR).at(3.5 * HOUR, code)
    expect([resumed.fired, resumed.state.nextAt]).toEqual([[], 4 * HOUR])
  })

  it("keeps a tick that is due when something other than its timing changes", () => {
    expect(hourly().when(set({ ...timing, priority: 5 }), 1.5 * HOUR).state.nextAt).toBe(HOUR)
  })
})

it("gets over ten years of ticks a second", () => {
  const now = 87_600 * HOUR
  const { fired } = given({ cron: "* * * * * *", missed: "all", maxCatchUp: 3 }).at(now)
  expect(fired).toEqual([now - 2000, now - 1000, now])
})

describe("deploys", () => {
  const [weekly, daily] = [{ every: "7 days" }, { every: "1 day" }]
  const deployed = nothing.when(deploy(10, weekly))

  it("do not let an older one in after a newer that changed nothing", () => {
    const confirmed = deployed.when(deploy(30, weekly), HOUR)
    expect(confirmed.state.nextAt).toBe(168 * HOUR)
    expect(confirmed.when(deploy(20, daily)).events).toEqual([])
    expect(confirmed.when(deploy(20)).events).toEqual([])
    expect(confirmed.when(deploy(40, daily)).state.nextAt).toBe(25 * HOUR)
  })

  it("undo a removal only if they are newer", () => {
    expect(deployed.when(deploy(20)).when(deploy(15, weekly)).state.spec).toBeNull()
    const removed = deployed.when({ _tag: "Remove" })
    expect(removed.when(deploy(10, weekly)).state.spec).toBeNull()
    expect(removed.when(deploy(11, weekly)).state.spec).not.toBeNull()
  })

  it("leave a pause, and what was set at run time", () => {
    expect(dueAt(deployed.when({ _tag: "Pause" }).when(deploy(20, daily)).state)).toBeNull()
    expect(deployed.when(set(daily)).when(deploy(20, weekly)).events).toEqual([])
  })
})

describe("a custom rule", () => {
  const code = { rule: hourLater }

  it.each([
    ["once", []],
    ["all", [2 * HOUR, 3 * HOUR]]
  ])("has its known tick fired without the code, and with missed: %s then fires %j", (missed, later) => {
    const blind = given({ next: hourLater, missed })
      .at(0, code)
      .at(3.5 * HOUR)
    expect(blind.fired).toEqual([HOUR])
    expect(blind.at(3.6 * HOUR).events).toEqual([])
    expect(blind.at(3.6 * HOUR, code).at(3.6 * HOUR, code).fired).toEqual(later)
  })

  it.each([(last: Date) => last, () => new Date(Number.NaN), () => undefined, () => 5])("may not give %s", (rule) => {
    const failed = given({ next: rule }).at(0, { rule })
    expect(failed.events).toMatchObject([{ _tag: "Faulted", retryAt: 1000 }])
    expect(failed.at(999, { rule }).events).toEqual([])
    expect(failed.at(1000, { rule }).events).toMatchObject([{ _tag: "Faulted", retryAt: 3000 }])
  })

  it("is asked again when its code has changed", () => {
    const rule = (last: Date) => new Date(+last + MINUTE)
    expect(
      given({ next: hourLater })
        .at(0, code)
        .when(set({ next: rule }))
        .at(0, { rule }).state.nextAt
    ).toBe(MINUTE)
  })
})

describe("a proposal", () => {
  const running = given({ every: "1 hour", min: "10 minutes", max: "2 hours" }).at(HOUR)

  it.each([
    [-5, 10],
    [30, 30],
    [500, 120]
  ])("of %i minutes comes to %i", (asked, got) => {
    const { state } = running.when({ _tag: "Propose", jobId: `${HOUR}`, at: HOUR + asked * MINUTE })
    expect(state.nextAt).toBe(HOUR + got * MINUTE)
  })

  it("counts only from the latest tick of an interval", () => {
    const propose: Command = { _tag: "Propose", jobId: `${HOUR}`, at: 0 }
    expect(running.at(2 * HOUR).when(propose).events).toEqual([])
    expect(given({ cron: "@hourly" }).at(HOUR).when(propose).events).toEqual([])
  })
})

it("a continuous schedule backs off while it fails, and no longer after a success or a long run", () => {
  let schedule = given({ continuous: true, rest: 500 })
  const ends = ["dead_letter", "dead_letter", "dead_letter", "long", "dead_letter", "succeeded", "cancelled"] as const
  const waits = ends.map((end) => {
    const at = schedule.state.nextAt ?? Number.NaN
    const [outcome, ranFor] = end === "long" ? (["dead_letter", HOUR] as const) : [end, 0]
    schedule = schedule.at(at).when({ _tag: "End", jobId: `${at}`, outcome, ranFor, at, random: 0.5 })
    return Number(schedule.state.nextAt) - at
  })
  expect(waits).toEqual([1000, 2000, 4000, 1000, 2000, 500, 500])
})

it("a fault is not held against a schedule that has fired since", () => {
  const [hourly, fault] = [given({ cron: "@hourly" }), { _tag: "Fault", message: "no" } as const]
  expect(hourly.when(fault, HOUR).events).toMatchObject([{ _tag: "Faulted" }])
  expect(hourly.at(HOUR).when(fault).events).toEqual([])
})

it("a zone that this process does not know is a fault, and loses no tick", () => {
  const { state } = given({ cron: "@hourly" })
  const timing = { _tag: "Cron", expression: "@hourly", timezone: "Europe/Atlantis" } as const
  const failed = after({ ...state, spec: { ...state.spec!, timing } }, [], 0).at(HOUR)
  expect(failed.state).toMatchObject({ nextAt: HOUR, fault: { message: expect.stringContaining("Atlantis") } })
})

it.each([
  [{}, "Task.schedule: Give one of"],
  [{ cron: "@daily", every: "1 day" }, "Task.schedule: Give one of"],
  [{ every: 0 }, "Task.schedule.every: Expected a duration"],
  [{ every: "1 day", timezone: "UTC" }, "Task.schedule.timezone: It does not go with every"],
  [{ cron: "@daily", timeZone: "UTC" }, "Task.schedule.timeZone: Unknown field"],
  [{ every: "1 hour", min: "2 hours" }, "Task.schedule.min"],
  [{ every: "1 hour", max: "2 minutes" }, "Task.schedule.max"],
  [{ every: "1 hour", maxCatchUp: 3 }, "Task.schedule.maxCatchUp"],
  [{ every: "1 hour", missed: "all", overlap: "skip" }, "Task.schedule.overlap"],
  [{ continuous: true, overlap: "allow" }, "Task.schedule.overlap"],
  [[{ cron: "@daily" }, { cron: "@hourly" }], "Task.schedule[1].name"]
])("the options %j are refused", (options, message) => {
  expect(refused(Spec.declared("Task", options))).toContain(message)
})
