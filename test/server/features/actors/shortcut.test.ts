/** The commit in one statement stores what the rules do. */
import { Effect, Layer, Schema } from "effect"
import { Actor, Worker } from "spoor"
import { expect } from "vitest"
import * as State from "../../../../shared/features/actors/State.ts"
import { startPeer } from "../../../support/peers.ts"
import { startProxy } from "../../../support/proxy.ts"
import { scenario, tables } from "../../../support/spoor.ts"

const Text = Actor.make("Text", {
  state: Schema.String,
  initial: "",
  messages: { 'set "it"': { payload: Schema.Int } }
})

const PIECES = ['"', "\\", "\0", "\\u0000", "🦊", "\ud83e", "\n", "'", "é", "a long run of ordinary words ".repeat(3)]

/** Texts that are mostly small edits of the one before. `null` deletes the state. */
const textsFrom = (seed: number, length: number) => {
  let [last, text] = [seed, ""]
  const below = (n: number) => (last = (last * 48_271) % 2_147_483_647) % n
  const piece = () => PIECES[below(PIECES.length)] ?? ""
  return Array.from({ length }, () => {
    const [kind, at] = [below(10), below(text.length + 1)]
    if (kind === 0) return null
    if (kind === 1) text = piece()
    else if (kind > 2) text = text.slice(0, at) + piece() + piece() + text.slice(at + below(3))
    return text
  })
}

scenario("for any changes, its events and rows are those of the fold", function* () {
  const [{ schema, sql }, proxy] = [yield* tables, yield* startProxy()]
  const texts = new Map(['"k"\\', "🦊", "plain"].map((key, n) => [key, textsFrom(2027 + n, 30)]))
  const layer = Text.toLayer({
    'set "it"': (n, actor) => {
      const text = texts.get(actor.key)?.[n] ?? null
      return text === null ? actor.deleteState() : actor.setState(text)
    }
  })
  yield* startPeer({ url: proxy.url }, Layer.provide(Worker.layer({ polling: { max: 10 } }), layer))

  const check = Effect.fnUntraced(function* ([key, own]: [string, Array<string | null>]) {
    const name = `Text/${key}`
    let stream = { version: 0, state: State.initial }
    for (const [n, value] of own.entries()) {
      const job = yield* Text.of(key).tell('set "it"', n)
      yield* Text.of(key).await('set "it"', job)
      const rows = yield* sql<{ version: number; state: string; type: string; data: string; at: number }>`
        select entity.version, state::text, type, data::text, (extract(epoch from at) * 1000)::float8 as at
        from ${schema}.entities entity join ${schema}.log using (stream, version) where name = ${name}`
      const at = rows[0]?.at ?? 0
      const text = value === null || (value === "" && stream.state.text === null) ? null : JSON.stringify(value)
      const [event] = State.change(stream, { text, origin: { job, message: 'set "it"' }, history: 1000 }, at)
      if (event) stream = { version: stream.version + 1, state: State.evolve(stream.state, event, at) }
      expect(rows.map(({ state, version }) => ({ version, state: JSON.parse(state) as unknown }))).toEqual(
        stream.version === 0 ? [] : [stream]
      )
      if (event) expect({ _tag: rows[0]?.type, ...JSON.parse(rows[0]?.data ?? "") }).toEqual({ ...event, name })
    }
  })
  yield* Effect.forEach(texts, check, { concurrency: "unbounded" })

  const count = (pattern: RegExp) => proxy.statements().filter((statement) => pattern.test(statement)).length
  expect(count(/change as materialized/)).toBeGreaterThan(count(/wanted \(id, name\)[^]*limit 1 for update/))
  const types = yield* sql<{ type: string }>`select distinct type from ${schema}.log where kind = 'actor' order by 1`
  expect(types.map(({ type }) => type)).toEqual(["Patched", "Replaced", "Snapshot"])
})
