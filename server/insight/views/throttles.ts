import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import * as Rulebook from "../../../shared/engine/controls/Rulebook.ts"
import * as Gate from "../../../shared/engine/gates/Gate.ts"
import { kindOf } from "../../../shared/engine/gates/Rule.ts"
import { DeclaredRule, MAX_COUNTED, type ThrottleInfo } from "../../../shared/features/throttles/Info.ts"
import { overridden } from "../../../shared/features/throttles/Kinds.ts"
import { upTo } from "../../../shared/insight/views/Count.ts"
import type { CapView, GateView, ThrottleView } from "../../../shared/insight/views/Info.ts"
import { inspect } from "../../features/throttles/inspect.ts"
import type { Db } from "../../storage/database/Db.ts"
import { busyGates, stuckGates, totals } from "./gates.ts"
import { groupBy } from "./lanes.ts"

const isDeclared = Schema.is(DeclaredRule)

/** The throttles that have been declared, by name. */
export const throttleInfos = (book: Rulebook.Rulebook): ReadonlyArray<ThrottleInfo> =>
  [...book.controls.throttle.keys()].toSorted().flatMap((name) => {
    const { definition: declared, override } = Rulebook.controlOf(book, "throttle", name)
    if (!isDeclared(declared)) return []
    const rule = overridden(declared, override)
    return { name, kind: kindOf(declared), declared, rule: isDeclared(rule) ? rule : null }
  })

export const capView = (book: Rulebook.Rulebook, kind: "queue" | "job_type", name: string): CapView => {
  const control = Rulebook.controlOf(book, kind, name)
  return {
    inForce: Rulebook.capOf(control) ?? null,
    declared: control.definition?.concurrency ?? null,
    overridden: Object.keys(control.override).length > 0
  }
}

const isStuck = ({ circuit, frozenBy }: GateView) => frozenBy !== null || (circuit ?? "closed") !== "closed"

const busiestFirst = (a: GateView, b: GateView) => +isStuck(b) - +isStuck(a) || b.waiting - a.waiting || b.used - a.used

/** The state of some gates. */
export const gateViews = (
  db: Db,
  book: Rulebook.Rulebook,
  gates: ReadonlyArray<string>
): Effect.Effect<ReadonlyArray<GateView>, SqlError> =>
  gates.length === 0
    ? Effect.succeed([])
    : Effect.map(inspect(db, book, gates), (found) =>
        [...found.values()]
          .map((info) => ({ ...info, frozenBy: info.holders.find(({ state }) => state === "dead_letter")?.id ?? null }))
          .toSorted(busiestFirst)
      )

/** Every throttle with its five busiest keys. With `only.name` it is that one with fifty, or with `only.key` alone. */
export const throttleViews: (
  db: Db,
  book: Rulebook.Rulebook,
  only: { readonly name?: string | undefined; readonly key?: string | undefined }
) => Effect.Effect<ReadonlyArray<ThrottleView>, SqlError> = Effect.fnUntraced(function* (db, book, only) {
  const infos = throttleInfos(book).filter(({ name }) => name === (only.name ?? name))
  const [names, most] = [infos.map(({ name }) => name), only.name === undefined ? 5 : 50]
  const found =
    only.key === undefined && names.length > 0
      ? [...(yield* stuckGates(db, book, names, most + 1)), ...(yield* busyGates(db, book, names))]
      : []
  const inUse = groupBy([...new Set(found)], (gate) => Gate.parse(gate).name)

  const users = (kind: "job_type" | "queue", name: string) =>
    [...book.controls[kind]].flatMap(([user, { definition }]) =>
      (definition?.throttles ?? []).filter((one) => one.name === name).map((one) => ({ ...one, user }))
    )
  const shown = names.flatMap((name) => {
    const isKeyed = [...users("job_type", name), ...users("queue", name)].some((one) => one.path ?? one.byCode)
    const key = only.key ?? (isKeyed ? undefined : "")
    return inUse.get(name)?.slice(0, most) ?? (key === undefined ? [] : [Gate.id(book.project, { name, key })])
  })
  const keys = groupBy(yield* gateViews(db, book, shown), ({ name }) => name)
  const counted = yield* totals(db, book, names)

  return infos.map((info) => ({
    ...info,
    overridden: Object.keys(Rulebook.controlOf(book, "throttle", info.name).override).length > 0,
    types: [...new Set(users("job_type", info.name).map(({ user }) => user))].toSorted(),
    queues: [...new Set(users("queue", info.name).map(({ user }) => user))].toSorted(),
    waiting: upTo(MAX_COUNTED, counted.find(({ name }) => name === info.name)?.waiting ?? 0),
    keys: keys.get(info.name) ?? [],
    hasMoreKeys: (inUse.get(info.name)?.length ?? 0) > most
  }))
})
