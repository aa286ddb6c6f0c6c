/** The project's events as a stream, for `Events.stream` and `spoor events export`. */
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import * as Stream from "effect/Stream"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as Input from "../../../shared/Input.ts"
import * as Entry from "../../../shared/storage/log/Entry.ts"
import type { Keys } from "../../engine/jobs/Cipher.ts"
import * as Feed from "../../engine/jobs/Feed.ts"
import * as Masking from "../../engine/jobs/Masking.ts"
import { background } from "../../storage/database/Background.ts"
import { throughOutages } from "../../storage/database/Transient.ts"
import { host, type Spoor } from "./Spoor.ts"

const Options = Schema.Struct({
  ...Entry.Filter.fields,
  from: Schema.optional(Schema.Union([Entry.Origin, Entry.FromText])),
  live: Schema.optional(Schema.Boolean)
})

type Present<A> = (item: Feed.Item, keys: Keys, mask: Feed.Mask) => A

const open = Effect.fnUntraced(function* <A>(options: unknown, present: Present<A>) {
  const { from = "now", live = true, ...filter } = yield* Input.decode(Options, "options", options)
  const { client, subscriptions } = yield* host
  const end = yield* subscriptions.tail.end
  const first = from === "now" ? Entry.past(end) : from === "start" ? Entry.start : from
  if (first.page > end + 1) return yield* new InvalidInput({ message: "options.from: the cursor is of another log" })

  const next = Effect.fnUntraced(function* (cursor: Entry.Cursor) {
    if (!live && cursor.page > end) return [[], Option.none()] as const
    const head = live ? yield* subscriptions.tail.reaches(cursor.page) : end
    const read = Feed.read(client.store, { ...filter, project: client.project }, cursor, head)
    const batch = yield* background(client.store, live ? Effect.retry(read, throughOutages) : read)
    const masking = Masking.events(client.store, client.project, [...new Set(batch.items.map(({ stream }) => stream))])
    const mask = yield* background(client.store, live ? Effect.retry(masking, throughOutages) : masking)
    return [batch.items.map((item) => ({ item, mask })), Option.some(batch.next)] as const
  })
  return Stream.map(Stream.paginate(first, next), ({ item, mask }) => present(item, client.store, mask))
})

/** `options` are those of `Events.stream`, and `present` maps each event to the reader's format. */
export const follow = <A>(options: unknown, present: Present<A>): Stream.Stream<A, InvalidInput | SqlError, Spoor> =>
  Stream.unwrap(open(options, present))
