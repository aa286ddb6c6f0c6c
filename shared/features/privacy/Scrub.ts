/** Takes a job's sensitive values out of free text, such as an error that quotes the address it could not reach. */
import * as Predicate from "effect/Predicate"
import * as RegExps from "effect/RegExp"
import * as Result from "effect/Result"
import type * as Schema from "effect/Schema"
import type { Failure, FailureCause } from "../../engine/jobs/Failure.ts"
import type { StepJournal } from "../steps/StepJournal.ts"
import { isWhole, MASK, type Path, pathsOf, replace, type Sensitivity } from "./Sensitivity.ts"

export type Scrub = (text: string) => string

/** A shorter value would match ordinary words and numbers. */
const SHORTEST = 3
/** With more values than this, the whole text is masked instead. */
const MOST = 2000
/** A long value is found by its start, since an error's text may have been cut in the middle of it. */
const START = 16

const parsed = (text: string) => Result.getOrUndefined(Result.try(() => JSON.parse(text) as unknown))

/** The strings and numbers in some values, also inside JSON text, which is how a hook's job holds them. */
const leavesOf = (values: ReadonlyArray<unknown>) => {
  const all = new Set(values)
  const leaves: Array<string> = []
  for (const value of all) {
    if (leaves.length > MOST) break
    if (Predicate.isObjectOrArray(value)) for (const child of Object.values(value)) all.add(child)
    else if (Predicate.isString(value) && /^["[{]/.test(value)) all.add(parsed(value))
    if (Predicate.isString(value) || Predicate.isNumber(value)) leaves.push(String(value))
  }
  return leaves
}

/** The parts of a value at these paths. */
export const partsAt = (value: unknown, paths: ReadonlyArray<Path>): ReadonlyArray<unknown> => {
  const found: Array<unknown> = []
  replace(value, paths, (part) => found.push(part))
  return found
}

const sharedLength = (secret: string, text: string, from: number) => {
  let length = 0
  while (length < secret.length && secret[length] === text[from + length]) length++
  return length
}

/** Masks these values wherever a text has them as they are, as JSON has them, or as a URL does. */
export const of = (values: ReadonlyArray<unknown>): Scrub => {
  const leaves = leavesOf(values)
  if (leaves.length > MOST) return () => MASK
  const spellings = (leaf: string) => [
    leaf,
    JSON.stringify(leaf).slice(1, -1),
    Result.getOrElse(
      Result.try(() => encodeURIComponent(leaf)),
      () => leaf
    )
  ]
  const secrets = [...new Set(leaves.filter((leaf) => leaf.length >= SHORTEST).flatMap(spellings))]
  if (secrets.length === 0) return (text) => text
  const starts = new RegExp(`(?=${secrets.map((secret) => RegExps.escape(secret.slice(0, START))).join("|")})`, "g")
  return (text) => {
    let [scrubbed, end] = ["", 0]
    for (const { index } of text.matchAll(starts)) {
      if (index >= end) scrubbed += text.slice(end, index) + MASK
      end = Math.max(end, ...secrets.map((secret) => index + sharedLength(secret, text, index)))
    }
    return scrubbed + text.slice(end)
  }
}

export const ofPayload = (json: unknown, sensitive: Sensitivity | undefined): Scrub =>
  of(partsAt(json, pathsOf(sensitive, "payload")))

const inJson = (value: Schema.Json, scrub: Scrub): Schema.Json => {
  if (Predicate.isString(value)) return scrub(value)
  if (Predicate.isNumber(value)) return scrub(String(value)) === String(value) ? value : MASK
  if (Array.isArray(value)) return value.map((one: Schema.Json) => inJson(one, scrub))
  return Predicate.isObject(value) ? inFields(value as Fields, scrub) : value
}

type Fields = NonNullable<Failure["fields"]>

const inFields = (fields: Fields, scrub: Scrub): Fields =>
  Object.fromEntries(Object.entries(fields).map(([name, value]) => [scrub(name), inJson(value, scrub)]))

const inError = <Error extends Failure | FailureCause>(error: Error, scrub: Scrub): Error => ({
  ...error,
  message: scrub(error.message),
  ...(error.stack !== undefined && { stack: scrub(error.stack) }),
  ...(error.fields && { fields: inFields(error.fields, scrub) })
})

/** A failure with nothing but its kind and its name. */
export const withheld = ({ kind, name }: Failure): Failure => ({ kind, name, message: MASK })

/** What a run knows of its job's values, as JSON text. Under `handleMany` it has the payloads of the whole call. */
export interface Known {
  readonly payloads: ReadonlyArray<string>
  /** The declared error that the failure describes. */
  readonly error?: string | undefined
  /** What its steps, signals and children have given it. */
  readonly journal?: StepJournal | undefined
}

/** The sensitive values in a journal. A child's outcome is sensitive for the child's sake, whatever its parent is. */
const valuesIn = ({ ended }: StepJournal, sensitive: Sensitivity | undefined): ReadonlyArray<unknown> =>
  [...ended.values()].flatMap((ending) => {
    if (ending._tag === "ChildrenEnded" && (ending.sensitive ?? sensitive === true))
      return partsAt(parsed(ending.outcomes), [["result"], ["error"]])
    const text = ending._tag === "StepCompleted" ? ending.result : ending.signal?.value
    return sensitive === true && text !== undefined ? [parsed(text)] : []
  })

/** A failure without the sensitive values that it quotes. This is what is stored, logged and traced. */
export const failure = (
  given: Failure,
  sensitive: Sensitivity | undefined,
  { error, journal, payloads }: Known
): Failure => {
  const received = journal ? valuesIn(journal, sensitive) : []
  if (sensitive === undefined && received.length === 0) return given
  const ofError = error === undefined ? [] : pathsOf(sensitive, "error")
  if (isWhole(ofError)) return withheld(given)
  const scrub = of([
    ...payloads.flatMap((payload) => partsAt(parsed(payload), pathsOf(sensitive, "payload"))),
    ...partsAt(parsed(error ?? "null"), ofError),
    ...received
  ])
  return { ...inError(given, scrub), ...(given.causes && { causes: given.causes.map((one) => inError(one, scrub)) }) }
}
