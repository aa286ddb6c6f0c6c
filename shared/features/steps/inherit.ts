/** What a replay keeps of its original. */
import * as Result from "effect/Result"
import * as Struct from "effect/Struct"
import type { Recorded } from "../../engine/jobs/Event.ts"
import { InvalidInput } from "../../Errors.ts"
import * as Text from "../../Text.ts"
import type { Command } from "./JobPart.ts"
import { type Entry, isEntry } from "./JobPart.ts"
import * as Ledger from "./Ledger.ts"

type Inherit = Extract<Command, { readonly _tag: "Inherit" }>

/** Without what belongs to its place in the original's stream. */
const copyOf = (ending: Ledger.Ending) =>
  ({ ...Struct.omit(ending as Ledger.Ending & Recorded, ["signal", "version", "at", "position"]), run: 0 }) as Entry

/** The results that came before the first entry named `from`, each receive with its signal. */
export const inherit = (events: ReadonlyArray<Recorded>, from: string): Result.Result<Inherit, InvalidInput> => {
  const entries = events.filter(isEntry)
  // A receive without a timeout that never ended shows only in what the job was suspended for.
  const cut =
    entries.find(({ name }) => name === from) ??
    events.find((event) => event._tag === "Suspended" && event.signals?.includes(from) === true)
  if (cut === undefined) {
    const names = Text.clip([...new Set(entries.map(({ name }) => name))].join(", "), 500) || "none"
    return Result.fail(
      new InvalidInput({ message: `options.from: the job has no step ${JSON.stringify(from)}. It has ${names}` })
    )
  }
  const { ended } = Ledger.of(events.filter(({ version }) => version < cut.version))
  const kept = [...ended.values()].flatMap((ending): Inherit["events"] => {
    const { name, signal } = ending
    return signal === undefined ? [copyOf(ending)] : [{ _tag: "SignalSent", name, value: signal.value }, copyOf(ending)]
  })
  return Result.succeed({ _tag: "Inherit", events: kept })
}
