import { Job, Spoor } from "spoor/promise"
import { z } from "zod"

// #region type
const SendResetLink = Job.make("SendResetLink", {
  payload: z.object({ email: z.string(), token: z.string() }),
  success: z.string(),
  retention: { succeeded: { age: 0 }, cancelled: { age: 0 }, deadLetters: { age: "3 days" } }
})
// #endregion

// #region project
const spoor = await Spoor.connect({ retention: { deadLetters: { age: "30 days" } } })
// #endregion

await spoor.work([SendResetLink.handle(async () => "sent")])
console.log(await spoor.run(SendResetLink, { email: "ada@example.com", token: "f3a9" }))
await spoor.close()
