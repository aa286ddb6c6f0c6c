/** The handlers of the routes that search for jobs, and act on them in bulk. */
import * as Effect from "effect/Effect"
import type { JobSummary } from "../../../../shared/engine/jobs/Info.ts"
import type { endpoints, published } from "../../../../shared/entries/http/Actions.ts"
import { CALL_ID } from "../../../../shared/entries/http/Request.ts"
import type { Seen } from "../../../../shared/insight/views/Action.ts"
import type { Action } from "../../../../shared/insight/views/Search.ts"
import { find } from "../../../engine/jobs/Find.ts"
import type { Search } from "../../../engine/jobs/search/Filter.ts"
import { refusePartial } from "../../../engine/jobs/search/Hidden.ts"
import type { Store } from "../../../engine/jobs/Store.ts"
import * as Bulk from "../../../insight/views/Bulk.ts"
import { compare } from "../../../insight/views/Figures.ts"
import { findNamed } from "../../../insight/views/Named.ts"
import { relatives } from "../../../insight/views/Relatives.ts"
import { searchJobs } from "../../api/Dashboard.ts"
import * as Erasing from "../../api/Erasing.ts"
import * as Jobs from "../../api/Jobs.ts"
import { outsideTransaction, withConfig, withSearch } from "../../api/Operator.ts"
import { type Handlers, onePage } from "./Handlers.ts"

const asStored = ({ finishedAt, ...job }: Pick<JobSummary, keyof Seen>): Seen => ({
  ...job,
  finishedAt: finishedAt?.getTime() ?? null
})

const withSearchFor = <A, E>(
  action: Action,
  filter: unknown,
  f: (store: Store, search: Search) => Effect.Effect<A, E>
) =>
  withSearch(filter, (store, search) =>
    Effect.andThen(action === "erase" ? refusePartial(store, search) : Effect.void, f(store, search))
  )

export const handlers: Handlers<typeof endpoints> = {
  searchJobs: ({ query }) => searchJobs(query),
  countMatches: ({ query }) => Jobs.estimate(query),
  compareWithCharts: ({ query }) => withSearch(query, compare),
  findNamed: ({ query }) => withConfig((store, config) => findNamed(store, config, query.text)),
  deadLetters: ({ query }) => Effect.map(Jobs.deadLetters(query), onePage),
  relatives: ({ params }) =>
    outsideTransaction((store, project) =>
      Effect.flatMap(find(store, project, params.id), (job) => relatives(store, job))
    ),
  selectForBulk: ({ params, query }) =>
    withSearchFor(params.action, query, (store, search) => Bulk.select(store, params.action, search)),
  stepBulk: ({ params, payload: { cursor, filter, ...options } }) =>
    withSearchFor(params.action, filter, (store, search) =>
      Bulk.step(store, params.action, search, cursor, { ...options, isConfirmed: true })
    ),
  selectSeen: ({ params, payload }) =>
    outsideTransaction((store, project) => Bulk.selectSeen(store, params.action, project, payload.seen.map(asStored))),
  actOnSeen: ({ params, payload: { seen, ...options } }) =>
    outsideTransaction((store, project) => Bulk.actOnSeen(store, params.action, project, seen.map(asStored), options))
}

export const publishedHandlers: Handlers<typeof published> = {
  eraseJobs: ({ payload: { cursor, ...filter } }) => Erasing.step(filter, cursor),
  retryJobs: ({ payload: { cursor, restore, ...filter }, request }) =>
    withSearch(filter, (store, search) =>
      Bulk.refuseUnfiltered(search).pipe(
        Effect.andThen(
          Bulk.step(store, "retry", search, cursor, { restore, callId: request.headers[CALL_ID] || undefined })
        ),
        Effect.map(({ changed, nextCursor, restored = 0 }) => ({ retried: changed, restored, nextCursor }))
      )
    )
}
