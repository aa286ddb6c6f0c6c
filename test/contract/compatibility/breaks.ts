/** Compares a released surface with a later one, and names what has been removed or narrowed. */

/** A type, in the terms that every listing can be put in. */
export type Shape =
  | { readonly kind: "name"; readonly name: string; readonly args: ReadonlyArray<Shape> }
  | { readonly kind: "union"; readonly members: ReadonlyArray<Shape> }
  | { readonly kind: "range"; readonly from: number; readonly to: number }
  | { readonly kind: "object"; readonly fields: Fields }
  | { readonly kind: "function"; readonly takes: Shape; readonly gives: Shape }

export type Fields = ReadonlyMap<string, { readonly shape: Shape; readonly optional?: boolean }>

/** Who makes a value. What is stored is read and written by both versions. A bare type shows only by its uses. */
export type Role = "input" | "output" | "stored" | "unknown"

/** The entries of a listing, by name. A shape can refer to one by that name. */
export type Surface = ReadonlyMap<string, { readonly shape: Shape; readonly role: Role }>

export const named = (name: string, args: ReadonlyArray<Shape> = []): Shape => ({ kind: "name", name, args })

export const object = (fields: Iterable<readonly [string, Shape, boolean?]>): Shape => ({
  kind: "object",
  fields: new Map([...fields].map(([name, shape, optional = false]) => [name, { shape, optional }]))
})

const opposite = { input: "output", output: "input", stored: "stored", unknown: "unknown" } as const

/** The third argument of these is what a program has to provide. */
const NEEDING = new Set(["Effect", "Layer", "Stream"])

const isName = (shape: Shape, ...names: Array<string>) => shape.kind === "name" && names.includes(shape.name)

const show = (shape: Shape): string => {
  if (shape.kind === "name") return shape.name
  if (shape.kind !== "object") return `a ${shape.kind}`
  const tag = shape.fields.get("_tag") ?? shape.fields.get("type")
  return tag === undefined ? `{ ${[...shape.fields.keys()].join(", ")} }` : `{ ${show(tag.shape)} }`
}

const alternatives = (surface: Surface, shape: Shape): ReadonlyArray<Shape> => {
  if (isName(shape, "boolean")) return [named("true"), named("false")]
  if (isName(shape, "never")) return []
  if (shape.kind === "union") return shape.members.flatMap((member) => alternatives(surface, member))
  const defined = shape.kind === "name" ? surface.get(shape.name)?.shape : undefined
  return defined?.kind === "union" || defined?.kind === "name" ? alternatives(surface, defined) : [shape]
}

const covers = (wide: Shape, narrow: Shape) =>
  isName(wide, "unknown") || (isName(wide, "string") && narrow.kind === "name" && narrow.name.startsWith('"'))

/** Programs get such an object from Spoor and only hand it back, so it may gain members. */
const hasMethods = (shape: Shape) =>
  shape.kind === "object" &&
  [...shape.fields.values()].some((field) => !field.optional && field.shape.kind === "function")

/** Each way in which `later` could break a program, or data, that was made for `released`. */
export const breaks = (released: Surface, later: Surface): ReadonlyArray<string> => {
  type Found = ReadonlyArray<string>
  const known = new Map<string, Found>()

  const inFields = (before: Fields, after: Fields, role: Role, at: string): Found => {
    const [isWritten, isRead] = [role === "input" || role === "stored", role === "output" || role === "stored"]
    const kept = [...before].flatMap(([name, was]): Found => {
      const is = after.get(name)
      if (is === undefined) return [`${at}.${name} is gone`]
      if (isWritten && was.optional && !is.optional) return [`${at}.${name} has become required`]
      if (isRead && !was.optional && is.optional) return [`${at}.${name} has become optional`]
      return compare(was.shape, is.shape, role, `${at}.${name}`)
    })
    const added = [...after].filter(([name, { optional }]) => isWritten && !optional && !before.has(name))
    return [...kept, ...added.map(([name]) => `${at}.${name} is new and required`)]
  }

  const inArguments = (before: Shape & { kind: "name" }, after: typeof before, role: Role, at: string): Found =>
    before.args.flatMap((was, n) => {
      const is = after.args[n] ?? named("never")
      if (n !== 2 || !NEEDING.has(before.name) || role !== "output") return compare(was, is, role, at)
      const needed = alternatives(released, was).map(show)
      return alternatives(later, is).flatMap((one) => (needed.includes(show(one)) ? [] : `${at} needs ${show(one)}`))
    })

  const inOne = (before: Shape, after: Shape, role: Role, at: string): Found | undefined => {
    if (covers(after, before) && role !== "output") return []
    const [was, is] = [
      (before.kind === "name" && released.get(before.name)?.shape) || before,
      (after.kind === "name" && later.get(after.name)?.shape) || after
    ]
    if (before.kind === "name" && after.kind === "name" && (before.name === after.name || was !== before)) {
      const key = `${before.name} ${after.name} ${role}`
      if (was !== before && !known.has(key)) {
        // A type may hold itself.
        known.set(key, [])
        known.set(key, compare(was, is, hasMethods(was) ? "output" : role, before.name))
      }
      return [...(known.get(key) ?? []), ...inArguments(before, after, role, at)]
    }
    if (was.kind === "object" && is.kind === "object") return inFields(was.fields, is.fields, role, at)
    if (was.kind === "range" && is.kind === "range")
      return role === "input" && (is.from > was.from || is.to < was.to) ? [`${at} has a narrower range`] : []
    // A function may gain overloads, if one of them still takes and gives what it did.
    const overloads = was.kind === "function" && is.kind === "object" && is.fields.get("overloads")
    if (overloads) return compare(was, overloads.shape, role, at)
    if (was.kind !== "function" || is.kind !== "function") return undefined
    return [...compare(was.takes, is.takes, opposite[role], `${at}()`), ...compare(was.gives, is.gives, role, at)]
  }

  const compare = (before: Shape, after: Shape, role: Role, at: string): Found => {
    const [were, are] = [alternatives(released, before), alternatives(later, after)]
    const lost = were.flatMap((was) => {
      const namesakes = are.filter((is) => show(is) === show(was))
      const matches = (namesakes.length > 0 ? namesakes : are).map((is) => inOne(was, is, role, at))
      const [closest] = matches.filter((found) => found !== undefined).toSorted((a, b) => a.length - b.length)
      return closest ?? [`${at} has lost ${show(was)}`]
    })
    const absent = are.filter((is) => isName(is, "null", "undefined") && !were.some((was) => show(was) === show(is)))
    return [...lost, ...(role === "output" ? absent.map((is) => `${at} can be ${show(is)}`) : [])]
  }

  const found = [...released].flatMap(([name, { role, shape }]) => {
    const is = later.get(name)
    return is === undefined ? [`${name} is gone`] : compare(shape, is.shape, role, name)
  })
  return [...new Set(found)]
}
