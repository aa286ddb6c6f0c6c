import { expect } from "@effect/vitest"
import { Effect, Schema } from "effect"
import { randomBytes } from "node:crypto"
import { Encryption, Job, Jobs, Throttle, Worker } from "spoor"
import { tablesWith } from "../../../support/dump.ts"
import {
  anotherApplication,
  eventually,
  expectVerified,
  listed,
  openTransaction,
  scenario,
  start,
  store,
  tables
} from "../../../support/spoor.ts"
import { json, launch, refusal, spoor } from "./terminal.ts"

const [OLD, NEW] = [randomBytes(32).toString("base64"), randomBytes(32).toString("base64")]
const withKeys = (keys: string) => ({ env: { SPOOR_ENCRYPTION_KEYS: keys } })

scenario(
  "spoor encryption reencrypt fails until nothing is left under the old key",
  function* () {
    const id = yield* Job.make("Mail", { payload: Schema.String, sensitive: true }).enqueue("ada")
    const both = withKeys(`${NEW}, ${OLD}\n`)
    const transaction = yield* openTransaction(Jobs.tag(id, ["held"]))
    const first = yield* spoor(["encryption", "reencrypt"], both)
    expect(first).toMatchObject({ code: 1, stdout: expect.stringMatching(/ 2 +1 +0 +still needed/) })
    yield* transaction.commit
    const second = yield* spoor(["encryption", "reencrypt"], both)
    expect(second).toMatchObject({ code: 0, stdout: expect.stringMatching(/ 2 +0 +0 +can go/) })
    expect(yield* json(["encryption", "status"])).toMatchObject({ in_use: true, keys: [{ position: null, stored: 1 }] })
    expect(yield* refusal(["encryption", "status"], withKeys(`${NEW},oops`))).toMatch(/key 2 of 2 has 3 bytes, not 32/)
  },
  { encryptionKeys: [OLD] }
)

scenario(
  "spoor jobs enqueue encrypts, and is refused without the keys",
  function* () {
    yield* Job.make("Mail", { payload: Schema.String, sensitive: true }).enqueue("makes it known")
    const enqueue = ["jobs", "enqueue", "Mail", '"s3cr3t!"']
    expect(yield* refusal(enqueue)).toContain("encryption keys are in use")
    expect(yield* spoor(enqueue, withKeys(OLD))).toMatchObject({ code: 0 })
    expect((yield* Jobs.get((yield* listed())[1] ?? "")).payload).toBe("s3cr3t!")
    expect(yield* tablesWith("s3cr3t!")).toEqual([])
  },
  { encryptionKeys: [OLD] }
)

scenario("a command that only reads leaves encryption off, though it has a key", function* () {
  const Mail = Job.make("Mail", { payload: Schema.String, sensitive: true })
  const id = yield* Mail.enqueue("ada", { unique: { key: "ada" } })
  expect(yield* json(["jobs", "list", "--unique-key", "ada"], withKeys(OLD))).toMatchObject({ data: [{ id }] })
  expect(yield* json(["jobs", "show", id, "--reveal"], withKeys(OLD))).toMatchObject({ payload: "ada" })
  expect(yield* json(["verify"], withKeys(OLD))).toMatchObject({ differences: 0 })
  expect(yield* json(["encryption", "status"], withKeys(OLD))).toMatchObject({ in_use: false, clear: 1 })
  expect(yield* json(["encryption", "reencrypt"], withKeys(OLD))).toMatchObject({ in_use: true, clear: 0 })
  expect(yield* json(["jobs", "show", id, "--reveal"], withKeys(OLD))).toMatchObject({ payload: "ada" })
})

scenario(
  "a reencrypt that is killed within a step harms nothing, and the next one finishes beside a worker",
  function* () {
    const throttle = Throttle.semaphore<number>("shards", { limit: 3, key: (n) => n % 4 })
    const Mail = Job.make("Mail", { payload: Schema.Int, success: Schema.Int, sensitive: true, throttle })
    const numbers = Array.from({ length: 450 }, (_, n) => n)
    const ids = yield* Mail.enqueueAll(numbers)
    const [{ schema, sql }, oldId] = [yield* tables, (yield* store).keyring?.ids[0] ?? ""]

    // The last job's progress is rewritten after its step's events, so the command stops there with those uncommitted.
    const last = ids.toSorted().at(-1)
    yield* sql`insert into ${schema}.job_progress (job, run, value, detail) values (${last}, 0, 0, '1')`
    const held = yield* openTransaction(sql`select from ${schema}.job_progress for update`)
    const command = yield* launch(["encryption", "reencrypt"], withKeys(`${NEW},${OLD}`))
    yield* Effect.all([held.blocksSomeone, command.signal("SIGKILL"), command.ended, held.commit, expectVerified])
    const both = yield* anotherApplication({ encryptionKeys: [NEW, OLD] })
    const counts = (yield* both(Encryption.status())).keys.map(({ stored }) => stored)
    expect(Math.min(...counts)).toBeGreaterThan(0)
    expect(counts.reduce((sum, count) => sum + count)).toBe(450)

    const ran: Array<number> = []
    const handler = Mail.toLayer((n) => Effect.sync(() => (ran.push(n), -n - 1)))
    yield* both(start(handler, Worker.layer()))
    yield* both(Encryption.reencrypt())
    yield* eventually(Jobs.counts(), ({ succeeded }) => succeeded === 450)
    yield* both(Encryption.reencrypt())
    // The worker lists the keys that it has.
    expect(yield* tablesWith(oldId)).toEqual(["workers"])
    expect(ran.toSorted((a, b) => a - b)).toEqual(numbers)
    const results = yield* both(Effect.forEach(ids, (id) => Mail.await(id), { concurrency: 50 }))
    expect(results).toEqual(numbers.map((n) => -n - 1))
  },
  { encryptionKeys: [OLD] }
)
