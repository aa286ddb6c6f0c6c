/** The handlers of the operator's routes on projects. */
import * as Effect from "effect/Effect"
import type { endpoints } from "../../../shared/http/projects.ts"
import * as Projects from "../../api/Projects.ts"
import type { Handlers } from "./Handlers.ts"
import { pageByName, pageOf } from "./pages.ts"

export const handlers: Handlers<typeof endpoints> = {
  listProjects: ({ query }) => Effect.map(Projects.list(), (all) => pageByName(all, query)),
  createProject: ({ payload: { name, ...options } }) => Projects.create(name, options),
  getProject: ({ params }) => Projects.get(params.name),
  updateProject: ({ params, payload }) => Projects.update(params.name, payload),
  listKeys: ({ params, query: { cursor, limit = Infinity } }) =>
    Effect.map(Projects.keys(params.name), (all) =>
      pageOf(all.slice(all.findIndex(({ id }) => id === cursor) + 1), limit, ({ id }) => id)
    ),
  createKey: ({ params, payload }) => Projects.createKey(params.name, payload),
  revokeKey: ({ params }) => Effect.asVoid(Projects.revokeKey(params.name, params.id))
}
