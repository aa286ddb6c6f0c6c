/** `spoor pause`, `resume` and `limits`. */
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Text from "../../../../shared/Text.ts"
import * as JobTypes from "../../api/JobTypes.ts"
import type * as Operator from "../../api/Operator.ts"
import * as Queues from "../../api/Queues.ts"
import * as Throttles from "../../api/Throttles.ts"
import * as Workers from "../../api/Workers.ts"
import { Misuse } from "../runtime/Failure.ts"
import * as Output from "../runtime/Output.ts"
import * as Target from "../runtime/Target.ts"

const subjects = {
  queue: Queues,
  "job-type": JobTypes,
  worker: Workers,
  group: { pause: Workers.pauseGroup, resume: Workers.resumeGroup, setConcurrency: Workers.setGroupConcurrency }
}

type Pausable = keyof typeof subjects

interface Subject<Kind = Pausable | "throttle"> {
  readonly kind: Kind
  readonly name: string
}

const inWords = ({ kind, name }: Subject) => `${kind.replace("-", " ")} ${name}`

export const pause: Target.Action<Subject<Pausable> & { readonly duration: Duration.Duration | undefined }> =
  Target.action(function* ({ duration, ...subject }) {
    const changed = yield* subjects[subject.kind].pause(subject.name, { for: duration })
    const length = duration === undefined ? "" : ` for ${Text.span(Duration.toMillis(duration))}`
    const what = inWords(subject)
    yield* Output.print([changed ? `Paused ${what}${length}` : `Nothing changed: ${what} was paused already`])
  })

export const resume: Target.Action<Subject<Pausable>> = Target.action(function* (subject) {
  const changed = yield* subjects[subject.kind].resume(subject.name)
  yield* Output.print([changed ? `Resumed ${inWords(subject)}` : `Nothing changed: ${inWords(subject)} was not paused`])
})

const report = (change: Operator.Operation<unknown>, subject: Subject, verb: string) => {
  const what = `the limit of ${inWords(subject)}`
  return Effect.flatMap(change, (changed) =>
    Output.print([changed ? `${verb} ${what}` : `Nothing changed: ${what} was so already`])
  )
}

export const set: Target.Action<Subject & Parameters<typeof Throttles.set>[1]> = (
  { kind, name, ...changes },
  target
) => {
  const { burst, limit, max, min, per } = changes
  const ofThrottle = per ?? burst ?? min ?? max
  if ((limit ?? ofThrottle) === undefined)
    return new Misuse({ message: "Give --limit, --per, --burst, --min or --max" })
  const run = (change: Operator.Operation<unknown>) =>
    report(change, { kind, name }, "Changed").pipe(Target.provide(target))
  if (kind === "throttle") return run(Throttles.set(name, changes))
  return limit === undefined || ofThrottle !== undefined
    ? new Misuse({ message: "--per, --burst, --min and --max are only for a throttle" })
    : run(subjects[kind].setConcurrency(name, limit))
}

export const remove: Target.Action<Subject> = Target.action(function* ({ kind, name }) {
  if (kind === "worker" || kind === "group")
    return yield* new Misuse({ message: `A ${kind} always has a limit. Use "spoor limits restore" for the code's` })
  const change = kind === "throttle" ? Throttles.remove(name) : subjects[kind].setConcurrency(name, null)
  yield* report(change, { kind, name }, "Lifted")
})

export const restore: Target.Action<Subject> = Target.action(function* ({ kind, name }) {
  const change = kind === "throttle" ? Throttles.restore(name) : subjects[kind].setConcurrency(name, "declared")
  yield* report(change, { kind, name }, "Restored")
})
