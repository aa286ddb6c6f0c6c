/** The handlers of the routes for remote workers. */
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import type * as Redacted from "effect/Redacted"
import type * as Schema from "effect/Schema"
import type * as Scope from "effect/Scope"
import { InvalidInput } from "../../../shared/Errors.ts"
import type { ApiError } from "../../../shared/http/ApiError.ts"
import type { Assignment, endpoints, Registration } from "../../../shared/http/workers.ts"
import * as Input from "../../../shared/Input.ts"
import * as Trace from "../../../shared/job/Trace.ts"
import { withClient } from "../../api/Spoor.ts"
import { note } from "../../controls/declare.ts"
import { background } from "../../database/background.ts"
import * as Db from "../../database/Db.ts"
import { within } from "../../database/within.ts"
import type { Client } from "../../jobs/Client.ts"
import * as Definition from "../../jobs/Definition.ts"
import { newId } from "../../jobs/enqueue.ts"
import { ack } from "../../remote/ack.ts"
import { heartbeat } from "../../remote/heartbeat.ts"
import { poll } from "../../remote/poll.ts"
import { callerOf, Refused } from "../../remote/presence.ts"
import { registerWorker, leave } from "../../remote/registration.ts"
import * as RemoteEnv from "../../remote/RemoteEnv.ts"
import type { Held } from "../../remote/runs.ts"
import { traceparentOf } from "../../remote/traceparent.ts"
import type { Host } from "../../worker/run.ts"
import { waive } from "../access/apiKey.ts"
import { definitionOf, retryOf } from "../request/declarations.ts"
import { refuse } from "../request/errors.ts"
import { Reauthorize } from "../request/Reauthorize.ts"
import { withTimeout } from "../request/timeout.ts"
import type { Handlers } from "./Handlers.ts"

const parse = (text: string) => JSON.parse(text) as Schema.Json

const assignmentOf = (project: string, { attempt, id, maxAttempts, terms, ...run }: Held): Assignment => {
  const traceId = Trace.idOf(id, terms.traceId)
  return {
    id,
    project,
    attempt,
    maxAttempts,
    traceId,
    type: terms.type,
    queue: terms.queue,
    priority: terms.priority,
    payload: parse(run.payload),
    lease: run.run,
    enqueuedAt: new Date(run.enqueuedAt),
    traceparent: traceparentOf(id, terms),
    retry: terms.retry === undefined ? null : retryOf(terms.retry),
    parents: terms.after?.flatMap(({ on, ...parent }) => (on === "open" ? [] : [parent])) ?? [],
    batches: terms.batches ?? [],
    schedule: terms.schedule ? { triggered: false, ...terms.schedule, tickAt: new Date(terms.schedule.tickAt) } : null,
    context: Object.fromEntries(Object.entries(terms.context ?? {}).map(([name, text]) => [name, parse(text)])),
    timeout: terms.timeout,
    timeLeft: Math.max(0, run.left),
    limitedBy: (run.timeLeft ?? Infinity) < terms.timeout ? "deadline" : "timeout"
  }
}

const register = Effect.fnUntraced(function* ({ store }: RemoteEnv.RemoteEnv, client: Client, given: Registration) {
  const { concurrency, jobTypes = [], lease = 30_000, workerId = newId() } = given
  const types = jobTypes.map((type) => (Predicate.isString(type) ? type : type.name))
  const twice = types.find((type, n) => types.indexOf(type) !== n)
  if (twice !== undefined) return yield* new InvalidInput({ message: `body.job_types: ${twice} is listed twice` })
  for (const type of types) yield* Input.decode(Definition.Name, "body.job_types", type)
  const definitions = yield* Effect.try({
    try: () => jobTypes.flatMap((type) => (Predicate.isString(type) ? [] : [definitionOf(type)])),
    catch: (error) => error
  })
  yield* Effect.fromResult(
    note(
      new Map(),
      definitions.flatMap(({ throttles }) => throttles)
    )
  )

  const deployedAt = given.deployedAt?.getTime() ?? (yield* Db.now(store))
  const cursor = yield* registerWorker(store, client, {
    ...callerOf(client.project, workerId),
    name: given.name ?? workerId,
    group: given.group ?? "default",
    host: given.host,
    pid: given.pid,
    concurrency: concurrency ?? 1,
    capped: concurrency !== undefined,
    queues: given.queues ?? null,
    types,
    lease,
    definitions,
    deployedAt
  })
  return { workerId, cursor, lease, heartbeat: Math.floor(lease / 3), deployedAt: new Date(deployedAt) }
})

/** Longer than the longest wait of a poll. Each statement has a shorter limit of its own. */
const TIME_LIMIT = 45_000

/** A shorter wait is counted, so that a worker cannot spin for free. */
const LONG_POLL = 1000

interface Options {
  readonly chores: boolean
  readonly listen: boolean | Redacted.Redacted
}

/** A handler for each of the endpoints, for as long as the scope lasts. */
export const make: (
  host: Host,
  options: Options
) => Effect.Effect<Handlers<typeof endpoints, ApiError>, never, Scope.Scope> = Effect.fnUntraced(function* (
  host,
  { chores, listen }
) {
  const opened = yield* RemoteEnv.make(host, listen)
  if (chores) yield* opened
  const serve = <A, E>(f: (env: RemoteEnv.RemoteEnv, client: Client) => Effect.Effect<A, E>) =>
    withClient((client) => Effect.flatMap(opened, (env) => background(client.store, f(env, client)))).pipe(
      Effect.catch((error) =>
        error instanceof Refused ? refuse(error.code, error.message) : Effect.fail<unknown>(error)
      ),
      (call) => withTimeout(call, TIME_LIMIT)
    )

  return {
    register: ({ payload }) =>
      serve((env, client) => within(env.store, RemoteEnv.TIMEOUT, register(env, client, payload))),

    poll: ({ payload }) => {
      const inVain = (payload.wait ?? 0) >= LONG_POLL ? waive : Effect.void
      return serve((env, { project }) =>
        Effect.map(poll(env, callerOf(project, payload.workerId), payload, Effect.flatten(Reauthorize)), (runs) => ({
          jobs: runs.map((run) => assignmentOf(project, run)),
          cursor: runs.at(-1)?.delivery ?? payload.cursor ?? null
        }))
      ).pipe(
        Effect.tap(({ jobs }) => (jobs.length === 0 ? inVain : Effect.void)),
        // A proxy that gives up sooner than the wait would otherwise spend an idle worker's allowance.
        Effect.onInterrupt(() => inVain)
      )
    },

    heartbeat: ({ payload: { jobs = [], workerId } }) =>
      serve((env, client) =>
        Effect.map(heartbeat(env, client, callerOf(client.project, workerId), jobs), (actions) => ({
          jobs: jobs.map(({ jobId, lease }, n) => ({ jobId, lease, action: actions[n] ?? "lost" }))
        }))
      ),

    ack: ({ payload }) =>
      serve((env, client) =>
        Effect.map(ack(env, client, callerOf(client.project, payload.workerId), payload), (state) => ({
          jobId: payload.jobId,
          state: state === "deleted" ? "cancelled" : state
        }))
      ),

    deregister: ({ payload: { cursor, workerId } }) =>
      serve(({ store }, { project }) =>
        within(store, RemoteEnv.TIMEOUT, leave(store, callerOf(project, workerId), cursor))
      )
  } satisfies Handlers<typeof endpoints, ApiError>
})
