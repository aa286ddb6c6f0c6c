import { randomBytes } from "node:crypto"
import { Job, Spoor } from "spoor/promise"
import { z } from "zod"

const [oldKey, newKey] = [randomBytes(32).toString("base64"), randomBytes(32).toString("base64")]

const SendReset = Job.make("SendReset", { payload: z.object({ email: z.string() }), sensitive: true })

const before = await Spoor.connect({ encryptionKeys: [oldKey] })
const id = await before.enqueue(SendReset, { email: "ada@example.com" })
await before.close()

// #region reencrypt
const spoor = await Spoor.connect({ encryptionKeys: [newKey, oldKey] })

const { keys } = await spoor.encryption.reencrypt()
for (const { position, stored } of keys) console.log(`Key ${position}: ${stored}`)
// #endregion
await spoor.close()

const after = await Spoor.connect({ encryptionKeys: [newKey] })
console.log(JSON.stringify((await after.jobs.get(id)).payload))
await after.close()
