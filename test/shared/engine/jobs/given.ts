/** Given, when, then for the rules of a job's life. */
import { Result } from "effect"
import { expect } from "vitest"
import type { Command } from "../../../../shared/engine/jobs/Command.ts"
import { type Refusal } from "../../../../shared/engine/jobs/Core.ts"
import { decide } from "../../../../shared/engine/jobs/Decide.ts"
import type * as Event from "../../../../shared/engine/jobs/Event.ts"
import { evolve, initial } from "../../../../shared/engine/jobs/Evolve.ts"
import type { Job } from "../../../../shared/engine/jobs/State.ts"

/** The time of every given event, and of a command unless it says otherwise. */
export const NOW = 1_000_000

export const failure = { kind: "error", name: "Error", message: "no" } as const

export const enqueued = (fields: Partial<Event.Of<"Enqueued">> = {}): Event.Of<"Enqueued"> => ({
  _tag: "Enqueued",
  type: "Mail",
  queue: "default",
  priority: 0,
  maxAttempts: 3,
  timeout: 60_000,
  payload: "null",
  ...fields
})

export const jobAfter = (first: Event.Of<"Enqueued">, ...events: ReadonlyArray<Event.Event>) =>
  events.reduce((job, event) => evolve(job, event, NOW), initial({ id: "job", project: "default" }, first, NOW, 1))

/** An event's tag, or some of its fields. */
type Expected = Event.Event["_tag"] | Partial<Event.Event>

const scenario = (job: Job) => ({
  when: (command: Command, now = NOW) => {
    const decision = decide(job, command, now)
    return {
      thenRefuses: (refusal: Refusal) => expect(decision).toEqual(Result.fail(refusal)),
      /** Checks the events, and goes on from the job that they leave. */
      thenEmits: (...expected: ReadonlyArray<Expected>) => {
        const events = Result.getOrThrow(decision)
        expect(events).toMatchObject(expected.map((event) => (typeof event === "string" ? { _tag: event } : event)))
        return after(events.reduce((before, event) => evolve(before, event, now), job))
      }
    }
  }
})

const after = (job: Job) => ({
  ...scenario(job),
  leaving: (fields: Partial<Job>) => {
    expect(job).toMatchObject(fields)
    return scenario(job)
  }
})

export const given = (...events: Parameters<typeof jobAfter>) => scenario(jobAfter(...events))
