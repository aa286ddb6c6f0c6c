/** The dashboard's address, for the links in messages. A server stores it, since any process may write a message. */
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import * as Input from "../../../shared/Input.ts"
import { background } from "../../storage/database/Background.ts"
import type { Db } from "../../storage/database/Db.ts"
import { reasonOf } from "../../storage/database/Supervise.ts"
import { withTimeout } from "../../storage/database/Timeout.ts"
import * as Variables from "../../storage/database/Variables.ts"

/** It goes into every message, so it must not have credentials. */
export const PublicUrl: Schema.String = Input.name(500).check(
  Schema.makeFilter((text) => /^https?:\/\/[^\s@?#]+$/i.test(text) && URL.canParse(text), {
    message: 'Expected an address such as "https://example.com/ops/jobs", without credentials or a query'
  })
)

/** Stores the address. A `guess` replaces only another guess. A failure is logged, so that a server still starts. */
export const remember = (db: Db, url: string, source: "given" | "guess"): Effect.Effect<void> =>
  withTimeout(
    db,
    2000,
    db.sql`
      insert into ${db.schema}.dashboard_address as stored (url, is_guess)
      values (${url}, ${source === "guess"})
      on conflict (one) do update set (url, is_guess) = (excluded.url, excluded.is_guess)
      where stored.is_guess or not excluded.is_guess`
  ).pipe(
    Effect.asVoid,
    Effect.catchCause((cause) => Effect.logWarning(`The address for alerts' links was not stored: ${reasonOf(cause)}`)),
    (write) => background(db, write)
  )

/** The address in this process's environment, or else the stored one. */
export const read: (db: Db) => Effect.Effect<string | undefined, SqlError> = Effect.fnUntraced(function* (db) {
  const own = yield* Variables.read("SPOOR_PUBLIC_URL")
  const stored = db.sql<{ readonly url: string }>`select url from ${db.schema}.dashboard_address where one`
  return (Schema.is(PublicUrl)(own) ? own : (yield* stored)[0]?.url)?.replace(/\/+$/, "")
})
