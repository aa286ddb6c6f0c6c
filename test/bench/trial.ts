/** One scenario on one system, in a process and a database of its own. It sends its figures to the parent. */
import { Client } from "pg"
import { scenarios } from "./scenarios/index.ts"
import { type SystemName, systems } from "./systems/index.ts"

const [scenario = "", system, scale] = process.argv.slice(2)
const url = process.env.BENCH_URL ?? ""
const { open } = await systems[system as SystemName]()
const database = new Client(url)
await database.connect()
const figures = await scenarios[scenario]?.run({
  open: (options) => open(url, options),
  database,
  scale: Number(scale)
})
await database.end()
process.send?.(figures, () => process.exit(0))
