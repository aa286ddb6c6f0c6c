import { randomInt } from "node:crypto"
import { existsSync } from "node:fs"
import { join, resolve } from "node:path"
import { parseArgs } from "node:util"
import { faults } from "./rig/faults.ts"

const KINDS = Object.keys(faults).length

const LONG = { jobs: 100_000, faults: 200 }
const SHORT = { jobs: 1000, faults: KINDS }

const USAGE = `Usage: npm run faults -- [options]

  --short            ${SHORT.jobs} jobs and each kind of fault once, in place of ${LONG.jobs} and ${LONG.faults}
  --jobs <count>     at least this many acknowledged jobs
  --faults <count>   this many faults; at least ${KINDS}
  --seed <text>      decides the orders and the faults; default: a new one
  --postgres <path>  the folder of initdb and postgres; default: the embedded ones
  --json             print the report as JSON
  --keep             keep the logs, the data and history.json even if nothing is wrong`

const count = (name: string, given: string | undefined, usual: number, least: number) => {
  const value = Number(given ?? usual)
  if (Number.isSafeInteger(value) && value >= least) return value
  throw new Error(`--${name} has to be a whole number, and at least ${least}`)
}

const parse = (args: Array<string>) => {
  const [text, flag] = [{ type: "string" }, { type: "boolean", default: false }] as const
  const { values } = parseArgs({
    args,
    options: { short: flag, jobs: text, faults: text, seed: text, postgres: text, json: flag, keep: flag, help: flag }
  })
  const size = values.short ? SHORT : LONG
  const postgres = values.postgres === undefined ? undefined : resolve(values.postgres)
  if (postgres !== undefined && !existsSync(join(postgres, "initdb"))) throw new Error(`${postgres} has no initdb`)
  return {
    ...values,
    postgres,
    seed: values.seed ?? String(randomInt(1_000_000)),
    jobs: count("jobs", values.jobs, size.jobs, SHORT.jobs),
    faults: count("faults", values.faults, size.faults, KINDS)
  }
}

/** Ends the process if they are wrong, or ask for help. */
export const readArguments = (args: Array<string>) => {
  try {
    const options = parse(args)
    if (!options.help) return options
    console.log(USAGE)
    return process.exit(0)
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${USAGE}`)
    return process.exit(2)
  }
}
