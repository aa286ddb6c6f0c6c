/** Prints a value as `wire` encodes it, but without validation, which makes it about ten times faster. */
import * as Predicate from "effect/Predicate"
import * as Record from "effect/Record"
import type * as Schema from "effect/Schema"
import * as AST from "effect/SchemaAST"
import { isMillis } from "../../Millis.ts"
import { fieldsOf, membersOf, tagOf } from "./Spelling.ts"
import { toSeconds } from "./Wire.ts"

type Convert = (value: unknown) => unknown

const same: Convert = (value) => value

const seconds: Convert = (value) => (Predicate.isNumber(value) ? toSeconds(value) : value)

/** Object members are told apart by `_tag`, so a union can have only one object without a tag. */
const union = (ast: AST.AST): Convert => {
  const all = membersOf(ast)
  const members = all.filter((member) => AST.isObjects(member) || AST.isArrays(member))
  const byTag = new Map<unknown, Convert>(members.map((member) => [tagOf(member), converter(member)]))
  const plain = all.some(isMillis) ? seconds : same
  return (value) => (Predicate.isObjectOrArray(value) ? (byTag.get(Reflect.get(value, "_tag")) ?? same) : plain)(value)
}

const struct = (ast: AST.Objects): Convert => {
  const fields = fieldsOf(ast).map(({ key, kind, name, type }) => ({
    key,
    name,
    convert: kind === undefined ? converter(type) : () => kind
  }))
  return (value) => {
    const result: Record<string, unknown> = {}
    for (const { convert, key, name } of fields) {
      const field = (value as typeof result)[key]
      if (field !== undefined) result[name] = convert(field)
    }
    return result
  }
}

const converter = (ast: AST.AST): Convert => {
  if (isMillis(ast)) return seconds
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
