/** The `spoor actors` commands. */
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Info from "../../../../shared/features/actors/Info.ts"
import { inWords } from "../../../../shared/features/actors/Message.ts"
import * as Text from "../../../../shared/Text.ts"
import { refuseMasks } from "../../../engine/jobs/Masking.ts"
import { Author } from "../../../storage/log/Append.ts"
import { replyTo, revealActor } from "../../api/ActorOperator.ts"
import type { HistoryPage } from "../../api/ActorRef.ts"
import * as Actors from "../../api/Actors.ts"
import type { EnqueueOptions } from "../../api/Options.ts"
import type { Spoor } from "../../api/Spoor.ts"
import { CommandFailed, Misuse } from "../runtime/Failure.ts"
import { asJson, jsonLines, listAsJson } from "../runtime/Json.ts"
import * as Output from "../runtime/Output.ts"
import * as Target from "../runtime/Target.ts"
import { readPayloads } from "./Enqueue.ts"
import { user } from "./Jobs.ts"

interface OneActor {
  readonly type: string
  readonly key: string
  readonly json: boolean
}

interface Message extends OneActor {
  readonly message: string
  readonly payload: string | undefined
  readonly file: string | undefined
  readonly options: EnqueueOptions
}

const nameOf = ({ key, type }: OneActor) => inWords({ actor: type, key })

/** Reads the payload before it connects, sends the message, and goes on with its job's id. */
const sending = <Input extends Message>(
  then: (id: string, input: Input) => Effect.Effect<void, unknown, Spoor>
): Target.Action<Input> =>
  Effect.fnUntraced(function* (input, target) {
    const { key, message, options, type } = input
    const [payload, ...more] = yield* readPayloads({ ...input, each: false })
    if (more.length > 0) return yield* new Misuse({ message: `A message has one payload, not ${more.length + 1}` })
    yield* refuseMasks("payload", payload).pipe(
      Effect.andThen(Actors.tell(type, key, message, payload, options)),
      Effect.flatMap((id) => then(id, input)),
      Target.provide(target)
    )
  })

export const tell: Target.Action<Message> = sending((id, { json }) =>
  Output.print(json ? jsonLines({ ids: [id] }) : [id])
)

export const ask: Target.Action<Message & { readonly wait: Duration.Duration | undefined }> = sending(
  Effect.fnUntraced(function* (id, { json, wait = Duration.infinity }) {
    const answer = yield* replyTo(id, Duration.toMillis(wait))
    const { failure, reply, state } = answer
    if (json) yield* Output.print(asJson(Info.ActorReply, answer))
    else if (state === "succeeded") yield* Output.print(jsonLines(reply))
    if (state === "succeeded") return
    const cause = failure === null ? "" : ` (${failure.name}: ${failure.message})`
    return yield* new CommandFailed({ message: `Message ${id} has given no reply. Its state is ${state}${cause}` })
  })
)

export const list: Target.Action<{ readonly query: Actors.Query; readonly json: boolean }> = Target.query(function* ({
  json,
  query
}) {
  const { data, nextCursor } = yield* Actors.list(query)
  if (json) return yield* Output.print(listAsJson(Info.ActorSummary, data, nextCursor))
  const rows = data.map(({ changedAt, key, type, version }) => [type, key, String(version), Output.time(changedAt)])
  yield* Output.print(Output.table([["TYPE", "KEY", "VERSION", "CHANGED"], ...rows]))
  if (nextCursor !== null) yield* Output.note(`For more, pass --cursor ${nextCursor}`)
})

export const show: Target.Action<OneActor & { readonly asOf: number | undefined; readonly reveal: boolean }> =
  Target.query(function* (input) {
    const { asOf, json, key, reveal, type } = input
    const actor = yield* reveal
      ? Effect.provideServiceEffect(revealActor(type, key, asOf), Author, user)
      : Actors.get(type, key, { asOf })
    if (json) return yield* Output.print(asJson(Info.ActorInfo, actor))
    const heading = `${nameOf(input)} at version ${actor.version}, changed ${Output.time(actor.changedAt)}`
    yield* Output.print(actor.hasState ? [heading, ...jsonLines(actor.state)] : [`${nameOf(input)} has no state.`])
  })

/** How much of a state fits in a table's row. */
const STATE_WIDTH = 80

export const history: Target.Action<OneActor & HistoryPage> = Target.query(function* (input) {
  const { after, json, key, limit, type } = input
  const changes = yield* Actors.history(type, key, { after, limit })
  if (json) return yield* Output.print(listAsJson(Info.ActorChange, changes))
  const rows = changes.map(({ at, jobId, kind, message, state, version }) => [
    String(version),
    Output.time(at),
    message ?? "-",
    jobId ?? "-",
    kind === "changed" ? Text.clip(JSON.stringify(state), STATE_WIDTH) : kind
  ])
  yield* Output.print(Output.table([["VERSION", "AT", "MESSAGE", "JOB", "STATE"], ...rows]))
})

export const audit: Target.Action<OneActor> = Target.query(function* ({ json, key, type }) {
  const entries = yield* Actors.audit(type, key)
  if (json) return yield* Output.print(listAsJson(Info.ActorAudit, entries))
  const rows = entries.map(({ action, at, by, version }) => [Output.time(at), action, `${version ?? "-"}`, by ?? "-"])
  yield* Output.print(Output.table([["AT", "ACTION", "VERSION", "BY"], ...rows]))
})

export const unfreeze: Target.Action<OneActor & { readonly jobId: string | undefined }> = Target.action(
  function* (input) {
    const { jobId, key, type } = input
    const changed = yield* Actors.unfreeze(type, key, { jobId })
    const line = changed
      ? `Unfroze ${nameOf(input)}.`
      : `${nameOf(input)} was not frozen${jobId ? " by that job" : ""}.`
    yield* Output.print(input.json ? jsonLines({ changed }) : [line])
  }
)

export const remove: Target.Action<OneActor> = Target.action(function* (input) {
  const changed = yield* Actors.delete(input.type, input.key)
  const line = changed ? `Deleted the state of ${nameOf(input)}.` : `${nameOf(input)} had no state.`
  yield* Output.print(input.json ? jsonLines({ changed }) : [line])
})

export const erase: Target.Action<OneActor & { readonly by: string | undefined }> = Target.action(function* (input) {
  const erased = yield* Actors.erase(input.type, input.key, { by: input.by ?? (yield* user) })
  const line = `Erased ${nameOf(input)} and ${Text.plural(erased, "message")}.`
  yield* Output.print(input.json ? jsonLines({ erased }) : [line])
})
