/** What can be done to many jobs at once, and how that is put. */
import type { State } from "../../shared/job/State.ts"
import type { Action } from "../../shared/view/Search.ts"
import type { Query } from "./filters.ts"

export interface Deed {
  readonly action: Action
  readonly icon: "retry" | "play" | "cancel" | "trash"
  readonly verb: string
  readonly past: string
  /** The states that allow it. These only choose which buttons to offer: the server decides. */
  readonly states: ReadonlyArray<State>
  readonly effect: string
  readonly danger: boolean
}

const waiting = ["scheduled", "waiting", "throttled", "pending"] as const

export const retry: Deed = {
  action: "retry",
  icon: "retry",
  verb: "Retry",
  past: "Retried",
  states: ["dead_letter", "cancelled"],
  effect: "Each dead letter and cancelled job runs again, and keeps its history.",
  danger: false
}

export const runNow: Deed = {
  action: "run_now",
  icon: "play",
  verb: "Run",
  past: "Made due",
  states: ["scheduled"],
  effect: "Each scheduled job becomes due now. It still obeys its throttles.",
  danger: false
}

export const cancel: Deed = {
  action: "cancel",
  icon: "cancel",
  verb: "Cancel",
  past: "Cancelled",
  states: [...waiting, "processing"],
  effect: "A job that is waiting will not run, and one that is running is asked to stop.",
  danger: true
}

export const remove: Deed = {
  action: "delete",
  icon: "trash",
  verb: "Delete",
  past: "Deleted",
  states: [...waiting, "succeeded", "dead_letter", "cancelled"],
  effect: "Payloads, histories and logs go too, and an unfinished job will not run. This cannot be undone.",
  danger: true
}

export const deeds: ReadonlyArray<Deed> = [retry, runNow, cancel, remove]

/** A deed, and the jobs that it is for. */
export interface Order {
  readonly deed: Deed
  readonly filter: Query
  /** Which jobs those are, as a sentence. */
  readonly scope: string
}
