/** `spoor jobs signal` and `spoor jobs replay`. */
import * as Effect from "effect/Effect"
import { isBatch } from "../../../shared/flow/Batch.ts"
import * as Json from "../../../shared/Json.ts"
import * as Jobs from "../../api/Jobs.ts"
import type { Action } from "../commands/root.ts"
import { blameFlag, CommandFailed } from "../Failure.ts"
import * as Output from "../Output.ts"
import * as Target from "../Target.ts"
import * as AsJson from "./asJson.ts"

interface Options {
  readonly id: string
  readonly idempotencyKey: string | undefined
  readonly json: boolean
}

const parse = (root: string, text: string | undefined) =>
  text === undefined ? Effect.undefined : Effect.fromResult(Json.parse(root, text))

/** Fails if the job has finished. */
export const signal: Action<Options & { readonly name: string; readonly value: string | undefined }> =
  Effect.fnUntraced(function* ({ id, idempotencyKey, json, name, value: text }, target) {
    const value = yield* parse("signal", text)
    yield* Effect.gen(function* () {
      const isSent = yield* Effect.catchTag(Jobs.signal(id, name, value, { idempotencyKey }), "InvalidInput", blameFlag)
      const job = yield* Jobs.get(id)
      if (isSent) return yield* Output.print(json ? AsJson.job(job) : [`Sent the signal ${name} to job ${job.id}.`])
      const reason = isBatch(job) ? "it is a batch" : `its state is ${job.state}`
      return yield* new CommandFailed({ message: `Cannot signal job ${job.id}: ${reason}` })
    }).pipe(Effect.provide(Target.layer(target, "create")))
  })

/** Prints the new job's id. */
export const replay: Action<Options & { readonly payload: string | undefined; readonly from: string | undefined }> =
  Effect.fnUntraced(function* ({ from, id, idempotencyKey, json, payload: text }, target) {
    const payload = yield* parse("payload", text)
    yield* Effect.gen(function* () {
      const again = yield* Effect.catchTag(
        Jobs.replay(id, { payload, from, idempotencyKey }),
        "InvalidInput",
        blameFlag
      )
      yield* Output.print(json ? AsJson.job(yield* Jobs.get(again)) : [again])
    }).pipe(Effect.provide(Target.layer(target, "create")))
  })
