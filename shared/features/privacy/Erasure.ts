/**
 * Which fields of a job's events are users' data, and what erasing leaves in their place. Every field of every event has
 * an entry, so a new one does not compile until someone has decided. What is left still decodes, and still folds.
 *
 * Names from the code stay: those of job types, queues, throttles, schedules and a graph's nodes. The names of steps and
 * signals go, since handlers build them from payloads.
 */
import type { Event, Of } from "../../engine/jobs/Event.ts"
import type { Failure } from "../../engine/jobs/Failure.ts"
import type { ThrottleKey } from "../../engine/throttles/ThrottleKey.ts"

/** What stands in for a text that an event cannot be without. */
export const ERASED = "[erased]"

/** What a field's value becomes. Only an optional field can be dropped. */
type Rule<Fields, Field extends keyof Fields> = (value: Exclude<Fields[Field], undefined>) => Fields[Field]

type Rules<Fields> = { readonly [Field in Exclude<keyof Fields, "_tag">]: Rule<Fields, Field> }

const kept = <A>(value: A) => value
const dropped = () => undefined
const text = () => ERASED
const json = () => "null"

const failure = ({ kind }: Failure): Failure => ({ kind, name: "Erased", message: ERASED })

/** An empty or unresolved key stays. It has no users' data, and the placeholder would change its meaning. */
const gate = <Key extends ThrottleKey>(one: Key): Key => (one.key ? { ...one, key: ERASED } : one)

const throttles = <Key extends ThrottleKey>(keys: ReadonlyArray<Key>) => keys.map(gate)

const entry = { run: kept, name: text, keyId: kept }

const table: { readonly [Tag in Event["_tag"]]: Rules<Of<Tag>> } = {
  Enqueued: {
    payload: json,
    tags: dropped,
    context: dropped,
    tracestate: dropped,
    baggage: dropped,
    idempotencyKey: dropped,
    uniqueKey: dropped,
    uniqueBy: dropped,
    throttles,
    replayOf: ({ id }) => ({ id }),
    type: kept,
    queue: kept,
    priority: kept,
    maxAttempts: kept,
    timeout: kept,
    delay: kept,
    runAt: kept,
    deadline: kept,
    deadlineIn: kept,
    retry: kept,
    restart: kept,
    uniqueFor: kept,
    traceId: kept,
    parentSpan: kept,
    spawnedBy: kept,
    by: kept,
    message: kept,
    schedule: kept,
    line: kept,
    parked: kept,
    attached: kept,
    declares: kept,
    after: kept,
    source: kept,
    sensitive: kept,
    keyId: kept,
    batches: kept,
    watched: kept,
    opened: kept
  },
  BecameDue: {},
  Hastened: {},
  Updated: {
    payload: json,
    uniqueKey: dropped,
    throttles,
    hasPayload: kept,
    keyId: kept,
    runAt: kept,
    priority: kept,
    queue: kept,
    line: kept
  },
  Started: { run: kept, attempt: kept, worker: kept, call: kept, holds: kept },
  Succeeded: { result: dropped, run: kept },
  Failed: { failure, error: dropped, run: kept, retryAt: kept, notCountedBy: kept },
  Snoozed: { gate, misfit: dropped, missingKey: kept, run: kept, until: kept },
  HandedBack: { run: kept, reason: kept },
  Lost: { run: kept, worker: kept },
  OutcomeRefused: { run: kept, outcome: kept },
  DeadLettered: { reason: kept },
  CancelRequested: { batch: kept },
  Cancelled: { gate, reason: kept, run: kept, replacedBy: kept, parent: kept, batch: kept },
  Retried: { maxAttempts: kept },
  Tagged: { tags: () => [] },
  Deleted: {},
  Erased: { reason: kept },
  Revealed: { what: kept, event: kept },

  Gated: { throttles, line: kept },
  Throttled: { gate, keptUntil: kept },
  Woken: { gate, ticket: kept, until: kept },
  Postponed: { gate, until: kept, held: kept },
  Rejected: { failure },
  Unfrozen: {},

  Watched: {},
  Released: { parent: kept },
  Opened: { holds: kept },
  Counted: { succeeded: kept, failed: kept, cancelled: kept, skipped: kept },

  StepCompleted: { ...entry, result: json, duration: kept },
  StepFailed: { ...entry, failure, duration: kept },
  StepTimedOut: { ...entry, timeout: kept },
  SleepStarted: { ...entry, duration: kept },
  SleepEnded: entry,
  SignalSent: { name: text, value: json, idempotencyKey: dropped, sentAt: kept, keyId: kept, by: kept },
  SignalAwaited: { ...entry, nth: kept, timeout: kept },
  SignalReceived: { ...entry, nth: kept },
  SignalRejected: { ...entry, message: text },
  SignalTimedOut: { ...entry, nth: kept },
  ChildrenStarted: { ...entry, type: kept, child: kept, count: kept, detached: kept, ids: kept },
  ChildrenEnded: { ...entry, outcomes: () => "[]", type: kept, child: kept, failed: kept, sensitive: kept },
  Suspended: { signals: (names) => names.map(text), run: kept, until: kept, children: kept },
  Resumed: {},
  Replayed: { as: kept }
}

type Untyped = Readonly<Record<string, Readonly<Record<string, (value: unknown) => unknown>> | undefined>>

/** An event without users' data. It is the same object if the event has none. */
export const blank = (event: Event): Event => {
  const rules = (table as Untyped)[event._tag]
  const before = Object.entries(event)
  const after = before.map(([field, value]) => [field, (rules?.[field] ?? kept)(value)] as const)
  if (after.every(([, value], n) => value === before[n]?.[1])) return event
  return Object.fromEntries(after.filter(([, value]) => value !== undefined)) as Event
}

/** The throttle keys that an event names. */
export const throttleKeysIn = (event: Event): ReadonlyArray<ThrottleKey> => [
  ...(("throttles" in event && event.throttles) || []),
  ...("gate" in event && event.gate ? [event.gate] : [])
]
