/** `spoor encryption`. It covers every project in the schema. */
import * as Encryption from "../../api/Encryption.ts"
import { CommandFailed } from "../runtime/Failure.ts"
import { jsonLines } from "../runtime/Json.ts"
import * as Output from "../runtime/Output.ts"
import * as Target from "../runtime/Target.ts"

type Action = Target.Action<{ readonly json: boolean }>

const noteOn = ({ position, stored, workers }: Encryption.KeyStatus) => {
  if (position === 1) return "encrypts"
  if (stored + workers > 0) return position === null ? "needed, and missing here" : "still needed"
  return "can go, once no process has it first"
}

const describe = ({ clear, inUse, keys }: Encryption.Status) =>
  inUse || keys.some(({ stored }) => stored > 0)
    ? [
        ...Output.table([
          ["KEY", "POSITION", "STORED", "WORKERS", ""],
          ...keys.map((key) => [key.id, `${key.position ?? "-"}`, `${key.stored}`, `${key.workers}`, noteOn(key)])
        ]),
        `Sensitive jobs, schedules and actors in clear: ${clear}`
      ]
    : ["Encryption keys are not in use"]

const print = (json: boolean, { inUse, ...rest }: Encryption.Status & { readonly rewritten?: number }) =>
  Output.print(
    json
      ? jsonLines({ in_use: inUse, ...rest })
      : [
          ...(rest.rewritten === undefined ? [] : [`Jobs, schedules and actors rewritten: ${rest.rewritten}`]),
          ...describe({ inUse, ...rest })
        ]
  )

const unfinished = () =>
  new CommandFailed({
    message: "Some are left: they are running, locked or damaged, or their key is missing here. Run it again"
  })

export const status: Action = Target.query(function* ({ json }) {
  yield* print(json, yield* Encryption.status())
})

export const reencrypt: Action = Target.action(function* ({ json }) {
  const report = yield* Encryption.reencrypt()
  yield* print(json, report)
  if (report.clear > 0 || report.keys.some(({ position, stored }) => position !== 1 && stored > 0)) yield* unfinished()
})

export const disable: Action = Target.action(function* ({ json }) {
  const report = yield* Encryption.disable()
  yield* print(json, report)
  if (report.inUse) yield* unfinished()
})
