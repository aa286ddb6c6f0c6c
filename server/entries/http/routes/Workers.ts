/** The handlers of the routes for remote workers. */
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import type * as Redacted from "effect/Redacted"
import type * as Schema from "effect/Schema"
import type * as Scope from "effect/Scope"
import * as Trace from "../../../../shared/engine/jobs/Trace.ts"
import type { ApiError } from "../../../../shared/entries/http/ApiError.ts"
import type { Assignment, endpoints, Registered, Registration } from "../../../../shared/entries/http/Workers.ts"
import { InvalidInput } from "../../../../shared/Errors.ts"
import * as Input from "../../../../shared/Input.ts"
import { addRules } from "../../../engine/controls/Declare.ts"
import type { Client } from "../../../engine/jobs/Client.ts"
import * as Definition from "../../../engine/jobs/Definition.ts"
import { newId } from "../../../engine/jobs/Enqueue.ts"
import { ack } from "../../../runtime/remote/Ack.ts"
import { poll } from "../../../runtime/remote/Poll.ts"
import { callerOf, heartbeat, renew } from "../../../runtime/remote/Presence.ts"
import { leave, registerWorker } from "../../../runtime/remote/Registration.ts"
import * as RemoteEnv from "../../../runtime/remote/RemoteEnv.ts"
import type { RemoteRun } from "../../../runtime/remote/Runs.ts"
import * as Idle from "../../../runtime/worker/Idle.ts"
import { throttlesOf } from "../../../runtime/worker/Partners.ts"
import type { Host } from "../../../runtime/worker/Run.ts"
import { background } from "../../../storage/database/Background.ts"
import * as Db from "../../../storage/database/Db.ts"
import { withTimeout } from "../../../storage/database/Timeout.ts"
import { throughOutages } from "../../../storage/database/Transient.ts"
import { withClient } from "../../api/Spoor.ts"
import { waive } from "../access/ApiKey.ts"
import { Reauthorize } from "../access/Guards.ts"
import { definitionOf, retryOf } from "../request/Declarations.ts"
import { withRequestTimeout } from "../request/Timeout.ts"
import type { Handlers } from "./Handlers.ts"

const parse = (text: string) => JSON.parse(text) as Schema.Json

const assignmentOf = (project: string, { attempt, id, maxAttempts, spec, ...run }: RemoteRun): Assignment => {
  const traceId = Trace.idOf(id, spec.traceId)
  return {
    id,
    project,
    attempt,
    maxAttempts,
    traceId,
    type: spec.type,
    queue: spec.queue,
    priority: spec.priority,
    payload: parse(run.payload),
    lease: run.run,
    enqueuedAt: new Date(run.enqueuedAt),
    traceparent: Trace.toTraceparent(id, spec),
    ...Trace.carried(spec),
    retry: spec.retry === undefined ? null : retryOf(spec.retry),
    parents: spec.after?.flatMap(({ on, ...parent }) => (on === "open" ? [] : [parent])) ?? [],
    batches: spec.batches ?? [],
    ...(throttlesOf(run).length > 0 && { throttles: throttlesOf(run) }),
    schedule: spec.schedule ? { triggered: false, ...spec.schedule, tickAt: new Date(spec.schedule.tickAt) } : null,
    context: Object.fromEntries(Object.entries(spec.context ?? {}).map(([name, text]) => [name, parse(text)])),
    timeout: spec.timeout,
    timeLeft: Math.max(0, run.left),
    limitedBy: (run.timeLeft ?? Infinity) < spec.timeout ? "deadline" : "timeout"
  }
}

const register: (env: RemoteEnv.RemoteEnv, client: Client, given: Registration) => Effect.Effect<Registered, unknown> =
  Effect.fnUntraced(function* ({ store }, client, given) {
    const { concurrency, jobTypes = [], lease = 30_000, workerId = newId() } = given
    const types = jobTypes.map((type) => (Predicate.isString(type) ? type : type.name))
    const twice = types.find((type, n) => types.indexOf(type) !== n)
    if (twice !== undefined) return yield* new InvalidInput({ message: `body.job_types: ${twice} is listed twice` })
    for (const type of types) yield* Input.decode(Definition.Name, "body.job_types", type)
    const { job_type: registered } = (yield* store.configs.current(store, client.project)).controls
    for (const type of types) {
      const actor = registered.get(type)?.definition?.actor
      if (actor === undefined) continue
      const message = `body.job_types: ${type} is a message of the actor ${actor.name}, whose state a remote worker cannot reach`
      return yield* new InvalidInput({ message })
    }
    const definitions = yield* Effect.try({
      try: () => jobTypes.flatMap((type) => (Predicate.isString(type) ? [] : [definitionOf(type)])),
      catch: (error) => error
    })
    const throttles = definitions.flatMap((definition) => definition.throttles)
    yield* Effect.fromResult(addRules(new Map(), throttles))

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

/** An empty poll is free only if it waits this long, so that a worker cannot spin without using its rate limit. */
const LONG_POLL = 1000

interface Options {
  readonly tasks: boolean
  readonly listen: boolean | Redacted.Redacted
}

/** The handlers share a `RemoteEnv`, which lasts as long as the scope. */
export const make: (
  host: Host,
  options: Options
) => Effect.Effect<Handlers<typeof endpoints, ApiError>, never, Scope.Scope> = Effect.fnUntraced(function* (
  host,
  { tasks, listen }
) {
  const opened = yield* RemoteEnv.make(host, listen)
  if (tasks) yield* Effect.orDie(background(host.client.store, Effect.retry(opened, throughOutages)))
  // `withTimeouts` would not wait for an interrupted poll to refund its request, so the limit is applied here.
  const serve = <A, E>(f: (env: RemoteEnv.RemoteEnv, client: Client) => Effect.Effect<A, E>) =>
    withRequestTimeout(
      withClient((client) => Effect.flatMap(opened, (env) => background(client.store, f(env, client)))),
      TIME_LIMIT
    )

  return {
    register: ({ payload }) =>
      serve((env, client) => withTimeout(env.store, RemoteEnv.TIMEOUT, register(env, client, payload))),

    poll: ({ payload }) => {
      const inVain = (payload.wait ?? 0) >= LONG_POLL ? waive : Effect.void
      return serve((env, { project }) =>
        Effect.map(poll(env, callerOf(project, payload.workerId), payload, Effect.flatten(Reauthorize)), (runs) => ({
          jobs: runs.map((run) => assignmentOf(project, run)),
          cursor: runs.at(-1)?.delivery ?? payload.cursor ?? null
        }))
      ).pipe(
        Effect.tap(({ jobs }) => (jobs.length === 0 ? inVain : Effect.void)),
        // Refund a poll that a proxy cuts off, or an idle worker would use up its rate limit.
        Effect.onInterrupt(() => inVain)
      )
    },

    heartbeat: ({ payload: { jobs = [], workerId } }) =>
      serve((env, client) =>
        Effect.map(heartbeat(env, client, callerOf(client.project, workerId), jobs), ({ actions, concurrency }) => ({
          concurrency,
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

    checkIdle: ({ payload: { workerId } }) =>
      serve((env, { project }) =>
        renew(env, callerOf(project, workerId), { named: [], cursor: undefined }).pipe(
          Effect.flatMap((worker) => Idle.ofRemote(env.store, project, worker)),
          Effect.map((idle) => ({ idle })),
          (check) => withTimeout(env.store, RemoteEnv.TIMEOUT, check)
        )
      ),

    deregister: ({ payload: { cursor, workerId } }) =>
      serve(({ store }, { project }) =>
        withTimeout(store, RemoteEnv.TIMEOUT, leave(store, callerOf(project, workerId), cursor))
      )
  } satisfies Handlers<typeof endpoints, ApiError>
})
