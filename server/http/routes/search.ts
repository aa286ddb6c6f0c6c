/** The handlers of the routes that find jobs, and act on all that they find. */
import * as Effect from "effect/Effect"
import type { endpoints } from "../../../shared/http/search.ts"
import * as Jobs from "../../api/Jobs.ts"
import { apart } from "../../api/operate.ts"
import { withSearch } from "../../api/searching.ts"
import { find } from "../../jobs/find.ts"
import * as Bulk from "../../views/bulk.ts"
import { relatives } from "../../views/relatives.ts"
import { answer } from "../answer.ts"
import type { Handlers } from "./Handlers.ts"
import { onePage } from "./pages.ts"

export const handlers: Handlers<typeof endpoints> = {
  search: ({ query }) => answer(Jobs.search(query)),
  estimate: ({ query }) => answer(Jobs.estimate(query)),
  deadLetters: ({ query }) => answer(Effect.map(Jobs.deadLetters(query), onePage)),
  relatives: ({ params }) =>
    answer(apart((store, project) => Effect.flatMap(find(store, project, params.id), (job) => relatives(store, job)))),
  select: ({ params, query }) =>
    answer(withSearch(query, (store, search) => Bulk.select(store, params.action, search))),
  bulk: ({ params, payload: { cursor, filter } }) =>
    answer(withSearch(filter, (store, search) => Bulk.step(store, params.action, search, cursor)))
}
