/** The least that an application does to use `spoor/promise`. A schema library would be a cost of its own. */

/** @type {import("spoor/promise").Job.Schema<{ n: number }>} */
const payload = {
  "~standard": {
    version: 1,
    vendor: "bench",
    validate: (value) => ({ value: /** @type {{ n: number }} */ (value) })
  }
}

export const connectionString = process.env.BENCH_URL ?? ""

/** Imports the built package, and connects to a schema that is up to date. */
export const connect = async () => {
  /** @type {typeof import("spoor/promise")} */
  const { Job, Spoor } = await import(process.env.BENCH_ENTRY ?? "")
  const Bench = Job.make("bench", { payload })
  return { Bench, spoor: await Spoor.connect({ url: connectionString, migrate: false }) }
}
