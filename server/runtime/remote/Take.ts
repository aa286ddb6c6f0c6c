/** One poll's claims: a local worker's steps, with the free slots counted in the database. */
import * as Effect from "effect/Effect"
import * as Random from "effect/Random"
import type { SqlError } from "effect/sql/SqlError"
import * as ProjectConfig from "../../../shared/engine/controls/ProjectConfig.ts"
import * as Slots from "../../../shared/engine/controls/Slots.ts"
import type { QueueOrder } from "../../../shared/engine/controls/Turns.ts"
import { SUSPECT_CRASHES } from "../../../shared/engine/jobs/State.ts"
import { mayRun } from "../../engine/jobs/Cipher.ts"
import { type Candidate, claim, type Run } from "../../engine/jobs/Claim.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Transaction from "../../storage/database/Transaction.ts"
import { lanesToBackfill, backfill } from "../worker/Admission.ts"
import * as Lanes from "../worker/Lanes.ts"
import { heads } from "../worker/Poller.ts"
import type { Worker } from "../worker/Registration.ts"
import type { RemoteEnv } from "./RemoteEnv.ts"
import * as Runs from "./Runs.ts"

/** What a poll asks for. `started` is called for each run once it is recorded. */
export interface Request {
  readonly worker: Worker
  readonly capacity: number
  readonly order: QueueOrder
  readonly started: (run: Run) => void
}

/** `none`: no job is ready for the worker. `unable`: it is paused or full. `stale`: the project config has changed. */
export type Taken = "some" | "none" | "unable" | "stale"

interface Capacity {
  readonly free: number
  /** Whether it runs no job that keeps crashing, and so could take one. */
  readonly suspects: boolean
}

/** The share lock keeps the worker from being removed as its jobs start. One that is leaving has a concurrency of 0. */
const capacityOf = Effect.fnUntraced(function* (store: Store, config: ProjectConfig.ProjectConfig, worker: Worker) {
  const { schema, sql } = store
  const { id } = worker
  const override = Slots.overrideOf(config, worker)?.concurrency ?? null
  yield* Runs.lockWorker(store, id)
  const [capacity] = yield* sql<Capacity>`
    select case when concurrency = 0 then 0 else greatest(0, coalesce(${override}::integer, concurrency) - held) end as free, suspects
    from (select concurrency from ${schema}.workers where id = ${id}::uuid for key share) worker, (
      select count(*)::integer as held, coalesce(bool_and(crashes < ${SUSPECT_CRASHES}), true) as suspects
      from ${schema}.jobs where state = 'processing' and worker = ${id}::uuid
    ) jobs`
  return capacity ?? { free: 0, suspects: false }
})

/**
 * Starts runs within the worker's capacity, in one transaction. A claim and an admission need one each, since throttle
 * keys are locked before rows.
 */
const startRuns = <A extends { readonly runs: ReadonlyArray<Run> }>(
  store: Store,
  { started, worker }: Request,
  config: ProjectConfig.ProjectConfig,
  start: (capacity: Capacity) => Effect.Effect<A | undefined, SqlError>
) =>
  Effect.flatMap(capacityOf(store, config, worker), start).pipe(
    Effect.tap((found) => Runs.record(store, worker, found?.runs ?? [])),
    (writes) => Transaction.atomically(store, writes),
    Effect.tap((found) => Effect.sync(() => found?.runs.forEach(started)))
  )

const admit = (
  { admission, store }: RemoteEnv,
  request: Request,
  config: ProjectConfig.ProjectConfig,
  choose: (capacity: Capacity) => ReadonlyArray<Candidate>
) =>
  startRuns(store, request, config, (capacity) => {
    const runs: Array<Run> = []
    const admitting = admission.admit(config, request.worker.id, choose(capacity), (run) => void runs.push(run))
    return Effect.map(admitting, (isDone) => ({ runs, isDone }))
  })

const fitting = (candidates: ReadonlyArray<Candidate>, { free, suspects }: Capacity) => {
  const allowed = suspects ? candidates.find(({ suspect }) => suspect) : undefined
  return candidates.filter((candidate) => !candidate.suspect || candidate === allowed).slice(0, free)
}

/**
 * One claim and its admission. `short`: slots are left, which another claim may fill. `spent`: the claim took all the
 * jobs that it could, although admission may have started none of them.
 */
const round = Effect.fnUntraced(function* (
  env: RemoteEnv,
  request: Request,
  config: ProjectConfig.ProjectConfig,
  lanes: Lanes.Lanes
): Effect.fn.Return<Exclude<Taken, "some"> | "short" | "spent", SqlError> {
  const { store } = env
  const { id: worker, project } = request.worker
  const offered = lanes.offer(config, request.capacity, () => request.capacity)
  if (offered.length === 0) return "none"
  let slots = 0
  const found = yield* startRuns(store, request, config, ({ free, suspects }) => {
    slots = Math.min(free, request.capacity)
    const within = offered.map((lane) => ({ ...lane, capacity: slots }))
    return slots === 0
      ? Effect.undefined
      : claim(store, { project, worker, revision: config.revision, lanes: within, slots, suspects })
  })
  if (found === undefined) return "unable"
  if (found.revision !== config.revision) return "stale"
  const isShort = lanes.advance(offered, slots, found.lanes)

  const { candidates } = found
  const admitted =
    candidates.length > 0 ? yield* admit(env, request, config, (capacity) => fitting(candidates, capacity)) : undefined
  const passed = candidates.filter(({ id }) => !admitted?.runs.some((run) => run.id === id))
  for (const lane of lanesToBackfill(config, offered, passed)) {
    const late = yield* backfill(store, project, lane)
    yield* admit(env, request, config, () => late)
  }
  if (admitted?.isDone === false) return "stale"
  return isShort ? "short" : "spent"
})

/** Starts what jobs there are for a worker. When there are none, that costs one statement. */
export const take: (env: RemoteEnv, request: Request) => Effect.Effect<Taken, SqlError> = Effect.fnUntraced(
  function* (env, request) {
    const { store } = env
    const { order, worker } = request
    const rows = yield* heads(store, worker.project, worker.types)
    const config = yield* store.configs.at(store, worker.project, rows.find(({ type }) => type === null)?.revision ?? 0)
    if (ProjectConfig.pauseOfWorker(config, worker) !== undefined) return "unable"

    // No server remembers whose turn it was, so each queue begins at a random point of its stride.
    const random = yield* Random.Random
    const lanes = Lanes.make(order, worker.queues?.map((name) => ({ name })) ?? [], () => random.nextDoubleUnsafe())
    for (const { type, ...head } of rows) if (type !== null) lanes.open({ type, ...head })
    lanes.keep((lane) => mayRun(store, config, lane.type) && Lanes.isOpenTo(config, worker, lane))
    let { capacity } = request
    const started = (run: Run) => {
      capacity--
      request.started(run)
    }
    for (;;) {
      const taken = yield* round(env, { ...request, capacity, started }, config, lanes)
      if (taken === "short") continue
      if (capacity < request.capacity) return "some"
      if (taken !== "spent") return taken
    }
  }
)
