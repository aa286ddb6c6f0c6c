/** `job.sleep` and `job.receive`. */
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { SignalTimedOut } from "../../../shared/Errors.ts"
import type { Entry } from "../../../shared/features/steps/JobPart.ts"
import { type Ending, keyOf, type Signal } from "../../../shared/features/steps/StepJournal.ts"
import * as Input from "../../../shared/Input.ts"
import { inRealTime } from "../../storage/database/Background.ts"
import * as Call from "./Call.ts"

export const sleep: (getCoordinator: Call.GetCoordinator, name: string, length: unknown) => Effect.Effect<void> =
  Effect.fnUntraced(function* (getCoordinator, name, length) {
    const coordinator = yield* Call.enter(getCoordinator, "job.sleep", name)
    const { calls, journal, names, run } = coordinator
    const duration = yield* Call.read(Input.Delay, "job.sleep duration", length)
    yield* Call.refuseIf(names.claim(name))

    const recall = (ending: Ending) => (ending._tag === "SleepEnded" ? Effect.void : Call.mismatch("job.sleep", ending))
    const perform = Effect.gen(function* () {
      const begun = journal.begun.get(name)
      if (begun === undefined) yield* calls.write({ _tag: "SleepStarted", run, name, duration })
      else if (begun._tag !== "SleepStarted") return yield* Call.mismatch("job.sleep", begun)
      yield* calls.wait({ name, recall, conclude: () => Effect.succeed({ _tag: "SleepEnded", run, name }) })
    })
    yield* Call.make(coordinator, { key: name, recall, perform })
  })

const Options = Schema.UndefinedOr(Schema.Struct({ timeout: Schema.optional(Input.Delay) }))

export const receive = Effect.fnUntraced(function* <A>(
  getCoordinator: Call.GetCoordinator,
  name: string,
  schema: Schema.ConstraintCodec<A, unknown>,
  options: unknown
): Effect.fn.Return<A, SignalTimedOut> {
  const coordinator = yield* Call.enter(getCoordinator, "job.receive", name)
  const { calls, journal, names, run } = coordinator
  const codec = yield* Call.codecOf("job.receive", schema)
  const timeout = (yield* Call.read(Options, "job.receive options", options))?.timeout
  const recall = ({ signal }: Ending): Effect.Effect<A, SignalTimedOut> =>
    signal === undefined ? new SignalTimedOut({ signal: name }) : Call.decode(codec, name, "signal", signal.value)

  const take = (nth: number): Effect.Effect<A, SignalTimedOut> => {
    const own = { name, nth }
    const key = keyOf(own)

    // A signal that does not fit is the sender's mistake, and must not fail the job.
    const conclude = (signal: Signal | undefined): Effect.Effect<Entry> =>
      signal === undefined
        ? Effect.succeed({ _tag: "SignalTimedOut", run, ...own })
        : Effect.match(codec.read("signal", signal.value), {
            onSuccess: (): Entry => ({ _tag: "SignalReceived", run, ...own }),
            onFailure: ({ message }): Entry => ({ _tag: "SignalRejected", run, name, message })
          })

    const perform = Effect.gen(function* () {
      // An earlier run interrupted this receive, as `Effect.timeout` does, and then received later signals. Taking a
      // new signal here would reorder them. So wait to be interrupted again, and failing that take the next stored one.
      if (names.nextReceived(name) !== undefined) yield* inRealTime(Effect.sleep(coordinator.grace))
      const later = names.nextReceived(name)
      if (later !== undefined) {
        names.skipTo(name, later)
        return yield* take(later)
      }
      if (timeout !== undefined && !journal.begun.has(key))
        yield* calls.write({ _tag: "SignalAwaited", run, ...own, timeout })
      return yield* calls.wait({ ...own, recall, conclude })
    })
    return Effect.onInterrupt(Call.make(coordinator, { key, recall, perform }), () =>
      Effect.sync(() => names.withdraw(own))
    )
  }
  return yield* take(names.nth(name))
})
