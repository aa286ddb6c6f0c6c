/**
 * A call of each route, as a `curl` command. `test/server/entries/http/reference.test.ts` runs them in this order, and
 * records `replies.json`.
 */
import type * as OpenApi from "effect/http-api/OpenApi"
import * as Predicate from "effect/Predicate"

/** The ids that one example's reply gives, and later examples use. */
export const ids = {
  job: "01b8e4c2-6a80-7c31-9f4e-5d2a7b90c1e8",
  reminder: "01b8e4c2-6a80-7d05-8b17-e3c64f08a92d",
  batch: "01b8e4c2-6a80-7e4a-a6d0-19f7c2b5e374",
  worker: "7f3d9a52-c48e-4b16-92a7-0e5b8d1c6f43",
  trace: "5c1e8f27a9d04b63b7e2c90a4f6d1835",
  key: "key_2e3f2b86a1a38507",
  token: "sp_watch_Zk3vQ8rT1mXc7LwB0aHs5NdYe2UgPj9oKi4RfVb6MtCq-xWz8EnAy1SlDh3GuJp7Or_0IvTk5BcXm2Fw"
} as const

export interface Example {
  readonly path?: Readonly<Record<string, string>>
  readonly query?: Readonly<Record<string, string>>
  readonly body?: object
  /** For a reply that is too long to show: the command that picks a part of it. */
  readonly filter?: string
}

const receipt = { job_type: "SendReceipt", payload: { order: 1042 } }
const resize = (width: number) => ({ job_type: "Resize", payload: { width } })
const [job, reminder] = [{ id: ids.job }, { id: ids.reminder }]
const run = { job_id: ids.job, lease: 1 }
const worker = { worker_id: ids.worker }
const schedule = { id: "daily-report" }
const account = { actor_type: "Account", key: "a-17" }
const acme = { name: "acme" }
const mail = { kind: "queue", name: "mail" }

/** By the id of the operation. */
export const examples: Readonly<Record<string, Example>> = {
  createJob: { body: receipt },
  getJob: { path: job },
  listJobs: { query: { state: "pending", job_type: "SendReceipt" } },
  countJobs: { query: { job_type: "SendReceipt" } },
  listQueues: {},

  register: { body: { name: "mailer", job_types: ["SendReceipt"] } },
  poll: { body: { ...worker, wait_seconds: 20 } },
  heartbeat: {
    body: { ...worker, jobs: [{ ...run, progress: 0.5, detail: { page: 1 }, logs: ["Rendered the receipt"] }] }
  },
  ack: { body: { ...worker, ...run, status: "succeeded", result: { sent: true } } },
  checkIdle: { body: worker },
  deregister: { body: worker },

  listJobEvents: { path: job },
  listJobLogs: { path: job },
  createWatchToken: { path: job, body: { expires_in_seconds: 600 } },
  watchJob: { path: { token: ids.token }, filter: "grep data:" },
  getJobVersion: { path: { ...job, version: "2" } },
  getTrace: { path: { id: ids.trace } },
  getMetricsSummary: { query: { over_seconds: "3600", job_type: "SendReceipt" } },
  getThroughput: { query: { over_seconds: "10" } },
  replayJob: { path: job, body: { payload: { order: 1043 } } },
  deleteJob: { path: job },

  updateJob: { path: reminder, body: { delay_seconds: 7200, priority: 5 } },
  runJobNow: { path: reminder },
  cancelJob: { path: reminder },
  retryJob: { path: reminder, body: { restore: true } },
  signalJob: { path: { ...reminder, name: "approved" }, body: { value: { by: "finance" } } },

  createBatch: { body: { jobs: [resize(400), resize(800)] } },
  getBatch: { path: { id: ids.batch } },
  createChain: { body: { jobs: [{ job_type: "Pack" }, { job_type: "Upload", payload_from_parent: true }] } },
  createFlow: { body: { nodes: { resize: resize(800), publish: { job_type: "Publish", after: ["resize"] } } } },

  setRecurring: { path: schedule, body: { job_type: "Report", cron_expression: "0 6 * * *", timezone: "Europe/Oslo" } },
  getRecurring: { path: schedule },
  listRecurring: {},
  triggerRecurring: { path: schedule },
  deleteRecurring: { path: schedule },
  previewCron: { query: { expression: "0 6 * * MON", count: "2" } },

  listJobTypes: { query: { limit: "1" } },
  listThrottles: { query: { limit: "1" } },
  getUsage: {},

  pause: { body: mail },
  resume: { body: mail },
  setConcurrency: { body: { ...mail, concurrency: 10 } },
  restoreConcurrency: { body: mail },
  setThrottle: { body: { name: "bank-api", limit: 50 } },
  removeThrottle: { body: { name: "bank-api" } },
  restoreThrottle: { body: { name: "bank-api" } },
  resetCircuit: { body: { name: "payments" } },
  releaseHold: { body: { name: "bank-api" } },
  unfreeze: { body: { name: "ledger", key: "account-17" } },
  eraseJobs: { body: { tag: "customer:17" } },
  retryJobs: { body: { state: ["dead_letter"], job_type: "Charge", restore: true } },

  tellActor: { body: { ...account, message: "deposit", payload: 5 } },
  askActor: { body: { ...account, message: "deposit", payload: 500 } },
  getActor: { query: account },
  listActorChanges: { query: { ...account, limit: "1" } },
  listActors: { query: { actor_type: "Account" } },
  unfreezeActor: { body: account },
  deleteActor: { query: account },
  eraseActor: { body: account },
  listActorAudit: { query: account },

  setAlert: {
    body: {
      name: "dead-letters",
      when: { dead_letters: { at_least: 10, within_seconds: 300 } },
      notify: { job: "PageOnCall" }
    }
  },
  listAlerts: {},
  silenceAlert: { body: { name: "dead-letters", for_seconds: 3600 } },
  unsilenceAlert: { body: { name: "dead-letters" } },
  testAlert: { body: { name: "dead-letters" } },
  listAlertHistory: { query: { name: "dead-letters", limit: "1" } },
  removeAlert: { body: { name: "dead-letters" } },

  createProject: { body: { ...acme, plan: "starter" } },
  getProject: { path: acme },
  listProjects: { query: { limit: "1" } },
  updateProject: { path: acme, body: { plan: "pro" } },
  createKey: { path: acme, body: { name: "web shop" } },
  listKeys: { path: acme },
  revokeKey: { path: { ...acme, id: ids.key } },

  checkLive: {},
  checkReady: {},
  scrapeMetrics: { filter: "grep spoor_database_up" },
  getOpenApi: { filter: "head -c 52" },
  getReference: { filter: `grep "<title>"` }
}

/** JSON with a line for each field, or on one line if that is short. */
const layOut = (body: object) => {
  const spread = JSON.stringify(body, null, 2)
  const line = spread.replaceAll(/\n */g, " ")
  return line.length <= 80 ? line : spread.replaceAll("\n", "\n  ")
}

const credentials = { bearer: "$SPOOR_API_KEY", operator: "$SPOOR_ADMIN_TOKEN" }

/** The command for a route's example. It reads the variables that `SpoorClient` and the server do. */
export const commandOf = (
  method: string,
  pattern: string,
  { operationId, security }: OpenApi.OpenAPISpecOperation
): string => {
  const { body, filter, path = {}, query } = examples[operationId] ?? {}
  const filled = pattern.replaceAll(/\{(\w+)\}/g, (whole, name: string) => path[name] ?? whole)
  const address = `"$SPOOR_URL${filled}${query ? `?${new URLSearchParams(query).toString()}` : ""}"`
  const credential = Object.entries(credentials).find(([scheme]) => security.some((one) => scheme in one))?.[1]
  const isImplied = method === (body ? "POST" : "GET")
  const lines = [
    `curl ${filter ? "-s " : ""}${isImplied ? "" : `-X ${method} `}${address}`,
    credential && `-H "Authorization: Bearer ${credential}"`,
    body && '-H "Content-Type: application/json"',
    body && `-d '${layOut(body)}'`
  ]
  return lines.filter(Predicate.isString).join(" \\\n  ") + (filter ? ` | ${filter}` : "")
}
