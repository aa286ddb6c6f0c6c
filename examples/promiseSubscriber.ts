import { Events, Job, Spoor } from "spoor/promise"
import { z } from "zod"

const Charge = Job.make("Charge", { payload: z.int(), success: z.string() })
const charge = Charge.handle(async (cents) => `r-${cents}`)

// These stand for the application's own migration and query.
const [Migrate, Report] = [Job.make("Migrate"), Job.make("Report")]

const spoor = await Spoor.connect({ ambient: false })
await spoor.work([
  Migrate.handle(async (_, job) => {
    await job.query("create table receipts (job uuid, number text)")
  }),
  Report.handle(async (_, job) => console.log(JSON.stringify((await job.query("select number from receipts")).rows)))
])
await spoor.run(Migrate)

// #region subscribe
const receipts = Events.subscribe(
  "receipts",
  async ({ event, jobId }, { query }) => {
    await query("insert into receipts (job, number) values ($1, $2)", [jobId, event.result])
  },
  { type: "Charge", events: "Succeeded" }
)

const worker = await spoor.work([charge, receipts])
// #endregion

await spoor.run(Charge, 500)
await worker.idle()
await spoor.run(Report)

// #region stream
for await (const { event, type } of spoor.events.stream({ type: "Charge", from: "start", live: false }))
  console.log(type, event._tag)
// #endregion

await spoor.close()
