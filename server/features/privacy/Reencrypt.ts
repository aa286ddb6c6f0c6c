/**
 * Moves what is stored to another key, or to none, and counts what is under each key. Nothing records how far it has
 * come: each step commits, and the next run finds what is left.
 */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type { SqlError } from "effect/sql/SqlError"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import type { InvalidInput } from "../../../shared/Errors.ts"
import * as Cipher from "../../engine/jobs/Cipher.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Stepwise from "../../storage/database/Stepwise.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import type { Keyring } from "../../storage/encryption/Keyring.ts"

/** Something that has encrypted or sensitive values, such as a job. */
export interface Holding {
  /** The keys that its values are under. */
  readonly keyIds: ReadonlyArray<string>
  /** Whether it has a sensitive value in clear. */
  readonly hasClear: boolean
}

/** The keys to read with, and the one to write with. Without that, values are written in clear. */
export interface Target {
  readonly keyring: Keyring
  readonly key: Cipher.Key | undefined
}

/** One step's worth of a source. */
export interface Page {
  readonly found: ReadonlyArray<Holding>
  /** Rewrites those that are `isDue`, but none that is busy or damaged, and gives how many. */
  readonly rewrite: (target: Target) => Effect.Effect<number, SqlError>
  readonly next: string | undefined
}

/** One kind of thing that holds encrypted values. It is read in pages, by a UUID. */
export type Source = (store: Store, after: string, size: number) => Effect.Effect<Page, SqlError>

/** Gives a page's rows with their projects' configs, each of which it reads once. */
export const withConfigs = Effect.fnUntraced(function* <Row extends { readonly project: string }>(
  store: Store,
  rows: ReadonlyArray<Row>
): Effect.fn.Return<ReadonlyArray<readonly [ProjectConfig, Row]>, SqlError> {
  const configs = new Map<string, ProjectConfig>()
  const paired: Array<readonly [ProjectConfig, Row]> = []
  for (const row of rows) {
    const config = configs.get(row.project) ?? (yield* store.configs.current(store, row.project))
    configs.set(row.project, config)
    paired.push([config, row])
  }
  return paired
})

/** Whether something has to be rewritten, and this process has the keys for it. */
export const isDue = ({ key, keyring }: Target, { hasClear, keyIds }: Holding): boolean =>
  keyIds.every((id) => keyring.ids.includes(id)) &&
  ((hasClear && key !== undefined) || keyIds.some((id) => id !== key?.id))

/** A page whose things are rewritten in a transaction each. `convertOne` gives whether it rewrote one. */
export const pageOf = <Found extends Holding>(
  store: Store,
  found: ReadonlyArray<Found>,
  next: Page["next"],
  convertOne: (store: Store, target: Target, one: Found) => Effect.Effect<boolean, SqlError>
): Page => ({
  found,
  next,
  rewrite: (target) =>
    Effect.map(
      Effect.filter(found, (one) =>
        isDue(target, one) ? Transaction.atomically(store, convertOne(store, target, one)) : Effect.succeed(false)
      ),
      (converted) => converted.length
    )
})

/** A stored value as the target has it. `encrypt` gets the clear text. */
export const convert = (
  { key }: Target,
  decrypted: Result.Result<string, InvalidInput>,
  encrypt: (key: Cipher.Key, text: string) => string
): Result.Result<string, InvalidInput> => Result.map(decrypted, (text) => (key ? encrypt(key, text) : text))

/** `convert` for any value but a payload. */
export const convertAt = (target: Target, place: Cipher.Place, text: string): Result.Result<string, InvalidInput> =>
  convert(target, Cipher.decrypt(target.keyring, place, text), (key, clear) => Cipher.encrypt(key, place, clear))

/** A step locks this many jobs at most. */
const STEP = 200

const eachPage = (store: Store, sources: ReadonlyArray<Source>, use: (page: Page) => Effect.Effect<void, SqlError>) =>
  Effect.forEach(sources, (source) =>
    Stepwise.walk(Stepwise.make(STEP), Stepwise.BEFORE_ALL, (after, size) =>
      Effect.flatMap(source(store, after, size), (page) => Effect.as(use(page), page.next))
    )
  )

/** Gives how many things it rewrote. */
export const run = Effect.fnUntraced(function* (
  store: Store,
  sources: ReadonlyArray<Source>,
  target: Target
): Effect.fn.Return<number, SqlError> {
  let total = 0
  yield* eachPage(store, sources, (page) => Effect.map(page.rewrite(target), (count) => void (total += count)))
  return total
})

/** How many things have values under each key, and how many have sensitive ones in clear. */
export const count = Effect.fnUntraced(function* (
  store: Store,
  sources: ReadonlyArray<Source>
): Effect.fn.Return<{ readonly byKey: ReadonlyMap<string, number>; readonly clear: number }, SqlError> {
  const counts = { byKey: new Map<string, number>(), clear: 0 }
  const add = ({ hasClear, keyIds }: Holding) => {
    for (const id of new Set(keyIds)) counts.byKey.set(id, (counts.byKey.get(id) ?? 0) + 1)
    if (hasClear) counts.clear++
  }
  yield* eachPage(store, sources, ({ found }) => Effect.sync(() => found.forEach(add)))
  return counts
})
