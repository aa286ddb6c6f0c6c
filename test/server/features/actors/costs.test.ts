/** What a message costs in statements, and that the commit in one statement stores what the others would. */
import { expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { CurrentTransformer, type Statement } from "effect/sql/Statement"
import { Actors, Job } from "spoor"
import { TestSpoor } from "spoor/testing"
import * as Transaction from "../../../../server/storage/database/Transaction.ts"
import * as Entities from "../../../../server/storage/log/Entities.ts"
import { multiply } from "../../../support/copies.ts"
import { databaseUrl } from "../../../support/postgres.ts"
import { scenario, start, store } from "../../../support/spoor.ts"
import { Account, accounts, work } from "./bank.ts"

/** Starts a worker, and gives the statements that it sends about mailboxes and states. */
const watchWorker = Effect.gen(function* () {
  const sent: Array<string> = []
  yield* start(accounts)
  yield* Effect.provideService(work(), CurrentTransformer, (statement) => {
    const [text] = statement.compile()
    if (/\.permits|into \S+\.entities|'Succeeded'/.test(text)) sent.push(text)
    return Effect.succeed(statement)
  })
  return sent
})

scenario("a lone message takes one statement to start, and one to commit its state with its success", function* () {
  const [sent, account] = [yield* watchWorker, Account.of("a")]
  yield* account.ask("deposit", 1)
  sent.length = 0
  expect(yield* account.ask("deposit", 2)).toBe(3)
  expect(sent.map((text) => /'(Started|Succeeded)'/.exec(text)?.[1])).toEqual(["Started", "Succeeded"])
  expect(sent[1]).toMatch(/into \S+\.entities/)
})

scenario("a message that has to wake the next commits its state with its success too", function* () {
  const account = Account.of("a")
  const ids = yield* Effect.replicateEffect(account.tell("deposit", 1), 5)
  const sent = yield* watchWorker
  expect(yield* account.await("deposit", ids.at(-1) ?? "")).toBe(5)
  const successes = sent.filter((text) => text.includes("'Succeeded'"))
  expect(new Set(successes.map((text) => /into \S+\.entities/.test(text)))).toEqual(new Set([true]))
  expect((yield* account.history()).map(({ jobId }) => jobId)).toEqual(ids)
})

scenario("maintenance reads none of the idle actors' rows", function* () {
  const db = yield* store
  yield* watchWorker
  const keys = Array.from({ length: 200 }, (_, n) => String(n))
  yield* Effect.forEach(keys, (key) => Account.of(key).ask("deposit", 1), { concurrency: "unbounded" })
  const read = Effect.map(
    db.sql<{ readonly rows: number }>`
      select sum(seq_tup_read + idx_tup_fetch)::float8 as rows from pg_stat_xact_user_tables
      where schemaname = ${db.schemaName} and relname in ('entities', 'permits', 'actor_expiries')`,
    ([found]) => found?.rows ?? NaN
  )
  const tasks = db.capabilities.flatMap(({ task }) => task ?? [])
  const maintain = Effect.andThen(
    Effect.forEach(tasks, ({ due }) => db.sql`select ${due(db)} is null`),
    Entities.prune(db)
  )
  const [before, , after] = yield* Transaction.atomically(db, Effect.all([read, maintain, read]))
  expect(after - before).toBeLessThan(10)
})

// The copies have no events of their own, so this is no `scenario`, which would verify them.
it.live("erasing an actor does not read the finished jobs of other types", () =>
  Effect.gen(function* () {
    const db = yield* store
    const Mail = Job.make("Mail", {})
    yield* start(
      accounts,
      Mail.toLayer(() => Effect.void)
    )
    yield* Effect.all([Mail.enqueue(), TestSpoor.drain, multiply(db, 5000)])
    yield* Effect.andThen(Account.of("a").tell("deposit", 1), TestSpoor.drain)
    yield* db.sql`analyze ${db.schema}.finished_jobs`
    const searches: Array<Statement<unknown>> = []
    const erased = yield* Effect.provideService(Account.of("a").erase(), CurrentTransformer, (statement) => {
      if (/gates\[1\] = \S+\s+and erased_at/.test(statement.compile()[0])) searches.push(statement)
      return Effect.succeed(statement)
    })
    const read = Effect.map(
      db.sql<{ readonly rows: number }>`
        select (seq_tup_read + idx_tup_fetch)::float8 as rows from pg_stat_xact_user_tables
        where schemaname = ${db.schemaName} and relname = 'finished_jobs'`,
      ([found]) => found?.rows ?? NaN
    )
    const [before, , after] = yield* Transaction.atomically(db, Effect.all([read, Effect.all(searches), read]))
    expect([erased, searches.length]).toEqual([1, 2])
    expect(after - before).toBeLessThan(10)
  }).pipe(Effect.scoped, Effect.provide(TestSpoor.layer({ url: databaseUrl })))
)

scenario("a state that is written with the success follows its deletion, and is listed again", function* () {
  const account = Account.of("a")
  yield* watchWorker
  yield* account.ask("deposit", 1)
  yield* account.delete()
  const id = yield* account.tell("deposit", 5)
  yield* account.await("deposit", id)
  expect((yield* account.history()).at(-1)).toMatchObject({ version: 3, jobId: id, state: { balance: 5 } })
  expect((yield* Actors.list()).data).toMatchObject([{ key: "a", version: 3 }])
})
