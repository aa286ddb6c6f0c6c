/** `spoor pause` and `spoor resume`. */
import * as Duration from "effect/Duration"
import * as Text from "../../../../shared/Text.ts"
import * as JobTypes from "../../api/JobTypes.ts"
import * as Queues from "../../api/Queues.ts"
import * as Workers from "../../api/Workers.ts"
import * as Output from "../runtime/Output.ts"
import * as Target from "../runtime/Target.ts"

const subjects = {
  queue: Queues,
  "job-type": JobTypes,
  worker: Workers,
  group: { pause: Workers.pauseGroup, resume: Workers.resumeGroup }
}

interface Subject {
  readonly kind: keyof typeof subjects
  readonly name: string
}

const inWords = ({ kind, name }: Subject) => `${kind.replace("-", " ")} ${name}`

export const pause: Target.Action<Subject & { readonly duration: Duration.Duration | undefined }> = Target.action(
  function* ({ duration, ...subject }) {
    const changed = yield* subjects[subject.kind].pause(subject.name, { for: duration })
    const length = duration === undefined ? "" : ` for ${Text.span(Duration.toMillis(duration))}`
    const what = inWords(subject)
    yield* Output.print([changed ? `Paused ${what}${length}` : `Nothing changed: ${what} was paused already`])
  }
)

export const resume: Target.Action<Subject> = Target.action(function* (subject) {
  const changed = yield* subjects[subject.kind].resume(subject.name)
  yield* Output.print([changed ? `Resumed ${inWords(subject)}` : `Nothing changed: ${inWords(subject)} was not paused`])
})
