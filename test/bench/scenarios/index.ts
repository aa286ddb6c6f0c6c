import { hash } from "node:crypto"
import type { Scenario } from "../Scenario.ts"
import { batch } from "./batch.ts"
import { dashboard } from "./dashboard/index.ts"
import { drain } from "./drain.ts"
import { http } from "./http.ts"
import { parked } from "./parked.ts"
import { sleeping } from "./sleeping.ts"

export const scenarios: Record<string, Scenario> = {
  plain: {
    title: "100,000 empty jobs, enqueue plus drain, 500 in flight",
    systems: ["spoor", "graphile-worker", "pg-boss"],
    run: drain({ jobs: 100_000, inFlight: 500 })
  },
  "mutexes-in-turn": {
    title: "20,000 jobs over 1,000 mutexes, keys in turn so that none ever collide, 500 in flight",
    systems: ["spoor", "pg-boss"],
    run: drain({ jobs: 20_000, inFlight: 500, keyOf: (n) => n % 1000 })
  },
  "mutexes-at-random": {
    title: "20,000 jobs over 1,000 mutexes, keys at random, 500 in flight",
    systems: ["spoor", "pg-boss"],
    run: drain({ jobs: 20_000, inFlight: 500, keyOf: (n) => hash("sha1", String(n), "buffer").readUInt32BE() % 1000 })
  },
  batch: {
    title: "A batch of 100,000 and one of 10,000, against 100,000 plain jobs, drain only, 500 in flight",
    systems: ["spoor"],
    run: batch({ jobs: 100_000 })
  },
  sleeping: {
    title:
      "100,000 empty jobs, enqueue plus drain: alone, and beside 100,000 sleeping jobs, with the heap that those cost",
    systems: ["spoor"],
    run: sleeping({ sleepers: 100_000, jobs: 100_000 })
  },
  http: {
    title: "POST /v1/jobs with a key and limits on, against GET /health/live, 50 connections",
    systems: ["spoor"],
    run: http({ requests: 60_000, connections: 50 })
  },
  dashboard: {
    title: "Each page of the dashboard with 1,000,000 finished and 100,000 waiting jobs, and with a tenth of that",
    systems: ["spoor"],
    run: dashboard({ copies: 1000 })
  },
  parked: {
    title: "Enqueue to start of a job with a mutex: idle, and with 100,000 jobs parked on another key",
    systems: ["spoor"],
    run: parked({ backlog: 100_000, samples: 200 })
  }
}
