import * as Effect from "effect/Effect"
import type { Capability } from "../jobs/Store.ts"
import { enlist, screen } from "./attach.ts"
import { conductor } from "./conductor.ts"
import { reaction } from "./react.ts"

/** Continuations and batches, as they join the life of jobs. */
export const flows: Capability = {
  join: (store) => Effect.succeed(reaction(store)),
  screen,
  enlist,
  chore: conductor
}
