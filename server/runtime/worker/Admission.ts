/**
 * Admission decides on the candidates of a claim, which cannot start without the throttles' rules. It resolves their
 * missing throttle keys and costs, and then starts, parks or skips each.
 */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type { SqlError } from "effect/sql/SqlError"
import * as ProjectConfig from "../../../shared/engine/controls/ProjectConfig.ts"
import type { JobSpec } from "../../../shared/engine/jobs/Settings.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import type { InvalidInput } from "../../../shared/Errors.ts"
import * as Attachment from "../../../shared/features/throttles/Attachment.ts"
import { keysOf, type ResolvedKeys } from "../../../shared/features/throttles/JobPart.ts"
import * as KeyResolution from "../../../shared/features/throttles/KeyResolution.ts"
import * as Kinds from "../../../shared/features/throttles/Kinds.ts"
import { change } from "../../engine/controls/Change.ts"
import { defineFromSpecs, throttlesOf } from "../../engine/controls/Declare.ts"
import * as Cipher from "../../engine/jobs/Cipher.ts"
import { type Candidate, type Lane, mayBePicked, type Run } from "../../engine/jobs/Claim.ts"
import type { Client } from "../../engine/jobs/Client.ts"
import type { Definition } from "../../engine/jobs/Definition.ts"
import { BATCH } from "../../engine/jobs/Execute.ts"
import { payloadOf, specOf } from "../../engine/jobs/Find.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as ClearKeys from "../../features/throttles/ClearKeys.ts"
import { type Applicant, nextBatch, start } from "../../features/throttles/Start.ts"
import type { Started } from "../../features/throttles/Uncontended.ts"
import * as Db from "../../storage/database/Db.ts"
import { withTimeout } from "../../storage/database/Timeout.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import * as Streams from "../../storage/log/Streams.ts"

/** The name of a throttle whose key or cost needs a function that this process lacks. Another worker has to take the job. */
export interface Unable {
  readonly lacks: string
}

export const reject = ({ message }: InvalidInput): Applicant["first"] => ({
  _tag: "Reject",
  failure: { kind: "invalid_payload", name: "InvalidPayload", message }
})

/** A job that joins a fair queue late has no place in its key's wait queue, so it is parked before it can start. */
const accept = (config: ProjectConfig.ProjectConfig, resolved: ResolvedKeys): Applicant["first"] => {
  const isFair = Kinds.orderOf(config.rules.get(resolved.throttles[resolved.line ?? -1]?.name ?? "")) === "fair"
  return { _tag: "ResolveKeys", resolved: isFair ? { throttles: resolved.throttles } : resolved }
}

/** Whether a job has a key at this throttle, and a cost if the throttle has one. */
const isAmong = (had: ResolvedKeys["throttles"], throttle: Attachment.Stored) =>
  had.some(({ cost, name }) => name === throttle.name && (cost !== undefined || !Attachment.hasCost(throttle)))

/** Gives a test of whether a job has all of its throttle keys, as nearly every job does. It looks up each lane once. */
const resolvedUnder = (config: ProjectConfig.ProjectConfig) => {
  const required = new Map<string, ReadonlyArray<Attachment.Stored>>()
  return ({ costs, gates, spec }: Candidate) => {
    const lane = ProjectConfig.laneKey(spec)
    const throttles = required.get(lane) ?? ProjectConfig.onLane(config, spec)
    required.set(lane, throttles)
    const had = keysOf({ costs, gates })
    return had.every(({ key }) => key !== null) && throttles.every((throttle) => isAmong(had, throttle))
  }
}

/**
 * Adds the throttle keys and costs that a job lacks, because it was enqueued without its code, or before a throttle was
 * attached or given a cost. It keeps those that it has.
 */
const resolveKeys = (
  client: Client,
  config: ProjectConfig.ProjectConfig,
  definition: Definition,
  candidate: Candidate
): Effect.Effect<Applicant | Unable> => {
  const {
    costs,
    gates,
    id,
    spec: { queue, type }
  } = candidate
  const had = keysOf({ costs, gates })
  const isMissing = (throttle: Attachment.Stored) =>
    !isAmong(had, throttle) || had.some((own) => own.name === throttle.name && own.key === null)
  const [ofType, ofQueue] = [
    ProjectConfig.onType(config, type).filter(isMissing),
    ProjectConfig.onQueue(config, queue).filter(isMissing)
  ]
  const ruleOf = (name: string) => ProjectConfig.roomiestRule(config, name)
  const applying = [
    ...had.flatMap(({ cost, key, name }) => (key === null ? [] : [KeyResolution.known(name, key, ruleOf(name), cost)])),
    ...KeyResolution.stored(ofType, definition.throttles, ruleOf),
    ...KeyResolution.stored(ofQueue, throttlesOf(queue, client.queues.get(queue)), ruleOf)
  ]
  const unknown = applying.find(({ key }) => key === "unknown")
  if (unknown !== undefined) return Effect.succeed({ lacks: unknown.name })

  const text = Cipher.payloadOfRun(client.store.keyring, candidate)
  if (Result.isFailure(text)) {
    const isForOthers = text.failure instanceof Cipher.MissingKey
    return Effect.succeed(isForOthers ? { lacks: applying[0]?.name ?? "" } : { id, gates, first: reject(text.failure) })
  }
  const payload = text.success
  return Effect.match(definition.payload.read("payload", payload), {
    onFailure: (error) => ({ id, gates, first: reject(error) }),
    onSuccess: (value) => {
      const resolved = KeyResolution.throttleKeysOf(applying, {
        value: () => value,
        json: () => JSON.parse(payload) as unknown,
        sensitive: candidate.spec.sensitive
      })
      return {
        id,
        gates,
        first: Result.match(resolved, { onSuccess: (keys) => accept(config, keys), onFailure: reject })
      }
    }
  })
}

// Backfill puts a fair queue's jobs into their keys' wait queues if the enqueue did not: jobs from before the queue was
// fair, jobs whose key needs code, and retries. Claims would do it too, but a few at a time, with every other key's
// jobs stuck behind them.

interface Row extends Pick<Candidate, "id" | "gates" | "costs" | "payload" | "version"> {
  readonly data: string
}

/** The lanes that may need a backfill: those of fair queues in which admission has `passed` over a candidate. */
export const lanesToBackfill = (
  config: ProjectConfig.ProjectConfig,
  lanes: ReadonlyArray<Lane>,
  passed: ReadonlyArray<Candidate>
): ReadonlyArray<Lane> =>
  lanes.filter(
    ({ queue, type }) =>
      config.rules.has(ThrottleKey.builtIn.fair(queue)) &&
      passed.some(({ spec }) => spec.type === type && spec.queue === queue)
  )

/** The jobs to backfill near the front of a lane. Admission starts none of them, so they need no slots. */
export const backfill = (
  db: Store,
  project: string,
  { from, queue, type }: Lane
): Effect.Effect<ReadonlyArray<Candidate>, SqlError> => {
  const { schema, sql } = db
  const fair = ThrottleKey.range(project, ThrottleKey.builtIn.fair(queue)).from
  const statement = sql<Row>`
    select id, gates, costs, job.version, ${specOf(db, sql`first.data`)} as data, ${payloadOf(db, sql`first.body`)} as payload from (
      select id, gates, costs, holds, line, version, source, queue, priority from ${schema}.jobs job
      where state = 'pending' and project = ${project} and type = ${type} and queue = ${queue} and ${mayBePicked(db)}
        and (-priority, run_at, seq)
          >= (${from.rank}::integer, ${Db.timestamp(from.runAt)}::timestamptz, ${String(from.seq)}::bigint)
      order by -priority, run_at, seq limit ${BATCH}
    ) job, lateral ${Streams.first(db, sql`job.id`)} first
    where array_position(holds, 'ticket') is null
      and (line is null or not exists (select from unnest(gates) as key where starts_with(key, ${fair})))`
  return Effect.map(statement, (rows) =>
    rows.map(({ data, ...job }) => ({ ...job, spec: JSON.parse(data) as JobSpec, suspect: false }))
  )
}

export interface Admission {
  /** The candidates with the throttle keys that they lacked, or `"stale"` if it had to change the project config. */
  readonly resolve: (
    config: ProjectConfig.ProjectConfig,
    candidates: ReadonlyArray<Candidate>
  ) => Effect.Effect<ReadonlyArray<Applicant> | "stale", SqlError>
  /**
   * Calls `started` as soon as each run is recorded. Gives `false` if it stopped because the project config changed.
   */
  readonly admit: (
    config: ProjectConfig.ProjectConfig,
    worker: string,
    candidates: ReadonlyArray<Candidate>,
    started: (run: Run) => void
  ) => Effect.Effect<boolean, SqlError>
}

export const runOf = (job: Started, { payload, spec }: Candidate): Run => ({
  id: job.id,
  run: job.run,
  attempt: job.attempt,
  maxAttempts: job.maxAttempts,
  enqueuedAt: job.enqueuedAt,
  timeLeft: job.deadline === null ? null : job.deadline - (job.startedAt ?? 0),
  gates: job.gates ?? undefined,
  spec,
  payload
})

/**
 * Admits the jobs of the types that `definitionOf` knows. `queryTimeout` bounds each transaction of `admit`, since a
 * large claim can take any number of them.
 */
export const make = (
  store: Store,
  client: Client,
  definitionOf: (type: string) => Definition | undefined,
  queryTimeout?: number
): Admission => {
  const warned = new Set<string>()
  const bounded = <A>(work: Effect.Effect<A, SqlError>) =>
    queryTimeout === undefined ? work : withTimeout(store, queryTimeout, work)

  const leave = Effect.fnUntraced(function* (what: string) {
    if (!warned.has(what)) yield* Effect.logWarning(`This process lacks ${what}, so it leaves some jobs to others`)
    warned.add(what)
    return undefined
  })

  const resolveOne = (config: ProjectConfig.ProjectConfig, definition: Definition, candidate: Candidate) =>
    Effect.flatMap(resolveKeys(client, config, definition, candidate), (found) =>
      "id" in found ? Effect.succeed(found) : leave(`the key function or the cost function of throttle ${found.lacks}`)
    )

  /** Gives an applicant the keys that it needs at hashed throttles, after marking any that it makes hashed. */
  const withHashes = Effect.fnUntraced(function* (
    config: ProjectConfig.ProjectConfig,
    definition: Definition,
    candidate: Candidate,
    applicant: Applicant
  ): Effect.fn.Return<Applicant | "stale" | undefined, SqlError> {
    const { first } = applicant
    if (first?._tag === "Reject") return applicant
    const found = yield* ClearKeys.ofCandidate(store, config, definition, candidate, first?.resolved)
    if (found === "stale") return found
    if (found === undefined) return applicant
    return "lacks" in found
      ? yield* leave(`the encryption key of throttle ${found.lacks}`)
      : { ...applicant, first: accept(config, found) }
  })

  const resolve: Admission["resolve"] = Effect.fnUntraced(function* (config, candidates) {
    const specs = candidates.map(({ spec }) => spec)
    const changes = defineFromSpecs(config, specs)
    if (changes.length > 0) return yield* Effect.as(change(store, config.project, changes), "stale" as const)

    const applicants: Array<Applicant> = []
    const isResolved = resolvedUnder(config)
    for (const candidate of candidates) {
      const { gates, id, spec } = candidate
      const definition = definitionOf(spec.type)
      if (definition === undefined) continue
      const [lacked] = store.capabilities.flatMap(({ claim }) => claim?.lacks?.(spec, definition) ?? [])
      if (lacked !== undefined) {
        yield* leave(lacked)
        continue
      }
      const resolved = isResolved(candidate)
        ? { id, gates, first: undefined }
        : yield* resolveOne(config, definition, candidate)
      const mayHash = resolved !== undefined && (spec.sensitive ?? config.hashedThrottles) !== undefined
      const applicant = mayHash ? yield* withHashes(config, definition, candidate, resolved) : resolved
      if (applicant === "stale") return applicant
      if (applicant === undefined) continue
      const freezes = store.capabilities.some(({ claim }) => claim?.freezes?.(candidate, definition))
      applicants.push({ ...applicant, version: candidate.version, costs: candidate.costs, freezes })
    }
    return applicants
  })

  return {
    resolve,
    admit: Effect.fnUntraced(function* (config, worker, candidates, started) {
      const resolved = yield* bounded(resolve(config, candidates))
      if (resolved === "stale") return false
      let applicants = [...resolved]
      // In a transaction that is open already, a second batch would add its locks to those of the first.
      if (Transaction.isOpen(store, yield* Effect.context())) applicants = [...nextBatch(store, config, applicants)]
      while (applicants.length > 0) {
        const batch = applicants.splice(0, nextBatch(store, config, applicants).length)
        const jobs = yield* bounded(start(store, config, worker, batch))
        if (jobs === "stale") return false
        const byId = new Map(jobs.map((job) => [job.id, job]))
        for (const candidate of candidates) {
          const job = byId.get(candidate.id)
          if (job !== undefined) started(runOf(job, candidate))
        }
      }
      return true
    })
  }
}
