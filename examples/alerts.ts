import { randomBytes } from "node:crypto"
import { once } from "node:events"
import { createServer } from "node:http"
import type { AddressInfo } from "node:net"
import { text } from "node:stream/consumers"
import { type AlertMessage, Job, Spoor } from "spoor/promise"
import { Webhook } from "standardwebhooks"

const secret = `whsec_${randomBytes(32).toString("base64")}`

// #region receive
const receiver = createServer((request, response) => {
  text(request)
    .then((body) => new Webhook(secret).verify(body, request.headers as Record<string, string>) as AlertMessage)
    .then(({ type, data }) => console.log(`${type}: ${data.summary}`))
    .catch(() => (response.statusCode = 400))
    .finally(() => response.end())
})
// #endregion
await once(receiver.listen(0, "127.0.0.1"), "listening")
const webhook = `http://127.0.0.1:${(receiver.address() as AddressInfo).port}`

const Charge = Job.make("Charge", { maxAttempts: 1 })
const spoor = await Spoor.connect({ ambient: false })
const worker = await spoor.work([Charge.handle(() => Promise.reject(new Error("The bank is down")))])
await Promise.all([1, 2, 3].map(() => spoor.enqueue(Charge)))
await worker.idle()

// #region set
await spoor.alerts.set("failed-charges", {
  when: { deadLetters: { atLeast: 3, within: "10 minutes" }, type: "Charge" },
  notify: { webhook, secret }
})
// #endregion
await once(receiver, "request")

// #region operate
await spoor.alerts.silence("failed-charges", { for: "2 hours" })
for (const { name, state } of await spoor.alerts.list()) console.log(`${name} is ${state}`)
// #endregion

await spoor.close()
receiver.close()
