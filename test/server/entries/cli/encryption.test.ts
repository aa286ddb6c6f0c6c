import { expect } from "@effect/vitest"
import { Schema } from "effect"
import { randomBytes } from "node:crypto"
import { Job, Jobs } from "spoor"
import { openTransaction, scenario } from "../../../support/spoor.ts"
import { json, refusal, spoor } from "./terminal.ts"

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
