import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import { background } from "./background.ts"
import type { Db } from "./Db.ts"

/**
 * Group commit, by name: calls that arrive while a write of the same name is in flight share the next. Each gets that
 * write's result, and its own place among the items. A caller that is interrupted does not stop the write.
 */
export const grouped = <Item, A, E>(
  db: Db,
  write: (items: readonly [Item, ...ReadonlyArray<Item>]) => Effect.Effect<A, E>
): ((name: string, item: Item) => Effect.Effect<readonly [result: A, place: number], E>) => {
  interface Group {
    readonly items: [Item, ...Array<Item>]
    readonly written: Deferred.Deferred<A, E>
  }
  /** A name is here while it has a writer, with the group that is forming, if any. */
  const lines = new Map<string, Group | undefined>()

  const drain = Effect.fnUntraced(function* (name: string) {
    for (let group = lines.get(name); group !== undefined; group = lines.get(name)) {
      lines.set(name, undefined)
      Deferred.doneUnsafe(group.written, yield* Effect.exit(write(group.items)))
    }
    lines.delete(name)
  })

  return (name, item) =>
    Effect.contextWith((context) => {
      const [hasWriter, forming] = [lines.has(name), lines.get(name)]
      const group: Group = forming ?? { items: [item], written: Deferred.makeUnsafe() }
      const place = forming === undefined ? 0 : forming.items.push(item) - 1
      lines.set(name, group)
      if (!hasWriter) Effect.runForkWith(context)(background(db, Effect.andThen(Effect.yieldNow, drain(name))))
      return Effect.map(Deferred.await(group.written), (result) => [result, place] as const)
    })
}
