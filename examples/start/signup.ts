import { Spoor } from "spoor/promise"
import { SendWelcome } from "./jobs.ts"

const spoor = await Spoor.connect({ ambient: false })

const id = await spoor.enqueue(SendWelcome, { to: "ada@example.com" })
console.log(`Enqueued ${id}`)
console.log(await spoor.await(SendWelcome, id))

await spoor.close()
