/**
 * Ends the wait of a statement whose connection is silently gone, as after a failover or when a firewall has forgotten
 * it. TCP would retransmit for a quarter of an hour, and Node cannot shorten that. No timeout fits every statement,
 * since one may rightly wait for a lock. So another connection asks Postgres whether the session still exists.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as Text from "../../../shared/Text.ts"
import { inRealTime } from "./Background.ts"
import type { Pool } from "./Pool.ts"
import type { Session } from "./Session.ts"
import { withTimeout } from "./Timeout.ts"

/** Lends a session that does not have to wait for those in question. */
export type Borrow = <A>(f: (session: Session) => Effect.Effect<A, SqlError>) => Effect.Effect<A, SqlError>

const SUSPECT_AFTER = 10_000
const LOOK_EVERY = 5000

/** Standbys may be many, and a pooler hides its sessions. Two direct sessions on the primary see each other. */
const isOnPrimary = ({ isStandby, pid }: Session) => pid !== null && !isStandby

const endedAmong = Effect.fnUntraced(function* (suspects: ReadonlyArray<Session>, witness: Session) {
  if (!isOnPrimary(witness)) return []
  const pids = suspects.map(({ pid }) => pid).join()
  const { rows } = yield* witness.connection.query(`select pid from pg_stat_activity where pid in (${pids})`, [], false)
  return suspects.filter(({ pid }) => !rows.some((row) => row.pid === pid))
})

/** A loop that breaks off the sessions that are in use here but have ended in Postgres. */
export const watch = (pools: ReadonlyArray<Pool>, borrow: Borrow): Effect.Effect<never> =>
  Effect.gen(function* () {
    const suspects = pools
      .flatMap((pool) => pool.lentFor(SUSPECT_AFTER))
      .filter((session) => isOnPrimary(session) && !session.socket.destroyed)
    if (suspects.length === 0) return
    const ask = borrow((witness) => endedAmong(suspects, witness))
    // Any cause, since a worker that stops interrupts whoever is waiting for its pool.
    const ended = yield* Effect.catchCause(withTimeout({ pools }, LOOK_EVERY, ask, 0), () => Effect.succeed([]))
    const silent = ended.filter(({ socket }) => !socket.destroyed)
    if (silent.length === 0) return
    // Connections go silent together, and each of the others would take as long to find out.
    for (const pool of pools) pool.retire()
    for (const { socket } of silent) socket.destroy()
    yield* Effect.logWarning(`Closed ${Text.plural(silent.length, "silent connection")} that Postgres no longer had`)
  }).pipe(Effect.delay(LOOK_EVERY), Effect.forever, Effect.withTracerEnabled(false), inRealTime)
