import { expect } from "@effect/vitest"
import { Effect } from "effect"
import { Alerts, Jobs, Schedules } from "spoor"
import { TestSpoor } from "spoor/testing"
import { checkNext } from "../../../../server/runtime/alerts/Check.ts"
import { startPeer } from "../../../support/peers.ts"
import { startProxy } from "../../../support/proxy.ts"
import { scenario, store } from "../../../support/spoor.ts"
import { Doomed, receiver } from "./support.ts"

const conditions = (n: number): ReadonlyArray<Alerts.When> => [
  { deadLetters: { atLeast: n, within: { hours: n } } },
  { waitOver: { hours: n } },
  { failureRate: { over: 0.5, within: { hours: n } } },
  { missedSchedule: n === 1 ? true : "monthly" },
  { concern: n === 1 ? true : "Backlog" }
]

// The worker's own idle test allows it 2 statements a second, and together they have 3.
scenario("ten alerts add at most a statement a second to an idle worker's", function* () {
  const [proxy, { notify }] = [yield* startProxy(), yield* receiver()]
  yield* Jobs.enqueue("Unhandled")
  yield* Schedules.set("monthly", { job: Doomed, every: "30 days" })
  for (const [n, when] of [1, 2].flatMap(conditions).entries()) yield* Alerts.set(`rule ${n}`, { when, notify })
  const peer = yield* startPeer({ url: proxy.url })
  const check = peer.run(Effect.flatMap(store, checkNext))
  yield* Effect.all([TestSpoor.drain, TestSpoor.advance("1 minute"), check])

  const seen = proxy.links.map((link) => link.statements.length)
  for (let n = 0; n < 3; n++) expect(yield* Effect.andThen(TestSpoor.advance("20 seconds"), check)).toBe(true)
  const statements = proxy.links.flatMap((link, n) => link.statements.slice(seen[n]))
  const listing = statements.map((sql) => sql.replaceAll(/\s+/g, " ").slice(0, 100)).join("\n")
  expect(statements.length, `Sent:\n${listing}`).toBeLessThanOrEqual(60)
  expect(statements.filter((sql) => sql.includes("lost_workers"))).toHaveLength(1)
  // Nothing is due in between.
  expect(yield* Effect.andThen(TestSpoor.advance("10 seconds"), check)).toBe(false)
})
