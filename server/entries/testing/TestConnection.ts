/** `TestSpoor` for async code. */
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type { Spoor as Service } from "../api/Spoor.ts"
import { layerOf, type SpoorOptions } from "../promise/Connect.ts"
import { type Handler, layerOfAll } from "../promise/Handler.ts"
import type { Job } from "../promise/JobMethods.ts"
import { type Output, type Schema, toEffectJob } from "../promise/JobType.ts"
import type * as Session from "../promise/Session.ts"
import { openSession, Spoor } from "../promise/Spoor.ts"
import { onOwnSchema } from "./Clock.ts"
import * as TestSpoor from "./TestSpoor.ts"

type Found<Payload extends Schema> = TestSpoor.Enqueued<Output<Payload>>
type Match<Payload extends Schema> = TestSpoor.Match<Output<Payload>>

/** The options of `TestConnection.connect`. */
export type TestConnectionOptions = Omit<SpoorOptions, "schema" | "migrate" | "embedded">

/** The `Spoor` of `spoor/promise`, with the calls of `TestSpoor`. */
export class TestConnection extends Spoor {
  readonly #session: Session.Session

  private constructor(session: Session.Session) {
    super(session, {})
    this.#session = session
  }

  /** Connects to a schema of its own, which `close` drops. Without `url` it starts a temporary Postgres. */
  static override async connect(options: TestConnectionOptions = {}): Promise<TestConnection> {
    const database = options.url ? {} : { url: undefined, embedded: { temporary: true } }
    return new TestConnection(await openSession(layerOf({ ...options, ...database }, onOwnSchema), options))
  }

  /** Gives `drain` these handlers. Nothing runs until then. */
  async handle(handlers: ReadonlyArray<Handler>): Promise<void> {
    await this.#session.start(Effect.as(Effect.flatMap(layerOfAll(handlers), Layer.build), {}), undefined)
  }

  /** Runs every job that is due and has a handler, with those that they enqueue, until none is left. */
  drain(): Promise<void> {
    return this.#run(TestSpoor.drain)
  }

  /** Moves the database's clock forward. */
  advance(duration: Duration.Input): Promise<void> {
    return this.#run(TestSpoor.advance(duration))
  }

  /** The time on the database's clock. */
  now(): Promise<Date> {
    return this.#run(TestSpoor.now)
  }

  /** Every kept job of a type, in any state, oldest first. */
  async enqueued<Payload extends Schema>(job: Job<Payload>): Promise<ReadonlyArray<Found<Payload>>> {
    return this.#run(TestSpoor.enqueued(toEffectJob(job)))
  }

  /** Gives the first job of the type that matches, and rejects, showing what there is, if none does. */
  async assertEnqueued<Payload extends Schema>(job: Job<Payload>, match?: Match<Payload>): Promise<Found<Payload>> {
    return this.#run(TestSpoor.assertEnqueued(toEffectJob(job), match))
  }

  /** Rejects if any job of the type matches. */
  async assertNotEnqueued<Payload extends Schema>(job: Job<Payload>, match?: Match<Payload>): Promise<void> {
    return this.#run(TestSpoor.assertNotEnqueued(toEffectJob(job), match))
  }

  #run<A>(effect: Effect.Effect<A, unknown, Service>) {
    return this.#session.run(effect, {})
  }
}
