import { Effect } from "effect"
import { Jobs, Throttle, Throttles } from "spoor"
import { describe, expect } from "vitest"
import { start } from "../../../../server/features/throttles/Start.ts"
import { unfreezeKey } from "../../../../server/features/throttles/Unblock.ts"
import { explain } from "../../../../shared/engine/jobs/Explain.ts"
import * as Mailbox from "../../../../shared/features/throttles/Mailbox.ts"
import { openTransaction, scenario, store, tables } from "../../../support/spoor.ts"
import { claimFrom, execute, hire, rebuild, setClock } from "../../engine/jobs/internals.ts"
import { claimApplicants } from "./applicants.ts"
import { mailboxOf, send } from "./messages.ts"
import { leftovers, pass, perform, puppet, running, settled } from "./puppets.ts"

const [Deposit, Withdraw] = [puppet("Deposit", { maxAttempts: 2 }), puppet("Withdraw")]

/** Expects these messages to run one at a time, in this order. */
function* inOrder({ succeed }: Effect.Success<ReturnType<typeof perform>>, ids: ReadonlyArray<string>) {
  for (const id of ids) {
    expect(yield* running).toEqual([id])
    yield* succeed(id)
  }
}

describe("a mailbox", () => {
  scenario("keeps the order across types and priorities, says what waits for what, and leaves no rows", function* () {
    const ids = []
    for (const [priority, type] of ["Deposit", "Withdraw", "Deposit"].entries())
      ids.push(yield* send(type, "a", { priority }))
    const worker = yield* perform(Deposit, Withdraw)
    const last = yield* Jobs.get(ids[2] ?? "")
    expect(last.waitingOn).toMatchObject({ name: "@mailbox", position: 2, behind: ids[1], holders: [{ id: ids[0] }] })
    expect(explain(last, 0)).toContain(`Waiting behind message ${ids[0]} in the mailbox of Account "a".`)
    yield* inOrder(worker, ids)
    expect(yield* leftovers).toEqual({ permits: 0, checks: 0, locks: 0, entities: 0, events: 0 })
  })

  scenario("gives a timer its place when it is due, also after a rebuild", function* () {
    const worker = yield* perform(Deposit)
    const timer = yield* send("Deposit", "a", { delay: "1 hour", priority: 9 })
    const [first, before] = [yield* send("Deposit", "a"), yield* send("Deposit", "a")]
    yield* pass("2 hours")
    const after = yield* send("Deposit", "a", { priority: 10 })
    yield* rebuild()
    yield* inOrder(worker, [first, before, timer, after])
  })

  scenario("lets a timer be cancelled, hastened and updated", function* () {
    const worker = yield* perform(Deposit)
    const timer = () => send("Deposit", "a", { delay: "1 hour" })
    const [cancelled, hastened, updated] = [yield* timer(), yield* timer(), yield* timer()]
    const [first, postponed, second] = yield* Effect.replicateEffect(send("Deposit", "a"), 3)
    yield* Jobs.cancel(cancelled)
    yield* Jobs.update(updated, { delay: "3 hours", payload: { key: "b" } })
    yield* Jobs.update(postponed ?? "", { delay: "2 hours" })
    yield* pass("1 second")
    yield* execute([{ id: hastened, command: { _tag: "Hasten" } }])
    yield* pass("4 hours")
    yield* inOrder(worker, [first ?? "", second ?? "", hastened, postponed ?? "", updated])
    expect(yield* running).toEqual([])
  })

  scenario("keeps a message with the longest key in its place when it moves to another queue", function* () {
    const key = "k".repeat(200)
    const [first, second] = [yield* send("Deposit", key, { queue: "unserved" }), yield* send("Deposit", key)]
    const worker = yield* perform(Deposit)
    expect(yield* running).toEqual([])
    yield* Jobs.update(first, { queue: "default" })
    yield* inOrder(worker, [first, second])
  })

  scenario("lets nothing overtake a retry, and passes over a dead letter", function* () {
    const worker = yield* perform(Deposit)
    const [first, second] = [yield* send("Deposit", "a"), yield* send("Deposit", "a")]
    yield* worker.fail(first)
    expect(yield* running).toEqual([])
    yield* pass("1 minute")
    yield* worker.fail(first)
    yield* inOrder(worker, [second])
  })

  scenario("does not deadlock with a serial group that a timer is in as well", function* () {
    const worker = yield* perform(Deposit)
    const throttle = Throttle.serial("ledger")
    const timer = yield* send("Deposit", "a", { delay: "1 hour", throttle })
    const sent = yield* Effect.replicateEffect(send("Deposit", "a", { throttle }), 2)
    yield* pass("2 hours")
    yield* inOrder(worker, [...sent, timer])
  })

  scenario("cannot be lifted or changed by an operator", function* () {
    const worker = yield* perform(Deposit)
    const ids = yield* Effect.replicateEffect(send("Deposit", "a"), 2)
    for (const change of [Throttles.remove("@mailbox"), Throttles.set("@mailbox", { limit: 2 })])
      expect(yield* Effect.flip(change)).toMatchObject({ _tag: "ThrottleNotFound" })
    yield* inOrder(worker, ids)
  })

  scenario("is not held up by a message that an open transaction has sent", function* () {
    const worker = yield* perform(Deposit)
    const open = yield* openTransaction(send("Deposit", "a"))
    const other = yield* send("Deposit", "a")
    yield* settled
    yield* open.commit
    yield* inOrder(worker, [other, open.value])
  })

  scenario("goes by the order sent when the clock steps back", function* () {
    const worker = yield* hire("default", ["Deposit"])
    yield* setClock(Date.UTC(2040, 1))
    const first = yield* send("Deposit", "a")
    yield* setClock(Date.UTC(2040, 0))
    yield* send("Deposit", "a")
    const runs = yield* claimFrom("default", worker, [{ type: "Deposit", queue: "default" }], 5)
    expect(runs.map(({ id }) => id)).toEqual([first])
  })

  scenario("counts in the backlog only as far as it can go on, and is frozen by a dead letter", function* () {
    const [{ schema, sql }, worker] = [yield* tables, yield* hire("default", ["Work"])]
    const db = yield* store
    const claim = Effect.flatMap(claimApplicants("default", worker, 5), ({ applicants, config }) =>
      start(
        db,
        config,
        worker,
        applicants.map((one) => ({ ...one, freezes: true }))
      )
    )
    const backlog = sql`select queue, due from ${schema}.backlog where due > 0`
    yield* setClock(Date.UTC(2040, 0))
    const dead = yield* send("Work", "a")
    yield* send("Work", "a", { delay: 1000, queue: "timers" })
    yield* setClock(Date.UTC(2040, 1))
    yield* send("Work", "a")
    yield* claim
    const failure = { kind: "error", name: "Error", message: "no" } as const
    const fail = { _tag: "Fail", run: 1, failure, error: undefined, retryIn: "never" } as const
    yield* execute([{ id: dead, command: fail }])
    expect(yield* claim).toEqual([])

    const unfreeze = unfreezeKey(db, "default", Mailbox.keyOf(mailboxOf("a")), {})
    expect([yield* unfreeze, yield* unfreeze]).toEqual([true, false])
    // The timer is next, though no maintenance has made it pending yet.
    expect(yield* claim).toEqual([])
    expect(yield* backlog).toEqual([{ queue: "timers", due: 1 }])
  })
})
