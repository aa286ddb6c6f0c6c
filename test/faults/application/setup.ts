import type { Setup } from "../History.ts"

const account = { name: "account", kind: "slots", limit: 1, key: "a" } as const
const pool = { name: "pool", kind: "slots", limit: 3, key: "b" } as const
const licence = { name: "licence", kind: "slots", limit: 2, key: "b", strict: true } as const
const ledger = { name: "ledger", kind: "serial", key: "b" } as const
const api = { name: "api", kind: "sliding", limit: 4, per: 1000, key: "b" } as const
const mail = { name: "mail", kind: "fixed", limit: 2, per: 1000, key: "a" } as const
const tenants = { name: "tenants", kind: "dynamic", limit: 7, max: 2, per: 2000, key: "b" } as const
const tokens = { name: "tokens", kind: "bucket", limit: 10, per: 1000, burst: 6, key: "b", hasCosts: true } as const
const memory = { name: "memory", kind: "slots", limit: 6, key: "a", hasCosts: true } as const
const partner = { name: "partner", kind: "circuit", openFor: 800, key: "a" } as const

/** Each throttle has a type that has no other, so that a burst of its jobs reaches the limit on any machine. */
export const limits = {
  Debit: [account],
  Render: [pool],
  Convert: [licence],
  Post: [ledger],
  Fetch: [api],
  Notify: [mail],
  Sync: [tenants],
  Call: [partner],
  Prompt: [tokens],
  Encode: [memory],
  Dub: [memory, tokens],
  Transfer: [account, { ...account, key: "b" }],
  Settle: [api, ledger, account],
  Report: [mail, licence],
  Charge: [account],
  Remote: [account]
} as const

export const setup = {
  limits,
  calls: { Bulk: { size: 10, key: "a", atOnce: 2 } },
  threaded: ["Crunch"],
  schedules: { pulse: 250, Second: 1000 },
  paying: ["Pay", "Charge"],
  copied: ["Pay", "Journey"],
  workers: ["worker-1", "worker-2", "worker-3"],
  bank: { actor: "Account", accounts: 1000, opening: 10_000 },
  privacy: { type: "Secret", keyless: "worker-3", secret: "top-secret-", note: "personal-note-" }
} as const satisfies Setup

/** The workers' lease, in milliseconds. */
export const LEASE = 3000
