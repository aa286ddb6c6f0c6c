/** The handlers of the routes on actors. */
import * as Effect from "effect/Effect"
import type { HttpServerRequest } from "effect/http/HttpServerRequest"
import type { JobSpec } from "../../../../shared/engine/jobs/Settings.ts"
import { type endpoints, type forDashboard, type MessageFields, WAIT } from "../../../../shared/entries/http/Actors.ts"
import * as Mailbox from "../../../../shared/features/throttles/Mailbox.ts"
import { enqueueTogether } from "../../../engine/jobs/Enqueue.ts"
import { find } from "../../../engine/jobs/Find.ts"
import { IdInUse } from "../../../engine/jobs/Guarded.ts"
import { addressed, definitionByName } from "../../../features/actors/Tell.ts"
import { unfreezeKey } from "../../../features/throttles/Unblock.ts"
import * as Db from "../../../storage/database/Db.ts"
import { replyTo, revealActor } from "../../api/ActorOperator.ts"
import * as Actors from "../../api/Actors.ts"
import * as Jobs from "../../api/Jobs.ts"
import { withClient } from "../../api/Spoor.ts"
import { requireReveal } from "../access/Guards.ts"
import { optionsOf, withoutUndefined } from "../enqueue/Shape.ts"
import { prepare } from "./Enqueue.ts"
import { asChange, type Handlers, oncePerCall, onePage } from "./Handlers.ts"

/** Stores a message once for each `id`, and gives its job's id. */
const send = Effect.fnUntraced(function* (request: HttpServerRequest, body: MessageFields) {
  const { client, id, options } = yield* prepare(request, body)
  const to = { actor: body.actorType, key: body.key }
  const definition = yield* definitionByName(client, to.actor, body.message)
  const { ids } = yield* enqueueTogether(client, definition.type, [
    {
      definition,
      payloads: [body.payload ?? null],
      options: withoutUndefined({ ...optionsOf(body), ...options }),
      ids: id === undefined ? undefined : [id],
      amend: (spec: JobSpec) => addressed(spec, to)
    }
  ])
  if (Db.only(ids) !== id) return Db.only(ids)
  // A resend is known by its type and payload, which a message to another key can share.
  const { erasedAt, gates } = yield* find(client.store, client.project, id)
  const isSame = erasedAt !== null || gates?.[0] === Mailbox.idOf(client.project, to)
  return isSame ? id : yield* new IdInUse({ key: id, jobId: id })
})

export const handlers: Handlers<typeof endpoints> = {
  tellActor: ({ payload, request }) => Effect.flatMap(send(request, payload), (id) => Jobs.get(id)),
  askActor: ({ payload, request }) =>
    Effect.flatMap(send(request, payload), (id) => replyTo(id, payload.wait ?? WAIT.byDefault * 1000)),

  listActors: ({ query: { actorType, ...rest } }) => Actors.list({ ...rest, type: actorType }),
  getActor: ({ query: { actorType, asOf, key } }) => Actors.get(actorType, key, { asOf }),
  listActorAudit: ({ query }) => Effect.map(Actors.audit(query.actorType, query.key), onePage),
  listActorChanges: Effect.fnUntraced(function* ({ query: { actorType, cursor, key, limit } }) {
    const after = cursor === undefined ? undefined : Number(cursor)
    const data = yield* Actors.history(actorType, key, { after, limit })
    const last = data.at(-1)?.version
    const hasMore = after !== undefined && last !== undefined && last < (yield* Actors.get(actorType, key)).version
    return { data, nextCursor: hasMore ? String(last) : null }
  }),

  // A call that is sent again must not pass over the next dead letter too. `Actors.unfreeze` would commit by itself.
  unfreezeActor: ({ payload: { actorType: actor, jobId, key }, request }) => {
    const unfreeze = withClient(({ store }, project) =>
      unfreezeKey(store, project, Mailbox.keyOf({ actor, key }), { jobId })
    )
    return asChange(oncePerCall(request, unfreeze))
  },
  deleteActor: ({ query: { actorType, key }, request }) =>
    asChange(oncePerCall(request, Actors.delete(actorType, key))),
  eraseActor: ({ payload: { actorType, key } }) => Effect.map(Actors.erase(actorType, key), (erased) => ({ erased }))
}

export const dashboardHandlers: Handlers<typeof forDashboard> = {
  revealActor: ({ payload: { actorType, asOf, key } }) =>
    requireReveal("see a sensitive value").pipe(
      Effect.andThen(revealActor(actorType, key, asOf)),
      Effect.map(({ state }) => ({ value: state }))
    )
}
