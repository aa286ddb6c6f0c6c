/**
 * Judges a history. These are pure functions that import nothing of Spoor's: they restate what the manual promises, so
 * a mistake in one of Spoor's rules is not repeated here.
 */
import type { History } from "../History.ts"
import { conservation, singleEffect } from "./accounts.ts"
import { calls } from "./calls.ts"
import { type Demands, gaps } from "./coverage.ts"
import { effects } from "./effects.ts"
import { flows } from "./flows.ts"
import { followers } from "./followers.ts"
import { jobsOf } from "./Job.ts"
import { mailboxes } from "./mailboxes.ts"
import { acknowledgements, endings } from "./orders.ts"
import { erasures, secrecy } from "./privacy.ts"
import { pruning } from "./pruning.ts"
import { resumption } from "./resumption.ts"
import { runs } from "./runs.ts"
import { steps } from "./steps.ts"
import { throttles } from "./throttles.ts"
import { ticks } from "./ticks.ts"

/** Each property, with what in the history breaks it. */
export const check = (history: History, demands: Demands) => {
  const jobs = jobsOf(history)
  const properties = {
    "acknowledged jobs were stored once": acknowledgements(history, jobs),
    "every job reached a final state, for a reason": endings(history, jobs),
    "each run had one outcome, which was its handler's": runs(history, jobs),
    "transactional effects happened once": effects(history, jobs),
    "stored steps did not run again": steps(jobs),
    "each tick fired once": ticks(history, jobs),
    "each continuation fired once, and in its turn": flows(history, jobs),
    "no throttle was exceeded": [...throttles(history, jobs), ...calls(history, jobs)],
    "no slot leaked": history.held.map((key) => `${JSON.stringify(key)} is still held`),
    "each actor took its messages one at a time, in the order sent": mailboxes(history, jobs),
    "each message took effect once": singleEffect(history, jobs),
    "the accounts' total was conserved": conservation(history, jobs),
    "secrets reached their handlers, and nothing else": secrecy(history, jobs),
    "erased data is gone": erasures(history, jobs),
    "followers missed nothing": followers(history, jobs),
    "pruning took whole jobs, and only expired ones": pruning(history, jobs),
    "work resumed within 15 seconds of each fault's end": resumption(history, jobs),
    "spoor verify is clean": history.differences,
    "nothing deadlocked, crashed or hung": history.incidents,
    "the run put all this to the test": gaps(history, jobs, demands)
  }
  return Object.entries(properties).map(([property, violations]) => ({ property, violations: [...violations] }))
}
