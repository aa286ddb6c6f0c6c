/** An actor that commits in each of the ways, and a worker process for it, whose argument is its settings. */
import * as NodeRuntime from "@effect/platform-node/NodeRuntime"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Schema from "effect/Schema"
import { Actor, type ActorContext, Database, Job, Spoor, Worker } from "../../../server/index.ts"

export const Receipt = Job.make("Receipt", { payload: Schema.String })

const messages = { add: {}, addInTransaction: { transactional: true } }
export const Tally = Actor.make("Tally", { state: Schema.Int, initial: 0, messages })

const add = Effect.fnUntraced(function* (_: void, { key, setState, state }: ActorContext<number>) {
  yield* setState(state + 1)
  if (key !== "silent") yield* Receipt.enqueue(`${key} ${state + 1}`, { unique: key === "keyed" })
})

export const tallies = Tally.toLayer({ add, addInTransaction: add })

if (import.meta.main) {
  const { lease, schema, url } = JSON.parse(process.argv[2] ?? "") as { url: string; schema: string; lease: number }
  Worker.layer({ lease }).pipe(
    Layer.provide(tallies),
    Layer.provide(Spoor.layer({ schema })),
    Layer.provide(Database.layer({ url })),
    Layer.launch,
    NodeRuntime.runMain
  )
}
