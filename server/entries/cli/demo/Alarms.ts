/** The shop's alert. Its messages go to a job, so the demo calls no other host. */
import * as Layer from "effect/Layer"
import { Alerts, Job, type Spoor } from "../../../index.ts"
import { Mail } from "./Partners.ts"

const PageOnCall = Job.make("PageOnCall", {
  displayName: "Page whoever is on call",
  description: "Delivers the messages of the alert dead-letters. Try its test button.",
  payload: Alerts.Message
})

const handler = PageOnCall.toLayer(({ data, type }) => Mail.use((mail) => mail.send(`${type}: ${data.summary}`)))

const rule = Alerts.set("dead-letters", {
  when: { deadLetters: { atLeast: 1, within: "2 minutes" } },
  notify: { job: PageOnCall }
})

export const layer: Layer.Layer<never, unknown, Spoor | Mail> = Layer.merge(handler, Layer.effectDiscard(rule))
