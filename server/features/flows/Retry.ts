/**
 * Manual retries within flows. A retry reopens the batches around a job, and can restore the jobs that were cancelled
 * because of it.
 */
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Iterable from "effect/Iterable"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment } from "effect/sql/Statement"
import * as Struct from "effect/Struct"
import * as Batch from "../../../shared/engine/jobs/Batch.ts"
import * as Link from "../../../shared/engine/jobs/Link.ts"
import { isFinished, type Job } from "../../../shared/engine/jobs/State.ts"
import { doomed } from "../../../shared/features/flows/Cascade.ts"
import { commands, type Reason, whyLeft } from "../../../shared/insight/views/Action.ts"
import { BATCH, changesOf, execute, executeAsSeen, lockRows } from "../../engine/jobs/Execute.ts"
import { findAll } from "../../engine/jobs/Find.ts"
import { rivalled } from "../../engine/jobs/Keys.ts"
import * as Rows from "../../engine/jobs/Rows.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import * as Edges from "./Edges.ts"

const idsOf = (jobs: ReadonlyArray<Pick<Job, "id">>) => jobs.map(({ id }) => id)

const batchesOf = (jobs: ReadonlyArray<Job>) => [...new Set(jobs.flatMap(({ batches }) => batches ?? []))]

const isUnique = ({ uniqueKey }: Job) => uniqueKey !== null

const finished = (store: Store, where: Fragment, limit = BATCH) =>
  store.sql<Job>`select ${Rows.selection(store)} from ${store.schema}.finished_jobs job where ${where} order by job.seq limit ${limit}`

/** Runs `step` on each page of finished jobs that meet a condition. */
const eachPage = Effect.fnUntraced(function* (
  store: Store,
  where: Fragment,
  step: (jobs: ReadonlyArray<Job>) => Effect.Effect<void, SqlError>
) {
  for (let after = -1; ;) {
    const page = yield* finished(store, store.sql`${where} and job.seq > ${String(after)}::bigint`)
    yield* step(page)
    const last = page[BATCH - 1]
    if (last === undefined) return
    after = last.seq
  }
})

/**
 * Locks the batches around some jobs, so that none closes before a member's retry commits. No outcome waits for these
 * locks. The outermost batches are locked first, which serialises the retries within each.
 */
const lockAround = Effect.fnUntraced(function* (store: Store, jobs: ReadonlyArray<Job>) {
  const paths = jobs.map((job) => [...(job.batches ?? []), ...(Batch.isBatch(job) ? [job.id] : [])])
  const around = new Map<string, Job>()
  for (const ids of [paths.flatMap((path) => path.slice(0, 1)), paths.flatMap((path) => path.slice(1))]) {
    if (ids.length === 0) continue
    for (const [id, batch] of (yield* lockRows(store, [...new Set(ids)], "wait")).jobs) around.set(id, batch)
  }
  return around
})

const isCancelled = (batch: Job | undefined) =>
  batch !== undefined && (batch.cancelRequested || batch.reason === "requested" || batch.state === "deleted")

const inNoCancelledBatch = ({ batches }: Job, around: ReadonlyMap<string, Job>) =>
  !batches?.some((id) => isCancelled(around.get(id)))

/** The few fields that are kept in memory for each job, since a retry may reach very many. */
export type Reached = Pick<Job, "id" | "seq" | "type" | "run" | "awaiting" | "batches">

const reached = (job: Job): Reached => Struct.pick(job, ["id", "seq", "type", "run", "awaiting", "batches"])

const forKeys = (rivals: ReadonlySet<Job>) => Array.from(rivals, (): Reason => "unique_key")

/** Retries jobs, and reopens the batches around them, which are locked. */
const revive = Effect.fnUntraced(function* (store: Store, jobs: ReadonlyArray<Job>, around: ReadonlyMap<string, Job>) {
  const rivals = yield* rivalled(store, jobs, "lock")
  const free = jobs.filter((job) => !rivals.has(job))
  const { changed: retried, left } = yield* executeAsSeen(store, free, commands.retry, (job) => whyLeft("retry", job))
  const closed = batchesOf(retried).filter((id) => around.get(id)?.finishedAt !== null)
  const reopens = closed.map((id) => ({ id, command: { _tag: "Reopen" } as const }))
  const reopened = changesOf(yield* execute(store, reopens))
  return {
    retried: retried.map(reached),
    reopened: reopened.map(({ after }) => reached(after)),
    left: [...left, ...forKeys(rivals)]
  }
})

/** The jobs that are still cancelled because of a parent. One may have been retried since its edge was read. */
const dropped = (store: Store, ids: ReadonlyArray<string>) =>
  finished(store, store.sql`id = any(${ids}::uuid[]) and reason in ('parent_failed', 'not_needed')`)

/**
 * Restores jobs that were cancelled because of a parent, except in a cancelled batch. Their descendants are restored in
 * the same round, up to `BATCH` jobs, since a level at a time would take several round trips for each job.
 */
const restoreChains = Effect.fnUntraced(function* (store: Store, heads: ReadonlyArray<string>) {
  const below = yield* Edges.below(store, heads, ["dropped"], BATCH - heads.length)
  const ids = [...heads, ...below.map(({ child }) => child)]
  const found = yield* dropped(store, ids)
  const around = yield* lockAround(store, found)
  const allowed = found.filter((job) => inNoCancelledBatch(job, around))
  // Whether a unique job can be retried is not known yet, so its children wait for the next round.
  const certain = new Set(idsOf(allowed.filter((job) => !isUnique(job))))
  const ready = new Set(heads)
  for (const { child, parent } of below) if (ready.has(parent) && certain.has(parent)) ready.add(child)
  const restorable = allowed.filter(({ id }) => ready.has(id))
  return yield* revive(store, restorable, around)
})

/** Restores the cancelled descendants of some jobs. Returns them, and the batches that were reopened for them. */
const restoreBelow = Effect.fnUntraced(function* (store: Store, roots: ReadonlyArray<string>) {
  const { schema, sql } = store
  const levels: Array<ReadonlyArray<Reached>> = []
  for (let parents = roots; parents.length > 0; parents = idsOf(levels.at(-1) ?? [])) {
    const next: Array<Reached> = []
    for (const some of Arr.chunksOf(parents, BATCH)) {
      // The inner order keeps the planner from reading every edge by the primary key, which begins with the child.
      const children = yield* sql<{ readonly id: string }>`
        select distinct child as id from (
          select child from ${schema}.edges where parent = any(${some}::uuid[]) and link = 'dropped'
          order by parent offset 0
        ) edge order by child`
      for (const heads of Arr.chunksOf(idsOf(children), BATCH)) {
        const { reopened, retried } = yield* restoreChains(store, heads)
        next.push(...retried, ...reopened)
      }
    }
    levels.push(next)
  }
  return levels.flat()
})

const isMemberOf = ({ sql }: Store, batch: string) =>
  sql`batches is not null and batches[cardinality(batches)] = ${batch}`

/** The dead letters that are directly in a batch. `only` does not apply to the batches among them. */
const deadMembers = (store: Store, batch: string, only: Fragment = store.sql`true`) =>
  store.sql`${isMemberOf(store, batch)} and state = 'dead_letter' and (type = ${Batch.TYPE} or ${only})`

const unfinishedBatches = (store: Store, batch: string) =>
  store.sql<Job>`
  select ${Rows.selection(store)} from ${store.schema}.jobs job
  where ${isMemberOf(store, batch)} and type = ${Batch.TYPE} and not cancel_requested`

export interface Options {
  /** Whether to restore the jobs that were cancelled because of these. The default is true only for a batch. */
  readonly restore?: boolean | undefined
  /** A condition that the members of a batch have to meet, on a row aliased `job`. */
  readonly only?: Fragment | undefined
}

/** What a retry has done, or would do. */
export interface Outcome {
  readonly retried: ReadonlyArray<Reached>
  /** The continuations that wait again, and the batches that open again. */
  readonly restored: ReadonlyArray<Reached>
  /** The reason for each job that was not retried. */
  readonly left: ReadonlyArray<Reason>
}

/**
 * Retries jobs that have not changed since they were read, and the failed members of batches at any depth. Flows
 * advance only after the commit, so a parent that is about to be retried cannot cancel a restored child.
 */
export const retry = (
  store: Store,
  given: ReadonlyArray<Job>,
  { only, restore }: Options = {}
): Effect.Effect<Outcome, SqlError> => {
  const all = Effect.gen(function* () {
    const rounds: Array<Effect.Success<ReturnType<typeof revive>> & { readonly restores: boolean }> = []
    const some = (jobs: ReadonlyArray<Job>, restores: boolean): Effect.Effect<void, SqlError> =>
      Effect.gen(function* () {
        const plain = jobs.filter((one) => !Batch.isBatch(one))
        rounds.push({ ...(yield* revive(store, plain, yield* lockAround(store, plain))), restores })
        for (const { id } of jobs.filter(Batch.isBatch)) {
          yield* eachPage(store, deadMembers(store, id, only), (members) => some(members, restore ?? true))
          yield* some(yield* unfinishedBatches(store, id), restore ?? true)
        }
      })
    yield* lockAround(store, given)
    yield* some(given, restore ?? false)
    const roots = rounds.flatMap((round) => (round.restores ? [...round.retried, ...round.reopened] : []))
    return {
      retried: rounds.flatMap(({ retried }) => retried),
      restored: [...rounds.flatMap(({ reopened }) => reopened), ...(yield* restoreBelow(store, idsOf(roots)))],
      left: rounds.flatMap(({ left }) => left)
    }
  })
  const isAlone = restore !== true && given.every((job) => job.batches === null && !Batch.isBatch(job))
  return isAlone ? Transaction.atomically(store, all) : Transaction.withFewLocks(store, all)
}

/** How many members, and how many continuations, a preview reads. */
const PREVIEWED = 20_000

/** The jobs themselves, with each batch's dead letters in its place. */
const withMembers = Effect.fnUntraced(function* (store: Store, given: ReadonlyArray<Job>) {
  const jobs = new Map(given.map((job) => [job.id, job]))
  // Iterating a map also visits what is added meanwhile.
  for (const { id } of Iterable.filter(jobs.values(), Batch.isBatch)) {
    if (jobs.size > PREVIEWED) break
    const dead = yield* finished(store, deadMembers(store, id), PREVIEWED + 1)
    for (const member of [...dead, ...(yield* unfinishedBatches(store, id))]) jobs.set(member.id, member)
  }
  return { jobs: [...jobs.values()].filter((job) => !Batch.isBatch(job)), isCut: jobs.size > PREVIEWED }
})

/** What `retry` would do with `restore`, read without locks. `isCut` means that the result is incomplete. */
export const preview: (
  store: Store,
  given: ReadonlyArray<Job>
) => Effect.Effect<Outcome & { readonly isCut: boolean }, SqlError> = Effect.fnUntraced(function* (store, given) {
  const members = yield* withMembers(store, given)
  const left = yield* rivalled(store, members.jobs, "peek")
  const retried = members.jobs.filter((job) => !left.has(job) && job.erasedAt === null)
  const revived = new Map<string, Job>()
  let [next, isCut] = [retried as ReadonlyArray<Job>, members.isCut]
  while (next.length > 0 && !isCut) {
    const closed = (yield* findAll(store, batchesOf(next))).filter(isFinished)
    const parents = [...next, ...closed].filter(({ id }) => !revived.has(id))
    for (const job of parents) revived.set(job.id, job)
    const edges = yield* Edges.below(store, idsOf(parents), ["dropped"], PREVIEWED)
    const children = [...new Set(edges.map(({ child }) => child))].filter((id) => !revived.has(id))
    const found = (yield* Effect.forEach(Arr.chunksOf(children, BATCH), (ids) => dropped(store, ids))).flat()
    const batches = batchesOf(found).filter((id) => !revived.has(id))
    const around = new Map((yield* findAll(store, batches)).map((batch) => [batch.id, batch]))
    const rivals = yield* rivalled(store, found, "peek")
    next = found.filter((job) => inNoCancelledBatch(job, around) && !rivals.has(job))
    isCut = edges.length === PREVIEWED || revived.size > 2 * PREVIEWED
  }
  const own = new Set(idsOf(retried))
  const restored = new Map([...revived.values(), ...next].map((job) => [job.id, job]))
  return { retried, restored: [...restored.values()].filter(({ id }) => !own.has(id)), left: forKeys(left), isCut }
})

/** The jobs that a retry would cancel again at once, because they follow a job that it does not restore. */
export const cancelledAgain = Effect.fnUntraced(function* (
  store: Store,
  { restored, retried }: Outcome
): Effect.fn.Return<ReadonlySet<string>, SqlError> {
  const revived = [...retried, ...restored]
  const ids = new Set(idsOf(revived))
  const awaited = new Set(revived.flatMap(({ awaiting }) => awaiting ?? []).map((link) => Link.decode(link).id))
  const others = [...awaited].filter((id) => !ids.has(id))
  const rows = new Map((yield* findAll(store, others)).map((job) => [job.id, job]))
  return doomed(revived, new Map(others.map((id) => [id, rows.get(id)])))
})
