import * as Effect from "effect/Effect"
import * as Batch from "../../shared/flow/Batch.ts"
import * as Link from "../../shared/flow/Link.ts"
import type { WaitingOn } from "../../shared/job/Info.ts"
import type { Job } from "../../shared/job/State.ts"
import type { Capability } from "../jobs/Store.ts"
import { enlist, screen } from "./attach.ts"
import { conductor } from "./conductor.ts"
import { reaction } from "./react.ts"

const MAX_SHOWN = 10

const waitingOn = (job: Job): WaitingOn =>
  Batch.isOpen(job)
    ? { _tag: "Members" }
    : {
        _tag: "Parents",
        count: job.awaiting?.length ?? 0,
        parents: (job.awaiting ?? []).slice(0, MAX_SHOWN).map(Link.decode)
      }

/** Continuations and batches, as they join the life of jobs. */
export const flows: Capability = {
  join: (store) => Effect.succeed(reaction(store)),
  screen,
  enlist,
  explain: (_, jobs) =>
    Effect.succeed(new Map(jobs.filter(({ state }) => state === "waiting").map((job) => [job.id, waitingOn(job)]))),
  chore: conductor
}
