import { readFile } from "node:fs/promises"
import pg from "pg"
import { Job, Spoor } from "spoor/promise"
import { z } from "zod"

const Welcome = Job.make("Welcome", { payload: z.object({ id: z.string(), email: z.email() }), queue: "mail" })

let welcomed: () => void
const done = new Promise<void>((resolve) => (welcomed = resolve))

const welcoming = Welcome.handle(async ({ email }) => {
  console.log(`Welcome, ${email}`)
  welcomed()
})

const spoor = await Spoor.connect({ ambient: false }) // This makes the function, so it comes first.
await spoor.work([welcoming])

// The rest could be any program, in any language.
const client = new pg.Client(process.env.DATABASE_URL)
await client.connect()
await client.query(await readFile(new URL("trigger.sql", import.meta.url), "utf8"))
await client.query("begin; insert into signups (email) values ('nobody@example.com'); rollback")
await client.query("insert into signups (email) values ('ada@example.com')")

await done
await client.end()
await spoor.close()
