import { expect, it } from "vitest"
import { initial } from "../../../../shared/engine/controls/Control.ts"
import * as ProjectConfig from "../../../../shared/engine/controls/ProjectConfig.ts"

const paused = { ...initial, paused: { reason: "requested", at: 1 } } as const

const workerGroup = (
  id: string,
  types: Array<string>,
  queues: Array<string> | null = null
): ProjectConfig.WorkerGroup => ({
  id,
  name: `${id}'s name`,
  group: `${id}'s group`,
  concurrency: 1,
  types,
  queues
})

const config = (controls: Partial<ProjectConfig.Controls>, workerGroups: Array<ProjectConfig.WorkerGroup> = []) => {
  const none = new Map<string, never>()
  return ProjectConfig.make({
    project: "p",
    revision: 1,
    workerGroups,
    controls: { throttle: none, queue: none, job_type: none, worker: none, group: none, ...controls }
  })
}

it.each([
  [{}, 3],
  [{ limit: 0 }, 0],
  [{ limit: 5, removed: true }, undefined]
])("a declared cap of 3 with the override %j is %s", (override, limit) => {
  const definition = { concurrency: 3, throttles: [] }
  const rules = config({ queue: new Map([["q", { ...initial, definition, override }]]) })
  expect(rules.rules.get("@queue:q")).toEqual(limit === undefined ? undefined : ProjectConfig.capRule(limit))
  expect(ProjectConfig.onQueue(rules, "q")).toEqual(limit === undefined ? [] : [{ name: "@queue:q" }])
})

it("a lane is served unless its type, its queue or every workerGroup for it is paused", () => {
  const workerGroups = [
    workerGroup("a", ["A", "Off"]),
    workerGroup("b", ["B", "Off"], ["q"]),
    ...["c", "d", "e"].map((id) => workerGroup(id, [id]))
  ]
  const controls = {
    queue: new Map([["stopped", paused]]),
    job_type: new Map([["Off", paused]]),
    worker: new Map(["c", "d's name"].map((name) => [name, paused])),
    group: new Map([["e's group", paused]])
  }
  expect(ProjectConfig.served(config(controls, workerGroups))).toEqual({
    types: ["A"],
    lanes: [{ type: "B", queue: "q" }],
    pausedQueues: ["stopped"]
  })
})
