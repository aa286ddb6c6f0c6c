/**
 * Field descriptions for the OpenAPI document, and the fields that many schemas share. Editors show only doc comments,
 * so a field of an exported type also needs one if its name is not enough.
 */
import * as Record from "effect/Record"
import * as Schema from "effect/Schema"
import * as AST from "effect/SchemaAST"

/**
 * Adds a description to a field. Only `Schema.optionalKey` keeps it, so apply any other wrapper first. The document is
 * generated from the encoded side, so a transforming schema is annotated on both sides.
 */
export const described = <S extends Schema.Top>(schema: S, description: string): S["Rebuild"] => {
  const field = schema.annotateKey({ description })
  if (field.ast.encoding === undefined) return field
  return schema.rebuild(Schema.flip(Schema.flip(field).annotateKey({ description })).ast)
}

/** The description from `described`, or else the schema's own. */
export const descriptionOf = ({ ast }: Pick<Schema.Top, "ast">): string | undefined =>
  ast.context?.annotations?.description ?? AST.resolveDescription(ast)

/** Gives a schema the description of another field. */
export const like = <S extends Schema.Top>(other: Pick<Schema.Top, "ast">, schema: S): S["Rebuild"] => {
  const description = descriptionOf(other)
  return description === undefined ? schema : described(schema, description)
}

/** `like`, for every field of a struct. */
export const allLike = <Key extends string, const Fields extends Record<Key, Schema.Top>>(
  others: Record<Key, Schema.Top>,
  fields: Fields
): Fields => Record.map(others, (other, key) => like(other, fields[key])) as Fields

const text = (description: string) => described(Schema.String, description)
const texts = (description: string) => described(Schema.Array(Schema.String), description)
const int = (description: string) => described(Schema.Int, description)

export const id = text("Its id.")
export const name = text("Its name.")
export const message = text("The text, for people.")
export const count = int("How many there are.")
export const project = text("The project's name.")
export const nextCursor = described(
  Schema.NullOr(Schema.String),
  "Pass it as cursor for the next page. It is null on the last."
)

export const jobId = text("The job's id.")
export const type = text("The name of the job's type.")
export const queue = text("The queue's name.")
export const priority = int("Higher starts first.")
export const payload = described(Schema.Json, "The job's input: any JSON.")
export const tags = texts("Labels to find jobs by.")
export const traceId = text("The W3C trace that it is in.")
export const batches = texts("The ids of the batches that it is in, the outermost first.")

export const run = int("Which start of the job, from 1.")
export const attempt = int("Attempts used, with the one that is running.")
export const maxAttempts = int("How many attempts a job has before it is a dead letter.")
