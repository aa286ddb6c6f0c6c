/** The text that `wire` encodes a value as, made without checking it, and so in a tenth of the time. */
import * as Predicate from "effect/Predicate"
import * as Record from "effect/Record"
import type * as Schema from "effect/Schema"
import * as AST from "effect/SchemaAST"
import { inSeconds, wireName } from "./wire.ts"

type Convert = (value: unknown) => unknown

const same: Convert = (value) => value

const tagOf = (ast: AST.AST) => {
  const tag = AST.isObjects(ast) ? ast.propertySignatures.find(({ name }) => name === "_tag")?.type : undefined
  return tag && AST.isLiteral(tag) ? tag.literal : undefined
}

const membersOf = (ast: AST.AST): ReadonlyArray<AST.AST> => (AST.isUnion(ast) ? ast.types.flatMap(membersOf) : [ast])

/** Members with fields are told apart by their tags, so a union can have only one without. */
const union = (ast: AST.AST): Convert => {
  const members = membersOf(ast).filter((member) => AST.isObjects(member) || AST.isArrays(member))
  const byTag = new Map<unknown, Convert>(members.map((member) => [tagOf(member), converter(member)]))
  return (value) => (Predicate.isObjectOrArray(value) ? (byTag.get(Reflect.get(value, "_tag")) ?? same)(value) : value)
}

const struct = ({ propertySignatures }: AST.Objects): Convert => {
  const fields = propertySignatures.map(({ name, type }) => {
    const key = String(name)
    return inSeconds.has(key)
      ? { key, sent: `${wireName(key)}_seconds`, convert: (millis: unknown) => millis && Number(millis) / 1000 }
      : { key, sent: wireName(key), convert: converter(type) }
  })
  return (value) => {
    const result: Record<string, unknown> = {}
    for (const { convert, key, sent } of fields) {
      const field = (value as typeof result)[key]
      if (field !== undefined) result[sent] = convert(field)
    }
    return result
  }
}

const converter = (ast: AST.AST): Convert => {
  if (AST.isUnion(ast)) return union(ast)
  if (AST.isArrays(ast) && ast.rest[0]) {
    const item = converter(ast.rest[0])
    return (value) => (value as ReadonlyArray<unknown>).map(item)
  }
  if (!AST.isObjects(ast)) return same
  const [entries] = ast.indexSignatures
  if (entries === undefined) return struct(ast)
  const entry = converter(entries.type)
  return (value) => Record.map(value as Record<string, unknown>, entry)
}

export const printer = <A>(schema: Schema.Codec<A, unknown>): ((value: A) => string) => {
  const convert = converter(AST.toType(schema.ast))
  return (value) => JSON.stringify(convert(value))
}
