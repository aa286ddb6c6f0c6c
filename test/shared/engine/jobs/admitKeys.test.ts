import { Result } from "effect"
import { describe, expect, it } from "vitest"
import { admitEach, admitKeys } from "../../../../shared/engine/jobs/AdmitKeys.ts"
import type { NewJob } from "../../../../shared/engine/jobs/NewJob.ts"
import type { JobSpec } from "../../../../shared/engine/jobs/Settings.ts"
import type { Job } from "../../../../shared/engine/jobs/State.ts"
import { enqueued, jobAfter, NOW } from "./given.ts"

const stored = (fields: Partial<Job>): Job => ({ ...jobAfter(enqueued()), id: "old", ...fields })

const fresh = (id: string, spec: Partial<JobSpec>, replaces = false): NewJob => {
  return { id, project: "default", spec: enqueued(spec), payload: "null", replaces }
}

const admit = (present: ReadonlyArray<Job>, ...jobs: ReadonlyArray<NewJob>) =>
  Result.match(admitKeys(jobs, present, NOW), {
    onFailure: (error) => error,
    onSuccess: ({ accepted, ids, replaced }) => ({ ids, accepted: accepted.map((job) => job.id), replaced })
  })

const added = { ids: ["new"], accepted: ["new"], replaced: [] }
const skipped = { ids: ["old"], accepted: [], replaced: [] }
const final = ["succeeded", "dead_letter", "cancelled"] as const

describe("an idempotency key", () => {
  it.each(["pending", "processing", ...final] as const)("conflicts with a job that is %s, of any type", (state) => {
    expect(
      admit([stored({ idempotencyKey: "k", state, type: "Other" })], fresh("new", { idempotencyKey: "k" }))
    ).toMatchObject({
      _tag: "IdempotencyConflict",
      key: "k",
      jobId: "old"
    })
  })

  it("is case-sensitive", () => {
    expect(admit([stored({ idempotencyKey: "k" })], fresh("new", { idempotencyKey: "K" }))).toEqual(added)
  })

  it("conflicts even where the unique key would have skipped", () => {
    const keys = { idempotencyKey: "k", uniqueKey: "u" }
    expect(admit([stored(keys)], fresh("new", keys))).toMatchObject({ _tag: "IdempotencyConflict" })
  })
})

describe("a unique key", () => {
  const key = { uniqueKey: "u" }

  it.each(["scheduled", "pending", "processing"] as const)("yields to a job that is %s", (state) => {
    expect(admit([stored({ ...key, state })], fresh("new", key))).toEqual(skipped)
  })

  it.each(final)("is free once its job is %s", (state) => {
    expect(admit([stored({ ...key, state, finishedAt: NOW })], fresh("new", key))).toEqual(added)
  })

  it("is free from the moment that it expires", () => {
    expect(admit([stored({ ...key, uniqueUntil: NOW + 1 })], fresh("new", key))).toEqual(skipped)
    expect(admit([stored({ ...key, uniqueUntil: NOW })], fresh("new", key, true))).toEqual(added)
  })

  it("counts within a type, and is case-sensitive", () => {
    expect(admit([stored({ ...key, type: "Other" }), stored({ uniqueKey: "U" })], fresh("new", key))).toEqual(added)
  })

  it("yields to the newest of its holders", () => {
    const holders = [stored({ ...key, seq: 2 }), stored({ ...key, id: "older", state: "processing" })]
    expect(admit(holders, fresh("new", key))).toEqual(skipped)
  })

  it("yields to an earlier job of the same call", () => {
    expect(admit([], fresh("a", key), fresh("b", {}), fresh("c", key))).toEqual({
      ids: ["a", "b", "a"],
      accepted: ["a", "b"],
      replaced: []
    })
  })

  it("replaces the waiting job, and leaves the running one", () => {
    const holders = [stored({ ...key, id: "running", state: "processing" }), stored({ ...key, seq: 2 })]
    expect(admit(holders, fresh("new", key, true))).toEqual({ ...added, replaced: [{ id: "old", by: "new" }] })
  })

  it("leaves only the last of one call's replacements", () => {
    expect(admit([stored(key)], fresh("a", key, true), fresh("b", key, true))).toMatchObject({
      replaced: [
        { id: "old", by: "a" },
        { id: "a", by: "b" }
      ]
    })
  })
})

describe("several enqueues", () => {
  const results = (...enqueues: ReadonlyArray<ReadonlyArray<NewJob>>) =>
    admitEach(enqueues, [stored({ idempotencyKey: "taken", uniqueKey: "held" })], NOW).map(Result.merge)

  it("see the keys that the ones before them took", () => {
    const [once, unique] = [{ idempotencyKey: "k" }, { uniqueKey: "u" }]
    expect(results([fresh("a", once), fresh("b", unique)], [fresh("c", once)], [fresh("d", unique)])).toMatchObject([
      { ids: ["a", "b"] },
      { jobId: "a" },
      { ids: ["b"], accepted: [] }
    ])
  })

  it("find free the keys of a job that was refused or skipped", () => {
    const keys = { idempotencyKey: "k", uniqueKey: "u" }
    const refused = [fresh("a", keys), fresh("b", { idempotencyKey: "taken" })]
    expect(results(refused, [fresh("c", { ...keys, uniqueKey: "held" })], [fresh("d", keys)])).toMatchObject([
      { jobId: "old" },
      { ids: ["old"] },
      { ids: ["d"] }
    ])
  })
})
