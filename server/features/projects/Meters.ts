/** Named monthly meters. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import { MeterExhausted, until } from "../../../shared/features/projects/Errors.ts"
import type { MeterInfo } from "../../../shared/features/projects/Info.ts"
import type { Limits } from "../../../shared/features/projects/Plan.ts"
import * as Month from "../../../shared/features/throttles/Month.ts"
import * as Usage from "../../../shared/features/throttles/Usage.ts"
import type { ControlStore } from "../../engine/controls/Change.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Locks from "../../storage/database/Locks.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import * as Entities from "../../storage/log/Entities.ts"
import { meters as kind } from "./Streams.ts"

const describe = ({ meters }: Limits, name: string, usage: Usage.Usage, month: string): MeterInfo => {
  const [used, limit = null] = [Month.used(usage, month), Object.hasOwn(meters, name) ? meters[name] : null]
  const remaining = limit === null ? null : Math.max(0, limit - used)
  return { name, used, limit, remaining, resetAt: new Date(Month.end(month)) }
}

/** The meters that a project's plan names or that it has used, by name. */
export const list = (
  db: Db.Db,
  project: string,
  limits: Limits,
  month: string
): Effect.Effect<ReadonlyArray<MeterInfo>, SqlError> =>
  Effect.map(Entities.select<Usage.Usage>(db, db.sql`project = ${project} and kind = ${kind.kind}`), (entities) => {
    const usages = new Map(entities.map(({ name, state }) => [name, state]))
    const names = [...new Set([...Object.keys(limits.meters), ...usages.keys()])].toSorted()
    return names.map((name) => describe(limits, name, usages.get(name) ?? Usage.initial, month))
  })

/** A use of a meter: check that `needs` is left, then add `adds`. */
export interface Request {
  readonly name: string
  readonly needs: number
  readonly adds: number
}

export const use: (
  store: ControlStore,
  project: string,
  request: Request
) => Effect.Effect<MeterInfo, MeterExhausted | SqlError> = Effect.fnUntraced(
  function* (store: ControlStore, project: string, { adds, name, needs }: Request) {
    const lock = adds > 0
    if (lock) yield* Locks.takeRows(store, [["meter", project, name]])
    const entity = yield* Entities.loadOne(store, kind, project, name, lock)
    const [{ limits }, now] = [yield* store.configs.current(store, project), yield* Db.now(store)]
    const month = Month.of(now)
    const { limit, remaining, used } = describe(limits, name, entity.state, month)
    if (limit !== null && needs > (remaining ?? 0)) {
      return yield* new MeterExhausted({ meter: name, limit, used, requested: needs, ...until(Month.end(month), now) })
    }
    const events = Month.spend(entity.state, limit, adds, now)
    yield* Entities.record(store, kind, [{ entity, events }], now)
    const after = events.reduce((usage, event) => Usage.evolve(usage, event, now), entity.state)
    return describe(limits, name, after, month)
  },
  (effect, store) => Transaction.atomically(store, effect)
)
