import { expect, it } from "vitest"
import { initial } from "../../../shared/control/Control.ts"
import * as Rulebook from "../../../shared/control/Rulebook.ts"

const paused = { ...initial, paused: { reason: "requested", at: 1 } } as const

const crew = (id: string, types: Array<string>, queues: Array<string> | null = null): Rulebook.Crew => ({
  id,
  name: `${id}'s name`,
  group: `${id}'s group`,
  concurrency: 1,
  types,
  queues
})

const book = (controls: Partial<Rulebook.Controls>, crews: Array<Rulebook.Crew> = []) => {
  const none = new Map<string, never>()
  return Rulebook.make({
    project: "p",
    revision: 1,
    crews,
    controls: { throttle: none, queue: none, job_type: none, worker: none, group: none, ...controls }
  })
}

it.each([
  [{}, 3],
  [{ limit: 0 }, 0],
  [{ limit: 5, removed: true }, undefined]
])("a declared cap of 3 with the override %j is %s", (override, limit) => {
  const definition = { concurrency: 3, throttles: [] }
  const rules = book({ queue: new Map([["q", { ...initial, definition, override }]]) })
  expect(rules.rules.get("@queue:q")).toEqual(limit === undefined ? undefined : Rulebook.capRule(limit))
  expect(Rulebook.onQueue(rules, "q")).toEqual(limit === undefined ? [] : [{ name: "@queue:q" }])
})

it("a lane is served unless its type, its queue or every crew for it is paused", () => {
  const crews = [
    crew("a", ["A", "Off"]),
    crew("b", ["B", "Off"], ["q"]),
    ...["c", "d", "e"].map((id) => crew(id, [id]))
  ]
  const controls = {
    queue: new Map([["stopped", paused]]),
    job_type: new Map([["Off", paused]]),
    worker: new Map(["c", "d's name"].map((name) => [name, paused])),
    group: new Map([["e's group", paused]])
  }
  expect(Rulebook.served(book(controls, crews))).toEqual({
    types: ["A"],
    lanes: [{ type: "B", queue: "q" }],
    pausedQueues: ["stopped"]
  })
})
