/** What is measured, on which systems, and what Spoor is held to. */
import { hash } from "node:crypto"
import type { Entry, Medians, Scenario, Target, Trial } from "../Scenario.ts"
import type { SystemName } from "../systems/index.ts"
import { backlog } from "./backlog.ts"
import { drain, warm } from "./drain.ts"
import { enqueues } from "./enqueues.ts"
import { http } from "./http.ts"
import { idle } from "./idle.ts"
import { pickup } from "./pickup.ts"
import { withOldSnapshot } from "./snapshot.ts"
import { soak } from "./soak.ts"

const spoor = (run: Trial): Entry => ({ system: "spoor", run })

const against = (peers: ReadonlyArray<SystemName>, run: Trial): Scenario["entries"] =>
  Object.fromEntries((["spoor", ...peers] as const).map((system) => [system, { system, run }]))

const ratio = (entry: string, other: string, atLeast: number, figure?: string): Target => ({
  title: `${entry} / ${other}`,
  value: (of) => of(entry, figure) / of(other, figure),
  atLeast
})

const onPostgres = ["graphile-worker", "graphile-worker defaults", "pg-boss", "bullmq postgres"] as const
const ofPeers = (of: Medians, figure?: string) => onPostgres.map((peer) => of(peer, figure))

const plain = (jobs: number) => drain({ jobs, inFlight: 500 })
const batch = (jobs: number) => warm(drain({ jobs, inFlight: 500, batched: true }), { batched: true })

const mutexes = (keys: string, keyOf: (n: number) => number): Scenario => ({
  title: `20,000 jobs over 1,000 mutexes, keys ${keys}, 500 in flight`,
  entries: against(["pg-boss"], drain({ jobs: 20_000, inFlight: 500, keyOf })),
  targets: [ratio("spoor", "pg-boss", 1.5)]
})

const levelsOff = (figure: string, slack: number): Target => ({
  title: `${figure}, last fifth / third`,
  value: (of) => of("spoor", `${figure}, fifth 5`) / of("spoor", `${figure}, fifth 3`),
  atMost: slack
})

export const scenarios: Record<string, Scenario> = {
  plain: {
    title: "100,000 empty jobs, enqueue plus drain, 500 in flight",
    entries: against(["graphile-worker", "pg-boss", "bullmq redis", "bullmq postgres"], plain(100_000)),
    targets: [ratio("spoor", "graphile-worker", 1), ratio("spoor", "pg-boss", 1.5), ratio("spoor", "bullmq redis", 1.5)]
  },
  defaults: {
    title: "100,000 empty jobs, enqueue plus drain, 24 in flight, otherwise default settings",
    entries: against(["graphile-worker defaults"], drain({ jobs: 100_000, inFlight: 24 })),
    targets: [ratio("spoor", "graphile-worker defaults", 3)]
  },
  enqueues: {
    title: "Single enqueues from 50 concurrent callers, for 3 seconds",
    entries: against([...onPostgres, "bullmq redis"], enqueues({ callers: 50, seconds: 3 })),
    targets: [{ title: "spoor / best on Postgres", value: (of) => of("spoor") / Math.max(...ofPeers(of)), atLeast: 5 }]
  },
  latency: {
    title: "From enqueue to the handler's start on an idle worker, 300 jobs",
    entries: {
      ...against([...onPostgres, "bullmq redis"], pickup({ samples: 300 })),
      "spoor, one client": spoor(pickup({ samples: 300, oneClient: true }))
    },
    targets: ["p50 ms", "p99 ms"].map((figure) => ({
      title: `${figure}, spoor / best on Postgres`,
      value: (of) => of("spoor", figure) / Math.min(...ofPeers(of, figure)),
      atMost: 1
    }))
  },
  "mutexes-in-turn": mutexes("in turn so that none collide", (n) => n % 1000),
  "mutexes-at-random": mutexes("at random", (n) => hash("sha1", String(n), "buffer").readUInt32BE() % 1000),
  snapshot: {
    title: "200,000 empty jobs, enqueue plus drain, without and with an old snapshot held open",
    entries: { normal: spoor(warm(plain(200_000))), "old snapshot": spoor(warm(withOldSnapshot(plain(200_000)))) },
    targets: [ratio("old snapshot", "normal", 0.85)]
  },
  backlog: {
    title:
      "A worker alone drains 100,000 jobs; 1,000,000; and 100,000 beside 1,000,000 for tomorrow at a higher priority",
    entries: {
      "100,000": spoor(backlog({ jobs: 100_000, later: 0 })),
      "1,000,000": spoor(backlog({ jobs: 1_000_000, later: 0 })),
      "beside later jobs": spoor(backlog({ jobs: 100_000, later: 1_000_000 }))
    },
    targets: ["1,000,000", "beside later jobs"].flatMap((entry): ReadonlyArray<Target> => [
      ratio(entry, "100,000", 0.85),
      { title: `${entry}, peak MB`, value: (of) => of(entry, "peak MB"), atMost: 300 }
    ])
  },
  soak: {
    title: "Ten minutes at half the peak rate, keeping finished jobs for a minute",
    rounds: 1,
    entries: { spoor: spoor(soak({ minutes: 10 })) },
    targets: [
      levelsOff("tables MB", 1.1),
      levelsOff("memory MB", 1.1),
      levelsOff("projection lag s", 1.5),
      { title: "handled / offered", value: (of) => of("spoor") / of("spoor", "offered/s"), atLeast: 0.99 }
    ]
  },
  idle: {
    title: "An idle worker, for a minute",
    rounds: 1,
    entries: { spoor: spoor(idle({ seconds: 60 })) },
    targets: [{ title: "statements/s", value: (of) => of("spoor"), atMost: 2 }]
  },
  parked: {
    title: "From enqueue to the start of a job with a mutex, without and with 100,000 jobs parked on another key",
    entries: {
      idle: spoor(pickup({ samples: 200, parked: 0 })),
      parked: spoor(pickup({ samples: 200, parked: 100_000 }))
    },
    targets: [{ title: "parked / idle", value: (of) => of("parked") / of("idle"), atMost: 2 }]
  },
  batch: {
    title: "100,000 plain jobs, a batch of as many, and a batch of a tenth",
    entries: { plain: spoor(warm(plain(100_000))), batch: spoor(batch(100_000)), tenth: spoor(batch(10_000)) },
    targets: [ratio("batch", "plain", 0.7, "drain/s"), ratio("batch", "tenth", 0.85, "drain/s")]
  },
  // These two import Spoor, which a peer's process should not have to hold.
  sleeping: {
    title: "100,000 empty jobs alone, and beside 100,000 sleeping jobs, with the heap that those cost",
    entries: {
      spoor: spoor(async (bench) =>
        (await import("./sleeping.ts")).sleeping({ sleepers: 100_000, jobs: 100_000 })(bench)
      )
    },
    targets: [{ title: "beside / alone", value: (of) => of("spoor"), atLeast: 0.85 }]
  },
  dashboard: {
    title: "Each page of the dashboard with 1,000,000 finished and 100,000 waiting jobs, and with a tenth of that",
    rounds: 1,
    entries: {
      spoor: spoor(async (bench) => (await import("./dashboard/index.ts")).dashboard({ copies: 1000 })(bench))
    },
    targets: [{ title: "slowest page, p95 ms", value: (of) => of("spoor"), atMost: 200 }]
  },
  http: {
    title: "POST /v1/jobs with a key and limits on, against GET /health/live, 50 connections",
    entries: { spoor: spoor(http({ requests: 60_000, connections: 50 })) },
    targets: [{ title: "POST / health", value: (of) => of("spoor"), atLeast: 0.4 }]
  }
}
