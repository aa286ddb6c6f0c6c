// #region declared
import { Job, Spoor } from "spoor/promise"
import { z } from "zod"

const SendReport = Job.make("SendReport", {
  schedule: { cron: "0 9 * * MON-FRI", timezone: "Europe/Paris" }
})

const spoor = await Spoor.connect({ ambient: false })
await spoor.work([SendReport.handle(async () => console.log("Sending the report"))])
// #endregion

await spoor.await(SendReport, await spoor.schedules.trigger("SendReport"))

// #region runtime
const SendDigest = Job.make("SendDigest", { payload: z.object({ account: z.string() }) })

const startDigest = (account: string, timezone: string) =>
  spoor.schedules.set(`digest:${account}`, { job: SendDigest, payload: { account }, cron: "0 8 * * MON", timezone })
// #endregion

await startDigest("a-17", "Asia/Tokyo")

const readInbox = async () => ["a question"]

// #region proposing
const PollInbox = Job.make("PollInbox", {
  schedule: { every: "5 minutes", min: "1 minute", max: "1 hour", overlap: "skip" }
})

const polling = PollInbox.handle(async (_, job) => {
  const mails = await readInbox()
  await job.schedule?.proposeNext(mails.length > 0 ? "1 minute" : "30 minutes")
})
// #endregion

await spoor.work([polling])
await spoor.await(PollInbox, await spoor.schedules.trigger("PollInbox"))
console.log((await spoor.schedules.list()).map(({ id }) => id).join(", "))
await spoor.close()
