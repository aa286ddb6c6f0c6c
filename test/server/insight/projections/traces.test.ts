import { describe, expect } from "@effect/vitest"
import { Effect } from "effect"
import { Flow, Job, Jobs, Message, Retry, Spoor, Traces } from "spoor"
import { TestSpoor } from "spoor/testing"
import { traceOutline } from "../../../../server/entries/api/Dashboard.ts"
import { jobsOf } from "../../../../server/insight/traces/Read.ts"
import { refusal, scenario, start, store, tables } from "../../../support/spoor.ts"
import { genericPlans, type Plan } from "../../engine/jobs/genericPlan.ts"
import { rebuild, setClock } from "../../engine/jobs/internals.ts"
import { times } from "../../storage/log/reading.ts"

const [Order, Pick, Ship] = [
  Job.make("Order", { retry: Retry.delays(["1 minute"]) }),
  Job.make("Pick"),
  Job.make("Ship")
]
const Shipped = Message.make("Shipped")
const Notify = Shipped.subscriber("Notify")
const NOON = Date.UTC(2040, 0, 1, 12)

const traceOf = (id: string) => Effect.map(Jobs.get(id), ({ traceId }) => traceId)

describe("a trace", () => {
  scenario("has every job with its edges, and each run's wait and time, and is rebuilt with the rows", function* () {
    const fulfil = Flow.enqueue(Flow.chain([Flow.batch([Flow.job(Pick, undefined)]), Flow.job(Ship, undefined)]))
    yield* start(
      Order.toLayer((_, job) => (job.attempt === 1 ? Effect.fail("not yet") : Effect.asVoid(fulfil))),
      Pick.toLayer(() => Effect.void),
      Ship.toLayer(() => Effect.asVoid(Shipped.publish(undefined))),
      Notify.toLayer(() => Effect.void)
    )
    yield* setClock(NOON)
    const root = yield* Order.enqueue(undefined, { delay: "5 seconds" })
    yield* Pick.enqueue()
    for (const seconds of [7, 100]) yield* Effect.andThen(setClock(NOON + seconds * 1000), TestSpoor.drain)

    const traceId = yield* traceOf(root)
    const { data, nextCursor } = yield* Traces.get(traceId.toUpperCase())
    const [, batch, , ship] = data.map(({ id }) => id)
    const spawned = { _tag: "Spawned", from: root }
    expect(nextCursor).toBeNull()
    expect(data).toMatchObject([
      { id: root, edges: [], members: null },
      { type: "@batch", edges: [spawned], runs: [], members: { succeeded: 1, total: 1 } },
      { type: "Pick", edges: [spawned, { _tag: "Member", from: batch }] },
      { type: "Ship", edges: [spawned, { _tag: "Continuation", from: batch, on: "success" }] },
      { type: "Notify", state: "succeeded", edges: [{ _tag: "Message", from: ship, message: "Shipped" }] }
    ])
    const at = (seconds: number) => new Date(NOON + seconds * 1000)
    expect(data[0]?.runs).toEqual([
      { run: 1, attempt: 1, readyAt: at(5), startedAt: at(7), endedAt: at(7), outcome: "failed" },
      { run: 2, attempt: 2, readyAt: at(67), startedAt: at(100), endedAt: at(100), outcome: "succeeded" }
    ])
    expect((yield* Traces.get(traceId, { members: false })).data.map(({ type }) => type)).not.toContain("Pick")
    expect(yield* traceOutline(traceId)).toMatchObject({
      nodes: [
        { id: root, runs: data[0]?.runs, fold: null },
        { id: batch, fold: { members: { succeeded: 1 }, hidden: 1, startedAt: at(100), endedAt: at(100) } },
        { id: ship, edges: data[3]?.edges },
        { type: "Notify", edges: data[4]?.edges }
      ],
      counts: { succeeded: 4 },
      isComplete: true
    })

    const { schema, sql } = yield* tables
    yield* sql`update ${schema}.finished_jobs set trace_id = null`
    expect((yield* Traces.get(traceId)).data).toHaveLength(1)
    yield* rebuild()
    expect((yield* Traces.get(traceId)).data).toEqual(data)
  })

  scenario("comes in pages that hold each job once, finished or not, and only for its project", function* () {
    const traceparent = `00-${"ab".repeat(16)}-${"cd".repeat(8)}-01`
    const members = Flow.batch(times(5).map(() => Flow.job(Pick, undefined)))
    const ids = [
      ...(yield* Ship.enqueueAll(times(3), { traceparent })),
      ...(yield* Flow.enqueue(members, { traceparent })).ids,
      ...(yield* Ship.enqueueAll(times(3), { traceparent }))
    ]
    yield* Ship.enqueue(undefined, { traceparent }).pipe(Spoor.withProject("other"))
    yield* Effect.forEach(
      ids.filter((_, n) => n % 4 === 1),
      Jobs.cancel
    )
    yield* Jobs.delete(ids.pop() ?? "")

    const paged: Array<string> = []
    for (let cursor: string | null | undefined; cursor !== null;) {
      const page: Traces.Page = yield* Traces.get("ab".repeat(16), { cursor, limit: 4 })
      paged.push(...page.data.map(({ id }) => id))
      cursor = page.nextCursor
    }
    expect(paged).toEqual(ids)
    const { nodes } = yield* traceOutline("ab".repeat(16), { open: ids.slice(3, 4) })
    expect(nodes.map(({ id }) => id)).toEqual(ids)
    expect(yield* Effect.flip(traceOutline("no \0 id"))).toMatchObject({ _tag: "TraceNotFound" })
    for (const id of ["ab".repeat(16), "ef".repeat(16), "no \0 id"])
      expect(yield* Effect.flip(Traces.get(id)).pipe(Spoor.withProject("third"))).toMatchObject({
        _tag: "TraceNotFound"
      })
    expect(yield* refusal(Traces.get("ab".repeat(16), { limit: 0 }))).toMatch(/^query\.limit/)
  })

  scenario("shows the latest 50 runs of a job that has had more", function* () {
    yield* start(Pick.toLayer((_, job) => (job.run < 55 ? job.snooze(0) : Effect.void)))
    const id = yield* Effect.tap(Pick.enqueue(), TestSpoor.drain)
    const [job] = (yield* Traces.get(yield* traceOf(id))).data
    expect(job?.runs.map(({ run }) => run)).toEqual(times(50).map((_, n) => n + 6))
    expect(job?.runs[0]).toMatchObject({ outcome: "snoozed", attempt: 1 })
  })

  scenario("is read from indexes that are in order, so that a page costs the same however large it is", function* () {
    const query = { project: "default", traceId: "", members: true, after: "0", limit: 1 }
    const [text, parameters] = jobsOf(yield* store, query).compile()
    const nodes = (plan: Plan): Array<Plan> => [plan, ...(plan.Plans ?? []).flatMap(nodes)]
    const limits = (yield* genericPlans(text, parameters.length))
      .flatMap(nodes)
      .filter((node) => node["Node Type"] === "Limit")
    const read = limits.flatMap(({ Plans: [source] = [] }) => source?.["Index Name"] ?? [])
    expect(read.filter((index) => index.endsWith("_traced")).toSorted()).toEqual([
      "finished_jobs_traced",
      "finished_jobs_traced",
      "jobs_traced",
      "jobs_traced"
    ])
  })
})
