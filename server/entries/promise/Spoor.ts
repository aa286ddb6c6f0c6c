/** The connection class of `spoor/promise`. */
import type * as Effect from "effect/Effect"
import type * as Layer from "effect/Layer"
import * as Predicate from "effect/Predicate"
import * as Struct from "effect/Struct"
import type { EventTag } from "../../../shared/engine/jobs/History.ts"
import type { JobProgress } from "../../../shared/features/progress/Progress.ts"
import type { ScheduleInfo } from "../../../shared/features/schedules/Info.ts"
import type { Entry } from "../../../shared/storage/log/Entry.ts"
import * as Actors from "../api/Actors.ts"
import * as Alerts from "../api/Alerts.ts"
import * as Batches from "../api/Batches.ts"
import * as Encryption from "../api/Encryption.ts"
import * as Events from "../api/Events.ts"
import * as Flow from "../api/Flow.ts"
import * as Jobs from "../api/Jobs.ts"
import { definitionOf } from "../api/JobType.ts"
import * as JobTypes from "../api/JobTypes.ts"
import type { PublishOptions } from "../api/Message.ts"
import * as Meters from "../api/Meters.ts"
import * as Metrics from "../api/Metrics.ts"
import type { EachJob, EnqueueOptions, Timing } from "../api/Options.ts"
import * as Projects from "../api/Projects.ts"
import { publisher } from "../api/Publisher.ts"
import * as Queues from "../api/Queues.ts"
import * as Schedules from "../api/Schedules.ts"
import type * as EffectApi from "../api/Spoor.ts"
import * as Throttles from "../api/Throttles.ts"
import * as Traces from "../api/Traces.ts"
import * as Workers from "../api/Workers.ts"
import type * as Server from "../http/Server.ts"
import { type Actor, durably, type Messages, type Ref, refOf } from "./ActorMethods.ts"
import { layerOf, type SpoorOptions } from "./Connect.ts"
import { type Handler, work, type WorkerOptions, type Working } from "./Handler.ts"
import type { Job } from "./JobMethods.ts"
import { type Input, type Output, type Schema, toEffectJob } from "./JobType.ts"
import type { Message } from "./Message.ts"
import { type CallOptions, narrow, type Promised, promised, split } from "./Promised.ts"
import * as Session from "./Session.ts"

export interface JobCalls extends Promised<Omit<typeof Jobs, "watch">> {
  /**
   * The state and progress of a job or a batch, for `for await`: the present ones, then each change, ending with the
   * final one. A slow loop skips to the latest. It waits out an outage, and throws `JobNotFound` if the job is deleted.
   */
  readonly watch: (
    id: string,
    options?: Omit<CallOptions, "transaction">
  ) => AsyncGenerator<JobProgress, void, undefined>
}

export interface ScheduleCalls extends Promised<Omit<typeof Schedules, "set">> {
  /** Adds a schedule, or replaces the one with this id. Its next run moves only if its timing has changed. */
  readonly set: <Payload extends Schema>(
    id: string,
    options: Timing & { readonly paused?: boolean | undefined } & (
        | ({ readonly job: Job<Payload> } & EachJob<Input<NoInfer<Payload>>>)
        | ({ readonly job: string } & EachJob<unknown>)
      )
  ) => Promise<ScheduleInfo>
}

export interface EventCalls extends Promised<Pick<typeof Events, "subscribers" | "rewind" | "unsubscribe">> {
  /** Events as they commit, from any process, for `for await`. */
  readonly stream: <const Tags extends EventTag = EventTag>(
    options?: Events.StreamOptions<Tags>
  ) => AsyncGenerator<Entry<Tags>, void, undefined>
}

/** `Promised` keeps only the last form of a pause. This adds the first, for `names.map(spoor.queues.pause)`. */
type WithPauses<Module, Name extends keyof Module> = Promised<Module> &
  Readonly<Record<Name, (name: string) => Promise<boolean>>>

/** A payload, which can be left out if the job takes none, and the options of the call. */
type Arguments<Payload extends Schema, Options> =
  undefined extends Input<Payload>
    ? [payload?: Input<Payload>, options?: Options & CallOptions]
    : [payload: Input<Payload>, options?: Options & CallOptions]

/** A running worker. `close` gives its jobs `shutdownGrace` to finish, and hands back the rest. */
export interface Worker extends Working, Session.Closeable {}

/** The dashboard and the HTTP API, to mount in a server. */
export interface Dashboard extends Server.Handler, Session.Closeable {}

// Declared here to avoid an import cycle: `Spoor` takes job types, whose handlers take a `JobContext`.
declare module "./JobContext.ts" {
  interface JobContext {
    /**
     * A connection whose calls always belong to this job: to its trace, its project and, if it is `transactional`, its
     * transaction. They reject once the run has ended.
     */
    readonly spoor: Spoor
  }
}

/** An application's connection to Spoor. Every failure is an `Error` of a class that this entry exports. */
export class Spoor implements Session.Closeable {
  readonly #session: Session.Session
  readonly #callOptions: CallOptions

  protected constructor(session: never, options: never)
  /** @internal */
  protected constructor(session: Session.Session, options: CallOptions)
  protected constructor(session: Session.Session, options: CallOptions) {
    this.#session = session
    this.#callOptions = options
  }

  /** Connects to Postgres, and migrates the schema if need be. */
  static async connect(options: SpoorOptions = {}): Promise<Spoor> {
    return new Spoor(await openSession(layerOf(options), options), {})
  }

  /** The same connection, with a transaction, a signal or a project for every call that is made through it. */
  with(options: CallOptions): Spoor {
    return new Spoor(this.#session, narrow(this.#callOptions, options))
  }

  /** Stores a job and gives its id. With `transaction` it commits or rolls back with the rest. */
  enqueue<Payload extends Schema>(
    job: Job<Payload>,
    ...[payload, options]: Arguments<Payload, EnqueueOptions<Output<Payload>>>
  ): Promise<string> {
    return this.#call(options, (own) => toEffectJob(job).enqueue(payload, own as EnqueueOptions))
  }

  /** Stores many jobs, all or none, and gives their ids in order. */
  enqueueAll<Payload extends Schema>(
    job: Job<Payload>,
    payloads: Iterable<Input<Payload>>,
    options?:
      | (EnqueueOptions<Output<Payload>> & CallOptions)
      | ((payload: Output<Payload>, index: number) => EnqueueOptions<Output<Payload>>)
  ): Promise<ReadonlyArray<string>> {
    const each = Predicate.isFunction(options) ? options : undefined
    return this.#call(each ? undefined : options, (own) =>
      toEffectJob(job).enqueueAll(payloads, (each ?? own) as EnqueueOptions)
    )
  }

  /** Waits for a job to finish, in any process, and gives its result. Aborting the wait leaves the job alone. */
  async await<Success extends Schema>(
    job: Job<Schema, Success>,
    id: string,
    options: CallOptions = {}
  ): Promise<Output<Success>> {
    return this.with(options).#run(toEffectJob(job).await(id))
  }

  /** Enqueues a job and waits for it. */
  run<Payload extends Schema, Success extends Schema>(
    job: Job<Payload, Success>,
    ...[payload, options]: Arguments<Payload, EnqueueOptions<Output<Payload>>>
  ): Promise<Output<Success>> {
    return this.#call(options, (own) => toEffectJob(job).run(payload, own as EnqueueOptions))
  }

  /** Stores a flow, all or nothing. */
  enqueueFlow(flow: Flow.Flow, options?: Flow.Options & CallOptions): Promise<Flow.Enqueued> {
    return this.#call(options, (own) => Flow.enqueue(flow, own))
  }

  /** Enqueues a job for each subscriber, all or none, and gives their ids by job type. With no subscriber it rejects. */
  publish<Payload extends Schema>(
    message: Message<Payload>,
    ...[payload, options]: Arguments<Payload, PublishOptions>
  ): Promise<Readonly<Record<string, string>>> {
    return this.#call(options, (own) => publisher(definitionOf(message)).publish(payload, own))
  }

  /** The job types that are subscribed to a message. */
  async subscribers<Payload extends Schema>(message: Message<Payload>): Promise<ReadonlyArray<string>> {
    return this.#run(publisher(definitionOf(message)).subscribers())
  }

  /** Ends a job type's subscription, which outlasts its workers. `false` if there was none. */
  async unsubscribe<Payload extends Schema>(message: Message<Payload>, type: string): Promise<boolean> {
    return this.#run(publisher(definitionOf(message)).unsubscribe(type))
  }

  /** The actor of a type with this key, which is a text of 1 to 200 characters. */
  actor<State extends Schema, M extends Messages>(type: Actor<State, M>, key: string): Ref<State, M> {
    return refOf(type, key, (options, call) => this.#call(options, call))
  }

  /** Starts a worker for these handlers. It runs until it is closed, or Spoor is. */
  work(handlers: ReadonlyArray<Handler>, options: WorkerOptions = {}): Promise<Worker> {
    return this.#session.start(work(handlers, options), this.#callOptions.project)
  }

  /** The dashboard and the HTTP API, as handlers to mount in the application's server. */
  async dashboard(options: Server.Options = {}): Promise<Dashboard> {
    // Loaded here, so that a process that only enqueues does not pay for it.
    const { make } = await import("../http/Server.ts")
    return this.#session.start(make(options), this.#callOptions.project)
  }

  /** Reading and operating on jobs of any type, without their code. */
  get jobs(): JobCalls {
    return {
      ...promised(this.#run, Struct.omit(Jobs, ["watch"])),
      watch: (id, options = {}) => Session.iterate(this.#session, Jobs.watch(id), narrow(this.#callOptions, options))
    }
  }

  /** Sending to, reading and deleting actors of any type, without their code. */
  get actors(): Promised<typeof Actors> {
    return {
      ...promised(this.#run, Actors),
      ...promised((ask) => durably(this.#run, ask), Struct.pick(Actors, ["ask"]))
    }
  }

  /** Reading and operating on batches. */
  get batches(): Promised<typeof Batches> {
    return promised(this.#run, Batches)
  }

  /** Setting, reading and operating on schedules. */
  get schedules(): ScheduleCalls {
    return promised(this.#run, Schedules) as ScheduleCalls
  }

  /** Rotating encryption keys, and ending their use. */
  get encryption(): Promised<typeof Encryption> {
    return promised(this.#run, Encryption)
  }

  /** Rules that send a message when something is wrong. */
  get alerts(): Promised<Omit<typeof Alerts, "Message">> {
    return promised(this.#run, Struct.omit(Alerts, ["Message"]))
  }

  /** Reading and changing throttles. */
  get throttles(): Promised<typeof Throttles> {
    return promised(this.#run, Throttles)
  }

  /** Listing, pausing and capping queues. */
  get queues(): WithPauses<typeof Queues, "pause"> {
    return promised(this.#run, Queues)
  }

  /** Listing, pausing and capping job types. */
  get jobTypes(): WithPauses<typeof JobTypes, "pause"> {
    return promised(this.#run, JobTypes)
  }

  /** Listing and pausing workers, and setting their concurrency. */
  get workers(): WithPauses<typeof Workers, "pause" | "pauseGroup"> {
    return promised(this.#run, Workers)
  }

  /** Following the log, and operating on subscribers. */
  get events(): EventCalls {
    return {
      ...promised(this.#run, Struct.pick(Events, ["subscribers", "rewind", "unsubscribe"])),
      stream: (options) => Session.iterate(this.#session, Events.stream(options), this.#callOptions)
    }
  }

  /** The jobs of a trace. */
  get traces(): Promised<typeof Traces> {
    return promised(this.#run, Traces)
  }

  /** Counts, durations and waits over time. */
  get metrics(): Promised<typeof Metrics> {
    return promised(this.#run, Metrics)
  }

  /** Projects, their plans and their API keys. */
  get projects(): Promised<Omit<typeof Projects, "standardPlans">> {
    return promised(this.#run, Struct.omit(Projects, ["standardPlans"]))
  }

  /** The named monthly meters of the project. */
  get meters(): Promised<typeof Meters> {
    return promised(this.#run, Meters)
  }

  /** Shuts down all that it has started, lets calls in flight finish, and disconnects. */
  close(): Promise<void> {
    return this.#session.close()
  }

  /** `close`, for `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }

  readonly #run = <A>(effect: Effect.Effect<A, unknown, EffectApi.Spoor>) =>
    this.#session.run(effect, this.#callOptions)

  /** Splits a call's options into those that any call takes and those that are for the Effect API to check. */
  async #call<A, Options extends object>(
    options: (Options & CallOptions) | undefined,
    call: (own: Omit<Options, keyof CallOptions>) => Effect.Effect<A, unknown, EffectApi.Spoor>
  ): Promise<A> {
    const [common, own] = split(options)
    return this.#session.run(call(own), narrow(this.#callOptions, common))
  }
}

/** `job.spoor`. It is a class only to reach the constructor. */
class Bound extends Spoor {
  static readonly to = (session: Session.Session): Spoor => new Bound(session, {})
}

/** Opens a session on `layer`. `layerOf` has validated the options. */
export const openSession = (
  layer: Layer.Layer<EffectApi.Spoor, unknown>,
  { ambient = true }: Pick<SpoorOptions, "ambient">
): Promise<Session.Session> => Session.open(layer, { ambient, bind: Bound.to })

/** The services that async handlers need in a worker that `spoor.work` did not start. */
export const forOtherWorkers: Layer.Layer<never, never, EffectApi.Spoor> = Session.layer(Bound.to)
