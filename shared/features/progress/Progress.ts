/** What a handler reports of its progress, and what a watcher is told. */
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import { State } from "../../engine/jobs/State.ts"
import { described } from "../../Field.ts"
import * as Json from "../../Json.ts"
import * as Text from "../../Text.ts"

/** All that a watcher learns of a job. A watch token shows this to anyone who has it. */
export const JobProgress = Schema.Struct({
  state: described(State, "Where the job is in its life."),
  /** What its latest run last reported, from 0 to 1. Of a batch, the share of its members that have ended. */
  progress: described(Schema.NullOr(Schema.Finite), "What its latest run last reported, from 0 to 1."),
  /** What was reported with `progress`, or `null`. Of a batch, its members counted by outcome. */
  detail: described(Schema.Json, "What was reported with the progress: any JSON.")
})
export type JobProgress = typeof JobProgress.Type

const DETAIL_BYTES = 1024
const DETAIL_DEPTH = 10

/** In milliseconds. */
export const LONGEST_TOKEN: number = 30 * 24 * 3_600_000

const refuse = (what: string) =>
  Result.fail(`The detail of a progress report was left out, since it ${what}. Give small, plain JSON`)

/** The JSON text of a report's detail, if it has one, or else a warning for the job's log. */
export const printDetail = (detail: unknown): Result.Result<string | undefined, string> => {
  if (detail === undefined || detail === null) return Result.succeed(undefined)
  // `reprint` also refuses the numbers for which a server could refuse a remote worker's whole request.
  const text: string | undefined = Result.getOrUndefined(Json.reprint("detail", detail))
  if (text === undefined) return refuse("is a function, or has a cycle, a bigint or a number beyond 2^53")
  if (!Text.fits(text, DETAIL_BYTES))
    return refuse(
      `has ${Text.plural(Text.byteLength(text), "byte")} and the limit is ${Text.plural(DETAIL_BYTES, "byte")}`
    )
  return Json.nestsDeeperThan(text, DETAIL_DEPTH)
    ? refuse(`is nested deeper than ${DETAIL_DEPTH}`)
    : Result.succeed(text)
}
