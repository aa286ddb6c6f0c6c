import { describe, expect } from "@effect/vitest"
import { Effect } from "effect"
import { join } from "node:path"
import { Job, Jobs, type ManyOptions, Spoor, Throttle, Worker } from "spoor"
import { spawnProgram } from "../../support/children.ts"
import { startPeer } from "../../support/peers.ts"
import { databaseUrl } from "../../support/postgres.ts"
import { startProxy } from "../../support/proxy.ts"
import { reaches, scenario, start, story } from "../../support/spoor.ts"
import { PATIENT } from "./spawnWorker.ts"

const Bulk = Job.make("Bulk")

const times = (count: number) => Array.from({ length: count }, () => undefined)

const recording = (options: ManyOptions) => {
  const calls: Array<ReadonlyArray<string>> = []
  const layer = Bulk.handleMany((items) => Effect.sync(() => void calls.push(items.map(({ job }) => job.id))), options)
  return { calls, layer }
}

describe.concurrent("a call of many jobs", PATIENT, () => {
  scenario("whose process is killed runs again whole, with no attempt spent and its permit freed", function* () {
    const ids = yield* Bulk.enqueueAll(times(6), { maxAttempts: 1 })
    const args = [databaseUrl, (yield* Spoor).schema]
    yield* spawnProgram(join(import.meta.dirname, "callProgram.ts"), { args })
    yield* reaches(ids[5] ?? "", "processing")
    const { calls, layer } = recording({ size: 3, wait: "1 hour", throttle: Throttle.mutex("api") })
    yield* start(layer, Worker.layer())

    for (const id of ids) expect(yield* reaches(id, "succeeded")).toMatchObject({ attempt: 1 })
    expect(calls).toEqual([ids.slice(3)])
    for (const id of ids.slice(3)) expect(yield* story(id)).toContain("Lost")
  })

  for (const [how, options, isIt] of [
    ["of a backlog", {}, (sql: string) => sql.includes("are_plain")],
    ["after a read", {}, (sql: string, sent: string) => /^commit/i.test(sql) && sent.includes("by_job")],
    [
      "under a throttle",
      { throttle: Throttle.mutex("api") },
      (sql: string, sent: string) => /^commit/i.test(sql) && sent.includes('"waitsAt"')
    ]
  ] as const) {
    scenario(`whose start ${how} loses its reply is handed back, and each job runs once`, function* () {
      const proxy = yield* startProxy()
      const { calls, layer } = recording({ size: 3, ...options })
      const ids = yield* Bulk.enqueueAll(times(12), { maxAttempts: 1, restart: false })
      const dropped = proxy.dropReplyTo((sql, { statements }) =>
        isIt(sql, statements.slice(statements.findLastIndex((one) => /^begin/i.test(one))).join())
      )
      yield* startPeer({ url: proxy.url }, layer, Worker.layer({ concurrency: 1, lease: "1 hour" }))
      yield* dropped

      for (const id of ids) expect(yield* reaches(id, "succeeded")).toMatchObject({ attempt: 1 })
      expect(calls.flat().toSorted()).toEqual(ids.toSorted())
      const stories = yield* Effect.forEach(ids, story)
      expect(stories.filter((tags) => tags.includes("HandedBack"))).toHaveLength(3)
      expect(yield* Jobs.counts()).toMatchObject({ succeeded: 12 })
    })
  }
})
