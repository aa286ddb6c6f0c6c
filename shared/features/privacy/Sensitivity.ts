/** Which parts of a job's values are sensitive, and how they are masked. */
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import type { Sensitivity } from "../../engine/jobs/Event.ts"
import * as Input from "../../Input.ts"
import { MASK } from "../../Text.ts"

/** Field names into stored JSON. `*` is any field, and an array is passed through. Empty is the whole value. */
export type Path = ReadonlyArray<string>

export type { Sensitivity }

const PARTS = ["payload", "result", "error"] as const

/** `other` is steps, signals and progress detail, which only `true` covers. */
export type Part = (typeof PARTS)[number] | "other"

const MAX_PATHS = 100

/** The option `sensitive`. */
export const Option: Schema.Codec<boolean | ReadonlyArray<string>> = Schema.Union([
  Schema.Boolean,
  Schema.Array(
    Input.Key.check(
      Schema.isPattern(/^[^.[\]]+(?:\.[^.[\]]+)*$/, {
        message: 'Expected a path such as "card.number". It passes through arrays, so it needs no brackets'
      })
    )
  ).check(Schema.isMaxLength(MAX_PATHS, { message: `Expected at most ${MAX_PATHS} paths` }))
])
export type Option = typeof Option.Type

export const pathsOf = (sensitivity: Sensitivity | undefined, part: Part): ReadonlyArray<Path> =>
  sensitivity === true ? [[]] : part === "other" ? [] : (sensitivity?.[part] ?? [])

const startsWith = (path: Path, prefix: Path) =>
  prefix.length <= path.length && prefix.every((step, n) => step === path[n])

/** The same paths in one order, without those that another covers, so that equal declarations are stored alike. */
const minimal = (paths: ReadonlyArray<Path>): ReadonlyArray<Path> => {
  const distinct = [...new Map(paths.map((path) => [JSON.stringify(path), path]))]
  const sorted = distinct.toSorted(([a], [b]) => (a < b ? -1 : 1)).map(([, path]) => path)
  return sorted.filter((path) => !sorted.some((other) => other !== path && startsWith(path, other)))
}

/** All that any of these has sensitive. */
export const union = (...all: ReadonlyArray<Sensitivity | undefined>): Sensitivity | undefined => {
  if (all.every(Predicate.isUndefined)) return undefined
  if (all.includes(true)) return true
  const parts = PARTS.map((part) => [part, minimal(all.flatMap((one) => pathsOf(one, part)))] as const)
  const present = parts.filter(([, paths]) => paths.length > 0)
  return present.length > 0 ? Object.fromEntries(present) : undefined
}

/** Whether `wider` has all of `narrower`. */
export const covers = (wider: Sensitivity | undefined, narrower: Sensitivity | undefined): boolean =>
  wider === true ||
  (narrower !== true &&
    PARTS.every((part) =>
      pathsOf(narrower, part).every((path) => pathsOf(wider, part).some((prefix) => startsWith(path, prefix)))
    ))

export const fromOption = (option: Option | undefined): Sensitivity | undefined =>
  Predicate.isBoolean(option) ? option || undefined : option && union({ payload: option.map((one) => one.split(".")) })

/** The narrowest option that covers it. Only `true` covers a result or an error. */
export const toOption = (sensitivity: Sensitivity | undefined): Option | undefined => {
  if (sensitivity === undefined) return undefined
  const paths = pathsOf(sensitivity, "payload").map((path) => path.join("."))
  return Schema.is(Option)(paths) && covers(fromOption(paths), sensitivity) ? paths : true
}

/** What is left of the paths below a field or an element. A path need not name an array's elements, but may. */
const below = (paths: ReadonlyArray<Path>, step: string | number): ReadonlyArray<Path> => [
  ...(Predicate.isNumber(step) ? paths : paths.filter((path) => path.length === 0)),
  ...paths.filter(([first]) => first === "*" || first === String(step)).map((path) => path.slice(1))
]

export const isWhole = (paths: ReadonlyArray<Path>): boolean => paths.some((path) => path.length === 0)

/** Whether the value at a dotted path is sensitive, or has a sensitive part. */
export const overlaps = (paths: ReadonlyArray<Path>, dotted: string): boolean =>
  dotted.split(".").reduce((left, step) => below(left, /^\d+$/.test(step) ? Number(step) : step), paths).length > 0

/** Replaces each outermost sensitive part of some JSON. */
export const replace = (
  value: unknown,
  paths: ReadonlyArray<Path>,
  f: (found: unknown, at: ReadonlyArray<string | number>) => unknown,
  at: ReadonlyArray<string | number> = []
): unknown => {
  if (paths.length === 0 || value === undefined) return value
  if (isWhole(paths)) return f(value, at)
  const inner = (child: unknown, step: string | number) => replace(child, below(paths, step), f, [...at, step])
  if (Array.isArray(value)) return value.map(inner)
  if (!Predicate.isObject(value)) return value
  return Object.fromEntries(Object.entries(value).map(([field, child]) => [field, inner(child, field)]))
}

export { MASK }

/** A `null` is left, since it is how a job has no payload or result at all. */
export const mask = (value: unknown, paths: ReadonlyArray<Path>): unknown =>
  replace(value, paths, (found) => (found === null ? null : MASK))

export const maskText = (text: string, paths: ReadonlyArray<Path>): string =>
  paths.length === 0 ? text : JSON.stringify(mask(JSON.parse(text), paths))

/** The path to the first mask in a value, if it has one. */
export const findMask = (value: unknown): ReadonlyArray<string | number> | undefined => {
  if (value === MASK) return []
  if (!Predicate.isObjectOrArray(value)) return undefined
  for (const [field, child] of Object.entries(value)) {
    const rest = findMask(child)
    if (rest !== undefined) return [Array.isArray(value) ? Number(field) : field, ...rest]
  }
  return undefined
}

/** A hook's job holds its subject's values as JSON text, so each is sensitive as a whole. */
export const OF_HOOK: Sensitivity = { payload: [["error"], ["payload"], ["result"]] }

/** What a job takes over from the parent whose result is its payload. */
export const ofPiped = (parent: Sensitivity | undefined): Sensitivity | undefined =>
  union({ payload: pathsOf(parent, "result") })
