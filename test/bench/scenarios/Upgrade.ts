/** Converting the log of version 0.1. */
import assert from "node:assert/strict"
import * as Release from "../../support/release.ts"
import { scaled, type Trial } from "../Scenario.ts"
import { costOf, storedBytes, tablesOf } from "../Usage.ts"

/** Starts an application on a schema of 0.1 with finished jobs, which were written `perWrite` at a time. */
export const upgrade =
  (count: number, perWrite: number): Trial =>
  async (bench) => {
    const { connect } = await import("../systems/SpoorPromise.ts")
    const { database } = bench
    const writes = Math.ceil(scaled(bench, count) / perWrite)
    const jobs = writes * perWrite
    for (const statement of Release.emptySchema("spoor")) await database.query(statement)
    await database.query(`do $$ begin
      set synchronous_commit = off;
      for n in 1..${writes} loop ${Release.succeededJobs("spoor", perWrite)}; commit; end loop;
    end $$`)
    await database.query("vacuum analyze")
    const before = await storedBytes(bench)
    const oldLog = (await tablesOf(bench)).find(({ name }) => name === "spoor.events")?.bytes ?? NaN

    await bench.restartProfile()
    const began = performance.now()
    const { wal } = await costOf(bench, async () => (await connect(bench.url)).close())
    const seconds = (performance.now() - began) / 1000
    assert.equal(await bench.count("spoor.events"), 3 * jobs)
    const after = await storedBytes(bench)
    return {
      "s/million jobs": (seconds / jobs) * 1e6,
      "before B/job": before / jobs,
      // The old log is dropped last.
      "peak B/job": (after + oldLog) / jobs,
      "after B/job": after / jobs,
      "WAL B/job": wal / jobs
    }
  }
