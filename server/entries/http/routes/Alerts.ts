/** The handlers of the operator's routes on alerts. */
import * as Effect from "effect/Effect"
import type { endpoints } from "../../../../shared/entries/http/Alerts.ts"
import * as Alerts from "../../api/Alerts.ts"
import { asChange, type Handlers, pageByName, pageOf } from "./Handlers.ts"

export const handlers: Handlers<typeof endpoints> = {
  // `set` checks that there is one condition and one destination.
  setAlert: ({ payload: { name, ...options } }) => Alerts.set(name, options as Alerts.Options),
  listAlerts: ({ query }) => Effect.map(Alerts.list(), (all) => pageByName(all, query)),
  silenceAlert: ({ payload: { name, ...options } }) => Alerts.silence(name, options),
  unsilenceAlert: ({ payload }) => Alerts.unsilence(payload.name),
  testAlert: ({ payload }) => Effect.map(Alerts.test(payload.name), (id) => ({ id })),
  removeAlert: ({ payload }) => asChange(Alerts.remove(payload.name)),
  listAlertHistory: ({ query: { cursor, limit = 100, name } }) =>
    Alerts.history(name, { before: cursor === undefined ? undefined : Number(cursor), limit: limit + 1 }).pipe(
      Effect.map((entries) => pageOf(entries, limit, ({ version }) => String(version)))
    )
}
