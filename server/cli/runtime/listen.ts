import * as Effect from "effect/Effect"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as Target from "./Target.ts"

/** `--listen`, or else `SPOOR_LISTEN`. The message leaves the value out, since it may hold a password. */
export const readListen: (flag: string | undefined) => Effect.Effect<boolean | string | undefined, InvalidInput> =
  Effect.fnUntraced(function* (flag: string | undefined) {
    const value = flag ?? (yield* Target.variable("SPOOR_LISTEN"))
    if (value === undefined) return undefined
    if (["on", "true", "off", "false"].includes(value)) return value === "on" || value === "true"
    if (/^postgres(ql)?:/.test(value) && URL.canParse(value)) return value
    const source = flag === undefined ? "SPOOR_LISTEN" : "--listen"
    return yield* new InvalidInput({ message: `${source}: Expected on, off or a postgres:// URL` })
  })
