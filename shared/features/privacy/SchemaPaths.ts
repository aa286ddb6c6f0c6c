/** What a schema says about paths into its JSON: where its `Redacted` values are, and which paths it cannot have. */
import * as Predicate from "effect/Predicate"
import type { AST } from "effect/SchemaAST"
import type { Path } from "./Sensitivity.ts"

const isRedacted = (ast: AST) =>
  Predicate.hasProperty(ast.annotations?.representation, "id") &&
  ast.annotations.representation.id === "effect/schema/Redacted"

/** A schema's parts on its decoded side, each with the steps that lead to it. */
const partsOf = (ast: AST): ReadonlyArray<readonly [Path, AST]> => {
  const here = (all: ReadonlyArray<AST>) => all.map((part) => [[], part] as const)
  if (ast._tag === "Arrays") return here([...ast.elements, ...ast.rest])
  if (ast._tag === "Union") return here(ast.types)
  if (ast._tag === "Declaration") return here(ast.typeParameters)
  if (ast._tag === "Suspend") return here([ast.thunk()])
  if (ast._tag !== "Objects") return []
  return [
    ...ast.propertySignatures.map(({ name, type }) => [[String(name)], type] as const),
    ...ast.indexSignatures.map(({ type }) => [["*"], type] as const)
  ]
}

/** A recursive schema can make new parts without end. */
const MAX_PARTS = 5000
const MAX_RECURSION = 3

const hasRedacted = (root: AST) => {
  const seen = new Set([root])
  for (const ast of seen) {
    if (isRedacted(ast)) return true
    if (seen.size > MAX_PARTS && ast._tag === "Suspend") continue
    for (const [, part] of partsOf(ast)) seen.add(part)
    for (const { to } of ast.encoding ?? []) seen.add(to)
  }
  return false
}

const count = (paths: ReadonlyArray<Path>) => new Set(paths.map((path) => JSON.stringify(path))).size

/**
 * Where the `Redacted` values of a JSON codec are stored. Where a path cannot be told, as behind a transformation or in
 * a recursion, the nearest value around it is given.
 */
export const redacted = (ast: AST, above: ReadonlyArray<AST> = []): ReadonlyArray<Path> => {
  if (!hasRedacted(ast)) return []
  if (isRedacted(ast) || above.includes(ast) || above.length > MAX_RECURSION) return [[]]
  const within = ast._tag === "Suspend" ? [...above, ast] : above
  const decoded = partsOf(ast).flatMap(([steps, part]) => redacted(part, within).map((path) => [...steps, ...path]))
  const link = ast.encoding?.at(-1)
  if (link === undefined) return decoded
  const encoded = redacted(link.to, within)
  return count(encoded) >= Math.max(1, count(decoded)) ? encoded : [[]]
}

type Node = Readonly<Record<string, unknown>>

const listOf = (value: unknown): ReadonlyArray<unknown> => (Array.isArray(value) ? value : [])

/**
 * Whether the JSON that a JSON Schema describes can have a path. It says yes if the schema does not tell. A library that
 * drops unknown fields still accepts them, so `dropping` is the `additionalProperties` that it writes for that.
 */
export const canHave = (root: object, wanted: Path, dropping: true | undefined): boolean => {
  const visit = (node: unknown, path: Path, seen: ReadonlyArray<unknown>): boolean => {
    const [step, ...rest] = path
    if (step === undefined || !Predicate.isObject(node)) return node !== false
    if (seen.includes(node)) return false
    const again = (other: unknown) => visit(other, path, [...seen, node])
    const { $ref, additionalProperties: others, items, patternProperties, prefixItems, properties, type } = node as Node
    if (Predicate.isString($ref)) {
      const steps = $ref.split("/").slice(1)
      return again(steps.reduce<unknown>((at, name) => (Predicate.hasProperty(at, name) ? at[name] : true), root))
    }
    const members = [node.anyOf, node.oneOf, ...(type === undefined ? [node.allOf] : [])].flatMap(listOf)
    if (members.length > 0) return members.some(again)
    if (type === "array") {
      const elements = [...listOf(prefixItems), ...(prefixItems && items === undefined ? [] : [items])]
      return elements.some((one) => again(one) || (/^(?:\*|\d+)$/.test(step) && visit(one, rest, [])))
    }
    if (type !== "object") return !Predicate.isString(type)
    const listed = Object.entries(Predicate.isObject(properties) ? properties : {})
    if (listed.some(([name, field]) => (step === "*" || step === name) && visit(field, rest, []))) return true
    if (patternProperties !== undefined || node.allOf !== undefined) return true
    return others !== dropping && !listed.some(([name]) => name === step) && visit(others, rest, [])
  }
  return visit(root, wanted, [])
}
