/** Retries, cancels, deletes, pruning and open transactions, where they meet a flow that is moving. */
import { Effect } from "effect"
import { CurrentTransformer } from "effect/sql/Statement"
import { Batches, CurrentJob, Flow, Job, Jobs, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { describe, expect } from "vitest"
import { execute } from "../../../../server/engine/jobs/Execute.ts"
import { task } from "../../../../server/features/flows/Maintenance.ts"
import { openTransaction, reaches, scenario, start, stateOf, store, story, tables } from "../../../support/spoor.ts"
import { prune } from "../../engine/jobs/internals.ts"
import { fates, numbered, Step, step, steps } from "./work.ts"

const late = { delay: "30 days" } as const

describe("a batch that is locked", () => {
  scenario("holds up no other flow, however many outbox entries it has, and gathers no more", function* () {
    const { schema, sql } = yield* tables
    const { id, ids } = yield* Flow.enqueue(Flow.batch(Flow.jobs(Step, numbered(101), late)))
    const other = yield* Flow.enqueue(Flow.batch([step("other")]))
    const open = yield* openTransaction(Jobs.tag(id, ["held"]))
    yield* sql.withTransaction(Effect.forEach([...ids.slice(1), other.ids[1] ?? ""], Jobs.cancel))
    yield* Effect.replicateEffect(task.run(yield* store, task.rows), 2)
    expect(yield* stateOf(other.id)).toBe("dead_letter")
    expect(yield* sql`select from ${schema}.flow_notes`).toHaveLength(101)

    yield* Effect.andThen(open.commit, TestSpoor.drain)
    expect(yield* Batches.get(id)).toMatchObject({ state: "dead_letter", members: { cancelled: 101, total: 101 } })
  })

  scenario("and comes free in the middle of a cascade is not closed without a member's end", function* () {
    const { sql } = yield* tables
    const { id, ids } = yield* Flow.enqueue(
      Flow.batch([step("direct"), Flow.batch([step("a").pipe(Flow.followedBy(step("b"), { on: "failure" }))])])
    )
    const [, direct = "", inner = "", a = "", b = ""] = ids
    // Once `a` has succeeded, the end of `b` closes the inner batch well.
    yield* Effect.flatMap(store, (here) =>
      sql.withTransaction(
        execute(here, [
          { id: a, command: { _tag: "Start", worker: a } },
          { id: a, command: { _tag: "Succeed", run: 1, result: undefined } }
        ])
      )
    )
    const open = yield* openTransaction(Jobs.tag(id, ["held"]))
    const ending = execute(yield* store, [
      { id: direct, command: { _tag: "Cancel" } },
      { id: b, command: { _tag: "Abandon", parent: a, reason: "not_needed" } }
    ])
    yield* Effect.provideService(ending, CurrentTransformer, (statement) =>
      Effect.as(
        /delete from \S+\.flow_notes/.test(statement.compile()[0]) ? Effect.orDie(open.commit) : Effect.void,
        statement
      )
    )
    yield* TestSpoor.drain
    expect(yield* fates([inner, id])).toEqual(["succeeded", "dead_letter: members_failed"])
  })
})

describe("a retry in a batch", () => {
  scenario("does not undo a cancel that follows it", function* () {
    const { ran } = yield* steps("a")
    const { id } = yield* Flow.enqueue(Flow.batch([step("a")]))
    yield* Effect.all([TestSpoor.drain, Batches.retryFailed(id), Batches.cancel(id), TestSpoor.drain])
    expect([yield* stateOf(id), ran]).toEqual(["cancelled", ["a"]])
  })

  scenario("that commits after the last other member has ended keeps the batch open", function* () {
    const { broken } = yield* steps("a")
    const { id: next, ids } = yield* Flow.enqueue(
      Flow.batch([step("a"), step("b", { delay: "1 hour" })]).pipe(Flow.followedBy(step("next")))
    )
    const [id = "", , b = ""] = ids
    yield* TestSpoor.drain
    broken.clear()
    const open = yield* openTransaction(Batches.retryFailed(id))
    yield* Effect.all([TestSpoor.advance("1 hour"), start(Worker.layer()), reaches(b, "succeeded"), open.commit])
    expect(yield* Step.await(next)).toBe("NEXT")
    expect(yield* story(id)).not.toContain("DeadLettered")
  })

  scenario("reaches the dead letters of a nested batch that is still open", function* () {
    const { ran } = yield* steps("a")
    const { id } = yield* Flow.enqueue(Flow.batch([Flow.batch([step("a"), step("b", late)])]))
    yield* TestSpoor.drain
    expect(yield* Batches.retryFailed(id)).toBe(1)
    yield* TestSpoor.drain
    expect(ran).toEqual(["a", "a"])
  })

  scenario("restores nothing inside a batch that someone cancelled", function* () {
    const { broken, ran } = yield* steps("a")
    const a = yield* Step.enqueue("a")
    const { id } = yield* Flow.enqueue(Flow.batch([step("b", { after: a }), step("c", late)]))
    yield* Effect.all([TestSpoor.drain, Batches.cancel(id), TestSpoor.drain])
    broken.clear()
    yield* Effect.andThen(Jobs.retry(a, { restore: true }), TestSpoor.drain)
    expect([yield* stateOf(id), ran]).toEqual(["cancelled", ["a", "a"]])
  })

  scenario("runs a dead letter whose batch has been deleted", function* () {
    const { broken } = yield* steps("a")
    const { id, ids } = yield* Flow.enqueue(Flow.batch([step("a")]))
    yield* Effect.andThen(TestSpoor.drain, Jobs.delete(id))
    broken.clear()
    yield* Effect.andThen(Jobs.retry(ids[1] ?? ""), TestSpoor.drain)
    expect(yield* stateOf(ids[1] ?? "")).toBe("succeeded")
  })

  scenario("finds all that it needs, however long the batch has been open", function* () {
    const Join = Job.make("Join", { maxAttempts: 1 })
    const { broken } = yield* steps("bad", "inner")
    yield* start(Join.toLayer(() => Effect.asVoid(Flow.result(Step, "good"))))
    const nodes = { good: step("good"), bad: step("bad"), join: Flow.job(Join, undefined) }
    const { id } = yield* Flow.enqueue(
      Flow.batch([Flow.graph(nodes, { join: ["good", "bad"] }), Flow.batch([step("inner")]), step("last", late)])
    )
    yield* Effect.all([TestSpoor.drain, TestSpoor.advance("8 days"), TestSpoor.drain])
    broken.clear()
    yield* Effect.all([Batches.retryFailed(id), TestSpoor.advance("22 days"), TestSpoor.drain])
    expect(yield* Batches.get(id)).toMatchObject({ state: "succeeded", members: { succeeded: 5, total: 5 } })
  })
})

scenario(
  "a run that has outlived its job holds its batch open while it adds to it, and cannot once it has closed",
  function* () {
    const Keep = Job.make("Keep")
    const kept: Array<CurrentJob["Service"]> = []
    const { ran } = yield* steps()
    yield* start(Keep.toLayer((_, job) => Effect.sync(() => void kept.push(job))))
    const batch = Flow.batch([Flow.job(Keep, undefined), step("last", late)])
    const { ids } = yield* Effect.tap(Flow.enqueue(batch.pipe(Flow.followedBy(step("next")))), TestSpoor.drain)
    const add = (name: string) =>
      Effect.forEach(kept, (job) => Effect.provideService(Flow.addToBatch(step(name)), CurrentJob, job))

    const open = yield* openTransaction(add("added"))
    yield* Effect.all([TestSpoor.advance("30 days"), start(Worker.layer()), reaches(ids[2] ?? "", "succeeded")])
    expect(yield* stateOf(ids[0] ?? "")).toBe("waiting")
    yield* Effect.andThen(open.commit, TestSpoor.drain)
    expect(ran).toEqual(["last", "added", "next"])
    expect(yield* Effect.flip(add("late"))).toMatchObject({
      _tag: "InvalidFlow",
      message: expect.stringContaining("no longer open")
    })
  }
)

describe("a parent that is being attached to", () => {
  scenario("is kept, though it ends and expires before the commit", function* () {
    yield* steps()
    const parent = yield* Step.enqueue("parent")
    const open = yield* openTransaction(Step.enqueue("child", { after: parent }))
    yield* Effect.all([TestSpoor.drain, TestSpoor.advance("2 days"), TestSpoor.drain, open.commit, TestSpoor.drain])
    expect(yield* stateOf(open.value)).toBe("succeeded")
  })

  scenario("is kept, though the pruner's snapshot is from before the commit", function* () {
    const { schema, sql } = yield* tables
    yield* steps()
    const parent = yield* Effect.tap(Step.enqueue("parent"), TestSpoor.drain)
    // A clock that is two days ahead, and at which the pruner waits for the transaction once it has its snapshot.
    const key = sql.literal(`hashtext('${parent}')`)
    yield* sql`
      create or replace function ${schema}.clock() returns timestamptz language sql stable
      return (select statement_timestamp() + interval '2 days'
        where case when current_query() like '%for update of job%' then pg_advisory_xact_lock(${key})::text = '' else true end)`
      .unprepared
    const open = yield* openTransaction(
      Effect.andThen(sql`select from pg_advisory_xact_lock(${key})`, Step.enqueue("child", { after: parent }))
    )
    const [removed] = yield* Effect.all([prune, Effect.andThen(open.blocksSomeone, open.commit)], { concurrency: 2 })
    expect(removed).toBe(0)
  })
})
