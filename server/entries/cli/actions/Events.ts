/** `spoor events`. */
import * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import { wire } from "../../../../shared/entries/http/Wire.ts"
import { Exported, SubscriberInfo } from "../../../../shared/storage/log/Entry.ts"
import * as Text from "../../../../shared/Text.ts"
import { exportedOf } from "../../../engine/jobs/Feed.ts"
import * as Events from "../../api/Events.ts"
import { follow as followLog } from "../../api/Follow.ts"
import { CommandFailed } from "../runtime/Failure.ts"
import { listAsJson } from "../runtime/Json.ts"
import * as Output from "../runtime/Output.ts"
import * as Target from "../runtime/Target.ts"

const encode = Schema.encodeSync(Schema.toCodecJson(wire(Exported)))

interface Export {
  readonly filter: Omit<Events.Filter, "events"> & { readonly events: ReadonlyArray<string> | undefined }
  readonly from: string | undefined
  readonly follow: boolean
}

/** Reads the log no faster than standard output is consumed, and ends when the pipe closes. */
export const exportAll: Target.Action<Export> = ({ filter, follow, from = "start" }, target) =>
  followLog({ ...filter, from, live: follow }, exportedOf).pipe(
    Stream.chunks,
    Stream.runForEachWhile((entries) => Output.offer(entries.map((entry) => JSON.stringify(encode(entry))))),
    Target.provide(target, "read")
  )

export const subscribers: Target.Action<{ readonly json: boolean }> = Target.query(function* ({ json }) {
  const data = yield* Events.subscribers()
  const rows = data.map(({ error, lag, name, passed }) => [name, Text.span(lag), String(passed), error ?? ""])
  yield* Output.print(
    json ? listAsJson(SubscriberInfo, data) : Output.table([["NAME", "LAG", "PASSED", "ERROR"], ...rows])
  )
})

export const unsubscribe: Target.Action<{ readonly name: string }> = Target.action(function* ({ name }) {
  const isRemoved = yield* Events.unsubscribe(name)
  if (!isRemoved) yield* new CommandFailed({ message: `The project has no subscriber named ${JSON.stringify(name)}` })
  yield* Output.print([`Unsubscribed ${name}`])
})
