import * as Effect from "effect/Effect"
import type * as Db from "../../../storage/database/Db.ts"
import * as Transaction from "../../../storage/database/Transaction.ts"
import { CommandFailed } from "../runtime/Failure.ts"

const CATALOGUE = [
  { sku: "BOT-1L", name: "Steel bottle", cents: 2400 },
  { sku: "CMP-01", name: "Baseplate compass", cents: 3150 },
  { sku: "LMP-HD", name: "Head torch", cents: 4490 },
  { sku: "MAP-25", name: "Waterproof map", cents: 1299 },
  { sku: "MUG-EN", name: "Enamel mug", cents: 1100 },
  { sku: "PCK-28", name: "Day pack", cents: 8900 },
  { sku: "SOX-WL", name: "Wool socks", cents: 1850 },
  { sku: "STV-GS", name: "Gas stove", cents: 5500 }
] as const

/**
 * Makes the shop's tables, before Spoor makes its own. They mark the schema as the demo's: one that has tables but not
 * these is an application's, whose jobs the demo's worker and retention must never reach.
 */
export const createTables: (db: Db.Db) => Effect.Effect<void, unknown> = Effect.fnUntraced(
  function* ({ schema, schemaName, sql }: Db.Db) {
    yield* sql`select pg_advisory_xact_lock(hashtextextended(${`spoor demo ${schemaName}`}, 0))`
    const found = yield* sql<{ readonly name: string | null }>`
      select tablename::text as name from pg_namespace left join pg_tables on schemaname = nspname
      where nspname = ${schemaName}`
    if (found.some(({ name }) => name === "demo_orders")) return
    if (found.some(({ name }) => name !== null)) {
      return yield* new CommandFailed({
        message: `Schema ${schemaName} has tables that are not the demo's. Name an unused one with --schema.`
      })
    }

    if (found.length === 0) yield* sql`create schema ${schema}`
    yield* sql`
      create table ${schema}.demo_products (
        sku text primary key, name text not null, cents integer not null
      )`
    yield* sql`
      create table ${schema}.demo_orders (
        id integer primary key generated always as identity (start with 1001),
        sku text not null references ${schema}.demo_products,
        quantity integer not null,
        cents integer not null,
        status text not null default 'placed'
      )`
    yield* sql`insert into ${schema}.demo_products ${sql.insert(CATALOGUE)}`
  },
  (effect, db) => Transaction.atomically(db, effect)
)
