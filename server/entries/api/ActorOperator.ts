/** What the routes and the command line need of actors beyond `Actors`. The package does not export these. */
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import { type InvalidInput, JobNotFound } from "../../../shared/Errors.ts"
import type { ActorInfo, ActorReply } from "../../../shared/features/actors/Info.ts"
import * as Sensitivity from "../../../shared/features/privacy/Sensitivity.ts"
import { find } from "../../engine/jobs/Find.ts"
import { policies, Viewer } from "../../engine/jobs/Masking.ts"
import { finished, outcomesOf } from "../../engine/jobs/Result.ts"
import * as Audit from "../../features/actors/Audit.ts"
import * as Actors from "./Actors.ts"
import * as Jobs from "./Jobs.ts"
import { outsideTransaction } from "./Operator.ts"
import { type Spoor, withClient } from "./Spoor.ts"

/** Waits up to `wait` milliseconds for a message to finish, and gives how it stands, as the viewer may see it. */
export const replyTo = (
  id: string,
  wait: number
): Effect.Effect<ActorReply, InvalidInput | JobNotFound | SqlError, Spoor> =>
  withClient(
    Effect.fnUntraced(function* (client, project) {
      const { store } = client
      yield* Effect.timeoutOption(finished(client, yield* find(store, project, id)), wait)
      const { erasedAt, failure, result, state } = yield* Jobs.get(id)
      if (erasedAt) return yield* new JobNotFound({ jobId: id, erased: true })
      // A process without the key cannot read the declared error, and the failure says so.
      const outcomes = state === "dead_letter" ? Effect.option(outcomesOf(store, [id], id)) : Effect.succeedNone
      const [outcome] = Option.getOrUndefined(yield* outcomes) ?? []
      const declared = outcome && "error" in outcome ? outcome.error : null
      const paths = Sensitivity.pathsOf((yield* policies(store, project, [id])).get(id)?.sensitive, "error")
      return { jobId: id, state, reply: result, error: Sensitivity.mask(declared, paths) as Schema.Json, failure }
    })
  )

/** Reads an actor without masks, and gives it only once its audit has the event, under the operator's name. */
export const revealActor = (
  type: string,
  key: string,
  asOf: number | undefined
): Effect.Effect<ActorInfo, InvalidInput | SqlError, Spoor> =>
  Effect.tap(Effect.provideService(Actors.get(type, key, { asOf }), Viewer, undefined), ({ version }) =>
    outsideTransaction((store, project) =>
      Audit.record(store, project, { actor: type, key }, { _tag: "Revealed", of: version })
    )
  )
