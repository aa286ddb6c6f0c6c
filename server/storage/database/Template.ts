/** Statements that every job pays for. Each is put together from its fragments once, and a call only binds its values. */
import { memoize } from "effect/Function"
import * as Record from "effect/Record"
import { type Fragment, fragment, parameter, type Statement } from "effect/sql/Statement"
import type { Db } from "./Db.ts"

/** A statement's text and its parameters, for `sql.unsafe`. */
export type Query = readonly [text: string, values: ReadonlyArray<unknown>]

/** A call's values, or placeholders for them. Either can only be interpolated, so the text cannot depend on them. */
export type Given<Values> = { readonly [Name in keyof Values]: Values[Name] | Fragment }

class Placeholder {
  readonly name: string

  constructor(name: string) {
    this.name = name
  }
}

/**
 * Does what `build(…).compile()` does, but calls `build` only once for each `Db` and each `shape`. The shape is the
 * flags that the text depends on. Any other value that `build` interpolates has to be a constant.
 */
export const make = <D extends Db, Values extends Record<string, unknown>, Shape extends ReadonlyArray<boolean>>(
  build: (db: D, given: Given<Values>, ...shape: Shape) => Statement<unknown>
): ((db: D, values: Values, ...shape: Shape) => Query) => {
  const compiledFor = memoize<D, Map<string, Query>>(() => new Map())

  const compile = (db: D, values: Values, shape: Shape) => {
    const given = Record.map(values, (_, name) => fragment([parameter(new Placeholder(name))]))
    const query = build(db, given as Given<Values>, ...shape).compile()
    compiledFor(db).set(shape.join(), query)
    return query
  }

  return (db, values, ...shape) => {
    const [text, parameters] = compiledFor(db).get(shape.join()) ?? compile(db, values, shape)
    return [text, parameters.map((one) => (one instanceof Placeholder ? values[one.name] : one))]
  }
}
