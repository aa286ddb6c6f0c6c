import { Effect, Schema } from "effect"
import { Flow, Job, Jobs } from "spoor"
import { start } from "../../../support/spoor.ts"

/** A job that records its name, and fails while that name is among the broken ones. */
export const Step = Job.make("Step", { payload: Schema.String, success: Schema.String, maxAttempts: 1 })

export const step = (name: string, options?: Flow.JobOptions<string>) => Flow.job(Step, name, options)

/** Gives `Step` its handler. `ran` lists the runs in order; a name can be taken out of `broken` to mend it. */
export const steps = Effect.fnUntraced(function* (...failing: ReadonlyArray<string>) {
  const broken = new Set(failing)
  const ran: Array<string> = []
  yield* start(
    Step.toLayer((name) => {
      ran.push(name)
      return broken.has(name) ? Effect.fail(`${name} is broken`) : Effect.succeed(name.toUpperCase())
    })
  )
  return { broken, ran }
})

/** Each job's state, with the reason if it ended badly. */
export const fates = (ids: ReadonlyArray<string>) =>
  Effect.forEach(ids, (id) =>
    Effect.map(Jobs.get(id), ({ endReason, state }) => (endReason ? `${state}: ${endReason}` : state))
  )

export const numbered = (count: number, prefix = "m") => Array.from({ length: count }, (_, n) => `${prefix}${n}`)
