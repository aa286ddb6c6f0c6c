/**
 * Makes jobs of a project's requests from SQL, in order. A request is deleted in the transaction that stores its job, so
 * it makes exactly one. If it is refused or a duplicate, that job is ended at once, with the reason.
 *
 * A request that needs a lock which an open transaction has is `deferred`: it is left for a later step, and so are the
 * requests that must be stored after it.
 */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type { SqlError } from "effect/sql/SqlError"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import type { Failure } from "../../../shared/engine/jobs/Failure.ts"
import type { NewJob } from "../../../shared/engine/jobs/NewJob.ts"
import * as Id from "../../../shared/Id.ts"
import * as Json from "../../../shared/Json.ts"
import * as Limits from "../../../shared/Limits.ts"
import * as Cipher from "../../engine/jobs/Cipher.ts"
import { type Client, neutralClient } from "../../engine/jobs/Client.ts"
import { type EnqueueError, newId } from "../../engine/jobs/Enqueue.ts"
import { execute } from "../../engine/jobs/Execute.ts"
import { findAll } from "../../engine/jobs/Find.ts"
import { insert } from "../../engine/jobs/Insert.ts"
import * as Keys from "../../engine/jobs/Keys.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Locks from "../../storage/database/Locks.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { codeOf } from "../../storage/database/Transient.ts"
import * as Log from "../../storage/log/Read.ts"
import * as Streams from "../../storage/log/Streams.ts"
import { drafter, payloadOf, recordOf, type Request } from "./Request.ts"

interface Drafted {
  readonly request: Request
  readonly job: NewJob
}

type Refusal = Exclude<EnqueueError, SqlError>

/** What one step has found so far. */
interface Step {
  readonly client: Client
  readonly config: ProjectConfig
  /** Refused and duplicate requests. Each is stored as a job that ends at once. */
  readonly ended: Array<{ readonly job: NewJob; readonly failure: Failure; readonly isDuplicate: boolean }>
  /** The limits that have refused a single job, and so would refuse the later ones too. */
  readonly reached: Array<Refusal>
  readonly deferred: Set<Request>
  /** The ties of the deferred requests. A later request that shares one is deferred too. */
  readonly ties: Set<string>
}

const end = ({ config, ended }: Step, request: Request, job: NewJob | undefined, why: Omit<Failure, "kind">) =>
  void ended.push({
    job: recordOf(config, request, job?.spec.uniqueKey),
    failure: { kind: "error", ...why },
    isDuplicate: why.name === "Duplicate"
  })

const refuse = (step: Step, request: Request, job: NewJob | undefined, { _tag, message }: Refusal) =>
  end(step, request, job, { name: _tag, message })

const skip = (step: Step, { job, request }: Drafted, jobId: string) =>
  end(step, request, job, { name: "Duplicate", message: `Job ${jobId} has its key`, fields: { jobId } })

/** A request's ties: its transaction, ids and keys. Two requests that share a tie have to be stored in order. */
const tiesOf = ({ rules }: ProjectConfig, { job: { id, spec }, request }: Drafted) => [
  `transaction ${request.tx}`,
  ...[id, ...(spec.after ?? []).map((parent) => parent.id)].map((job) => `job ${job}`),
  ...(spec.idempotencyKey === undefined ? [] : [`idempotency ${spec.idempotencyKey}`]),
  ...(spec.uniqueKey === undefined ? [] : [`unique ${spec.type}\0${spec.uniqueKey}`]),
  ...(spec.throttles ?? [])
    .filter(({ name, serial }) => serial ?? rules.get(name)?.onLimit === "refuse")
    .map(({ key, name }) => `throttle ${name}\0${key}`)
]

const defer = (step: Step, one: Drafted) => {
  step.deferred.add(one.request)
  for (const tie of tiesOf(step.config, one)) step.ties.add(tie)
}

const followsDeferred = ({ config, ties }: Step, one: Drafted) =>
  ties.size > 0 && tiesOf(config, one).some((tie) => ties.has(tie))

const appliesTo = ({ spec }: NewJob, limit: Refusal) =>
  limit._tag === "ThrottleRefused"
    ? spec.throttles?.some(({ key, name }) => name === limit.throttle && key === limit.key) === true
    : limit._tag === "QuotaExceeded"

/** A lock that was not free, or an id that another enqueue has just taken. A later step finds out what became of it. */
const isContention = (error: SqlError) => ["55P03", "23505"].includes(codeOf(error))

/** Stores jobs in one write. That is all or none, so if it is refused, each half is tried in turn. */
const storeAll: (step: Step, given: ReadonlyArray<Drafted>) => Effect.Effect<void, SqlError> = Effect.fnUntraced(
  function* (step, given) {
    const { enqueuer, store } = step.client
    const ids = new Set(given.map(({ job }) => job.id))
    // Within one write, a parent would be taken for part of a flow, which knows its children from the start.
    if (given.length > 1 && given.some(({ job }) => job.spec.after?.some(({ id }) => ids.has(id))))
      return yield* storeHalves(step, given)
    const isKeyed = given.some(({ job }) => Keys.isKeyed(job))
    const each = given.map(({ job }) => [job])
    const decisions = isKeyed ? yield* Keys.admitGroup(store, each, 1) : []
    const [now, later]: [Array<Drafted>, Array<Drafted>] = [[], []]
    for (const [n, one] of given.entries()) {
      const decision = decisions[n]
      const obstacle = decision !== undefined && Result.isFailure(decision) ? decision.failure : undefined
      const limit = step.reached.find((reached) => appliesTo(one.job, reached))
      if (typeof obstacle === "string" || followsDeferred(step, one)) defer(step, one)
      // It repeats the key of an earlier one of these, which may yet be refused.
      else if (obstacle !== undefined && ids.has(obstacle.jobId)) later.push(one)
      else if (obstacle !== undefined) skip(step, one, obstacle.jobId)
      else if (limit !== undefined) refuse(step, one.request, one.job, limit)
      else now.push(one)
    }

    const [first] = now
    if (first !== undefined) {
      const jobs = now.map(({ job }) => job)
      // A savepoint, so that a wait for a lock that times out spares the transaction.
      const result = yield* Effect.result(store.sql.withTransaction(enqueuer(step.config, jobs)))
      if (Result.isSuccess(result)) {
        for (const [n, one] of now.entries()) {
          const id = result.success.ids[n] ?? one.job.id
          if (id !== one.job.id) skip(step, one, id)
        }
      } else if (result.failure._tag === "SqlError" && !isContention(result.failure)) {
        return yield* result.failure
      } else if (now.length > 1) {
        yield* storeHalves(step, now)
      } else if (result.failure._tag === "SqlError") {
        defer(step, first)
      } else {
        // A limit that refuses a costly job may still have room for a cheaper one.
        if (!first.job.spec.throttles?.some(({ cost = 1 }) => cost > 1)) step.reached.push(result.failure)
        refuse(step, first.request, first.job, result.failure)
      }
    }
    if (later.length > 0) yield* storeAll(step, later)
  }
)

const storeHalves = (step: Step, all: ReadonlyArray<Drafted>) =>
  Effect.andThen(storeAll(step, all.slice(0, all.length >> 1)), storeAll(step, all.slice(all.length >> 1)))

/** Leaves a request for a process that has the encryption key that it needs. */
const deferForKey = ({ deferred, ties }: Step, request: Request) => {
  deferred.add(request)
  ties.add(`transaction ${request.tx}`).add(`job ${request.id}`)
}

/** What an id was first used for. */
interface Content {
  readonly project: string
  readonly type: string
  readonly payload: string
  readonly lacksKey?: boolean
}

/**
 * Leaves out the requests that repeat an id that their caller chose. One that differs from what has the id is refused,
 * under a new id, and so is one whose job has been deleted. An erased job has no payload left to differ from.
 */
const withoutResends = Effect.fnUntraced(function* (step: Step, requests: ReadonlyArray<Request>) {
  const { project, store } = step.client
  const chosen = new Set(requests.flatMap(({ id, options }) => (options.includes('"id":') ? id : [])))
  if (chosen.size === 0) return requests
  const rows = yield* store.sql<Log.Row & { readonly stream: string; readonly project: string }>`
    select stream, project, type, data::text as data, body from ${Streams.firstOfEach(store, [...chosen])} event`
  const contents = new Map<string, Content>(
    rows.map((row) => {
      const stored = Log.jobFields<"Enqueued">(row)
      const event = Cipher.decryptEvent(store.keyring, row.stream, stored)
      const { payload, type } = Result.getOrElse(event, () => Cipher.showEvent(store.keyring, row.stream, stored))
      const lacksKey = Result.isFailure(event) && event.failure instanceof Cipher.MissingKey
      return [row.stream, { project: row.project, type, payload, lacksKey }]
    })
  )
  const jobs = new Map((yield* findAll(store, [...contents.keys()])).map((job) => [job.id, job]))
  return requests.filter((request) => {
    const { id, type } = request
    if (!chosen.has(id)) return true
    const [payload, first, job] = [payloadOf(request), contents.get(id), jobs.get(id)]
    if (first === undefined) {
      contents.set(id, { project, type, payload })
      return true
    }
    const mayRepeat = first.project === project && first.type === type && job?.state !== "deleted"
    if (mayRepeat && first.lacksKey) deferForKey(step, request)
    else if (!mayRepeat || (job?.erasedAt == null && Json.canonical(first.payload) !== Json.canonical(payload))) {
      const message = `options.id: ${id} was used for something else. Each new request needs a new id`
      end(step, { ...request, id: newId() }, undefined, { name: "IdempotencyConflict", message })
    }
    return false
  })
})

/** A page ends with the request that takes it past this many bytes of payload. */
const PAGE_BYTES = 4_000_000

const transactionsOf = (requests: Iterable<Request>) => [...new Set(Array.from(requests, ({ tx }) => tx))]

/** The requests after `after`, except for those of the transactions that have one deferred. */
const readPage = ({ client: { project, store }, deferred }: Step, after: number, size: number) => store.sql<Request>`
  select seq::float8, id, tx::text, ${Db.millis(store, "at")} as at, type, payload, options::text from (
    select *, sum(octet_length(payload)) over (order by seq) - octet_length(payload) as bytes_before from (
      select * from ${store.schema}.enqueue_requests
      where project = ${project} and seq > ${String(after)}::bigint
        and tx::text <> all(${transactionsOf(deferred)}::text[])
      order by seq limit ${size}
    ) request
  ) request where bytes_before < ${PAGE_BYTES} order by request.seq`

/** Adds ties for the parents that `readPage` skipped with a deferred transaction, so that their children are deferred too. */
const tieToUnread = Effect.fnUntraced(function* (
  { client: { store }, deferred, ties }: Step,
  drafted: ReadonlyArray<Drafted>
) {
  const parents = drafted.flatMap(({ job }) => job.spec.after?.flatMap(({ id }) => Id.parse(id) ?? []) ?? [])
  if (deferred.size === 0 || parents.length === 0) return
  const unread = yield* store.sql<{ readonly id: string }>`
    select id from ${store.schema}.enqueue_requests
    where id = any(${parents}::uuid[]) and tx::text = any(${transactionsOf(deferred)}::text[])`
  for (const { id } of unread) ties.add(`job ${id}`)
})

/** Gives whether any request of the page was taken. */
const takePage = Effect.fnUntraced(function* (step: Step, page: ReadonlyArray<Request>) {
  const { client, config, ended, deferred } = step
  const { project, store } = client
  const draft = drafter(client, config)
  // Even a refusal would store their payloads in clear.
  const needsKeys = (request: Request) => store.keyring === undefined && Cipher.needsKeys(config, request)
  for (const request of page.filter(needsKeys)) deferForKey(step, request)
  const drafted: Array<Drafted> = []
  const own = page.filter((request) => !deferred.has(request))
  for (const request of yield* withoutResends(step, own)) {
    const result = yield* Effect.result(draft(request))
    if (Result.isSuccess(result)) drafted.push({ request, job: result.success })
    else if (result.failure._tag === "SqlError") return yield* result.failure
    else refuse(step, request, undefined, result.failure)
  }
  yield* tieToUnread(step, drafted)
  yield* storeAll(step, drafted)
  yield* insert(
    store,
    ended.map(({ job }) => job)
  )
  yield* execute(
    store,
    ended.map(({ job, ...why }) => ({ id: job.id, command: { _tag: "Reject", ...why } }))
  )
  const taken = page.flatMap((request) => (deferred.has(request) ? [] : String(request.seq)))
  yield* store.sql`delete from ${store.schema}.enqueue_requests where project = ${project} and seq = any(${taken}::bigint[])`
  return taken.length > 0
})

/** The caller's transaction may hold a lock for minutes, and Spoor's own hold one for milliseconds. */
const LOCK_TIMEOUT = "50ms"

/** Makes jobs of up to `size` requests, and returns whether it made progress. A lock admits one process per project. */
export const take: (client: Client, store: Store, project: string, size: number) => Effect.Effect<boolean, SqlError> =
  Effect.fnUntraced(
    function* (own, store, project, size) {
      const { isFree } = Db.only(
        yield* store.sql<{ readonly isFree: boolean }>`
          select pg_try_advisory_xact_lock(${Locks.keyOf(store, ["requests", project])}) as "isFree",
            set_config('lock_timeout', ${LOCK_TIMEOUT}, true)`
      )
      if (!isFree) return false
      const client = { ...neutralClient(own, store, project), defaults: {}, limits: Limits.defaults }
      const config = yield* store.configs.current(store, project)
      const step: Step = { client, config, ended: [], reached: [], deferred: new Set(), ties: new Set() }
      for (let after = 0; ;) {
        const page = yield* readPage(step, after, size)
        const last = page.at(-1)
        if (last === undefined) return false
        if (yield* takePage(step, page)) return true
        after = last.seq
      }
    },
    (effect, _, store) => Transaction.atomically(store, effect)
  )
