import { randomInt } from "node:crypto"
import { existsSync } from "node:fs"
import { join, resolve } from "node:path"
import { parseArgs } from "node:util"
import { faultsOf } from "./run.ts"

const LONG = { jobs: 100_000, faults: 200 }
const LONG_ACROSS_HOSTS = { jobs: 300_000, faults: 600 }
const FEWEST_JOBS = 1000

/**
 * Spoor keeps every job for a minute. A repeated order needs its first try to be there, and the stream its next event,
 * so a long run keeps them for longer than faults in a row and steps of the clock can add up to.
 */
const RETENTION = { short: 60_000, long: 150_000 }

const USAGE = `Usage: npm run faults -- [options]

  --hosts            give each process a network namespace, prune, and step the database's clock; needs root on Linux
  --short            ${FEWEST_JOBS} jobs and each kind of fault once, in place of ${LONG.jobs} and ${LONG.faults}
                     (with --hosts, ${LONG_ACROSS_HOSTS.jobs} and ${LONG_ACROSS_HOSTS.faults})
  --jobs <count>     at least this many acknowledged jobs
  --faults <count>   this many faults; at least one of each kind
  --only <kind>      only this kind of fault, to look into it; can be repeated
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
    options: {
      hosts: flag,
      short: flag,
      jobs: text,
      faults: text,
      only: { ...text, multiple: true },
      seed: text,
      postgres: text,
      json: flag,
      keep: flag,
      help: flag
    }
  })
  const known = Object.keys(faultsOf({ hosts: values.hosts }))
  if (values.only?.some((kind) => !known.includes(kind))) throw new Error(`--only takes one of: ${known.join(", ")}`)
  const kinds = Object.keys(faultsOf(values)).length
  const size = values.short ? { jobs: FEWEST_JOBS, faults: kinds } : values.hosts ? LONG_ACROSS_HOSTS : LONG
  const postgres = values.postgres === undefined ? undefined : resolve(values.postgres)
  if (postgres !== undefined && !existsSync(join(postgres, "initdb"))) throw new Error(`${postgres} has no initdb`)
  return {
    ...values,
    postgres,
    retention: values.hosts ? RETENTION[values.short ? "short" : "long"] : undefined,
    seed: values.seed ?? String(randomInt(1_000_000)),
    jobs: count("jobs", values.jobs, size.jobs, FEWEST_JOBS),
    faults: count("faults", values.faults, size.faults, kinds)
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
