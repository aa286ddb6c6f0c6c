import { createServer } from "node:http"
import type { AddressInfo } from "node:net"
import { Job, Spoor, Throttle } from "spoor/promise"
import { z } from "zod"

// A partner that bans its caller for a second at the first call, and does not know contact 404.
let bannedUntil: number | undefined
let refusals = 0
const server = createServer((request, response) => {
  bannedUntil ??= Date.now() + 1000
  if (Date.now() < bannedUntil) response.writeHead(429, { "retry-after": "1", "x-refusals": ++refusals })
  else response.writeHead(request.url?.endsWith("/404") ? 404 : 204)
  response.end()
})
await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve))
const crm = `http://127.0.0.1:${(server.address() as AddressInfo).port}`

// #region counts
class NotFound extends Error {}

const crmIsUp = Throttle.circuitBreaker("crm-up", { counts: (error) => !(error instanceof NotFound) })
// #endregion

// #region hold
const SyncContact = Job.make("SyncContact", {
  payload: z.object({ account: z.string(), contact: z.int() }),
  throttle: [Throttle.semaphore("crm", { key: "account", limit: 2 }), crmIsUp]
})

const syncing = SyncContact.handle(async ({ contact }, job) => {
  const response = await fetch(`${crm}/contacts/${contact}`, { method: "PUT", signal: job.signal })
  if (response.status === 429) {
    const wait = response.headers.get("retry-after") ?? "30" // seconds, or a date
    job.holdThrottle("crm", /^\d+$/.test(wait) ? { seconds: Number(wait) } : new Date(wait))
  }
  if (response.status === 404) job.failPermanently(new NotFound(`There is no contact ${contact}`))
  if (!response.ok) throw new Error(`The CRM answered ${response.status}`)
})
// #endregion

const spoor = await Spoor.connect({ ambient: false })
const contacts = [404, 404, 404, 1, 2, 3, 4, 5, 6, 7].map((contact) => ({ account: "acme", contact }))
await spoor.enqueueAll(SyncContact, contacts)
await (await spoor.work([syncing])).idle()

const { data } = await spoor.jobs.list({ state: "succeeded" })
console.log(`Synced ${data.length} contacts, after ${refusals} refusals`)
await spoor.close()
server.close()
