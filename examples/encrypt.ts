import { randomBytes } from "node:crypto"
import { Job, Spoor } from "spoor/promise"
import { z } from "zod"

// Stands for a key from your secret store. Make one with: openssl rand -base64 32
const key = randomBytes(32).toString("base64")

// #region sensitive
const SendReset = Job.make("SendReset", {
  payload: z.object({ email: z.string(), locale: z.string() }),
  sensitive: ["email"]
})
// #endregion

// #region encrypt
const spoor = await Spoor.connect({ encryptionKeys: [key] })
const id = await spoor.enqueue(SendReset, { email: "ada@example.com", locale: "en" })
// #endregion

const keyless = await Spoor.connect({ encryptionKeys: [] })
console.log(`Without the key: ${JSON.stringify((await keyless.jobs.get(id)).payload)}`)
await keyless.close()

const worker = await spoor.work([SendReset.handle(({ email }) => console.log(`The handler gets ${email}`))])
await worker.idle()
await spoor.close()
