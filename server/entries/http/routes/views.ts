/** The handlers of the routes that give the dashboard's pages what they show. */
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import { controlOf, type Rulebook } from "../../../../shared/engine/controls/Rulebook.ts"
import * as Batch from "../../../../shared/engine/jobs/Batch.ts"
import { afterEvent } from "../../../../shared/entries/http/jobs.ts"
import type { endpoints } from "../../../../shared/entries/http/views.ts"
import { limitsOf, UNLIMITED } from "../../../../shared/features/projects/Plan.ts"
import * as Id from "../../../../shared/Id.ts"
import * as Input from "../../../../shared/Input.ts"
import { find, findAll } from "../../../engine/jobs/find.ts"
import * as Filter from "../../../engine/jobs/search/Filter.ts"
import * as List from "../../../engine/jobs/search/list.ts"
import type { Store } from "../../../engine/jobs/Store.ts"
import { countKept } from "../../../features/flows/members.ts"
import { batchViews } from "../../../insight/views/batches.ts"
import { concerns } from "../../../insight/views/concerns.ts"
import { withRunning } from "../../../insight/views/figures.ts"
import { jobTypeViews } from "../../../insight/views/jobTypes.ts"
import { projectNames } from "../../../insight/views/named.ts"
import { queueViews } from "../../../insight/views/queues.ts"
import { scheduleViews } from "../../../insight/views/schedules.ts"
import { capView, throttleViews } from "../../../insight/views/throttles.ts"
import { dismissLost, workerViews } from "../../../insight/views/workers.ts"
import * as Db from "../../../storage/database/Db.ts"
import { storedHistory, traceOutline } from "../../api/dashboard.ts"
import * as Metrics from "../../api/Metrics.ts"
import { apart, rulebook } from "../../api/operate.ts"
import * as Projects from "../../api/Projects.ts"
import * as Schedules from "../../api/Schedules.ts"
import { Spoor } from "../../api/Spoor.ts"
import { type Handlers, LARGEST_PAGE, onePage, pageOf } from "./Handlers.ts"

const read = <A>(schema: Schema.ConstraintCodec<A, unknown>, query: unknown) => Input.decode(schema, "query", query)

const listing = <A>(view: (store: Store, book: Rulebook) => Effect.Effect<ReadonlyArray<A>, SqlError>) =>
  apart((store, project) => Effect.flatMap(store.rulebooks.current(store, project), (book) => view(store, book))).pipe(
    Effect.map(onePage)
  )

const Gate = Schema.Struct({ name: Filter.fields.throttle, key: Filter.fields.throttleKey })

export const handlers: Handlers<typeof endpoints> = {
  concerns: () => listing(concerns),
  queueViews: () => listing(queueViews),
  outline: ({ params, query }) => traceOutline(params.id, query),
  workerViews: () => listing(workerViews),

  storedEvents: ({ params, query: { cursor = "0", limit = LARGEST_PAGE } }) =>
    storedHistory(params.id, { after: Number(cursor), limit: limit + 1 }).pipe(
      Effect.map((events) => pageOf(events, limit, afterEvent))
    ),

  typeViews: ({ query }) => listing((store, book) => jobTypeViews(store, book, query.over)),

  throttleViews: ({ query }) =>
    Effect.flatMap(read(Gate, query), (only) => listing((store, book) => throttleViews(store, book, only))),

  throttleUsage: ({ query: { name, over } }) =>
    Effect.flatMap(Metrics.throttle(name, { over }), (usage) =>
      apart((store, project) => withRunning(store, project, name, usage))
    ),

  scheduleViews: ({ query: { cursor, id, limit = 100 } }) =>
    Effect.suspend(() =>
      id === undefined
        ? Schedules.list({ after: cursor, limit: limit + 1 })
        : Effect.map(Schedules.get(id), (one) => [one])
    ).pipe(
      Effect.flatMap((schedules) => apart((store, project) => scheduleViews(store, project, schedules))),
      Effect.map((views) => pageOf(views, limit, (view) => view.id))
    ),

  batchViews: ({ query }) =>
    apart(
      Effect.fnUntraced(function* (store, project) {
        const filter = { ...(yield* read(List.Query, query)), type: Batch.TYPE }
        const { jobs, nextCursor } = yield* List.search(store, project, filter)
        return { data: yield* batchViews(store, jobs), nextCursor }
      })
    ),

  batchMembers: ({ params }) =>
    apart((store, project) => Effect.flatMap(find(store, project, params.id), ({ id }) => countKept(store, id))),

  projectOfJob: ({ params }) =>
    apart((store) => findAll(store, Arr.fromNullishOr(Id.parse(params.id)))).pipe(
      Effect.map((jobs) => ({ project: jobs.find(({ state }) => state !== "deleted")?.project ?? null }))
    ),

  projectNames: () =>
    Effect.zipWith(Spoor, apart(projectNames), ({ project }, names) =>
      onePage([...new Set([project, ...names])].toSorted())
    ),

  planViews: () =>
    Effect.map(Projects.plans(), (plans) =>
      onePage(
        [...Object.keys(plans), UNLIMITED].map((name) => ({
          name,
          limits: limitsOf(plans, { plan: name, overrides: {} })
        }))
      )
    ),

  capView: ({ query: { kind, name } }) => Effect.map(rulebook, (book) => capView(book, kind, name)),

  payloadSchema: ({ query: { type } }) =>
    Effect.map(rulebook, (book) => ({ text: controlOf(book, "job_type", type).definition?.payloadSchema ?? null })),

  dismissLostWorker: ({ payload }) =>
    Effect.map(
      apart((store, project) => dismissLost(store, project, payload)),
      (changed) => ({ changed })
    ),

  clock: () => Effect.map(apart(Db.now), (now) => ({ now: new Date(now) }))
}
