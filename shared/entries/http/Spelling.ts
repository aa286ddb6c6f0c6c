/** What Spoor's fields are called in JSON. Requests and replies share it, so a field is read back as it was sent. */
import * as AST from "effect/SchemaAST"
import * as Str from "effect/String"
import * as Backoff from "../../engine/jobs/Backoff.ts"
import * as Rule from "../../engine/throttles/Rule.ts"
import * as Kinds from "../../features/throttles/Kinds.ts"
import { isMillis } from "../../Millis.ts"

type Names = Readonly<Record<string, string | undefined>>

const renamed: Names = { _tag: "type", type: "job_type", types: "job_types" }

/** The members of a union, or else the one schema. */
export const membersOf = (ast: AST.AST): ReadonlyArray<AST.AST> =>
  AST.isUnion(ast) ? ast.types.flatMap(membersOf) : [ast]

const holdsMillis = (ast: AST.AST): boolean =>
  membersOf(ast).some((member) => (AST.isArrays(member) ? member.rest.some(holdsMillis) : isMillis(member)))

/** The name that a field's schema is annotated with, for one whose key would suggest another. */
const sentAs = (type: AST.AST | undefined) => type?.annotations?.sentAs as string | undefined

/** A field's name in JSON. The name of a duration, or of a list of durations, ends in `_seconds`. */
export const wireName = (key: string, type?: AST.AST): string =>
  (sentAs(type) ?? renamed[key] ?? Str.camelToSnake(key)) + (type !== undefined && holdsMillis(type) ? "_seconds" : "")

/** The `_tag` of a member of a tagged union. */
export const tagOf = (ast: AST.AST): string | undefined => {
  const tag = AST.isObjects(ast) ? ast.propertySignatures.find(({ name }) => name === "_tag")?.type : undefined
  return tag && AST.isLiteral(tag) ? String(tag.literal) : undefined
}

/** Retry policies and throttle rules are sent as a remote worker declares them, with a snake_case `kind`. */
const declared = new Set([...Object.keys(Backoff.Policy.cases), ...Object.keys(Rule.Rule.cases)])

/** By rule, the name of the option that sets its `limit`. */
const limits = new Map<string, string | undefined>(
  Rule.declaredTags.map((tag) => [tag, Kinds.registry[tag].limitOption])
)

/** A field of a reply. */
export interface Field {
  readonly key: string
  readonly name: string
  readonly type: AST.AST
  /** What is sent in place of a `_tag`, if that is not the tag itself. */
  readonly kind?: string
}

export const fieldsOf = (struct: AST.Objects): ReadonlyArray<Field> => {
  const tag = tagOf(struct) ?? ""
  return struct.propertySignatures.map(({ name, type }) => {
    const key = String(name)
    if (key === "_tag" && declared.has(tag)) return { key, type, name: "kind", kind: Str.pascalToSnake(tag) }
    return { key, type, name: (key === "limit" ? limits.get(tag) : undefined) ?? wireName(key, type) }
  })
}
