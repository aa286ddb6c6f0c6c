import { Client } from "pg"
import type { Trial } from "../Scenario.ts"

/** Holds a transaction open from before the first enqueue, so that no dead row or index entry can be removed. */
export const withOldSnapshot =
  (trial: Trial): Trial =>
  async (bench) => {
    const holder = new Client(bench.url)
    await holder.connect()
    await holder.query("begin isolation level repeatable read; select pg_current_xact_id()")
    const figures = await trial(bench)
    await holder.end()
    return figures
  }
