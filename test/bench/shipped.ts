import type * as Source from "../../server/index.ts"

/** The built package. Running the source would add a type stripper to the memory that is measured. */
export const { Database, Flow, Job, Spoor, Throttle, Worker } = (await import(
  new URL("../../dist/server/index.js", import.meta.url).href
)) as typeof Source
