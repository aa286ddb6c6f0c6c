/** A worker whose second call kills its own process. Its arguments are the database's URL and the schema. */
import { Job, Spoor, Throttle } from "../../../server/entries/promise/index.ts"

const [url, schema] = process.argv.slice(2)
let made = 0
const dieInSecond = () => {
  if (++made === 2) process.kill(process.pid, "SIGKILL")
}
const handler = Job.make("Bulk").handleMany(dieInSecond, {
  size: 3,
  throttle: Throttle.mutex("api")
})
await (await Spoor.connect({ url, schema })).work([handler], { lease: 3000 })
