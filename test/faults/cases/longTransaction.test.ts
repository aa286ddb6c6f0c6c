import { describe, expect, it } from "@effect/vitest"
import { Effect, Latch } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import { Jobs, Worker } from "spoor"
import { TestSpoor } from "spoor/testing"
import { startPeer } from "../../support/peers.ts"
import { emptyDatabase } from "../../support/servers.ts"
import { eventually, until, withSpoor } from "../../support/spoor.ts"
import { Quick, quick } from "./jobs.ts"

describe("a transaction that stays open for minutes", () => {
  it.live("holds up no other job, is named in a warning, and has its own job run after its commit", () =>
    Effect.flatMap(emptyDatabase, (url) =>
      Effect.gen(function* () {
        const sql = yield* SqlClient
        const commit = Latch.makeUnsafe()
        let inside: { readonly pid: number; readonly job: string } | undefined
        const transaction = Effect.gen(function* () {
          yield* sql`set local application_name = 'monthly report'`
          const [row] = yield* sql<{ pid: number }>`select pg_backend_pid() as pid`
          inside = { pid: Number(row?.pid), job: yield* Quick.enqueue(undefined, { unique: true, priority: 1 }) }
          yield* commit.await
        })
        yield* Effect.forkScoped(sql.withTransaction(transaction))
        yield* until(() => inside !== undefined)
        yield* TestSpoor.advance("5 minutes")

        yield* Quick.enqueueAll(Array.from({ length: 3000 }, () => undefined))
        const peer = yield* startPeer({ url }, quick, Worker.layer({ concurrency: 50 }))
        yield* eventually(Jobs.counts(), (counts) => counts.succeeded === 3000)
        yield* peer.logged("transaction")
        expect(peer.log).toEqual([expect.stringMatching(new RegExp(`^Warn: .*${inside?.pid}.*monthly report.* min`))])

        yield* commit.open
        yield* eventually(Jobs.counts(), (counts) => counts.succeeded === 3001)
      }).pipe(withSpoor({ url }))
    )
  )
})
