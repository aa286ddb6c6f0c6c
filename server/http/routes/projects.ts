/** The handlers of the operator's routes on projects. */
import * as Effect from "effect/Effect"
import type { endpoints } from "../../../shared/http/projects.ts"
import * as Projects from "../../api/Projects.ts"
import { answer } from "../answer.ts"
import type { Handlers } from "./Handlers.ts"
import { onePage } from "./pages.ts"

export const handlers: Handlers<typeof endpoints> = {
  projects: () => answer(Effect.map(Projects.list, onePage)),
  createProject: ({ payload: { name, ...options } }) => answer(Projects.create(name, options)),
  project: ({ params }) => answer(Projects.get(params.name)),
  updateProject: ({ params, payload }) => answer(Projects.update(params.name, payload)),
  keys: ({ params }) => answer(Effect.map(Projects.keys(params.name), onePage)),
  createKey: ({ params, payload }) => answer(Projects.createKey(params.name, payload)),
  revokeKey: ({ params }) => answer(Effect.asVoid(Projects.revokeKey(params.name, params.id)))
}
