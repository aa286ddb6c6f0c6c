/** The commands that change a job. */
import * as Actors from "../../features/actors/JobPart.ts"
import type * as Flows from "../../features/flows/JobPart.ts"
import type * as Privacy from "../../features/privacy/JobPart.ts"
import type * as Steps from "../../features/steps/JobPart.ts"
import type * as Throttles from "../../features/throttles/JobPart.ts"
import type * as Hold from "../throttles/Hold.ts"
import type * as Event from "./Event.ts"
import type { Failure } from "./Failure.ts"
import type { NewJob } from "./NewJob.ts"

/** How a run ended. `run` is its fencing number. */
export type Outcome =
  | ({ readonly _tag: "Succeed"; readonly run: number; readonly result: string | undefined } & Actors.Succeed<NewJob>)
  | {
      readonly _tag: "Fail"
      readonly run: number
      readonly failure: Failure
      readonly error: string | undefined
      /** The wait before another attempt, or `never` for a permanent failure. */
      readonly retryIn: number | "never"
      /** The circuit breakers that are not to count it. */
      readonly notCountedBy?: ReadonlyArray<string>
    }
  /** With a `hold`, the job waits as long as that does, and `delay` is ignored. */
  | ({
      readonly _tag: "Snooze"
      readonly run: number
      readonly delay: number
      readonly hold?: Hold.Request
    } & Actors.Snooze)
  | Steps.Suspend
  | { readonly _tag: "HandBack"; readonly run: number; readonly reason: Event.Of<"HandedBack">["reason"] }
  | { readonly _tag: "Lose"; readonly run: number }

/** An outcome as `decide` gets it. `successor` is the job that replaced this one during the run. */
export type Ending = Outcome & { readonly successor?: string }

/** What an update changes. `delay` counts from the update. */
export type Changes = Omit<Event.Of<"Updated">, "_tag" | "hasPayload"> & { readonly delay?: number }

/** Everything that can be asked of a job that exists. */
export type Command =
  | Ending
  | Throttles.Command
  | Flows.Command
  | Steps.Command
  | Privacy.Command
  | ({ readonly _tag: "Start"; readonly worker: string; readonly call?: string } & Throttles.Taken)
  | { readonly _tag: "Tick" }
  | { readonly _tag: "Hasten" }
  /** The keys among the changes were worked out from the job at `version`, and hold for no other. */
  | { readonly _tag: "Update"; readonly version: number; readonly changes: Changes }
  /** `batch` is set if the job is cancelled because its batch was. */
  | { readonly _tag: "Cancel"; readonly batch?: string }
  | { readonly _tag: "Replace"; readonly by: string }
  | { readonly _tag: "Retry" }
  | { readonly _tag: "Tag"; readonly tags: ReadonlyArray<string> }
  | { readonly _tag: "Delete" }

/** The command with the given tag. */
export type Of<Tag extends Command["_tag"]> = Extract<Command, { readonly _tag: Tag }>

const outcomes: Record<Outcome["_tag"], true> = {
  Succeed: true,
  Fail: true,
  Snooze: true,
  Suspend: true,
  HandBack: true,
  Lose: true
}

/** Whether a command ends a run. */
export const isOutcome = (command: Command): command is Ending => command._tag in outcomes

/** About how many characters an outcome takes to write. */
export const sizeOf = (outcome: Outcome): number => {
  if (outcome._tag === "Succeed") return (outcome.result?.length ?? 0) + Actors.sizeOf(outcome)
  return outcome._tag === "Fail" ? (outcome.error?.length ?? 0) + (outcome.failure.stack?.length ?? 0) : 0
}
