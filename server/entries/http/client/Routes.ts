/** The API's routes as functions. Each is safe to send twice, and can read the replies of a newer server. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { memoize } from "effect/Function"
import * as HttpApiClient from "effect/http-api/HttpApiClient"
import type * as HttpApiEndpoint from "effect/http-api/HttpApiEndpoint"
import type * as HttpClient from "effect/http/HttpClient"
import type { HttpClientResponse } from "effect/http/HttpClientResponse"
import * as Rec from "effect/Record"
import * as Schema from "effect/Schema"
import * as AST from "effect/SchemaAST"
import * as SchemaTransformation from "effect/SchemaTransformation"
import * as Str from "effect/String"
import { Api } from "../../../../shared/entries/http/Api.ts"
import { MakesJobs } from "../../../../shared/entries/http/Middleware.ts"
import { type Field, fieldsOf, tagOf } from "../../../../shared/entries/http/Spelling.ts"
import { deriveWith, structOf } from "../../../../shared/entries/http/Wire.ts"
import { InvalidInput } from "../../../../shared/Errors.ts"
import * as Input from "../../../../shared/Input.ts"
import { newId } from "../../../engine/jobs/Enqueue.ts"
import { type ClientError, Conflict, RequestFailed } from "./Errors.ts"

type Codec = Schema.Codec<unknown, unknown>

const Kind = SchemaTransformation.transform({ decode: Str.snakeToPascal, encode: Str.pascalToSnake })

/** Reads a union member that only a newer server knows. It refuses known tags, so a malformed member is an error. */
const laterMember = (members: ReadonlyArray<AST.Objects>, fields: ReadonlyArray<Field>): Codec => {
  const known = new Set(members.map(tagOf))
  const Tag = Schema.String.check(Schema.makeFilter((tag) => !known.has(tag)))
  const shared = fields.filter(({ name }) => members.every((one) => fieldsOf(one).some((its) => its.name === name)))
  return structOf(shared, ({ key, kind, type }) => {
    if (key !== "_tag") return Schema.optionalKey(derive(type))
    return kind === undefined ? Tag : Schema.String.pipe(Schema.decodeTo(Tag, Kind))
  })
}

const derive = (ast: AST.AST): Codec => {
  if (AST.isLiteral(ast) && typeof ast.literal === "string") return Schema.String
  const known = deriveWith(derive, ast)
  if (AST.isUnion(ast) && ast.types.some(({ annotations }) => annotations?.ifAbsent))
    return Schema.withDecodingDefaultKey<Codec>(Effect.succeed(null))(known)
  const members = AST.isUnion(ast) ? ast.types.filter(AST.isObjects).filter((one) => tagOf(one) !== undefined) : []
  return members[0] === undefined ? known : Schema.Union([known, laterMember(members, fieldsOf(members[0]))])
}

/**
 * A tolerant reader for a route's reply, which may come from a newer server. It drops unknown fields, and passes
 * unknown literals through. An unknown member of a union keeps its tag and the fields that all members share. A
 * field that an older server does not send is `null`, if its schema has `NullIfAbsent`.
 */
export const lenient = (reply: Schema.Top): Codec => Schema.toCodecJson(derive(AST.toType(reply.ast)))

type Groups = typeof Api.groups

/** A part with no required field may be left out. */
type Relaxed<Parts> = Partial<Parts> & { [K in keyof Parts as object extends Parts[K] ? never : K]: Parts[K] }

type Request<E extends HttpApiEndpoint.ConstraintRequest> = Relaxed<
  Omit<
    Exclude<
      HttpApiEndpoint.ClientRequest<E["~Params"], E["~Query"], E["~Payload"], E["~Headers"], "decoded-only">,
      void
    >,
    "responseMode" | "sseOptions"
  >
>

/** A function for each route of a group, which takes its `params`, `query` and `payload`. */
export type Routes<Group extends "project" | "workers"> = {
  readonly [Name in keyof Groups[Group]["endpoints"]]: Groups[Group]["endpoints"][Name] extends infer E extends
    HttpApiEndpoint.ConstraintRequest
    ? (
        ...request: object extends Request<E> ? [request?: Request<E>] : [request: Request<E>]
      ) => Effect.Effect<E["~Success"]["Type"], ClientError | InvalidInput>
    : never
}

interface Given {
  readonly params?: object
  readonly query?: object
  readonly payload?: { readonly id?: string | undefined; readonly idempotencyKey?: string | undefined }
}

type Call = (request: Given) => Effect.Effect<unknown, unknown>

type Send = (request: Given & { readonly responseMode: "response-only" }) => Effect.Effect<HttpClientResponse, unknown>

interface Endpoint {
  readonly annotations: Context.Context<never>
  readonly success: ReadonlySet<Schema.Top>
}

/** A success that cannot be read, such as a proxy's sign-in page. */
const unreadable = ({ headers, status }: HttpClientResponse, error: unknown) =>
  new RequestFailed({
    status,
    code: "unexpected_reply",
    message: `The reply is not what this version of Spoor's client expects: ${String(error).split("\n", 3).join(" ")}`,
    requestId: headers["x-request-id"] ?? null,
    retryAfter: null,
    cause: error
  })

/** A route without a reply may gain one, so any JSON is accepted. A proxy's HTML page still fails. */
const readerOf = memoize(({ success: [reply] }: Endpoint): ((json: unknown) => Effect.Effect<unknown, unknown>) =>
  reply === undefined || AST.isVoid(reply.ast) ? () => Effect.void : Schema.decodeUnknownEffect(lenient(reply))
)

const read = (endpoint: Endpoint, reply: HttpClientResponse) =>
  Effect.mapError(
    Effect.flatMap(reply.json, (json) => readerOf(endpoint)(json)),
    (error) => unreadable(reply, error)
  )

/** URL normalisation removes these segments, which would send the request to another route. */
const DOT_SEGMENT = /^\.{0,2}$/

const withValidParams =
  (call: Call): Call =>
  ({ params = {}, payload = {}, query = {} }) => {
    const [name] = Object.entries(params).find(([, value]) => DOT_SEGMENT.test(String(value))) ?? []
    return name === undefined
      ? call({ params, payload, query })
      : Effect.fail(new InvalidInput({ message: `request.params.${name}: Expected text other than "", "." and ".."` }))
  }

/** Generates the field before the first try, so that the server can recognise a retry. */
const withGenerated =
  (field: "id" | "idempotencyKey", call: Call): Call =>
  ({ payload, ...request }) =>
    call({ ...request, payload: { ...payload, [field]: payload?.[field] ?? newId() } })

/** A replay takes no id, so it gets an idempotency key. A conflict on that key means that an earlier try succeeded. */
const replaying =
  (call: Call, get: Call): Call =>
  (request) =>
    Effect.catch(withGenerated("idempotencyKey", call)(request), (error) =>
      error instanceof Conflict &&
      error.code === "idempotency_conflict" &&
      request.payload?.idempotencyKey === undefined
        ? get({ params: { id: error.jobId } })
        : Effect.fail(error)
    )

export const make = <Group extends "project" | "workers">(
  group: Group,
  httpClient: HttpClient.HttpClient.With<ClientError>,
  baseUrl: string
): Effect.Effect<Routes<Group>> => {
  const endpoints: Readonly<Record<string, Endpoint>> = Api.groups[group].endpoints
  const options = { group: group as "project", httpClient, baseUrl }
  return Effect.map(HttpApiClient.group(Api, options), (derived: object) => {
    const calls = Rec.map(endpoints, (endpoint, name): Call => {
      const send = Reflect.get(derived, name) as Send
      return (request) =>
        Effect.flatMap(send({ ...request, responseMode: "response-only" }), (reply) => read(endpoint, reply))
    }) as Readonly<Record<string, Call>> & { readonly getJob: Call }
    const repeatable = (call: Call, name: string) => {
      if (name === "replayJob") return replaying(call, calls.getJob)
      if (name === "signalJob") return withGenerated("idempotencyKey", call)
      return Context.get(endpoints[name]?.annotations ?? Context.empty(), MakesJobs) ? withGenerated("id", call) : call
    }
    const routes: object = Rec.map(
      calls,
      (call, name) =>
        (request: Given = {}) =>
          Effect.mapError(
            Effect.suspend(() => withValidParams(repeatable(call, name))(request)),
            (error) => (Schema.isSchemaError(error) ? Input.invalid("request", error.issue) : error)
          )
    )
    return routes as Routes<Group>
  })
}
