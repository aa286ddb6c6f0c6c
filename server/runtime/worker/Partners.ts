/** What a run tells its throttles about a partner: that it has asked for a wait, or that a failure is not its fault. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Result from "effect/Result"
import { controlOf, type ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import * as Hold from "../../../shared/engine/throttles/Hold.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import type { InvalidInput } from "../../../shared/Errors.ts"
import type * as Attachment from "../../../shared/features/throttles/Attachment.ts"
import * as Input from "../../../shared/Input.ts"
import * as Text from "../../../shared/Text.ts"
import type { Run } from "../../engine/jobs/Claim.ts"

type Named = ReadonlyArray<{ readonly name: string }>

/** The names of the user's throttles among a run's keys, and among those `declared` for it, which may have been lifted. */
export const throttlesOf = ({ gates = [] }: Pick<Run, "gates">, declared: Named = []): ReadonlyArray<string> =>
  [...new Set([...gates.map(ThrottleKey.parse), ...declared].map(({ name }) => name))].filter(
    (name) => !ThrottleKey.isBuiltIn(name)
  )

/** Refuses a name that is not one of the job's throttles. */
export const readName = (
  root: string,
  given: unknown,
  own: ReadonlyArray<string>
): Result.Result<string, InvalidInput> =>
  Result.flatMap(Input.read(Input.Key, root, given), (name) => {
    const has = own.length === 0 ? "It has none" : `It has ${Text.clip(own.join(", "), 500)}`
    return own.includes(name) ? Result.succeed(name) : Input.refuse(`${root}: The job has no throttle ${name}. ${has}`)
  })

/** Reads the arguments of `job.holdThrottle`. */
export const readHold = (
  run: Run,
  declared: Named,
  throttle: unknown,
  delay: unknown
): Result.Result<Hold.Request, InvalidInput> =>
  Result.gen(function* () {
    const name = yield* readName("holdThrottle.name", throttle, throttlesOf(run, declared))
    return { name, ...(yield* Hold.readLength("holdThrottle.delay", delay, { ...run, now: Date.now() })) }
  })

const isIgnoredBy = ({ counts, name }: Attachment.Declared, error: unknown) =>
  Effect.catchCause(
    Effect.sync(() => counts !== undefined && !counts(error)),
    (cause) =>
      Effect.as(Effect.logWarning(`The counts function of ${name} failed, so the failure counts`, cause), false)
  )

/** The circuit breakers whose `counts` ignores a failure. They are asked only about an error, so a defect counts. */
export const ignoring = (
  declared: ReadonlyArray<Attachment.Declared>,
  cause: Cause.Cause<unknown>
): Effect.Effect<ReadonlyArray<string>> => {
  const error = Cause.findErrorOption(cause)
  if (Option.isNone(error) || Cause.hasDies(cause)) return Effect.succeed([])
  return Effect.map(
    Effect.filter(declared, (throttle) => isIgnoredBy(throttle, error.value)),
    (circuits) => [...new Set(circuits.map(({ name }) => name))]
  )
}

const warned = new WeakSet<Attachment.Stored>()

/** Warns of each circuit breaker of a queue whose `counts` a failed run's worker lacks, once for each config. */
export const warnOfMissingCounts = (
  config: ProjectConfig | undefined,
  queue: string,
  known: Named
): Effect.Effect<void> =>
  Effect.forEach(
    (config && controlOf(config, "queue", queue).definition?.throttles) ?? [],
    (stored) => {
      if (!stored.countsByCode || warned.has(stored) || known.some(({ name }) => name === stored.name))
        return Effect.void
      warned.add(stored)
      return Effect.logWarning(
        `Circuit breaker ${stored.name} of queue ${queue} counts every failure on a worker that does not have its counts function. Put it on the job type`
      )
    },
    { discard: true }
  )
