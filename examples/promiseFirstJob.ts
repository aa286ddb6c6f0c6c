import { Job, Spoor } from "spoor/promise"
import { z } from "zod"

const Greet = Job.make("Greet", {
  payload: z.object({ name: z.string() }),
  success: z.string()
})

const greet = Greet.handle(async ({ name }) => `Hello, ${name}!`)

const spoor = await Spoor.connect({ ambient: false })
await spoor.work([greet])

const id = await spoor.enqueue(Greet, { name: "world" })
console.log(await spoor.await(Greet, id))

await spoor.close()
