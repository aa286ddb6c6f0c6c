/** The checks of accounts, mailboxes and secrets. Each has a history that breaks it. */
import { describe, expect, it } from "vitest"
import type { History } from "../History.ts"
import { bank, banking, type Cast, given, privacy } from "./given.ts"
import { check } from "./index.ts"

const found = (history: History, words: string) =>
  check(history, { jobs: 0, faults: 0, kinds: [], ways: [] }).find(({ property }) => property.includes(words))
    ?.violations

const transfer = (a: string, more?: Cast[string]["payload"]) => ({
  type: "Account.transfer",
  payload: { a, amount: 5, ...more }
})
const deposit = (ref: string) => ({ type: "Account.deposit", payload: { ref, a: "payee", amount: 5 } })

/** `a` and `b` pay `x` and `y`. */
const cast = { a: transfer("payer"), b: transfer("payer"), x: deposit("a.0/deposit"), y: deposit("b.0/deposit") }
const paid = "aEnqueued bEnqueued aStarted aFailed aStarted xEnqueued aSucceeded bStarted yEnqueued bSucceeded"
const script = `${paid} xStarted xSucceeded yStarted ySucceeded`
const sound = banking(script, cast)

const withPayer = (changes: Partial<History["actors"][number]>): History => ({
  ...sound,
  actors: sound.actors.map((actor) => (actor.key === "payer" ? { ...actor, ...changes } : actor))
})
const state = (balance: number, last: string) => JSON.stringify({ balance, last })
const [first = {}, second = {}] = sound.actors[0]?.changes ?? []

describe("the order of messages", () => {
  const order = (history: History) => found(history, "in the order sent")
  /** Its orders are a millisecond apart. */
  const timed = (words: string, delay: number) => banking(words, { t: transfer("k", { delay }), m: transfer("k") })

  it("is kept in a sound history", () => expect(order(sound)).toEqual([]))

  it.each([
    ["account payer: b overtook a", "aEnqueued bStarted bSucceeded aStarted"],
    ["account payer: b started before a had finished", "aStarted aFailed bStarted"],
    ["account payee: y overtook x", `${paid} yStarted ySucceeded xStarted`]
  ])("is broken if %s", (violation, words) => expect(order(banking(words, cast))).toContain(violation))

  it("goes by what the senders were told, and not by the log", () => {
    const swapped = sound.orders.map((one) => ({ ...one, askedAt: -one.answeredAt, answeredAt: -one.askedAt }))
    expect(order({ ...sound, orders: swapped })).toEqual(["account payer: a overtook b"])
    expect(order({ ...sound, orders: swapped.map((one) => ({ ...one, answer: "unknown" })) })).toEqual([])
    expect(order({ ...sound, orders: swapped.map((one) => ({ ...one, answeredAt: 9 })) })).toEqual([])
  })

  it("is that of the messages within one order", () => {
    const one = { a: transfer("k", { ref: "o.1" }), b: transfer("k", { ref: "o.0" }) }
    expect(order(banking("aStarted aSucceeded bStarted", one))).toEqual(["account k: a overtook b"])
  })

  it("has a timer where it is due", () => {
    const passed = timed("tEnqueued mStarted mSucceeded tStarted@50", 50)
    expect(order(passed)).toEqual([])
    expect(order(timed("tEnqueued mEnqueued tStarted@50 tSucceeded mStarted", 50))).toEqual(["account k: t overtook m"])
    expect(order(timed("tEnqueued tStarted@49", 50))).toEqual(["account k: t started before it was due"])

    const orders = passed.orders.map((one) => (one.name === "m" ? { ...one, askedAt: 60, answeredAt: 61 } : one))
    expect(order({ ...passed, orders })).toEqual(["account k: m overtook t"])
    expect(order({ ...passed, orders, clockSteps: [{ at: 0, until: 0, by: -20, reached: 0 }] })).toEqual([])
  })
})

describe("a message's effect", () => {
  const effect = (history: History) => found(history, "took effect once")

  it("is single in a sound history, whichever way its versions are stored", () => {
    const changes = [
      { state: { text: state(95, "a.0"), cause: { job: "a" } } },
      { job: "b", patch: JSON.stringify([[0, 12], '0,"last":"b.0"}']) }
    ]
    expect([effect(sound), effect(withPayer({ changes }))]).toEqual([[], []])
  })

  const wired = banking("wStarted tStarted tSucceeded wSucceeded", {
    w: { type: "Wire" },
    t: transfer("k", { ref: "w.0/there" })
  })

  it.each<[string, History]>([
    ["account payer has 3 versions for 2 successes", withPayer({ changes: [first, first, second] })],
    ["account payer has 0 versions for 2 successes", { ...sound, actors: [] }],
    ["account payer has 2 versions for 0 successes", { ...sound, log: [] }],
    ["version 1 of account payer is not what a made", withPayer({ changes: [{ ...first, job: "b" }, second] })],
    ["version 2 of account payer is not what b made", withPayer({ changes: [first, { ...first, job: "b" }] })],
    ['account payer ended as "85 b.0" in place of "90 b.0"', withPayer({ text: state(85, "b.0") })],
    [
      'b saw "payer 100 " in place of "payer 95 a.0"',
      { ...sound, records: sound.records.map((record) => ({ ...record, saw: "payer 100 " })) }
    ],
    [
      "a has another reply than its state",
      { ...sound, log: sound.log.map((event) => (event.tag === "Succeeded" ? { ...event, body: {} } : event)) }
    ],
    ["a sent 0 deposits for 1 successes", banking("aStarted aSucceeded", cast)],
    ["a sent 1 deposits for 0 successes", banking("aStarted xEnqueued aFailed", cast)],
    ["w went on with other replies than its messages gave", wired]
  ])("is not if %s", (violation, history) => expect(effect(history)).toContain(violation))
})

it("conserves the total, with the money of a deposit that crashed its workers", () => {
  const total = (history: History) => found(history, "total")
  expect(total(sound)).toEqual([])
  expect(total(banking(`${paid} xStarted xSucceeded yDeadLettered:crashed`, cast))).toEqual([])
  expect(total(banking(`${paid} xStarted xSucceeded yCancelled`, cast))).toEqual([
    "the accounts hold 195 in place of 200"
  ])
})

describe("a sensitive job", () => {
  const secret = given("sStarted sSucceeded sErased", { s: { type: "Secret" } }, { privacy })
  const seeing = (saw: string, worker: string): History => ({
    ...secret,
    records: [{ job: "s", run: 1, what: "saw", saw, worker, at: 0 }]
  })

  it("gives its secret to a worker with the key", () => {
    expect(found(seeing("secret s.0", "other"), "secrets")).toEqual([])
    expect(found(seeing("[sensitive]", "other"), "secrets")).toEqual(["s was given [sensitive] in run 1"])
    expect(found(seeing("secret s.0", "keyless"), "secrets")).toEqual(["s ran on keyless, which has no key"])
  })

  it("is erased when that is asked, and then leaves no note", () => {
    const log = secret.log.map((event) => ({ ...event, body: null }))
    const erased = (text: string): History => ({
      ...secret,
      log,
      erased: ["s"],
      traces: { secrets: [], notes: [{ place: "log", text }] }
    })
    expect(found(erased("note t.0"), "erased")).toEqual([])
    expect(found(erased("note s.0"), "erased")).toEqual(["log still has the note of s"])
    expect(found(secret, "erased")).toEqual(["s was erased 1 times, for 0 requests"])
  })

  it("keeps all of its events when it is erased", () => {
    const left = (events: number) => ({ age: 0, until: 0, pruned: [], left: [{ job: "s", events, intact: 1 }] })
    expect(found({ ...secret, pruning: left(4) }, "pruning")).toEqual([])
    expect(found({ ...secret, pruning: left(3) }, "pruning")).toEqual(["s is kept, with 3 of its 4 events intact"])
  })
})

it("finds a run that has not put actors and secrets to the test", () => {
  const kinds = ["retried message", "queued message", "asking message", "asked message", "timer", "encrypted"]
  expect(found(given("aStarted aSucceeded", {}, { bank, privacy }), "to the test")).toEqual(
    expect.arrayContaining([
      ...kinds.map((kind) => `no ${kind} job succeeded`),
      "no timer was cancelled",
      "no job was erased",
      "no note was found in a file",
      "no note was found in a table"
    ])
  )
})
