/** The handlers of the operator's routes on projects. */
import * as Effect from "effect/Effect"
import type { endpoints, forDashboard } from "../../../../shared/entries/http/Projects.ts"
import * as Input from "../../../../shared/Input.ts"
import { issueKey } from "../../api/ApiKeys.ts"
import { outsideTransaction } from "../../api/Operator.ts"
import * as Projects from "../../api/Projects.ts"
import { host, type Spoor } from "../../api/Spoor.ts"
import { requireRevealIfAsked } from "../access/Guards.ts"
import { type Handlers, pageByName, pageOf } from "./Handlers.ts"

/** A key gets the real values, so where a job may have sensitive ones, making a key is as good as revealing them all. */
const mayMakeKey = Effect.fnUntraced(function* (project: string) {
  const name = yield* Input.decode(Input.ProjectName, "project", project)
  const config = yield* outsideTransaction((store) => store.configs.current(store, name))
  yield* requireRevealIfAsked(config, "make an API key in a project with sensitive job types")
})

const byName: Handlers<typeof endpoints> = {
  listProjects: ({ query }) => Effect.map(Projects.list(), (all) => pageByName(all, query)),
  createProject: ({ payload: { name, ...options } }) => Projects.create(name, options),
  getProject: ({ params }) => Projects.get(params.name),
  updateProject: ({ params, payload }) => Projects.update(params.name, payload),
  listKeys: ({ params, query: { cursor, limit = Infinity } }) =>
    Effect.map(Projects.keys(params.name), (all) =>
      pageOf(all.slice(all.findIndex(({ id }) => id === cursor) + 1), limit, ({ id }) => id)
    ),
  createKey: ({ params, payload }) => Effect.andThen(mayMakeKey(params.name), Projects.createKey(params.name, payload)),
  revokeKey: ({ params }) => Effect.asVoid(Projects.revokeKey(params.name, params.id))
}

const current = <A, E>(handle: (params: { readonly name: string }) => Effect.Effect<A, E, Spoor>) =>
  Effect.flatMap(host, ({ client }) => handle({ name: client.project }))

export const handlers: Handlers<typeof endpoints> & Handlers<typeof forDashboard> = {
  ...byName,
  getCurrentProject: (asked) => current((params) => byName.getProject({ ...asked, params })),
  updateCurrentProject: (asked) => current((params) => byName.updateProject({ ...asked, params })),
  listCurrentKeys: (asked) => current((params) => byName.listKeys({ ...asked, params })),
  createCurrentKey: ({ payload: { seed, ...options } }) =>
    current(({ name }) => Effect.andThen(mayMakeKey(name), issueKey(name, options, seed))),
  revokeCurrentKey: (asked) => current(({ name }) => byName.revokeKey({ ...asked, params: { ...asked.params, name } }))
}
