import { expect, it } from "vitest"
import { calls } from "./calls.ts"
import { given } from "./given.ts"
import { jobsOf } from "./Job.ts"

const cast = { a: { payload: { a: "k" } }, b: { payload: { a: "k" } }, c: { payload: { a: "k" } } }

it.each([
  ["aStarted:x bStarted:x aSucceeded bFailed bStarted:y", []],
  ["aStarted:x bStarted:y", ["T allows 1 calls at once, and had 2"]],
  ["aStarted:x bStarted:x cStarted:x", ["call x had 3 jobs"]],
  ["aStarted:x dStarted:x", ["call x mixed keys"]],
  ["aStarted", ["a started outside a call"]]
])("the checker judges the calls of %s", (script, violations) => {
  const { log, ...rest } = given(script, cast, { calls: { T: { size: 2, key: "a", atOnce: 1 } } })
  const named = log.map((event) => ({
    ...event,
    data: { ...event.data, ...(event.data.name && { call: event.data.name }) }
  }))
  const history = { ...rest, log: named }
  expect([...calls(history, jobsOf(history))]).toEqual(violations)
})
