import { Context, Effect, Layer, Schema } from "effect"
import type { SqlClient } from "effect/sql"
import { Job, type Spoor, type SpoorOptions } from "spoor"

class Mailer extends Context.Service<Mailer, { readonly send: (to: string) => Effect.Effect<void> }>()("Mailer") {
  static readonly layer = Layer.succeed(Mailer, { send: (to) => Effect.log(`Mailed ${to}`) })
}

// #region job
export const SendNewsletter = Job.make("SendNewsletter", {
  payload: Schema.Struct({ to: Schema.Array(Schema.String) }),
  success: Schema.Struct({ sent: Schema.Int }),
  queue: "mail",
  timeout: "5 minutes"
})

const sendNewsletter = SendNewsletter.toLayer(
  Effect.fn(function* ({ to }, job) {
    const mailer = yield* Mailer
    for (const [done, address] of to.entries()) {
      yield* mailer.send(address)
      yield* job.progress((done + 1) / to.length)
    }
    return { sent: to.length }
  })
)

export const sendTomorrow = (to: ReadonlyArray<string>) => SendNewsletter.enqueue({ to }, { delay: "1 day" })
// #endregion

// #region exports
// The annotation makes a service that was not provided a compile error.
export const Handlers: Layer.Layer<never, unknown, Spoor | SqlClient.SqlClient> = sendNewsletter.pipe(
  Layer.provide(Mailer.layer)
)

export const spoorOptions: SpoorOptions = { defaults: { maxAttempts: 5 } }
// #endregion
