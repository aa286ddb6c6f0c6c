/** A worker's row, and with it the right to hold jobs. One renewal covers all of them. */
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import type { SqlError } from "effect/sql/SqlError"
import { hostname } from "node:os"
import * as Text from "../../shared/Text.ts"
import * as Db from "../database/Db.ts"
import { within } from "../database/within.ts"
import { elapsed } from "./supervise.ts"

/** What a worker tells the others about itself. */
export interface Profile {
  readonly id: string
  readonly project: string
  readonly name: string
  readonly concurrency: number
  readonly queues: ReadonlyArray<string> | undefined
  readonly lease: number
}

export interface Lease {
  /** A number that changes when the lease is lost, or `undefined` while there is none. */
  readonly term: () => number | undefined
  readonly renew: Effect.Effect<void, SqlError>
  /** Waits until the next renewal is due. */
  readonly rest: Effect.Effect<void>
  /** Makes the next renewal due now. */
  readonly hurry: () => void
  /** Waits until the lease might have run out, and gives it up if it has. */
  readonly watch: Effect.Effect<void>
  readonly resign: Effect.Effect<void, SqlError>
}

/** The worker stops its jobs a little before anyone else may take them. */
const MARGIN = 0.9

/** A timer that fires later than this was held up by a blocked or suspended process. */
const PUNCTUAL = 100

const upsert = (db: Db.Db, profile: Profile, types: ReadonlyArray<string>) => {
  const { now, schema, sql } = db
  const lease = Db.interval(db, profile.lease)
  // `xmax` is zero on a row that was inserted, and not on one that was updated.
  return sql<{ readonly renewed: boolean }>`
    insert into ${schema}.workers as known
      (id, project, name, host, pid, concurrency, types, queues, lease, started_at, expires_at)
    values (${profile.id}, ${profile.project}, ${profile.name}, ${hostname()}, ${process.pid}, ${profile.concurrency},
      ${types}::text[], ${profile.queues ?? null}::text[], ${lease}, ${now}, ${now} + ${lease})
    on conflict (id) do update
      set types = excluded.types, spared_until = null, expires_at = greatest(known.expires_at, excluded.expires_at)
    returning xmax <> 0 as renewed`
}

export const make = (options: {
  readonly db: Db.Db
  readonly profile: Profile
  readonly types: () => ReadonlyArray<string>
  readonly gained: () => void
  /** `outage` is set if this process was awake all along, so that none of its jobs can be to blame. */
  readonly lost: (outage: boolean) => void
}): Lease => {
  const { db, profile } = options
  const due = Latch.makeUnsafe()
  let terms = 0
  let validUntil: number | undefined

  const lose = (why: string, outage: boolean) => {
    if (validUntil === undefined) return Effect.void
    validUntil = undefined
    terms++
    options.lost(outage)
    return Effect.logWarning(`Worker ${profile.name} ${why}, so it has stopped the jobs that it was running`)
  }

  const renew = Effect.gen(function* () {
    due.closeUnsafe()
    // Counted from the request, which is no later than the time that the database counts from.
    const sentAt = elapsed()
    const patience = Math.max(validUntil === undefined ? 5000 : 1000, profile.lease / 3)
    const { renewed } = Db.only(yield* within(db, patience, upsert(db, profile, options.types())))
    if (!renewed) yield* lose("was given up for dead", false)
    const isNew = validUntil === undefined || validUntil <= elapsed()
    validUntil = sentAt + profile.lease * MARGIN
    if (isNew) options.gained()
  })

  return {
    term: () => (validUntil !== undefined && validUntil > elapsed() ? terms : undefined),
    renew,
    rest: Effect.asVoid(Effect.timeoutOption(due.await, profile.lease / 3)),
    hurry: () => void due.openUnsafe(),
    watch: Effect.suspend(() => {
      const left = validUntil === undefined ? profile.lease / 3 : validUntil - elapsed()
      return left > 0
        ? Effect.sleep(left)
        : lose(`could not renew its lease of ${Text.span(profile.lease)}`, -left < PUNCTUAL)
    }),
    resign: Effect.asVoid(db.sql`delete from ${db.schema}.workers where id = ${profile.id}`)
  }
}
