import { setTimeout } from "node:timers/promises"
import { Job, Spoor } from "spoor/promise"
import { z } from "zod"

const pages = new Map<string, string>()

const Reindex = Job.make("Reindex", {
  payload: z.object({ page: z.string() }),
  unique: { onConflict: "replace", while: "waiting" }
})

const reindexing = Reindex.handle(async ({ page }) => {
  const text = pages.get(page)
  await setTimeout(100)
  console.log(`Indexed ${page}: ${text}`)
})

const spoor = await Spoor.connect({ ambient: false })

const save = (page: string, text: string) => {
  pages.set(page, text)
  return spoor.enqueue(Reindex, { page }, { delay: "500 millis", unique: { key: `page:${page}` } })
}

await save("home", "H")
await save("home", "Hel")
const last = await save("home", "Hello")

await save("draft", "Never mind")
console.log(`Cancelled ${await spoor.jobs.cancelAll({ uniqueKey: "page:draft" })}`)

await spoor.work([reindexing])
await spoor.await(Reindex, last)
await spoor.close()
