/** One entry of one scenario, in a process and a database of its own. It sends its figures to the parent. */
import { Client } from "pg"
import { scenarios } from "./scenarios/index.ts"
import { systems } from "./systems/index.ts"

const [scenario = "", name = "", scale] = process.argv.slice(2)
const entry = scenarios[scenario]?.entries[name]
if (entry === undefined) throw new Error(`${scenario} has no entry ${name}`)

const url = process.env.BENCH_URL ?? ""
const open = await systems[entry.system]()
const database = new Client(url)
await database.connect()
const hasRows = async (query: string) => (await database.query(`${query} limit 1`)).rowCount !== 0
const figures = await entry.run({
  open: (options) => open({ url, hasRows, ...options }),
  url,
  database,
  scale: Number(scale)
})
await database.end()
process.send?.(figures, () => process.exit(0))
