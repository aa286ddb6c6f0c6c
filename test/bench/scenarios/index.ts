/** What is measured, on which systems, and what Spoor is held to. */
import { hash } from "node:crypto"
import { baselineOf, type Entry, type Medians, type Scenario, type Target, type Trial } from "../Scenario.ts"
import type { Deduplication } from "../System.ts"
import type { SystemName } from "../systems/index.ts"
import { idleActors, longMailbox, overKeys, replies } from "./Actors.ts"
import { backlog } from "./backlog.ts"
import { drain, warm } from "./drain.ts"
import { coldStart, enqueues, keyedEnqueues, transactionalEnqueues } from "./enqueues.ts"
import { distant, failingOnce, fallingDue, underPlan, workerMemory } from "./Everyday.ts"
import { http } from "./http.ts"
import { idle } from "./idle.ts"
import { pickup } from "./pickup.ts"
import { busySemaphore, rateLimited, spread } from "./Scaling.ts"
import { withOldSnapshot } from "./snapshot.ts"
import { soak, soakTargets } from "./soak.ts"
import { storage } from "./Storage.ts"
import { upgrade } from "./Upgrade.ts"

/** Spoor's two APIs, as systems. */
const [EFFECT, PROMISE] = ["spoor", "spoor/promise"] as const
const bothApis = [EFFECT, PROMISE] as const

const spoor = (run: Trial): Entry => ({ system: EFFECT, run })
const promise = (run: Trial): Entry => ({ system: PROMISE, run })

const on = (systems: ReadonlyArray<SystemName>, run: Trial): Scenario["entries"] =>
  Object.fromEntries(systems.map((system) => [system, { system, run }]))

const quotient = (entry: string, other: string, figure?: string) => ({
  title: `${figure === undefined ? "" : `${figure}, `}${entry} / ${other}`,
  value: (of: Medians) => of(entry, figure) / of(other, figure)
})

const ratio = (entry: string, other: string, atLeast: number, figure?: string): Target => ({
  ...quotient(entry, other, figure),
  atLeast
})

const ceiling = (entry: string, figure: string, atMost: number): Target => ({
  title: `${entry}, ${figure}`,
  value: (of) => of(entry, figure),
  atMost
})

/** A target to go on to, once the nearer one is met. */
const stretch = (target: Target): Target => ({ ...target, title: `${target.title} (stretch)` })

/** Runs a trial through `spoor/promise` and on peers, and holds Spoor to a multiple of the best peer's rate. */
const againstBest = (peers: ReadonlyArray<SystemName>, atLeast: number, run: Trial): Omit<Scenario, "title"> => ({
  entries: on([PROMISE, ...peers], run),
  targets: [
    {
      title: `${PROMISE} / ${peers.length > 1 ? "best peer" : peers.join()}`,
      value: (of) => of(PROMISE) / Math.max(...peers.map((peer) => of(peer))),
      atLeast
    }
  ]
})

const onPostgres = ["graphile-worker", "graphile-worker defaults", "pg-boss", "bullmq postgres"] as const
const ofPeers = (of: Medians, figure?: string) => onPostgres.map((peer) => of(peer, figure))

const plain = (jobs: number) => drain({ jobs, inFlight: 500 })
const batch = (jobs: number) => warm(drain({ jobs, inFlight: 500, batched: true }), { batched: true })

const mutexes = (keys: string, keyOf: (n: number) => number) => ({
  title: `20,000 jobs over 1,000 mutexes, keys ${keys}, 500 in flight`,
  entries: on([...bothApis, "pg-boss"], drain({ jobs: 20_000, inFlight: 500, keyOf }))
})

const enqueuers = ["graphile-worker", "pg-boss", "pg-boss polling"] as const

const keyed = (kind: Deduplication): Scenario => ({
  title: `Single enqueues with ${kind} keys from 50 concurrent callers, for 3 seconds`,
  ...againstBest([...enqueuers, "bullmq postgres"], 3, keyedEnqueues(kind, { callers: 50, seconds: 3 }))
})

const spreadOver = (many: { queues?: number; types?: number; projects?: number }) =>
  promise(spread({ jobs: 20_000, seconds: 6, ...many }))

/** A change to the log's layout may add a tenth to a cost. Only a run with `--baseline` can tell. */
const nearBaseline = (entry: string, figures: ReadonlyArray<string>) =>
  figures.map((figure): Target => ({ ...quotient(entry, baselineOf(entry), figure), atMost: 1.1 }))

const erasing = (among: number) =>
  spoor(async (bench) => (await import("./Erase.ts")).erase({ jobs: 1000, among })(bench))

const SOAK_MINUTES = 40

export const scenarios: Record<string, Scenario> = {
  plain: {
    title: "100,000 empty jobs, enqueue plus drain, 500 in flight",
    entries: on([...bothApis, "graphile-worker", "pg-boss", "bullmq redis", "bullmq postgres"], plain(100_000)),
    targets: bothApis.flatMap((api) => [
      ratio(api, "graphile-worker", 1),
      ratio(api, "pg-boss", 1.5),
      ratio(api, "bullmq redis", 1.5),
      stretch(ratio(api, "graphile-worker", 1.5))
    ])
  },
  defaults: {
    title: "100,000 empty jobs, enqueue plus drain, 24 in flight, otherwise default settings",
    entries: on([EFFECT, "graphile-worker defaults"], drain({ jobs: 100_000, inFlight: 24 })),
    targets: [ratio("spoor", "graphile-worker defaults", 3)]
  },
  enqueues: {
    title: "Single enqueues from 50 concurrent callers, for 3 seconds",
    entries: on([EFFECT, ...onPostgres, "bullmq redis"], enqueues({ callers: 50, seconds: 3 })),
    targets: [{ title: "spoor / best on Postgres", value: (of) => of("spoor") / Math.max(...ofPeers(of)), atLeast: 5 }]
  },
  "idempotency-keys": keyed("idempotency"),
  "unique-keys": keyed("unique"),
  transactions: {
    title: "An enqueue in each transaction of 10 concurrent `pg` clients, for 3 seconds",
    // BullMQ cannot join a transaction.
    ...againstBest(enqueuers, 1, transactionalEnqueues({ callers: 10, seconds: 3 }))
  },
  "cold-start": {
    title: "Import, connect and enqueue once, in each of 5 fresh processes",
    entries: Object.fromEntries(
      ([PROMISE, "pg-boss", "graphile-worker"] as const).map((system) => [
        system,
        { system, run: coldStart(system, { processes: 5 }) }
      ])
    ),
    targets: [{ ...quotient(PROMISE, "pg-boss"), atMost: 2.5 }]
  },
  retries: {
    title: "20,000 jobs that fail once and then succeed, 500 in flight",
    // graphile-worker's backoff cannot be turned off.
    ...againstBest(["pg-boss"], 1, failingOnce({ jobs: 20_000, inFlight: 500 }))
  },
  delayed: {
    title: "40,000 delayed jobs that have fallen due, 500 in flight",
    ...againstBest(["graphile-worker", "pg-boss"], 1, fallingDue({ jobs: 40_000, inFlight: 500 }))
  },
  distant: {
    title: "6,000 empty jobs, 10 in flight, through a relay that adds 1 ms each way",
    entries: on([PROMISE, "graphile-worker", "pg-boss"], distant({ jobs: 6000, inFlight: 10, delay: 1 })),
    targets: [ratio(PROMISE, "graphile-worker", 0.8)]
  },
  latency: {
    title: "From enqueue to the handler's start on an idle worker, 300 jobs",
    entries: {
      ...on([...bothApis, ...onPostgres, "bullmq redis"], pickup({ samples: 300 })),
      "spoor, one client": spoor(pickup({ samples: 300, oneClient: true }))
    },
    targets: bothApis.flatMap((api) =>
      ["p50 ms", "p99 ms"].map((figure) => ({
        title: `${figure}, ${api} / best on Postgres`,
        value: (of: Medians) => of(api, figure) / Math.min(...ofPeers(of, figure)),
        atMost: 1
      }))
    )
  },
  "mutexes-in-turn": {
    ...mutexes("in turn so that none collide", (n) => n % 1000),
    targets: bothApis.flatMap((api) => [ratio(api, "pg-boss", 1), stretch(ratio(api, "pg-boss", 1.5))])
  },
  "mutexes-at-random": {
    ...mutexes("at random", (n) => hash("sha1", String(n), "buffer").readUInt32BE() % 1000),
    targets: bothApis.map((api) => ratio(api, "pg-boss", 1.5))
  },
  actors: {
    title: "20,000 single sends to 1,000 keys and their drain, as jobs of serial groups and as messages, 500 in flight",
    entries: {
      serial: promise(overKeys("serial", { jobs: 20_000, keys: 1000 })),
      actors: promise(overKeys("actor", { jobs: 20_000, keys: 1000 }))
    },
    targets: [ratio("actors", "serial", 0.7), ratio("actors", "serial", 0.7, "drain/s")]
  },
  ask: {
    title: "From the call to the reply on an idle worker, 300 times: `run` of a plain job, and `ask` of an actor",
    entries: { run: promise(replies("plain", { samples: 300 })), ask: promise(replies("actor", { samples: 300 })) },
    targets: [{ ...quotient("ask", "run", "p50 ms"), atMost: 1.5 }]
  },
  mailbox: {
    title: "One actor's messages: the 100th of 400, and the 100th and the last of 100,000 that wait together",
    rounds: 1,
    entries: { spoor: promise(longMailbox({ messages: 100_000 })) },
    targets: ["100th of many ms", "last ms"].map((figure) => ({
      title: `${figure} / 100th ms`,
      value: (of) => of("spoor", figure) / of("spoor"),
      atMost: 1.2
    }))
  },
  "idle-actors": {
    title: "The heap that a worker keeps after one message to each of 1,000,000 actors",
    rounds: 1,
    entries: { spoor: promise(idleActors({ actors: 1_000_000 })) },
    targets: [ceiling("spoor", "heap growth MB", 5)]
  },
  semaphore: {
    title: "1,000 jobs of 5 ms on one semaphore of 5, with 1 worker group and with 20",
    entries: {
      "1 group": promise(busySemaphore({ jobs: 1000, groups: 1 })),
      "20 groups": promise(busySemaphore({ jobs: 1000, groups: 20 }))
    },
    targets: [{ ...quotient("20 groups", "1 group"), atMost: 2 }]
  },
  bucket: {
    title: "10,000 empty jobs over 10 keys of a rate limit that they do not reach, 100 in flight",
    entries: {
      "sliding window": promise(rateLimited({ jobs: 10_000, kind: "slidingWindow" })),
      "token bucket": promise(rateLimited({ jobs: 10_000, kind: "tokenBucket" }))
    },
    targets: [
      ratio("token bucket", "sliding window", 1),
      { ...quotient("token bucket", "sliding window", "Postgres µs/job"), atMost: 1 }
    ]
  },
  spread: {
    title:
      "20,000 empty jobs in one queue, and over 5,000 queues, 500 job types or 1,000 projects, for up to 6 seconds",
    entries: {
      one: spreadOver({}),
      queues: spreadOver({ queues: 5000 }),
      types: spreadOver({ types: 500 }),
      projects: spreadOver({ projects: 1000 })
    },
    targets: ["queues", "types", "projects"].map((entry) => ({ ...quotient(entry, "one"), atMost: 3 }))
  },
  plan: {
    title: "40,000 empty jobs, 500 in flight, without and with a plan",
    entries: { none: promise(warm(plain(40_000))), plan: promise(underPlan({ jobs: 40_000, inFlight: 500 })) },
    targets: [ratio("plan", "none", 0.7, "drain/s")]
  },
  encrypted: {
    title: "40,000 small jobs, 500 in flight, plain and encrypted",
    entries: {
      plain: promise(warm(plain(40_000))),
      encrypted: promise(warm(drain({ jobs: 40_000, inFlight: 500, encrypted: true }), { encrypted: true }))
    },
    targets: [ratio("encrypted", "plain", 0.8, "jobs/s")]
  },
  calls: {
    title: "40,000 empty jobs, one by one and in calls of 100, with 500 in flight and with 10 slots",
    entries: {
      plain: promise(warm(plain(40_000))),
      calls: promise(warm(drain({ jobs: 40_000, inFlight: 500, perCall: 100 }), { perCall: 100 })),
      "plain, 10 slots": promise(warm(drain({ jobs: 40_000, inFlight: 10 }))),
      "calls, 10 slots": promise(warm(drain({ jobs: 40_000, inFlight: 1000, perCall: 100 }), { perCall: 100 }))
    },
    targets: [ratio("calls", "plain", 1, "drain/s"), ratio("calls, 10 slots", "plain, 10 slots", 1, "drain/s")]
  },
  memory: {
    title: "A worker alone in its process: 20,000 empty jobs with 10 in flight, and 100,000 with 500",
    entries: {
      "10 in flight": promise(workerMemory({ jobs: 20_000, inFlight: 10 })),
      "500 in flight": promise(workerMemory({ jobs: 100_000, inFlight: 500 }))
    },
    targets: [ceiling("10 in flight", "peak MB", 150), ceiling("500 in flight", "peak MB", 250)]
  },
  storage: {
    title: "Empty jobs from enqueue to pruning: 30,000 in bulk, and 2,000 one at a time",
    entries: {
      bulk: promise(storage({ jobs: 30_000, perEnqueue: 10_000, inFlight: 500 })),
      "dead letters": promise(storage({ jobs: 30_000, perEnqueue: 10_000, inFlight: 500, deadEvery: 100 })),
      "single writes": promise(storage({ jobs: 2000, perEnqueue: 1, inFlight: 1 })),
      "single claims": promise(storage({ jobs: 2000, perEnqueue: 10_000, inFlight: 1 }))
    },
    targets: [
      ceiling("bulk", "kept B/job", 500),
      ceiling("bulk", "WAL B/job", 1700),
      {
        title: "dead letters, bytes left after pruning / before",
        value: (of) => of("dead letters", "left B/job") / of("dead letters", "kept B/job"),
        atMost: 0.1
      },
      ...nearBaseline("single writes", ["kept B/job", "WAL B/job", "Postgres µs/job"]),
      ...nearBaseline("single claims", ["Postgres µs/job"])
    ]
  },
  upgrade: {
    title: "Converting the finished jobs of 0.1: a million written in bulk, and 100,000 written one at a time",
    rounds: 1,
    entries: { bulk: promise(upgrade(1_000_000, 500)), "single writes": promise(upgrade(100_000, 1)) },
    targets: [ceiling("bulk", "s/million jobs", 60)]
  },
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
      ceiling(entry, "peak MB", 300)
    ])
  },
  soak: {
    title: `${SOAK_MINUTES} minutes of mixed work over ever-new keys, keeping finished jobs for a minute`,
    rounds: 1,
    minutes: SOAK_MINUTES,
    entries: { spoor: promise(soak({ minutes: SOAK_MINUTES })) },
    targets: soakTargets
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
  // These import Spoor, which a peer's process should not have to hold.
  sleeping: {
    title: "100,000 empty jobs alone, and beside 100,000 sleeping jobs, with the heap that those cost",
    entries: {
      spoor: spoor(async (bench) =>
        (await import("./sleeping.ts")).sleeping({ sleepers: 100_000, jobs: 100_000 })(bench)
      )
    },
    targets: [{ title: "beside / alone", value: (of) => of("spoor"), atLeast: 0.85 }]
  },
  erase: {
    title: "Erasing 1,000 finished jobs by their ids, a tag and a key, among 100,000 and among 1,000,000",
    rounds: 1,
    entries: { "100,000": erasing(100_000), "1,000,000": erasing(1_000_000) },
    targets: ["by id ms", "by tag ms", "by key ms"].map((figure) => ({
      ...quotient("1,000,000", "100,000", figure),
      atMost: 2
    }))
  },
  dashboard: {
    title: "Each page of the dashboard with 1,000,000 finished and 100,000 waiting jobs, and with a tenth of that",
    fromSource: true,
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
