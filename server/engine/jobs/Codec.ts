/** Converts between users' values and stored JSON text, by their schema. */
import * as Effect from "effect/Effect"
import { memoize } from "effect/Function"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import type { AST } from "effect/SchemaAST"
import * as SchemaParser from "effect/SchemaParser"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as SchemaPaths from "../../../shared/features/privacy/SchemaPaths.ts"
import * as Scrub from "../../../shared/features/privacy/Scrub.ts"
import type { Path } from "../../../shared/features/privacy/Sensitivity.ts"
import * as Input from "../../../shared/Input.ts"
import * as Json from "../../../shared/Json.ts"
import { type Limits, MAX_SCHEMA_BYTES } from "../../../shared/Limits.ts"
import * as Text from "../../../shared/Text.ts"

/** `root` names the value in messages. */
export interface Codec {
  /** Validates what a caller gave, and fills in the schema's defaults. */
  readonly accept: (root: string, input: unknown) => Effect.Effect<unknown, InvalidInput>
  readonly write: (root: string, value: unknown, limits: Limits) => Effect.Effect<string, InvalidInput>
  readonly read: (root: string, text: string) => Effect.Effect<unknown, InvalidInput>
  /** The JSON Schema, in draft 2020-12, of the JSON that `read` takes. It throws if there can be none. */
  readonly jsonSchema?: (() => object) | undefined
  /** Where its JSON has `Redacted` values. */
  readonly redacted?: (() => ReadonlyArray<Path>) | undefined
  /** The caller's input as JSON text, if `write` stores that same input with defaults added. */
  readonly withoutDefaults?: (value: unknown) => string | undefined
  /** Builds the instances that `write` expects from plain data, as a thread gives. Data that does not fit is left as it is. */
  readonly revive?: (data: unknown) => Effect.Effect<unknown>
}

/** The JSON Schema as text. Only the dashboard uses it, so one that is too large or cannot be made is left out. */
export const storedSchema = ({ jsonSchema }: Codec): string | undefined => {
  const text = jsonSchema && Result.getOrUndefined(Result.try(() => JSON.stringify(jsonSchema())))
  return text !== undefined && Text.fits(text, MAX_SCHEMA_BYTES) ? text : undefined
}

const { DateTimeUtc, DateTimeUtcFromString } = Schema

/** Effect describes a `DateTimeUtc` as a plain string. The encoding of `DateTimeUtcFromString` adds its format. */
const withTimesDescribed: (ast: AST) => AST = memoize(
  (ast: AST & { readonly recur?: (f: (part: AST) => AST) => AST }) =>
    ast.annotations?.toCodecJson === DateTimeUtc.ast.annotations?.toCodecJson
      ? Schema.make<Schema.Top>(ast).annotate({ toCodecJson: () => DateTimeUtcFromString.ast.encoding?.[0] }).ast
      : (ast.recur?.(withTimesDescribed) ?? ast)
)

export const make = (source: Schema.ConstraintCodec<unknown, unknown>): Codec => {
  const schema = Schema.toCodecJson(source)
  const construct = SchemaParser.makeEffect(source)
  const decodeInput = SchemaParser.decodeUnknownEffect(source)
  const encode = SchemaParser.encodeUnknownEffect(schema)
  const decode = SchemaParser.decodeUnknownEffect(schema)
  return {
    // Constructor defaults apply to the decoded type and decoding defaults to the encoded one, so try both.
    accept: (root, input) =>
      Effect.catchEager(construct(input), (issue) =>
        Effect.mapErrorEager(decodeInput(input), () => Input.invalid(root, issue, input))
      ),
    write: (root, value, limits) =>
      Effect.flatMapEager(
        Effect.mapErrorEager(encode(value), (issue) => Input.invalid(root, issue, value)),
        (encoded) => Effect.fromResult(Json.stringify(root, encoded, limits))
      ),
    read: (root, text) => Effect.mapErrorEager(decode(JSON.parse(text)), (issue) => Input.invalid(root, issue)),
    revive: (data) => Effect.catch(construct(data), () => Effect.orElseSucceed(decodeInput(data), () => data)),
    redacted: () => SchemaPaths.redacted(schema.ast),
    jsonSchema: () => {
      const described = Schema.make<Schema.Top>(withTimesDescribed(Schema.toEncoded(source).ast))
      const { definitions, schema: root } = Schema.toJsonSchemaDocument(described, { generateDescriptions: true })
      return { ...root, ...(Object.keys(definitions).length > 0 && { $defs: definitions }) }
    }
  }
}

/** The same codec, whose errors quote nothing that is at these paths. Some libraries quote a value that does not fit. */
export const discreet = (codec: Codec, paths: ReadonlyArray<Path>): Codec => {
  if (paths.length === 0) return codec
  const scrubbing = (value: () => unknown) =>
    Effect.mapErrorEager((error: InvalidInput) => {
      const message = Scrub.of(Scrub.partsAt(value(), paths))(error.message)
      return message === error.message ? error : new InvalidInput({ message })
    })
  return {
    ...codec,
    accept: (root, input) => scrubbing(() => input)(codec.accept(root, input)),
    write: (root, value, limits) => scrubbing(() => value)(codec.write(root, value, limits)),
    read: (root, text) => scrubbing(() => JSON.parse(text))(codec.read(root, text))
  }
}
