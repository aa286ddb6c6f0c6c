/** What can be done to jobs, with the words for it. */
import type { Action } from "../../shared/insight/views/Search.ts"
import type { Query } from "./filters.ts"
import type { Sighting } from "./outcome.ts"

export interface BulkAction {
  readonly name: Action
  readonly icon: "retry" | "play" | "cancel" | "trash" | "erase"
  readonly verb: string
  readonly past: string
  readonly effect: string
  readonly danger: boolean
}

export const retry: BulkAction = {
  name: "retry",
  icon: "retry",
  verb: "Retry",
  past: "Retried",
  effect: "Each dead letter and cancelled job runs again, and keeps its history.",
  danger: false
}

export const runNow: BulkAction = {
  name: "run_now",
  icon: "play",
  verb: "Run",
  past: "Brought forward",
  effect: "Each scheduled job becomes due now. It still obeys its throttles.",
  danger: false
}

export const cancel: BulkAction = {
  name: "cancel",
  icon: "cancel",
  verb: "Cancel",
  past: "Cancelled",
  effect: "A job that is waiting will not run, and one that is running is asked to stop.",
  danger: true
}

export const DELETED_DATA: string =
  "The data stays in the database until retention removes it: to have it gone now, erase instead. This cannot be undone."

export const ERASED_DATA: string =
  "Payloads, results, errors, steps, logs, tags and keys are removed from the database, and the outline of the history stays. Hooks' jobs, replays and continuations that have the same data are erased too. This cannot be undone."

export const remove: BulkAction = {
  name: "delete",
  icon: "trash",
  verb: "Delete",
  past: "Deleted",
  effect: `They are hidden at once, and an unfinished one will not run. ${DELETED_DATA}`,
  danger: true
}

export const erase: BulkAction = {
  name: "erase",
  icon: "erase",
  verb: "Erase",
  past: "Erased",
  effect: `Unfinished jobs are cancelled. ${ERASED_DATA}`,
  danger: true
}

export const bulkActions: ReadonlyArray<BulkAction> = [retry, runNow, cancel, remove, erase]

/** An action, and the jobs that it is for. */
export interface BulkRequest {
  readonly action: BulkAction
  readonly jobs: { readonly filter: Query } | { readonly seen: ReadonlyArray<Sighting> }
  /** Which jobs those are, as a sentence. */
  readonly scope: string
}
