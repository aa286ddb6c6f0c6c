import * as fc from "fast-check"
import { afterEach, describe, expect, it, vi } from "vitest"
import { ofCron } from "../../../../shared/features/schedules/Backlog.ts"
import * as Cron from "../../../../shared/features/schedules/Cron.ts"
import { accepted } from "../../result.ts"

const MINUTE = 60_000
const DAY = 86_400_000

const runs = (expression: string, zone: string, from: string, count: number) =>
  Cron.ticks(accepted(Cron.make(expression, zone)), Date.parse(`${from}Z`), count)

const expectRuns = (expression: string, zone: string, from: string, expected: string) => {
  const times = expected.split(" ").map((time) => new Date(`${time}${time.includes("T") ? "Z" : ""}`))
  expect(runs(expression, zone, from, times.length).map((tick) => new Date(tick))).toEqual(times)
}

describe("an expression", () => {
  it.each([
    ["*/20 * * * * *", "2026-01-01T00:00:20 2026-01-01T00:00:40 2026-01-01T00:01:00"],
    ["5 30 9 * * *", "2026-01-01T09:30:05 2026-01-02T09:30:05"],
    [" 0  0 * fEb,Mar\tthu ", "2026-02-05 2026-02-12"],
    ["0 0 * * 7", "2026-01-04 2026-01-11"],
    ["0 0 ? * 0,7,SUN", "2026-01-04 2026-01-11"],
    ["0 0 * * fri-sun", "2026-01-02 2026-01-03 2026-01-04 2026-01-09"],
    ["0 0 * * sun-sun", "2026-01-04 2026-01-11"],
    ["0 0 l * ?", "2026-01-31 2026-02-28"],
    ["0 0 * * fril", "2026-01-30 2026-02-27"],
    ["0 0 * * MON#1,3#3", "2026-01-05 2026-01-21 2026-02-02"],
    ["0 0 13 * 5", "2026-01-02 2026-01-09 2026-01-13 2026-01-16"],
    ["0 0 30 2 1", "2026-02-02"],
    ["0 0 29 2 *", "2028-02-29 2032-02-29"],
    ["0 0 * 2 1#5", "2044-02-29 2072-02-29 2112-02-29"],
    ["@hourly", "2026-01-01T01:00"],
    ["@Daily", "2026-01-02"],
    ["@midnight", "2026-01-02"],
    ["@weekly", "2026-01-04"],
    ["@monthly", "2026-02-01"],
    ["@yearly", "2027-01-01"],
    ["@annually", "2027-01-01"]
  ])("%j fires at %s", (expression, expected) => expectRuns(expression, "UTC", "2026-01-01T00:00", expected))

  it.each([
    ["", null],
    ["* * * *", null],
    ["0 0 0 1 1 * 2030", null],
    ["@reboot", null],
    [`${"1,".repeat(500)}1 * * * *`, null],
    ["60 * * * * *", "second"],
    ["*/0 * * * *", "minute"],
    ["*/90 * * * *", "minute"],
    ["H * * * *", "minute"],
    ["1,,2 * * * *", "minute"],
    ["0 24 * * *", "hour"],
    ["0 22-2 * * *", "hour"],
    ["0 L * * *", "hour"],
    ["0 0 30 2 *", "day of month"],
    ["0 0 31 apr,jun ?", "day of month"],
    ["0 0 15W * *", "day of month"],
    ["0 0 L-2 * *", "day of month"],
    ["0 0 5L * *", "day of month"],
    ["0 0 1 13 *", "month"],
    ["0 0 1 MON *", "month"],
    ["0 0 * * 8", "day of week"],
    ["0 0 * * L", "day of week"],
    ["0 0 * * #2", "day of week"],
    ["0 0 * * 1#6", "day of week"]
  ])("%#: is refused with its field named", (expression, field) => {
    const message = expect.stringMatching(`^${field ?? "cron"}: `)
    expect(Cron.make(expression, "UTC")).toMatchObject({ failure: { _tag: "InvalidCron", field, message } })
  })

  it.each(["Mars/Olympus", "", "+02:00"])("is refused in the zone %j", (zone) => {
    expect(Cron.make("@daily", zone)).toMatchObject({ failure: { _tag: "InvalidTimeZone" } })
  })
})

describe.each(["UTC", "America/New_York", "Pacific/Chatham"])("on a host in %s", (host) => {
  afterEach(() => void vi.unstubAllEnvs())

  it.each([
    ["30 2 * * *", "America/New_York", "2026-03-07T12:00", "2026-03-08T07:30 2026-03-09T06:30"],
    // Asked at 03:10, after the clocks have gone forward.
    ["30 2 * * *", "America/New_York", "2026-03-08T07:10", "2026-03-08T07:30 2026-03-09T06:30"],
    ["30 2,3 * * *", "America/New_York", "2026-03-08T06:00", "2026-03-08T07:30 2026-03-09T06:30"],
    ["30 1 * * *", "America/New_York", "2026-11-01T04:00", "2026-11-01T05:30 2026-11-02T06:30"],
    // Asked at the second 01:10.
    ["30 1 * * *", "America/New_York", "2026-11-01T06:10", "2026-11-02T06:30"],
    ["*/15 * * * *", "America/New_York", "2026-11-01T05:40", "2026-11-01T05:45 2026-11-01T06:00 2026-11-01T06:15"],
    ["*/15 * * * *", "America/New_York", "2026-03-08T06:40", "2026-03-08T06:45 2026-03-08T07:00 2026-03-08T07:15"],
    ["15 2 * * *", "Australia/Lord_Howe", "2026-10-03T00:00", "2026-10-03T15:45 2026-10-04T15:15"],
    ["@daily", "America/Havana", "2026-03-07T12:00", "2026-03-08T05:00 2026-03-09T04:00"],
    ["0 9 * * *", "Asia/Kathmandu", "2026-01-01T00:00", "2026-01-01T03:15"]
  ])("%s in %s, from %s, fires at %s", (expression, zone, from, expected) => {
    vi.stubEnv("TZ", host)
    expect(new Intl.DateTimeFormat().resolvedOptions().timeZone).toBe(host)
    // Spaces keep it from being one that another host has read already.
    expectRuns(expression + " ".repeat(host.length), zone, from, expected)
  })
})

/** A field as text, and what it means, worked out without the parser. */
interface Field<A> {
  readonly text: string
  readonly has: (value: A) => boolean
}

const anything: Field<unknown> = { text: "*", has: () => true }

const listOf = <A>(item: fc.Arbitrary<Field<A>>) =>
  fc.oneof(
    fc.constant<Field<A>>(anything),
    fc.array(item, { minLength: 1, maxLength: 3 }).map((items) => ({
      text: items.map(({ text }) => text).join(","),
      has: (value: A) => items.some(({ has }) => has(value))
    }))
  )

const numeric = (min: number, max: number, unit = 1): fc.Arbitrary<Field<number>> => {
  const value = fc.integer({ min, max }).map((n) => n * unit)
  return fc.oneof(
    value.map((n) => ({ text: `${n}`, has: (v: number) => v === n })),
    fc.tuple(value, value, fc.integer({ min: 1, max: 3 })).map(([a, b, by]) => {
      const [low, high, step] = [Math.min(a, b), Math.max(a, b), by * unit]
      return { text: `${low}-${high}/${step}`, has: (v: number) => v >= low && v <= high && (v - low) % step === 0 }
    })
  )
}

describe("against a model that looks at every moment", () => {
  const monthOf = (date: Date, days: number) => new Date(+date + days * DAY).getUTCMonth()
  const weekday = fc.integer({ min: 0, max: 7 })
  const days = fc.oneof(
    numeric(1, 28).map(({ has, text }) => ({ text, has: (date: Date) => has(date.getUTCDate()) })),
    fc.constant({ text: "L", has: (date: Date) => monthOf(date, 1) !== monthOf(date, 0) })
  )
  const weekdays = fc.oneof(
    numeric(0, 7).map(({ has, text }) => ({
      text,
      has: (date: Date) => has(date.getUTCDay()) || has(date.getUTCDay() + 7)
    })),
    weekday.map((n) => ({
      text: `${n}L`,
      has: (date: Date) => date.getUTCDay() === n % 7 && monthOf(date, 7) !== monthOf(date, 0)
    })),
    fc.tuple(weekday, fc.integer({ min: 1, max: 5 })).map(([n, nth]) => ({
      text: `${n}#${nth}`,
      has: (date: Date) =>
        date.getUTCDay() === n % 7 &&
        monthOf(date, -7 * (nth - 1)) === monthOf(date, 0) &&
        monthOf(date, -7 * nth) !== monthOf(date, 0)
    }))
  )

  it("finds the same days", async () => {
    const start = Date.UTC(2027, 0, 1)
    const calendar = Array.from({ length: 800 }, (_, n) => new Date(start + n * DAY))
    await fc.assert(
      fc.property(listOf(days), listOf(numeric(1, 12)), listOf(weekdays), (day, month, week) => {
        const set = [day, week].filter(({ text }) => text !== "*")
        const expected = calendar.filter(
          (date) => month.has(date.getUTCMonth() + 1) && (set.length === 0 || set.some(({ has }) => has(date)))
        )
        const cron = accepted(Cron.make(`0 0 ${day.text} ${month.text} ${week.text}`, "UTC"))
        expect(Cron.ticks(cron, start - 1, 1000, start + 799 * DAY)).toEqual(expected.map(Number))
      }),
      { seed: 4, numRuns: 60 }
    )
  })

  it.each([
    ["America/New_York", "2026-03-08"],
    ["America/New_York", "2026-11-01"],
    ["Europe/Berlin", "2026-10-25"],
    ["Australia/Lord_Howe", "2026-04-04"],
    ["Australia/Lord_Howe", "2026-10-03"],
    ["America/Santiago", "2026-04-05"],
    ["America/Santiago", "2026-09-06"],
    ["Antarctica/Troll", "2026-03-29"],
    ["Pacific/Chatham", "2026-09-26"],
    ["Pacific/Apia", "2011-12-30"]
  ])("finds the same times in %s around %s, wherever it begins", async (timeZone, date) => {
    const STEP = 15 * MINUTE
    const format = new Intl.DateTimeFormat("sv-SE", { timeZone, dateStyle: "short", timeStyle: "short" })
    const start = Date.parse(date) - 2 * DAY
    const moments = Array.from({ length: (5 * DAY) / STEP }, (_, n) => start + n * STEP)
    const walls = moments.map((time) => Date.parse(`${format.format(time).replace(" ", "T")}Z`))
    expect(new Set(walls.map((wall, n) => wall - n * STEP)).size).toBe(2)

    const minutes = fc.oneof(numeric(0, 3, 15), fc.constant({ text: "*/15", has: () => true }))
    const hours = listOf(fc.oneof(numeric(0, 3), numeric(0, 23), numeric(23, 23)))
    await fc.assert(
      fc.property(minutes, hours, fc.nat(3 * DAY), (minute, hour, offset) => {
        const matches = (wall: number) =>
          minute.has(new Date(wall).getUTCMinutes()) && hour.has(new Date(wall).getUTCHours())
        const isFixed = /^[\d,]+$/.test(minute.text + hour.text)
        const expected = new Set<number>()
        for (const [n, wall] of walls.entries()) {
          if (matches(wall) && !(isFixed && walls.indexOf(wall) < n)) expected.add(start + n * STEP)
          const firstSkipped = (walls[n - 1] ?? wall) + STEP
          for (let skipped = firstSkipped; skipped < wall; skipped += STEP) {
            if (matches(skipped)) expected.add(start + n * STEP + skipped - firstSkipped)
          }
        }
        const [from, until] = [start + offset, start + 4 * DAY]
        const cron = accepted(Cron.make(`${minute.text} ${hour.text} * * *`, timeZone))
        expect(Cron.ticks(cron, from, 1000, until)).toEqual(
          [...expected].filter((time) => time > from && time <= until).toSorted((a, b) => a - b)
        )
      }),
      { seed: 4, numRuns: 40 }
    )
  })

  it("finds the latest ticks of a backlog", async () => {
    const expressions = fc.constantFrom("*/7 * * * *", "* 3 * * *", "30 2 * * *", "0 0 * * 1")
    await fc.assert(
      fc.property(expressions, fc.nat(10 * DAY), fc.integer({ min: 1, max: 70 }), (expression, late, count) => {
        const cron = accepted(Cron.make(expression, "Europe/Berlin"))
        const first = cron(Date.UTC(2026, 2, 25))
        const all = Cron.ticks(cron, first - 1, Infinity, first + late)
        expect(ofCron(cron, { first, now: first + late, count }).latest).toEqual(all.slice(-count))
      }),
      { seed: 4, numRuns: 60 }
    )
  })
})
