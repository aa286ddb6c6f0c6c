/** One entry of one scenario, in a process and a database of its own. It sends its figures to the parent. */
import { Client } from "pg"
import { startProfile } from "./Profile.ts"
import { scenarios } from "./scenarios/index.ts"
import { systems } from "./systems/index.ts"

const [scenario = "", name = "", scale, title = name] = process.argv.slice(2)
const entry = scenarios[scenario]?.entries[name]
if (entry === undefined) throw new Error(`${scenario} has no entry ${name}`)

// So that the handlers of "exit" stop the processes that the trial has started.
process.on("SIGTERM", () => process.exit(1))

const url = process.env.BENCH_URL ?? ""
const open = await systems[entry.system]()
const database = new Client(url)
await database.connect()
const hasRows = async (query: string) => (await database.query(`${query} limit 1`)).rowCount !== 0
const count = async (from: string) =>
  Number((await database.query<{ count: string }>(`select count(*) from ${from}`)).rows[0]?.count)
const profile = await startProfile(database)
const figures = await entry.run({
  open: (options) => open({ url, hasRows, count, ...options }),
  url,
  database,
  count,
  scale: Number(scale),
  restartProfile: profile.restart
})
await profile.report(`${scenario}: ${title}`)
await database.end()
process.send?.(figures, () => process.exit(0))
