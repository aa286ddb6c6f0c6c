/** Runs each example as a reader would, against the built package. */
import { execFile } from "node:child_process"
import { join } from "node:path"
import { promisify } from "node:util"
import { describe, expect, it } from "vitest"
import { checkout, folderWith } from "../server/entries/cli/terminal.ts"
import { databaseUrl } from "../support/postgres.ts"
import { isNotice } from "./manual.ts"

const node = async (args: ReadonlyArray<string>, cwd: string, env = process.env) =>
  (await promisify(execFile)(process.execPath, args, { cwd, env, timeout: 50_000 })).stdout

const outputs = {
  "examples/mounting.ts": ["With a key: 201", "A stranger: 401", "On call: 200"],
  "examples/express.ts": ["A stranger: 401", "On call: 200", "The page: text/html"],
  "examples/projects.ts": ["sp_live_sk_…", "12 of 2000000 tokens"],
  "examples/events.ts": [
    "Alert: Charge is a dead letter (permanent_failure)",
    "Receipt r-500 for 500 cents",
    "Revenue: 500"
  ],
  "examples/promiseEvents.ts": ["Receipt r-500 for 500 cents"],
  "examples/promiseFlows.ts": [
    "Resized a photo",
    "Resized a photo",
    "The album is ready",
    "Difference: -8",
    "Receipt for order 1042"
  ],
  "examples/promiseSchedules.ts": ["Sending the report", "PollInbox, SendReport, digest:a-17"],
  "examples/promiseJobs.ts": [
    "Charged on attempt 3",
    "Gave up on attempt 1: The card has expired",
    "Idempotent: true",
    "Unique: true",
    "PrintReceipt attempt 1",
    "Total: 995",
    "Refused: A refund has no receipt"
  ],
  "examples/promiseSteps.ts": [
    "Charging A-17",
    "Shipping A-17",
    "Parcel 12, paid with ch_A-17, approved by finance",
    "Shipping A-17",
    "5 words"
  ],
  "examples/alerts.ts": ["alert.firing: 3 dead letters of type Charge in the last 10 min", "failed-charges is firing"],
  "examples/retention.ts": ["sent"],
  "examples/erase.ts": ["Erased 1 job: cancelled, with the payload null"],
  "examples/firstJob.ts": ["Hello, world!"],
  "examples/sensitive.ts": [
    'The application reads {"userId":7,"email":"ada@example.com","token":"r-5f1c"}',
    "The failure says: No mailbox at [sensitive]"
  ],
  "examples/retries.ts": [
    "Charged on attempt 3",
    "Declined: expired_card",
    "Enqueued Started Failed DeadLettered Retried Started Failed DeadLettered"
  ],
  "examples/transactions.ts": ["The name is taken", "1 job, 2 attempts, credit 10"],
  "examples/keys.ts": ["Idempotent: 1 job", "Unique: 2 jobs", "Debounced: cancelled, cancelled, scheduled"],
  "examples/rotateKeys.ts": ["Key 1: 1", "Key 2: 0", '{"email":"ada@example.com"}'],
  "examples/flows.ts": ["Total: 6", "The album is ready", "3 of 3 resized", "Difference: -8", "Receipt for order 1042"],
  "examples/order.ts": [
    "Reserving A-17",
    "Charging A-17",
    "Shipping A-17",
    "parcel from shelf 12, paid with ch_A-17, approved by finance",
    "Shipping A-17",
    "At first, it was pending"
  ],
  "examples/children.ts": ["300 words", "Sorry: no such word"],
  "examples/schedules.ts": [
    "1 new in the inbox",
    "0 new in the inbox",
    'timezone: "Tokyo" is not an IANA name such as "Europe/Paris"',
    "CloseBooks, PollInbox, digest:a-17",
    "2030-02-28T17:00:00.000Z, 2030-03-31T16:00:00.000Z"
  ],
  "examples/middleware.ts": [
    "PrintReceipt attempt 1: Success",
    "Total: 1,234.56",
    "PrintReceipt attempt 1: Success",
    "Total: 1.234,56",
    "Refused: A refund has no receipt"
  ]
}

describe("the examples", () => {
  it.each(Object.entries(outputs))("%s prints what it should", async (path, lines) => {
    const output = await node([join(checkout, path)], folderWith({}))
    expect(output.split("\n").filter((line) => !isNotice(line))).toEqual([...lines, ""])
  })

  it("examples/queues.ts prints what it should", async () => {
    const stdout = await node([join(checkout, "examples/queues.ts")], folderWith({}))
    expect(stdout).toContain("Waiting on: Paused\nAmong the first five of 1,001: true\n")
  })

  it("examples/throttles.ts prints what it should", async () => {
    const stdout = await node([join(checkout, "examples/throttles.ts")], folderWith({}))
    expect(stdout).toContain("Waits for mutex order:A-17\n")
    expect(stdout).toContain('Throttle codes is at its limit for the key "555-0100" until')
    expect(stdout).toContain("sent, sent, try later\n")
  })

  it("examples/promiseQueues.ts prints what it should", async () => {
    const stdout = await node([join(checkout, "examples/promiseQueues.ts")], folderWith({}))
    expect(stdout.match(/^(Charged|Code) .*/gm)).toEqual([
      "Charged A-17",
      "Code 1: sent",
      "Code 2: sent",
      "Code 3: try later"
    ])
  })

  it("examples/costs.ts prints what it should", async () => {
    const stdout = await node([join(checkout, "examples/costs.ts")], folderWith({}))
    expect(stdout).toMatch(/Costs 8000, with 2\d{3} left\n/)
    expect(stdout).toContain(
      "The cost of throttle model-tokens is 16000, and the throttle never allows more than 10000"
    )
  })

  it.each(["examples/testing.ts", "examples/promiseTesting.ts"])("%s passes", async (path) => {
    const env = { ...process.env, TEST_DATABASE_URL: databaseUrl }
    const output = await node(["--test-reporter=tap", join(checkout, path)], folderWith({}), env)
    expect(output).toContain("Reminding a-17")
    expect(output).toMatch(/# pass 1\n# fail 0\n/)
  })
})
