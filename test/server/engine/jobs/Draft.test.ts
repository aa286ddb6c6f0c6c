import { Effect, Result, Schema } from "effect"
import { Job, Throttle } from "spoor"
import { expect } from "vitest"
import type { Definition } from "../../../../server/engine/jobs/Definition.ts"
import { drafter } from "../../../../server/engine/jobs/Draft.ts"
import { definitionOf } from "../../../../server/entries/api/JobType.ts"
import { host } from "../../../../server/entries/api/Spoor.ts"
import { scenario } from "../../../support/spoor.ts"

const common = { payload: Schema.Struct({ user: Schema.String }), tags: ["tag"] }

const definitions = [
  Job.make("Plain", common),
  Job.make("Throttled", { ...common, throttle: Throttle.mutex("user", { key: "user" }) }),
  Job.make("Unique", { ...common, unique: { onConflict: "replace", expiresAfter: "1 hour" } }),
  Job.make("UniqueWhileWaiting", { ...common, unique: { while: "waiting" } })
].map(definitionOf)

const forms = [() => ({}), (key: string) => ({ idempotencyKey: key }), (key: string) => ({ unique: { key } })]

const drafting = Effect.gen(function* () {
  const { client } = yield* host
  const config = yield* client.store.configs.current(client.store, client.project)
  return (definition: Definition, options: object, user = "ann") =>
    Result.flatMap(drafter({ client, config, definition, lineage: {}, placement: undefined }, options), (draft) =>
      draft({ user }, JSON.stringify({ user }))
    )
})

scenario("a call with at most a key is drafted as if its options were read afresh", function* () {
  const draft = yield* drafting
  for (const definition of definitions) {
    for (const key of ["", "first", "second", "x".repeat(201), "\0", "third"]) {
      for (const form of forms) {
        // A second field keeps a call from reusing an earlier result.
        const afresh = draft(definition, { ...form(key), priority: undefined }, `user ${key.length}`)
        expect(draft(definition, form(key), `user ${key.length}`)).toEqual(afresh)
      }
    }
  }
})

scenario("calls that differ only in their key share one reading of the options", function* () {
  const draft = yield* drafting
  for (const definition of definitions) {
    for (const form of forms) {
      // Each reading makes its own list of tags.
      const lists = ["a", "b", "c"].map((key) => Result.getOrThrow(draft(definition, form(key))).spec.tags)
      expect([...new Set(lists)]).toEqual([["tag"]])
    }
  }
})
