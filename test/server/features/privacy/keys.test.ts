import { ConfigProvider, Effect } from "effect"
import { expect } from "vitest"
import { usesKeys } from "../../../../shared/engine/controls/ProjectConfig.ts"
import { anotherApplication, collectLogs, newKey, refusal, scenario, store, tables } from "../../../support/spoor.ts"

const isInUse = Effect.flatMap(store, (own) => Effect.map(own.configs.current(own, "default"), usesKeys))

const keyIds = Effect.flatMap(
  tables,
  ({ schema, sql }) => sql<{ id: string }>`select id from ${schema}.encryption_keys`
)

const withVariable = (value: string) =>
  Effect.provide(ConfigProvider.layer(ConfigProvider.fromEnv({ env: { SPOOR_ENCRYPTION_KEYS: value } })))

scenario("a running process without keys learns that another has started with them", function* () {
  expect(yield* isInUse).toBe(false)
  yield* anotherApplication().pipe(withVariable(`${newKey()}\n`))
  expect(yield* isInUse).toBe(true)
})

scenario("a malformed key is refused at start, and the option overrides the variable", function* () {
  const malformed = withVariable(`${newKey()},hunter2`)
  expect(yield* refusal(malformed(anotherApplication()))).toMatch(/^SPOOR_ENCRYPTION_KEYS: key 2 of 2 has 5 bytes/)
  yield* malformed(anotherApplication({ encryptionKeys: [] }))
  expect(yield* isInUse).toBe(false)
})

scenario(
  "of processes that start together with unrelated keys, one makes the hash key and the others warn",
  function* () {
    const lines: Array<string> = []
    const starts = [1, 2, 3].map(() => anotherApplication({ encryptionKeys: [newKey()] }))
    yield* Effect.all(starts, { concurrency: "unbounded" }).pipe(Effect.provide(collectLogs(lines)))
    const [first, ...others] = yield* keyIds
    expect(others).toEqual([])
    expect(lines.filter((line) => line.includes(`uses the encryption keys ${first?.id}`))).toHaveLength(2)
  }
)
