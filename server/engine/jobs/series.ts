/** New jobs as the insert statement takes them. What neighbours share, and most share nearly everything, is sent once. */
import * as Record from "effect/Record"
import { delayOf, given, heldBack } from "../../../shared/engine/jobs/evolve.ts"
import { hasKeys, isAlike, keyFields, keysOf, type NewJob, withoutKeys } from "../../../shared/engine/jobs/NewJob.ts"
import * as Db from "../../storage/database/Db.ts"

/** Neighbours that differ only in id, payload and keys. */
export type Series = readonly [NewJob, ...ReadonlyArray<NewJob>]

const MAX_JOBS = 5000
const MAX_CHARACTERS = 4_000_000

/** Splits jobs into statements of bounded size, keeping their order. */
export const pack = (jobs: ReadonlyArray<NewJob>): ReadonlyArray<ReadonlyArray<Series>> => {
  const chunks: Array<Array<[NewJob, ...Array<NewJob>]>> = []
  let count = MAX_JOBS
  let characters = 0
  for (const job of jobs) {
    if (count >= MAX_JOBS || characters >= MAX_CHARACTERS) {
      chunks.push([])
      count = characters = 0
    }
    const series = chunks.at(-1)?.at(-1)
    if (series !== undefined && isAlike(series[0], job)) series.push(job)
    else chunks.at(-1)?.push([job])
    count++
    characters += job.payload.length
  }
  return chunks
}

const arrayLiteral = (items: ReadonlyArray<string>) =>
  `{${items.map((item) => `"${item.replaceAll(/["\\]/g, "\\$&")}"`).join()}}`

/** An array of arrays has to be rectangular, so a job's own array is sent as text. */
const asElement = <A>(value: A | ReadonlyArray<string>) => (Array.isArray(value) ? arrayLiteral(value) : value)

/** Each job's keys: an array for each of their columns, and the JSON that completes its event. */
const keysOfEach = (series: Series) => ({
  ...Record.map(keyFields, ({ of }) => series.map((job) => asElement(of(job)))),
  keys: series.map((job) => JSON.stringify(keysOf(job)))
})

/** A series as the record that the statement reads. If it has no keys, their columns are null and not arrays. */
export const toRecord = (series: Series): object => {
  const [first] = series
  const { project, terms } = first
  const { deadline, deadlineIn, runAt, uniqueFor } = terms
  return {
    ...given(project, terms),
    ...heldBack(terms),
    delay: delayOf(terms),
    runAt: runAt === undefined ? undefined : Db.timestamp(runAt),
    deadline: deadline === undefined ? undefined : Db.timestamp(deadline),
    deadlineIn,
    uniqueFor,
    data: JSON.stringify(withoutKeys(first)),
    ids: series.map(({ id }) => id),
    payloads: series.map(({ payload }) => payload),
    ...(series.some(hasKeys) && keysOfEach(series))
  }
}
