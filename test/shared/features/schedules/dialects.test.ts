import { Result } from "effect"
import { expect, it } from "vitest"
import * as Cron from "../../../../shared/features/schedules/Cron.ts"
import { caution } from "../../../../shared/features/schedules/Dialects.ts"

it.each([
  ["0 12 * * ? *", /AWS.*Write "0 12 \* \* \*"$/],
  ["0/15 8-17 ? * 2-6 *", /AWS.*Write "0\/15 8-17 \* \* MON-FRI"$/],
  ["cron(0 10 ? * 3#2 *)", /AWS.*Write "0 10 \* \* TUE#2"$/],
  ["0 12 1 1 ? 2030-2031", /AWS.*no years/],
  ["cron(0 12 * * *)", /AWS.*Leave out cron\(/],
  ["at(2030-01-01T00:00:00)", /AWS.*runAt/],
  ["0 15 10 ? * 6L *", /Quartz.*year.*Write "0 15 10 \* \* FRIL"$/],
  ["0 0 12 * * ? 2030", /Quartz.*no years/],
  ["CRON_TZ=Asia/Tokyo 0 9 * * *", /timezone: "Asia\/Tokyo"$/],
  ["TZ=UTC @daily", /timezone: "UTC"$/],
  ["0 9 * * * Europe/Paris", /timezone: "Europe\/Paris"$/],
  ["@every 1h30m", /Give every instead/],
  ["rate(5 minutes)", /Give every instead/],
  ["H/15 * * * *", /Jenkins/],
  ["0 H(0-7) * * *", /Jenkins/]
])("refuses %s, and says what to do", (line, message) => {
  const failure = { _tag: "InvalidCron", message: expect.stringMatching(message) }
  expect(Cron.make(line, "UTC")).toMatchObject({ failure })
})

it.each(["0 12 * * * *", "0 0 12 * * ?", "0 0 12 ? * *", "0 12 ? * THU", "0 12 * * ?", "0 15 10 * * FRIL"])(
  "takes %s",
  (line) => expect(Result.isSuccess(Cron.make(line, "UTC"))).toBe(true)
)

it.each([
  ["0 0 9 ? * 2", '"MON" for "2"'],
  ["0 9 ? * 2-6", '"MON-FRI" for "2-6"'],
  ["0 0 9 ? * 6#3", '"FRI#3" for "6#3"']
])("warns that %s may count weekdays from Sunday", (line, advice) => expect(caution(line)).toContain(advice))

it.each(["0 9 * * 2", "0 0 9 ? * FRI#3", "0 0 9 ? * */2", "0 0 9 ? * 0,6", "0 0 9 2 * ?", "@daily"])(
  "does not warn of %s",
  (line) => expect(caution(line)).toBeUndefined()
)
