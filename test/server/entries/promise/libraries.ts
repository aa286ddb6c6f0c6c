/** The real libraries, each set up to rename and convert all that it can. */
import { PrismaPg } from "@prisma/adapter-pg"
import { drizzle } from "drizzle-orm/node-postgres"
import { drizzle as drizzleOnPostgresJs } from "drizzle-orm/postgres-js"
import knex from "knex"
import { CamelCasePlugin, Kysely, ParseJSONResultsPlugin, PostgresDialect, sql } from "kysely"
import pg from "pg"
import postgres from "postgres"
import type { AnyTransaction } from "spoor/promise"
import { DataSource } from "typeorm"
import { onTestFinished } from "vitest"
import "../../../support/prismaClient.ts"
import { databaseUrl } from "../../../support/postgres.ts"

// The file is not there until the import above has run.
export const { PrismaClient } = await import("../../../../examples/recipes/generated/client.ts")

/** Runs `body` in a transaction, which commits unless it throws. `nest` does the same in a savepoint. */
type Transact = <A>(body: (transaction: AnyTransaction, nest: Nest) => Promise<A>) => Promise<A>
type Nest = (body: (transaction: AnyTransaction) => Promise<unknown>) => Promise<unknown>

interface Library {
  /** What an application may pass by mistake. */
  readonly roots: ReadonlyArray<unknown>
  readonly transact: Transact
}

/** Spoils every type but text. */
const types = { getTypeParser: (oid: number) => (text: string) => (oid === 25 ? text : "spoilt") }

const spoilingPool = () => {
  const pool = new pg.Pool({ connectionString: databaseUrl, types })
  onTestFinished(() => pool.end())
  return pool
}

const camelPostgres = () => {
  const spoilt = {
    to: 1184,
    from: [16, 20, 23, 114, 701, 1184, 2950],
    serialize: () => "spoilt",
    parse: () => "spoilt"
  }
  const db = postgres(databaseUrl, { transform: postgres.pascal, types: { spoilt } })
  onTestFinished(() => db.end())
  return db
}

const upperKeys = (value: unknown): unknown =>
  Array.isArray(value)
    ? value.map(upperKeys)
    : typeof value === "object" && value !== null
      ? Object.fromEntries(Object.entries(value).map(([key, inner]) => [key.toUpperCase(), upperKeys(inner)]))
      : value

const prisma = () => {
  const client = new PrismaClient({ adapter: new PrismaPg({ connectionString: databaseUrl }) })
  onTestFinished(() => client.$disconnect())
  return client
}

const kysely = () =>
  new Kysely({
    dialect: new PostgresDialect({ pool: spoilingPool() }),
    plugins: [new ParseJSONResultsPlugin(), new CamelCasePlugin({ upperCase: true })]
  })

const typeOrm = async () => {
  const source = await new DataSource({ type: "postgres", url: databaseUrl, extra: { types } }).initialize()
  onTestFinished(() => source.destroy())
  return source
}

/** For a library whose transactions are begun and ended by calls. */
const between = async <A>(body: () => Promise<A>, commit: () => Promise<unknown>, rollback: () => Promise<unknown>) => {
  const result = await body().catch(async (error: unknown) => {
    await rollback()
    throw error
  })
  await commit()
  return result
}

const nestWith =
  (transaction: AnyTransaction, run: (text: string) => Promise<unknown>): Nest =>
  async (body) => {
    await run("savepoint inner_one")
    return between(
      () => body(transaction),
      () => run("release inner_one"),
      () => run("rollback to inner_one")
    )
  }

export const libraries: Record<string, () => Library | Promise<Library>> = {
  pg: () => {
    const pool = spoilingPool()
    const transact: Transact = async (body) => {
      const client = await pool.connect()
      const run = (text: string) => client.query(text)
      await run("begin")
      return between(
        () => body(client, nestWith(client, run)),
        () => run("commit"),
        () => run("rollback")
      ).finally(() => client.release())
    }
    return { roots: [pool], transact }
  },
  "Drizzle on pg": () => {
    const db = drizzle(spoilingPool(), { casing: "camelCase" })
    return { roots: [db], transact: (body) => db.transaction((tx) => body(tx, (inner) => tx.transaction(inner))) }
  },
  "Drizzle on postgres.js": () => {
    const db = drizzleOnPostgresJs(camelPostgres())
    return { roots: [db], transact: (body) => db.transaction((tx) => body(tx, (inner) => tx.transaction(inner))) }
  },
  Prisma: () => {
    const db = prisma()
    return {
      roots: [db],
      transact: (body) => db.$transaction((tx) => body(tx, (inner) => tx.$transaction(inner)), { timeout: 60_000 })
    }
  },
  "Prisma with an extension": () => {
    const db = prisma().$extends({ query: { $allOperations: ({ args, query }) => query(args) } })
    return {
      roots: [db],
      transact: (body) => db.$transaction((tx) => body(tx, (inner) => tx.$transaction(inner)), { timeout: 60_000 })
    }
  },
  Kysely: () => {
    const db = kysely()
    const transact: Transact = (body) =>
      db.transaction().execute((trx) =>
        body(
          trx,
          nestWith(trx, (text) => sql.raw(text).execute(trx))
        )
      )
    return { roots: [db], transact }
  },
  "Kysely, controlled": () => {
    const db = kysely()
    const transact: Transact = async (body) => {
      const trx = await db.startTransaction().execute()
      const nest: Nest = async (inner) => {
        const saved = await trx.savepoint("one").execute()
        return between(
          () => inner(saved),
          () => saved.releaseSavepoint("one").execute(),
          () => saved.rollbackToSavepoint("one").execute()
        )
      }
      return between(
        () => body(trx, nest),
        () => trx.commit().execute(),
        () => trx.rollback().execute()
      )
    }
    return { roots: [db], transact }
  },
  Knex: () => {
    const db = knex({
      client: "pg",
      connection: { connectionString: databaseUrl, types },
      wrapIdentifier: (name, wrap) => wrap(name.toUpperCase()),
      postProcessResponse: (result: { rows?: unknown } | undefined) =>
        result && { ...result, rows: upperKeys(result.rows) }
    })
    onTestFinished(() => db.destroy())
    return { roots: [db], transact: (body) => db.transaction((trx) => body(trx, (inner) => trx.transaction(inner))) }
  },
  "TypeORM's EntityManager": async () => {
    const source = await typeOrm()
    return {
      roots: [source, source.manager],
      transact: (body) => source.transaction((manager) => body(manager, (inner) => manager.transaction(inner)))
    }
  },
  "TypeORM's QueryRunner": async () => {
    const source = await typeOrm()
    const transact: Transact = async (body) => {
      const runner = source.createQueryRunner()
      const within = async <A>(work: () => Promise<A>) => {
        await runner.startTransaction()
        return between(
          work,
          () => runner.commitTransaction(),
          () => runner.rollbackTransaction()
        )
      }
      return within(() => body(runner, (inner) => within(() => inner(runner)))).finally(() => runner.release())
    }
    return { roots: [source.createQueryRunner()], transact }
  },
  "postgres.js": () => {
    const db = camelPostgres()
    const transact: Transact = async (body) =>
      (await db.begin(async (tx) => ({ result: await body(tx, (inner) => tx.savepoint(inner)) }))).result
    return { roots: [db], transact }
  }
}
