import * as Effect from "effect/Effect"
import * as Record from "effect/Record"
import * as Schema from "effect/Schema"
import { readFile } from "node:fs/promises"
import * as Input from "../../../../shared/Input.ts"
import * as Json from "../../../../shared/Json.ts"
import { decode } from "../../../../shared/Unicode.ts"
import * as Projects from "../../../api/Projects.ts"
import type { Action } from "../../runtime/Action.ts"
import { CommandFailed, systemFault } from "../../runtime/Failure.ts"
import * as Output from "../../runtime/Output.ts"
import * as Target from "../../runtime/Target.ts"
import * as Limits from "./limits.ts"

const File = Schema.Record(Schema.String, Schema.Record(Schema.String, Schema.Unknown))

const replaceFrom = Effect.fnUntraced(function* (path: string) {
  const bytes = yield* Effect.tryPromise({
    try: () => readFile(path),
    catch: (error) => new CommandFailed({ message: `Cannot read ${path}: ${systemFault(error)}` })
  })
  const json = yield* Effect.fromResult(Json.parse(path, yield* Effect.fromResult(decode(path, bytes))))
  const given = yield* Input.decode(File, "plans", json)
  const read = Record.map(given, (plan, name) => Limits.read(`plans.${name}.`, Object.entries(plan)))
  yield* Projects.setPlans(yield* Effect.all(read))
})

/** A column for each plan, and a row for each limit that any of them has. */
const table = (all: Readonly<Record<string, Readonly<Record<string, unknown>>>>) => {
  const limits = new Set(Object.values(all).flatMap((plan) => Object.keys(plan)))
  const cell = (value: unknown) => (typeof value === "string" ? value : value == null ? "none" : JSON.stringify(value))
  return Output.table([
    ["LIMIT", ...Object.keys(all)],
    ...[...limits].map((limit) => [limit, ...Object.values(all).map((plan) => cell(plan[limit]))])
  ])
}

/** `spoor projects plans`. */
export const plans: Action<{ readonly replace: string | undefined; readonly json: boolean }> = (
  { json, replace },
  target
) =>
  Effect.gen(function* () {
    if (replace !== undefined) yield* replaceFrom(replace)
    const all = Record.map(yield* Projects.plans(), (plan) => Object.fromEntries(Limits.write(plan)))
    yield* Output.print(json ? Output.json(all) : table(all))
  }).pipe(Target.provide(target, "create"))
