/** A second project on the same database: a kiosk with a plan, a key and a worker of its own. */
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Random from "effect/Random"
import * as Schema from "effect/Schema"
import type * as Scope from "effect/Scope"
import { Job, Meters, Projects, Spoor, Worker } from "../../../index.ts"
import { every } from "./Traffic.ts"

/** Low enough for the day's jobs to run out within a quarter of an hour. */
const limits = { jobsPerDay: 200, runsPerMonth: 2000, meters: { prints: 5000 } }

const PrintPhotos = Job.make("PrintPhotos", {
  displayName: "Print photos",
  description: "Counts each print against the project's monthly meter.",
  payload: Schema.Struct({ prints: Schema.Int })
})

const handler = PrintPhotos.toLayer(({ prints }) =>
  Effect.andThen(Meters.add("prints", prints), Effect.sleep(prints * 60))
)

const order = (count: number) =>
  Effect.replicateEffect(Random.nextIntBetween(1, 24), count).pipe(
    Effect.flatMap((sizes) => PrintPhotos.enqueueAll(sizes.map((prints) => ({ prints })))),
    Effect.catchTag("QuotaExceeded", () => Effect.void)
  )

/** Runs the kiosk as the project in force, until the scope closes. */
export const open: Effect.Effect<void, unknown, Spoor | Scope.Scope> = Effect.gen(function* () {
  const { project } = yield* Spoor
  const found = Effect.all([
    Projects.create(project, { plan: "starter", environment: "test", limits }),
    Projects.createKey(project, { name: "Till" }),
    order(110)
  ])
  yield* Effect.catchTag(found, "ProjectExists", () => Effect.void)
  yield* Layer.build(
    Layer.provide(Worker.layer({ name: "kiosk", concurrency: 3, shutdownGrace: "2 seconds" }), handler)
  )
  yield* every("demo kiosk", "10 seconds", order(1))
})
