/** This test counts statements over a span of time. A slow machine can only lower the count. */
import { expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { Alerts, Jobs, Schedules, Worker } from "spoor"
import { startPeer } from "../../../support/peers.ts"
import { startProxy } from "../../../support/proxy.ts"
import { withSpoor } from "../../../support/spoor.ts"
import { Doomed, doomed, receiver } from "./support.ts"

const conditions = (n: number): ReadonlyArray<Alerts.When> => [
  { deadLetters: { atLeast: n, within: { hours: n } } },
  { waitOver: { hours: n } },
  { failureRate: { over: 0.5, within: { hours: n } } },
  { missedSchedule: n === 1 ? true : "monthly" },
  { concern: n === 1 ? true : "Backlog" }
]

const test = Effect.gen(function* () {
  const [proxy, { has, notify }] = [yield* startProxy(), yield* receiver()]
  yield* Jobs.enqueue("Unhandled")
  yield* Schedules.set("monthly", { job: Doomed, every: "30 days" })
  for (const [n, when] of [1, 2].flatMap(conditions).entries()) yield* Alerts.set(`rule ${n}`, { when, notify })
  yield* startPeer({ url: proxy.url }, doomed, Worker.layer())
  yield* Effect.andThen(has(1), Effect.sleep("4 seconds"))

  // As long as the checks of concerns are apart.
  const seen = proxy.links.map((link) => link.statements.length)
  yield* Effect.sleep("60 seconds")
  const statements = proxy.links.flatMap((link, n) => link.statements.slice(seen[n]))
  const listing = statements.map((sql) => sql.replaceAll(/\s+/g, " ").slice(0, 100)).join("\n")
  expect(statements.length, `Sent:\n${listing}`).toBeLessThanOrEqual(180)
  expect(statements.some((sql) => sql.includes("lost_workers"))).toBe(true)
})

it.live("an idle worker with ten alerts runs at most 3 statements a second", () => withSpoor()(test), 120_000)
