// #region declared
import { Job, Spoor } from "spoor/promise"

const SendReport = Job.make("SendReport", {
  schedule: { cron: "0 9 * * MON-FRI", timezone: "Europe/Paris" }
})

const spoor = await Spoor.connect({ ambient: false })
const worker = await spoor.work([SendReport.handle(async () => console.log("Sending the report"))])
// #endregion

await spoor.schedules.trigger("SendReport")
await worker.idle()
await spoor.close()
