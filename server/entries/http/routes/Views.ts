/** The handlers of the routes that give the dashboard's pages what they show. */
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import { controlOf, type ProjectConfig } from "../../../../shared/engine/controls/ProjectConfig.ts"
import * as Batch from "../../../../shared/engine/jobs/Batch.ts"
import { afterEvent } from "../../../../shared/entries/http/Jobs.ts"
import type { endpoints } from "../../../../shared/entries/http/Views.ts"
import { limitsOf, UNLIMITED } from "../../../../shared/features/projects/Plan.ts"
import * as Input from "../../../../shared/Input.ts"
import { find, lookUp } from "../../../engine/jobs/Find.ts"
import * as Filter from "../../../engine/jobs/search/Filter.ts"
import * as List from "../../../engine/jobs/search/List.ts"
import type { Store } from "../../../engine/jobs/Store.ts"
import { countKept } from "../../../features/flows/Members.ts"
import { actorViews, ListQuery, MailboxQuery, mailboxView } from "../../../insight/views/Actors.ts"
import { batchViews } from "../../../insight/views/Batches.ts"
import { concerns } from "../../../insight/views/Concerns.ts"
import { withRunning } from "../../../insight/views/Figures.ts"
import { jobTypeViews, retentionViews } from "../../../insight/views/JobTypes.ts"
import { projectNames } from "../../../insight/views/Named.ts"
import { queueViews } from "../../../insight/views/Queues.ts"
import { scheduleViews } from "../../../insight/views/Schedules.ts"
import { capView, throttleViews } from "../../../insight/views/Throttles.ts"
import { dismissLost, workerViews } from "../../../insight/views/Workers.ts"
import * as Db from "../../../storage/database/Db.ts"
import { storedHistory, traceOutline } from "../../api/Dashboard.ts"
import * as Metrics from "../../api/Metrics.ts"
import { outsideTransaction, config, withConfig } from "../../api/Operator.ts"
import * as Projects from "../../api/Projects.ts"
import * as Schedules from "../../api/Schedules.ts"
import { Spoor } from "../../api/Spoor.ts"
import { asChange, type Handlers, LARGEST_PAGE, onePage, pageOf } from "./Handlers.ts"

const read = <A>(schema: Schema.ConstraintCodec<A, unknown>, query: unknown) => Input.decode(schema, "query", query)

type View<A> = (store: Store, config: ProjectConfig) => Effect.Effect<A, SqlError>

const listing = <A>(view: View<ReadonlyArray<A>>) => Effect.map(withConfig(view), onePage)

const ThrottleKey = Schema.Struct({ name: Filter.fields.throttle, key: Filter.fields.throttleKey })

export const handlers: Handlers<typeof endpoints> = {
  concerns: () => listing(concerns),
  queueViews: () => listing(queueViews),
  outline: ({ params, query }) => traceOutline(params.id, query),
  workerViews: () => listing(workerViews),

  storedEvents: ({ params, query: { cursor = "0", limit = LARGEST_PAGE } }) =>
    storedHistory(params.id, { after: Number(cursor), limit: limit + 1 }).pipe(
      Effect.map((events) => pageOf(events, limit, afterEvent))
    ),

  typeViews: ({ query }) => listing((store, config) => jobTypeViews(store, config, query.over)),

  retentionView: ({ query }) => listing((store, config) => retentionViews(store, config, query.type)),

  throttleViews: ({ query }) =>
    Effect.flatMap(read(ThrottleKey, query), (only) => listing((store, config) => throttleViews(store, config, only))),

  throttleUsage: ({ query: { name, over } }) =>
    Effect.flatMap(Metrics.throttle(name, { over }), (usage) =>
      outsideTransaction((store, project) => withRunning(store, project, name, usage))
    ),

  scheduleViews: ({ query: { cursor, id, limit = 100 } }) =>
    Effect.suspend(() =>
      id === undefined
        ? Schedules.list({ after: cursor, limit: limit + 1 })
        : Effect.map(Schedules.get(id), (one) => [one])
    ).pipe(
      Effect.flatMap((schedules) => outsideTransaction((store, project) => scheduleViews(store, project, schedules))),
      Effect.map((views) => pageOf(views, limit, (view) => view.id))
    ),

  batchViews: ({ query }) =>
    outsideTransaction(
      Effect.fnUntraced(function* (store, project) {
        const filter = { ...(yield* read(List.Query, query)), type: Batch.TYPE }
        const { jobs, nextCursor } = yield* List.search(store, project, filter)
        return { data: yield* batchViews(store, jobs), nextCursor }
      })
    ),

  batchMembers: ({ params }) =>
    outsideTransaction((store, project) =>
      Effect.flatMap(find(store, project, params.id), ({ id }) => countKept(store, id))
    ),

  actorViews: ({ query }) =>
    Effect.flatMap(read(ListQuery, query), (only) => withConfig((store, config) => actorViews(store, config, only))),

  mailboxView: ({ query }) =>
    Effect.flatMap(read(MailboxQuery, query), (only) =>
      withConfig((store, config) => mailboxView(store, config, only))
    ),

  projectOfJob: ({ params }) =>
    outsideTransaction((store) => lookUp(store, params.id)).pipe(
      Effect.map((job) => ({ project: job?.project ?? null }))
    ),

  projectNames: () =>
    Effect.zipWith(Spoor, outsideTransaction(projectNames), ({ project }, names) =>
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

  capView: ({ query: { kind, name } }) => Effect.map(config, (config) => capView(config, kind, name)),

  payloadSchema: ({ query: { type } }) =>
    Effect.map(config, (config) => ({ text: controlOf(config, "job_type", type).definition?.payloadSchema ?? null })),

  dismissLostWorker: ({ payload }) =>
    asChange(outsideTransaction((store, project) => dismissLost(store, project, payload))),

  clock: () => Effect.map(outsideTransaction(Db.now), (now) => ({ now: new Date(now) }))
}
