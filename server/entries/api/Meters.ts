/**
 * Named monthly meters of the current project, such as AI tokens. A meter that the plan does not name has no limit.
 * Additions commit at once, even if the caller's transaction rolls back.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import type { InvalidInput } from "../../../shared/Errors.ts"
import type { MeterExhausted } from "../../../shared/features/projects/Errors.ts"
import type { MeterInfo } from "../../../shared/features/projects/Info.ts"
import * as Plan from "../../../shared/features/projects/Plan.ts"
import * as Input from "../../../shared/Input.ts"
import { use } from "../../features/projects/Meters.ts"
import { background } from "../../storage/database/Background.ts"
import { host, type Spoor } from "./Spoor.ts"

type Reading<E = never> = Effect.Effect<MeterInfo, InvalidInput | SqlError | E, Spoor>

const ask = Effect.fnUntraced(function* (meter: string, needs: number, adds: number) {
  const name = yield* Input.decode(Plan.Name, "meter", meter)
  for (const amount of [needs, adds]) yield* Input.decode(Plan.Amount, "amount", amount)
  const { project, store } = (yield* host).client
  return yield* background(store, use(store, project, { name, needs, adds }))
})

/** Records usage, even if that exceeds the limit. */
export const add = (meter: string, amount: number): Reading =>
  Effect.catchTag(ask(meter, 0, amount), "MeterExhausted", Effect.die)

/** This month's use of a meter. */
export const get = (meter: string): Reading => add(meter, 0)

/** Fails unless `amount` is left. Use it before work whose cost is only known afterwards, and then call `add`. */
export const check = (meter: string, amount: number = 1): Reading<MeterExhausted> => ask(meter, amount, 0)

/** Checks and adds in one step, so that the meter never passes its limit. */
export const take = (meter: string, amount: number): Reading<MeterExhausted> => ask(meter, amount, amount)
