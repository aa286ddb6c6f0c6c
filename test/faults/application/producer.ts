/** Places orders in each of the ways that there are, and remembers what it was told. */
import { Effect, Schedule } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import type { SpoorClient } from "../../../server/entries/http/client/SpoorClient.ts"
import { Actors, Flow, Jobs, Throttle } from "../../../server/index.ts"
import type { Order } from "../History.ts"
import { Account } from "./jobs.ts"
import type { Plan, Sequel, Work } from "./orders.ts"
import { monotonic } from "./records.ts"

type Ids = ReadonlyArray<string>

/** The errors of an outage. Any other means that a sound request was refused, and ends the run. */
const isOutage = (error: { readonly _tag: string; readonly status?: number }) =>
  error._tag === "SqlError" || (error._tag === "RequestFailed" && (error.status === 0 || error.status === 503))

const persistently = { while: isOutage, schedule: Schedule.spaced(200) }

const slot = Throttle.semaphore("flows", { limit: 5 })

const enqueue = Effect.fnUntraced(function* (work: Work, key?: string) {
  if ("flow" in work) {
    return (yield* Flow.enqueue(work.flow, { throttle: work.isHeld ? slot : undefined, idempotencyKey: key })).ids
  }
  if ("message" in work) {
    return yield* Effect.forEach(work.payloads, (payload) =>
      Account.of(payload.a ?? "").tell(work.message, payload, {
        delay: payload.delay,
        // An order's messages are stored one by one, so a repeat has to get past those that are there.
        ...(key !== undefined && { idempotencyKey: payload.ref, onDuplicate: "skip" })
      })
    )
  }
  const { delay, payloads, type } = work
  return yield* type.enqueueAll(payloads, (_, n) => ({ delay, idempotencyKey: key && `${key}.${n}` }))
})

export const makeProducer = (servers: ReadonlyArray<SpoorClient["Service"]>) => {
  const orders: Array<Order> = []
  const cancels: Array<string> = []
  const erased: Array<string> = []
  let calls = 0

  /** Each try goes to the next server. */
  const overHttp = <A, E extends { readonly _tag: string }>(
    call: (server: SpoorClient["Service"]) => Effect.Effect<A, E>
  ) =>
    Effect.retry(
      Effect.suspend(() => call(servers[calls++ % servers.length] as SpoorClient["Service"])),
      persistently
    )

  const send = Effect.fnUntraced(function* ({ name, way, work }: Plan) {
    const sql = yield* SqlClient
    const booked = Effect.tap(enqueue(work), sql`insert into orders values (${name})`)
    if (way === "in a transaction") return yield* sql.withTransaction(booked)
    if (way === "rolled back") {
      const undone = sql.withTransaction(Effect.andThen(booked, Effect.fail({ _tag: "Undone" } as const)))
      return yield* Effect.catchTag(undone, "Undone", () => Effect.succeed<Ids>([]))
    }
    if (way === "keyed") {
      const keyed = Effect.retry(enqueue(work, name), persistently)
      return yield* Effect.catchTag(keyed, "IdempotencyConflict", ({ jobId }) => Effect.succeed([jobId]))
    }
    if (way === "typed" || "flow" in work) return yield* enqueue(work)

    const payloads = work.payloads.map((payload) => ({ ...payload }))
    if ("message" in work) {
      const tell = Effect.fnUntraced(function* (payload: (typeof payloads)[number]) {
        const message = [Account.type, payload.a ?? "", work.message, payload] as const
        if (way === "by name") return yield* Actors.tell(...message, { delay: payload.delay })
        const id = crypto.randomUUID()
        return yield* overHttp((server) => server.actors.tell(...message, { id }))
      })
      return yield* Effect.forEach(payloads, tell)
    }
    const { type } = work.type
    if (way === "by name") return yield* Jobs.enqueueAll(type, payloads)
    const id = crypto.randomUUID()
    if (payloads.length === 1) return [(yield* overHttp((server) => server.enqueue(type, payloads[0], { id }))).id]
    const parts = payloads.map((payload) => ({ type, payload }))
    return (yield* overHttp((server) => server.enqueueBatch(parts, { id }))).ids.slice(1)
  })

  const follow = Effect.fnUntraced(function* (ids: Ids, { action, after, isInTransaction, pick }: Sequel) {
    const sql = yield* SqlClient
    const id = ids[pick % ids.length]
    if (id === undefined) return
    yield* Effect.sleep(after)
    const asOrdered = <A, E, R>(call: Effect.Effect<A, E, R>) => (isInTransaction ? sql.withTransaction(call) : call)
    if (action === "signal") {
      const once = { idempotencyKey: "go" }
      if (pick % 3 === 0) yield* overHttp((server) => server.signal(id, "go", null, once))
      else yield* Effect.retry(asOrdered(Jobs.signal(id, "go", null, once)), persistently)
      return
    }
    if (action === "update") {
      const mend = Effect.flatMap(Jobs.get(id), ({ payload }) =>
        Jobs.update(id, { payload: { ...(payload as object), fails: 0 } })
      )
      yield* Effect.catchTag(asOrdered(mend), "SqlError", () => Effect.void)
      return
    }
    if (action === "erase") {
      cancels.push(id)
      yield* Effect.retry(Jobs.erase({ id }), persistently)
      erased.push(id)
      return
    }
    if (action === "revoke") {
      const [timer = "", last = ""] = ids
      const reply = Effect.retry(Account.of("any").await("transfer", last), persistently)
      yield* Effect.catchTag(reply, "JobDied", () => Effect.void)
      cancels.push(timer)
      yield* Effect.retry(asOrdered(Jobs.cancel(timer)), persistently)
      return
    }
    if (action === "cancel") cancels.push(id)
    const call = action === "cancel" ? Jobs.cancel(id) : Jobs.retry(id, { restore: action === "restore" })
    yield* Effect.catchTag(asOrdered(call), "SqlError", () => Effect.void)
  })

  /** Gives the effect that carries out its sequels. */
  const place = Effect.fnUntraced(function* (plan: Plan) {
    const { kind, name, sequels = [], size, way } = plan
    const askedAt = monotonic()
    const ids = yield* Effect.catchTag(send(plan), "SqlError", () => Effect.undefined)
    const answer = ids === undefined ? "unknown" : way === "rolled back" ? way : "stored"
    orders.push({ name, kind, way, size, askedAt, answeredAt: monotonic(), answer, ids: ids ?? [] })
    return Effect.forEach(sequels, (sequel) => follow(ids ?? [], sequel), { concurrency: "unbounded", discard: true })
  })

  return { orders, cancels, erased, place }
}
