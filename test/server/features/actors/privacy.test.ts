/** Plants markers in an actor's state, key and messages, and looks for them in every table and in what an operator reads. */
import { Effect, Exit, Latch, Redacted, Schema, Scope } from "effect"
import { CurrentTransformer } from "effect/sql/Statement"
import { Actor, type ActorContext, Actors, Encryption, Events, Job, Jobs } from "spoor"
import { TestSpoor } from "spoor/testing"
import { describe, expect, it, onTestFinished, vi } from "vitest"
import * as State from "../../../../shared/features/actors/State.ts"
import { MASK } from "../../../../shared/Text.ts"
import { rowsWith, tablesWith } from "../../../support/dump.ts"
import {
  anotherApplication,
  eventually,
  newKey,
  reaches,
  refusal,
  scenario,
  start,
  tables
} from "../../../support/spoor.ts"
import { verify } from "../../engine/jobs/internals.ts"
import { expectError, serve, tenant } from "../../entries/http/server.ts"
import { work } from "./bank.ts"

const MARK = "hush-hush"
const [OLD, NEW] = [newKey(), newKey()]

const Notes = Schema.Struct({ count: Schema.Int, notes: Schema.Array(Schema.String) })

const make = (sensitive: boolean | ReadonlyArray<string>, gate = Latch.makeUnsafe(true)) => {
  const Patient = Actor.make("Patient", {
    state: Notes,
    initial: { count: 0, notes: [] },
    sensitive,
    freeze: true,
    messages: {
      note: { payload: Schema.String },
      slow: { payload: Schema.String },
      last: { success: Schema.String, sensitive: false },
      refuse: { error: Schema.String, sensitive: false, maxAttempts: 1 },
      crash: { sensitive: false, maxAttempts: 1 }
    }
  })
  const note = (text: string, { setState, state }: ActorContext<typeof Notes.Type>) =>
    setState({ count: state.count + 1, notes: [...state.notes, text] })
  const layer = Patient.toLayer({
    note,
    slow: (text, actor) => Effect.andThen(gate.await, note(text, actor)),
    last: (_, { state }) => Effect.succeed(state.notes.at(-1) ?? ""),
    refuse: (_, { state }) => Effect.fail(state.notes[0]),
    crash: (_, { state }) => Effect.die(new Error(`Cannot read ${state.notes[0]}`))
  })
  return { Patient, layer }
}

/** Long enough that the changes after the first are patches. */
const notes = [1, 2, 3].map((n) => `${MARK}-${n}-${"x".repeat(200)}`)

const plant = Effect.fnUntraced(function* ({ layer, Patient }: ReturnType<typeof make>, key: string = "p") {
  const scope = yield* Scope.fork(yield* Effect.scope)
  yield* Scope.provide(start(layer), scope)
  const ids = yield* Effect.forEach(notes, (text) => Patient.of(key).tell("note", text))
  yield* TestSpoor.drain
  yield* Scope.close(scope, Exit.void)
  return ids
})

const expectSound = Effect.map(verify(), ({ examples }) => expect(examples).toEqual([]))

describe("a sensitive state", () => {
  it("refuses a path that the state cannot have", () => {
    expect(() => make(["nots"])).toThrow("Patient.sensitive: the state, as it is stored, has no nots")
  })

  scenario("is masked for an operator, also in replies and errors, and revealing it is recorded", function* () {
    const made = make(["notes"])
    yield* plant(made)
    yield* Effect.andThen(start(made.layer), work())
    const http = yield* serve({ authorize: ({ headers }) => ({ name: "ada", reveal: headers["x-may"] === "yes" }) })
    const [address, query] = [{ actor_type: "Patient", key: "p" }, "?actor_type=Patient&key=p"]
    const replies = [
      yield* http.get(`/api/actors/state${query}`),
      yield* http.get(`/api/actors/state${query}&as_of=2`),
      yield* http.get(`/api/actors/history${query}`)
    ]
    for (const message of ["last", "refuse", "crash"]) {
      replies.push(yield* http.post("/api/actors/ask", { ...address, message }))
      yield* Actors.unfreeze("Patient", "p")
    }
    expect(replies.map(({ json }) => json)).toMatchObject([
      { state: { count: 3, notes: MASK } },
      { state: { count: 2, notes: MASK } },
      { data: [1, 2, 3].map((count) => ({ state: { count, notes: MASK } })) },
      { state: "succeeded", reply: MASK },
      { state: "dead_letter", error: MASK },
      { state: "dead_letter", failure: { message: `Cannot read ${MASK}` } }
    ])
    for (const { id } of (yield* Jobs.list()).data)
      for (const part of ["", "/events", "/logs"]) replies.push(yield* http.get(`/api/jobs/${id}${part}`))
    expect(replies.filter(({ text }) => text.includes(MARK))).toEqual([])

    const application = yield* tenant(http, "default")
    expect((yield* application.get(`/v1/actors/state${query}`)).json).toMatchObject({ state: { notes } })
    expectError(yield* http.post("/api/dashboard/actors/reveal", address), 403, "forbidden")
    expect(yield* Actors.audit("Patient", "p")).toEqual([])
    const revealed = yield* http.post("/api/dashboard/actors/reveal", { ...address, as_of: 1 }, { "x-may": "yes" })
    expect(revealed.json).toEqual({ value: { count: 1, notes: notes.slice(0, 1) } })
    expect(yield* Actors.audit("Patient", "p")).toMatchObject([{ action: "revealed", by: "ada", version: 1 }])
    expect(yield* Actors.get("Patient", "p")).toMatchObject({ version: 3 })
    yield* expectSound
  })

  scenario("includes Redacted fields", function* () {
    const Login = Actor.make("Login", {
      state: Schema.Struct({ user: Schema.String, token: Schema.Redacted(Schema.String) }),
      initial: { user: "", token: Redacted.make("") },
      messages: { set: {} }
    })
    yield* start(Login.toLayer({ set: (_, actor) => actor.setState({ user: "ada", token: Redacted.make(MARK) }) }))
    yield* Effect.andThen(Login.of("a").tell("set"), TestSpoor.drain)
    const { json } = yield* (yield* serve()).get("/api/actors/state?actor_type=Login&key=a")
    expect(json.state).toEqual({ user: "ada", token: MASK })
    expect(Redacted.value((yield* Login.of("a").state()).token)).toBe(MARK)
  })

  scenario(
    "reaches Postgres only encrypted and bound to its actor, and moves to a new key or to none",
    function* () {
      const made = make(true)
      const [p, q] = [made.Patient.of("p"), made.Patient.of("q")]
      yield* Effect.andThen(plant(made), plant(made, "q"))
      yield* Effect.scoped(Effect.all([start(made.layer), p.tell("last"), TestSpoor.drain]))
      expect(yield* tablesWith(MARK)).toEqual([])
      expect(yield* Actors.get("Patient", "p")).toMatchObject({ version: 3 })

      const rotating = yield* anotherApplication({ encryptionKeys: [NEW, OLD] })
      const report = yield* rotating(Encryption.reencrypt())
      // Seven messages, and two actors.
      expect([report.rewritten, report.keys.map(({ stored }) => stored)]).toEqual([9, [9, 0]])
      expect(yield* tablesWith(MARK)).toEqual([])
      expect(yield* refusal(p.state())).toContain("needs the encryption key")
      expect(yield* Actors.get("Patient", "p")).toMatchObject({ state: MASK })
      expect(yield* rotating(p.state({ asOf: 2 }))).toEqual({ count: 2, notes: notes.slice(0, 2) })
      yield* expectSound

      const waiting = yield* p.tell("note", "later")
      yield* Effect.scoped(Effect.andThen(start(made.layer), TestSpoor.drain))
      expect(yield* Jobs.get(waiting)).toMatchObject({ waitingOn: { _tag: "NoKey", keyId: report.keys[0]?.id } })
      yield* Jobs.cancel(waiting)

      const { schema, sql } = yield* tables
      const [own] = yield* sql<{
        state: string
      }>`select state::text from ${schema}.entities where name = ${"Patient/q"}`
      yield* sql`update ${schema}.entities set state = (select state from ${schema}.entities where name = ${"Patient/p"}) where name = ${"Patient/q"}`
      expect(yield* refusal(rotating(q.state()))).toContain("belongs somewhere else")
      yield* sql`update ${schema}.entities set state = ${own?.state}::text::json where name = ${"Patient/q"}`

      expect(yield* rotating(Encryption.disable())).toMatchObject({ inUse: false })
      expect(yield* rowsWith("$encrypted")).toEqual([])
      expect((yield* q.history()).map(({ state }) => state)).toEqual(
        [1, 2, 3].map((count) => ({ count, notes: notes.slice(0, count) }))
      )
      yield* expectSound
    },
    { encryptionKeys: [OLD] }
  )

  scenario("that was stored in clear is encrypted by reencrypt, with its patches", function* () {
    const made = make(true)
    yield* plant(made)
    const keyed = yield* anotherApplication({ encryptionKeys: [NEW] })
    expect(yield* keyed(Encryption.status())).toMatchObject({ clear: 4 })
    yield* keyed(Encryption.reencrypt())
    expect(yield* tablesWith(MARK)).toEqual([])
    expect(yield* keyed(made.Patient.of("p").state({ asOf: 2 }))).toMatchObject({ count: 2 })
    yield* expectSound
  })
})

scenario("a long history is encrypted and erased a few versions at a time", function* () {
  const { layer, Patient } = make(true)
  const [patient, count] = [Patient.of("p"), 70]
  yield* start(layer)
  yield* Effect.andThen(Effect.replicateEffect(patient.tell("note", MARK), count), TestSpoor.drain)
  const before = yield* patient.history()

  const keyed = yield* anotherApplication({ encryptionKeys: [NEW] })
  const evolve = vi.spyOn(State, "evolve")
  onTestFinished(() => evolve.mockRestore())
  const folded = [0]
  const countFolds = Effect.provideService(CurrentTransformer, (statement) => {
    folded.push(evolve.mock.calls.length)
    return Effect.succeed(statement)
  })
  yield* keyed(countFolds(Encryption.reencrypt()))
  const betweenStatements = folded.slice(1).map((sum, n) => sum - (folded[n] ?? 0))
  expect(Math.max(...betweenStatements)).toBe(16)
  expect([yield* tablesWith(MARK), yield* keyed(patient.history())]).toEqual([[], before])
  yield* expectSound

  yield* keyed(Encryption.disable())
  expect([yield* patient.erase(), yield* rowsWith(MARK)]).toEqual([count, []])
})

describe("erasing", () => {
  const KEY = `${MARK}-key`

  scenario("leaves no trace of an actor, behind a subscriber that has stopped, and spares its neighbour", function* () {
    yield* Effect.scoped(Effect.andThen(start(Events.subscribe("stuck", () => Effect.void)), TestSpoor.drain))
    const made = make(false)
    const [patient, other] = [made.Patient.of(KEY), made.Patient.of("other")]
    const [first = ""] = yield* plant(made, KEY)
    const Visit = Job.make("Visit", {})
    yield* start(
      made.layer,
      Visit.toLayer(() => Effect.asVoid(patient.ask("last")))
    )
    yield* Effect.all([other.tell("note", "kept"), Visit.enqueue(undefined), TestSpoor.drain, Jobs.delete(first)])
    yield* Effect.andThen(patient.tell("crash"), TestSpoor.drain)
    yield* patient.tell("note", MARK)
    yield* patient.tell("note", MARK, { delay: "1 day" })
    yield* patient.tell("note", MARK, { after: yield* Jobs.enqueue("Never", null) })

    expect(yield* patient.erase({ by: "ticket 7" })).toBe(8)
    expect(yield* rowsWith(MARK)).toEqual([])
    expect(yield* Actors.audit("Patient", KEY)).toMatchObject([{ action: "erased", by: "ticket 7" }])
    expect(yield* Actors.list()).toMatchObject({ data: [{ key: "other" }] })
    yield* expectSound

    yield* Effect.andThen(patient.tell("note", "anew"), TestSpoor.drain)
    expect([yield* patient.state(), yield* other.state()]).toMatchObject([{ notes: ["anew"] }, { notes: ["kept"] }])
    expect(yield* rowsWith(`${MARK}-1`)).toEqual([])
    yield* expectSound
  })

  scenario("keeps a running message from writing the state back", function* () {
    const gate = Latch.makeUnsafe()
    const made = make(false, gate)
    const patient = made.Patient.of(KEY)
    yield* plant(made, KEY)
    yield* Effect.andThen(start(made.layer), work())
    yield* reaches(yield* patient.tell("slow", MARK), "processing")
    yield* patient.tell("note", MARK)
    expect(yield* patient.erase()).toBe(5)
    yield* gate.open
    yield* made.Patient.of("other").ask("note", "after")
    expect(yield* rowsWith(MARK)).toEqual([])
    yield* expectSound
  })

  scenario("one message leaves the state that it wrote, and its mailbox in order", function* () {
    const gate = Latch.makeUnsafe()
    const { layer, Patient } = make(false, gate)
    const patient = Patient.of("p")
    yield* Effect.andThen(start(layer), work())
    const running = yield* patient.tell("slow", "a")
    yield* reaches(running, "processing")
    const [b = "", , d = ""] = yield* Effect.forEach(["b", "c", "d", "e"], (text) => patient.tell("note", text))
    expect(yield* Jobs.erase({ id: [b, d] })).toBe(2)
    yield* gate.open
    yield* eventually(patient.state(), ({ count }) => count === 3)
    yield* Jobs.erase({ id: running })
    expect(yield* patient.state()).toMatchObject({ notes: ["a", "c", "e"] })
    yield* expectSound
  })

  scenario("is refused in a transaction, and in the actor's own message", function* () {
    const Self: Actor.Actor<Schema.Int, { go: { success: Schema.String } }> = Actor.make("Self", {
      state: Schema.Int,
      initial: 0,
      messages: { go: { success: Schema.String } }
    })
    yield* start(Self.toLayer({ go: (_, { key }) => refusal(Self.of(key).erase()) }))
    yield* work()
    expect(yield* Self.of("a").ask("go")).toContain("cannot be erased by its own message")
    expect(yield* refusal((yield* tables).sql.withTransaction(Self.of("a").erase()))).toContain("inside a transaction")
  })
})
