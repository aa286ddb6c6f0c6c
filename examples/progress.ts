import express from "express"
import { setTimeout } from "node:timers/promises"
import { Job, Spoor } from "spoor/promise"
import { z } from "zod"

// #region report
const Import = Job.make("Import", { payload: z.object({ rows: z.int() }) })

const importing = Import.handle(async ({ rows }, job) => {
  for (let row = 1; row <= rows; row++) {
    await setTimeout(3) // Stands for the work.
    job.progress(row / rows, `Row ${row} of ${rows}`)
  }
})
// #endregion

const spoor = await Spoor.connect({ ambient: false })
await spoor.work([importing])

// #region page
const page = (token: string) => `<!doctype html>
<title>Import</title>
<progress></progress> <output></output>
<script>
  const source = new EventSource("/jobs/v1/watch/${token}")
  const output = document.querySelector("output")
  source.onmessage = ({ data, lastEventId }) => {
    const { state, progress, detail } = JSON.parse(data)
    document.querySelector("progress").value = progress ?? 0
    output.textContent = (state === "processing" && detail) || state
    if (lastEventId === "end") source.close()
  }
  source.onerror = () => {
    if (source.readyState === EventSource.CLOSED) output.textContent = "This import can no longer be shown"
  }
</script>`

const app = express()
app.use("/jobs", (await spoor.dashboard({ authorize: () => false })).node)

app.get("/", (_, reply) => reply.send('<form method="post"><button>Import</button></form>'))
app.post("/", async (_, reply) => {
  const id = await spoor.enqueue(Import, { rows: 900 })
  reply.send(page(await spoor.jobs.watchToken(id, { expiresIn: "10 minutes" })))
})
// #endregion

// #region watch
const id = await spoor.enqueue(Import, { rows: 500 })
for await (const { state, progress, detail } of spoor.jobs.watch(id)) console.log(state, progress, detail)
// #endregion

const server = app.listen(0, "127.0.0.1", () => {
  console.log(`Open http://127.0.0.1:${(server.address() as { readonly port: number }).port}`)
})

process.once("SIGINT", () => {
  server.close().closeAllConnections()
  void spoor.close()
})
