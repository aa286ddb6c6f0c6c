import { actors } from "./actors.ts"
import { alerts } from "./alerts.ts"
import { backlog } from "./backlog.ts"
import { conversion } from "./conversion.ts"
import { costs } from "./costs.ts"
import { describe } from "./describe.ts"
import { encryption } from "./encryption.ts"
import { enqueue } from "./enqueue.ts"
import { erasure } from "./erasure.ts"
import { copyFunctionGrants, copyGrants, isNewTable } from "./grants.ts"
import { jobs } from "./jobs.ts"
import { keyIds } from "./keyIds.ts"
import { locks } from "./locks.ts"
import { mailboxes } from "./mailboxes.ts"
import { maintenance } from "./maintenance.ts"
import { masked } from "./masked.ts"
import { progress } from "./progress.ts"
import { sqlEnqueue } from "./sqlEnqueue.ts"
import { checkPositions, fence, refuseDependents, refuseLeases } from "./takeover.ts"
import { workers } from "./workers.ts"

/** The second schema, which nothing can use until its events have been converted. `s` is its quoted name. */
export const statements = (s: string): ReadonlyArray<string> =>
  [
    refuseLeases(s),
    refuseDependents(s),
    checkPositions(s),
    fence(s),
    costs(s),
    keyIds(s),
    erasure(s),
    mailboxes(s),
    [maintenance(s), locks(s), jobs(s), workers(s), enqueue(s), sqlEnqueue(s), backlog(s), describe(s)].flat(),
    progress(s),
    alerts(s),
    masked(s),
    actors(s),
    encryption(s),
    copyGrants(`${s}.followers`, isNewTable("made")),
    conversion(s),
    copyFunctionGrants(s)
  ].flat()
