import { Effect, Latch, Schema } from "effect"
import { type ManyItem, Jobs, type ManyOptions, Job } from "spoor"

export const payload = Schema.Struct({ n: Schema.Int, to: Schema.optionalKey(Schema.String) })
export type Payload = typeof payload.Type

export const Send = Job.make("Send", { payload })

/** Payloads numbered from `from`, whose `to` goes round the letters of `keys`. */
export const numbered = (count: number, keys = "a", from = 0): ReadonlyArray<Payload> =>
  Array.from({ length: count }, (_, n) => ({ n: from + n, to: keys.charAt(n % keys.length) }))

/** A handler that writes down its calls. With `isHeld`, they last until `release` is opened. */
export const recording = (options: ManyOptions<Payload>, { isHeld = false, type = Send } = {}) => {
  const calls: Array<ReadonlyArray<ManyItem<Payload>>> = []
  const release = Latch.makeUnsafe(!isHeld)
  const layer = type.handleMany((items) => Effect.suspend(() => (calls.push(items), release.await)), options)
  return { calls, layer, release, sizes: () => calls.map(({ length }) => length) }
}

export const statesOf = (ids: ReadonlyArray<string>) =>
  Effect.forEach(ids, (id) => Effect.map(Jobs.get(id), ({ state }) => state))
