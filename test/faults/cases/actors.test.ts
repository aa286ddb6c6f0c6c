import { Effect } from "effect"
import { join } from "node:path"
import { Spoor, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { expect } from "vitest"
import { spawnProgram } from "../../support/children.ts"
import { databaseUrl as url } from "../../support/postgres.ts"
import { openTransaction, scenario, start, tables } from "../../support/spoor.ts"
import { Receipt, tallies, Tally } from "./actorProgram.ts"
import { SHORT_LEASE as lease } from "./spawnWorker.ts"

scenario("messages whose process is killed in the middle of their commits take effect once", function* () {
  const { schema, sql } = yield* tables
  const messages = { silent: "add", sending: "add", keyed: "add", own: "addInTransaction" } as const
  const all = Object.entries(messages).map(([key, message]) => ({ tally: Tally.of(key), message }))
  const tellAll = Effect.forEach(all, ({ message, tally }) => tally.tell(message))
  yield* Effect.provide(Effect.andThen(tellAll, TestSpoor.drain), tallies)

  // Each commit stops at its state's row.
  const open = yield* openTransaction(sql`select from ${schema}.entities where kind = 'actor' for update`)
  yield* tellAll
  const settings = JSON.stringify({ url, lease, schema: (yield* Spoor).schema })
  const doomed = yield* spawnProgram(join(import.meta.dirname, "actorProgram.ts"), { args: [settings] })
  yield* Effect.all([open.blocksSomeone, doomed.kill, open.rollback])

  yield* Effect.andThen(start(tallies), start(Worker.layer({ polling: { max: 100 } })))
  yield* Effect.forEach(all, ({ message, tally }) => tally.ask(message))
  expect(yield* Effect.forEach(all, ({ tally }) => tally.state())).toEqual([3, 3, 3, 3])
  const receipts = (yield* TestSpoor.enqueued(Receipt)).map(({ payload }) => payload)
  expect(receipts.toSorted()).toEqual(["keyed", "own", "sending"].flatMap((key) => [1, 2, 3].map((n) => `${key} ${n}`)))
})
