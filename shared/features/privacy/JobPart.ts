/** Privacy's part of a job: the key that its data is encrypted with, who has seen it, and whether it has been erased. */
import * as Schema from "effect/Schema"
import type * as Core from "../../engine/jobs/Core.ts"
import { type ByTag, type Columns, emit, isFinished, refuse } from "../../engine/jobs/Core.ts"
import type * as Steps from "../steps/JobPart.ts"
import type * as Throttles from "../throttles/JobPart.ts"

export interface Fields {
  /** When its data was erased. From then on it cannot run. */
  readonly erasedAt: number | null
  /**
   * The key that all of its values are encrypted with. A job keeps it, so a worker that may claim the job can read all
   * that the job has stored, and so can the process that enqueued it, even while a deploy brings a new key.
   */
  readonly keyId: string | null
}

export const columns = {
  keyId: { type: "text", insert: "series" },
  erasedAt: { type: "timestamptz", insert: "default" }
} as const satisfies Columns<Fields>

type Job = Core.Fields & Fields & Throttles.Fields & Steps.Fields

export const blank: Pick<Fields, "erasedAt"> = { erasedAt: null }

/** The field that gives a job its key. It is in `Enqueued`, or else in the first event that has something to encrypt. */
export const Keyed = Schema.Struct({ keyId: Schema.optionalKey(Schema.String) })

export const keyed = (event: object & typeof Keyed.Type, job?: Fields): Pick<Fields, "keyId"> => ({
  keyId: job?.keyId ?? event.keyId ?? null
})

export const keyInWords = (keyId: string | null): string =>
  keyId === null ? "an encryption key" : `the encryption key ${keyId}`

/** Someone asked for it, or retention keeps no data of such a job. */
export const EraseReason = Schema.Literals(["requested", "expired"])
export type EraseReason = typeof EraseReason.Type

/** What an operator asked to see. `job` is all of it. `event` is a version: that event, or the value as it left it. */
export const Revealed = Schema.Struct({
  what: Schema.Literals(["payload", "result", "progress", "event", "job"]),
  event: Schema.optionalKey(Schema.Int)
})
export type Revealed = typeof Revealed.Type

/** A stored format. */
export const cases = {
  /** Users' data has been taken out of the events before this one. */
  Erased: { reason: EraseReason },
  Revealed: Revealed.fields
} as const

type Event = Core.EventOf<typeof cases>

export type Command =
  | { readonly _tag: "Erase"; readonly reason: EraseReason }
  | ({ readonly _tag: "Reveal" } & Revealed)

/** These commands would store data with an erased job, run it without its own, or show what was read before. */
const NEED_DATA: ReadonlySet<string> = new Set(["Retry", "Reopen", "Update", "Tag", "Signal", "NoteReplay", "Reveal"])

/** Whether a command is refused because the job has been erased. */
export const forbids = (job: Fields, command: { readonly _tag: string }): boolean =>
  job.erasedAt !== null && NEED_DATA.has(command._tag)

export const decide: ByTag<Job, Command, Core.Decision<Event>> = {
  Reveal: (_, { event, what }) => emit({ _tag: "Revealed", what, ...(event !== undefined && { event }) }),
  Erase: (job, { reason }) => {
    if (!isFinished(job)) return refuse("invalid_state")
    return job.erasedAt === null ? emit({ _tag: "Erased", reason }) : emit()
  }
}

export const evolve: ByTag<Job, Event, Partial<Job>> = {
  Revealed: () => ({}),
  // Clears each field that comes from data which `Erasure.ts` blanks, so blanking does not change the folded job.
  Erased: (_job, _event, at) => ({
    erasedAt: at,
    tags: null,
    idempotencyKey: null,
    uniqueKey: null,
    gates: null,
    holds: null,
    costs: null,
    line: null,
    mailbox: null,
    listening: null,
    lostRuns: null
  })
}
