import { Effect, Layer } from "effect"
import { Otel } from "spoor/otel"
import { expect, it } from "vitest"

it.each([
  [{ servicename: "shop" }, ".servicename: Unknown field. Did you mean serviceName?"],
  [{ serviceName: 7 }, ".serviceName: Expected string"],
  [{ instrumentations: {} }, ".instrumentations: Expected array"],
  ["shop", ": Expected object"]
])("refuses the options %j, even with nothing to send", async (options, complaint) => {
  const built = Effect.runPromise(Effect.scoped(Layer.build(Otel.layer(options as never))))
  await expect(built).rejects.toThrow(`Otel.layer${complaint}`)
  await expect(Otel.start(options as never)).rejects.toThrow(`Otel.start${complaint}`)
})
