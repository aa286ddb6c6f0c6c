import { PgClient } from "@effect/sql-pg"
import { PrismaPg } from "@prisma/adapter-pg"
import { drizzle } from "drizzle-orm/node-postgres"
import { Effect, Redacted } from "effect"
import knex from "knex"
import { Kysely, PostgresDialect, sql } from "kysely"
import pg from "pg"
import { Job, type JobContext, type SpoorOptions } from "spoor/promise"
import { DataSource } from "typeorm"
import { describe, expect, it } from "vitest"
import { databaseUrl } from "../../../support/postgres.ts"
import { connect } from "./connect.ts"
import { PrismaClient } from "./libraries.ts"

/** Spoor with a table of notes, and a way to run a function as a job's handler, which throws what that threw. */
const setUp = async (transactional = true, options?: SpoorOptions) => {
  const { pool, schema, spoor } = await connect(options)
  await pool.query(`create table ${schema}.notes (note text primary key)`)
  const Work = Job.make("Work", { transactional, maxAttempts: 1 })
  let current: (job: JobContext) => Promise<void>
  await spoor.work([Work.handle((_, job) => current(job))])
  const inJob = async <A>(handler: (job: JobContext) => Promise<A>) => {
    let outcome: Promise<A> | undefined
    current = async (job) => {
      await (outcome = handler(job))
    }
    const failure = await spoor.run(Work).then(
      () => undefined,
      (error: unknown) => ({ error })
    )
    const value = await outcome
    if (failure) throw failure.error
    return value as A
  }
  const notes = async () =>
    (await pool.query<{ note: string }>(`select note from ${schema}.notes order by 1`)).rows.map(({ note }) => note)
  return { add: (note: string) => `insert into ${schema}.notes values ('${note}')`, inJob, notes, pool, schema, spoor }
}

type Run = (text: string) => PromiseLike<unknown>
interface Orm {
  readonly run: Run
  readonly transact: (body: (run: Run) => Promise<unknown>) => Promise<unknown>
}

const orms: Record<string, (pool: pg.Pool) => Orm | Promise<Orm>> = {
  Drizzle: (pool) => {
    const db = drizzle(pool)
    return {
      run: (text) => db.execute(text),
      transact: (body) => db.transaction((tx) => body((text) => tx.execute(text)))
    }
  },
  Prisma: (pool) => {
    const db = new PrismaClient({ adapter: new PrismaPg(pool) })
    return {
      run: (text) => db.$executeRawUnsafe(text),
      transact: (body) =>
        db.$transaction((tx) => body((text) => tx.$executeRawUnsafe(text)), { timeout: 60_000, maxWait: 60_000 })
    }
  },
  Kysely: (pool) => {
    const db = new Kysely({ dialect: new PostgresDialect({ pool }) })
    return {
      run: (text) => sql.raw(text).execute(db),
      transact: (body) => db.transaction().execute((trx) => body((text) => sql.raw(text).execute(trx)))
    }
  },
  Knex: (pool) => {
    const db = knex({ client: "pg", connectionPool: pool })
    return { run: (text) => db.raw(text), transact: (body) => db.transaction((trx) => body((text) => trx.raw(text))) }
  },
  TypeORM: async (pool) => {
    const client = await pool.connect()
    const source = new DataSource({ type: "postgres", url: databaseUrl })
    const { manager } = Object.assign(source.createQueryRunner(), { connect: async () => client })
    return {
      run: (text) => manager.query(text),
      transact: (body) => manager.transaction((tx) => body((text) => tx.query(text)))
    }
  }
}

const undo = new Error("Undo")

describe("job.pool", () => {
  it.each(Object.entries(orms))("runs %s in the job's transaction, which it cannot end or outlive", async (_, open) => {
    const { add, inJob, notes } = await setUp()
    const work = async (job: JobContext) => {
      const orm = await open(job.pool(pg))
      await orm.run(add("before"))
      await orm.transact(async (run) => run(add("committed")))
      const duplicate = orm.transact(async (run) => [await run(add("undone")), await run(add("before"))])
      await expect(duplicate).rejects.toSatisfy(
        (error: Error) =>
          /23505/.test(error.message) ||
          [error, error.cause].some((one) => (one as pg.DatabaseError | undefined)?.code === "23505")
      )
      await expect(Promise.resolve(orm.run("commit"))).rejects.toThrow("commit")
      await orm.run(add("later"))
      expect(await notes()).toEqual([])
      return orm
    }
    await expect(inJob((job) => work(job).then(() => Promise.reject(undo)))).rejects.toBe(undo)
    expect(await notes()).toEqual([])
    const orm = await inJob(work)
    await expect(Promise.resolve(orm.run(add("too late")))).rejects.toThrow(/after its run had ended|too late/)
    expect(await notes()).toEqual(["before", "committed", "later"])
  })

  it("keeps concurrent transactions apart, and fails a handler that leaves one open", async () => {
    const { add, inJob, notes } = await setUp()
    await inJob(async (job) => {
      const db = drizzle(job.pool(pg))
      const undone = db.transaction(async (tx) => [await tx.execute(add("undone")), tx.rollback()])
      await Promise.allSettled([undone, job.pool(pg).query(add("a")), db.transaction((tx) => tx.execute(add("b")))])
      const strict = db.transaction(async () => {}, { isolationLevel: "serializable" })
      await expect(strict).rejects.toHaveProperty(
        "cause.message",
        expect.stringContaining("isolation level serializable")
      )
    })
    const leaving = inJob(async (job) => {
      const client = await job.pool(pg).connect()
      void client.query("begin")
      void client.query(add("half"))
    })
    await expect(leaving).rejects.toThrow("returned while a transaction on it was open")
    expect(await notes()).toEqual(["a", "b"])
  })

  it("gives what pg gives", async () => {
    const { inJob, pool } = await setUp()
    const text =
      "select $1::jsonb as a, $2::timestamp as b, $3::bytea as c, $4::text[] as d, $5::int8 as e, '1 day'::interval as f, $6::text as g"
    const values = [
      { a: [1] },
      new Date(1e12),
      Buffer.from("a"),
      [
        ['"\\', null],
        ["NULL", ""]
      ],
      5,
      undefined
    ]
    const { command, rowCount, rows } = await pool.query(text, values)
    expect(await inJob((job) => job.pool(pg).query(text, values))).toMatchObject({ command, rowCount, rows })
    await expect(inJob((job) => job.pool(pg).query("select 1 / 0"))).rejects.toThrow(pg.DatabaseError)
  })

  it("is refused without a transaction, or without pg", async () => {
    const { inJob } = await setUp(false)
    await expect(inJob(async (job) => job.pool(pg))).rejects.toThrow("transactional: true")
    await expect(inJob(async (job) => job.pool(undefined as never))).rejects.toThrow("Expected the module pg")
  })
})

describe("job.query", () => {
  it.each([false, true])(
    "takes pg's parameters and types, and counts rows (transactional: %s)",
    async (transactional) => {
      const { inJob, pool, schema } = await setUp(transactional)
      await pool.query(`create type ${schema}.mood as enum ('ok', 'sad');
      create table ${schema}.things (a jsonb, b ${schema}.mood[], c tsvector, d int[], e jsonb[], f float8[], g text, h money)`)
      const values = [
        { a_b: [1] },
        ["ok", "sad"],
        "cat:1",
        [[1], [2]],
        [{ a: '"' }],
        [1, 2.5],
        { toPostgres: () => "g" },
        "1"
      ]
      const insert = `insert into ${schema}.things values ($1, $2, $3, $4, $5, $6, $7, $8) returning *`
      const { rows } = await pool.query(insert, values)
      expect(await inJob((job) => job.query(insert, values))).toEqual({ rows, rowCount: 1 })
      expect(await inJob((job) => job.query(`delete from ${schema}.things`))).toEqual({ rows: [], rowCount: 2 })
    }
  )

  it("gives what Spoor's driver gives, for the types that it knows", async () => {
    const { inJob } = await setUp()
    const literals = {
      bool: "t",
      bytea: "\\x00ff",
      int2: "1",
      int8: "9007199254740993",
      oid: "7",
      float4: "0.1",
      float8: "-Infinity",
      numeric: "1.50",
      "char(3)": "a",
      json: "null",
      jsonb: '{"a": 1}',
      uuid: crypto.randomUUID(),
      inet: "10.0.0.1",
      cidr: "10.0.0.0/8",
      date: "2030-01-31",
      time: "01:02:03.4",
      timetz: "01:02+03",
      timestamp: "2030-01-31 01:02:03.456789",
      timestamptz: "2030-01-31 01:02:03.9999+05:30",
      "timestamptz(6)": "1969-01-31 01:02:03.9999Z",
      interval: "1 year 2 days 3.5 seconds",
      int4range: "[1,3)",
      tstzrange: "[2030-01-01Z,)",
      int8multirange: "{[1,3)}",
      regclass: "pg_class"
    }
    const columns = Object.entries(literals).flatMap(([type, literal]) => [
      `case when n = 1 then '${literal}'::${type} end as "${type}"`,
      `array['${literal}'::${type}, null] as "${type}[]"`
    ])
    const values = [
      1,
      2 ** 40,
      1.5,
      true,
      5n,
      new Date(1e12),
      new Uint8Array([1]),
      [1, null],
      ["a"],
      { months: 1, days: 2, microseconds: 3n }
    ]
    const given = values.map((_, n) => `$${n + 1} as p${n}`)
    for (const more of [[], ["row(1, 'a'::text)"]]) {
      const text = `select ${[...columns, ...given, ...more].join(", ")} from generate_series(1, 2) n`
      const expected = await PgClient.PgClient.use((client) => client.unsafe(text, values)).pipe(
        Effect.provide(PgClient.layer({ url: Redacted.make(databaseUrl) })),
        Effect.runPromise
      )
      const found = await inJob(async (job) => {
        await job.query("set local time zone 'Asia/Kolkata'")
        return job.query(text, values)
      })
      expect(found.rows).toEqual(expected)
    }
  })

  it.each([false, true])(
    "fits a value to its column where its own type does not (transactional: %s)",
    async (transactional) => {
      const { inJob, pool, schema } = await setUp(transactional)
      await pool.query(`create table ${schema}.things (a jsonb, b jsonb, c text, d interval)`)
      const ask = async (text: string, values: Array<unknown>) => (await inJob((job) => job.query(text, values))).rows
      const insert = `insert into ${schema}.things values ($1, $2, $3, $4) returning a, b, c, d::text;`
      expect(await ask(insert, [1, true, 7, 90])).toEqual([{ a: 1, b: true, c: "7", d: "00:01:30" }])
      expect(await ask(`select a from ${schema}.things where c = $1 and c = any($2)`, [7, [7, 8]])).toEqual([{ a: 1 }])
      expect(await ask("select round($1, 1) as a", [1.25])).toEqual([{ a: "1.3" }])
      await expect(inJob((job) => job.query("select nothing + $1", [1]))).rejects.toHaveProperty(
        "reason.cause.code",
        "42703"
      )
    }
  )

  it("reads arrays of any depth", async () => {
    const { inJob, pool } = await setUp()
    const text = `select $1::text[] as a, '[0:1]={1,2}'::int[] as b, '{}'::int[] as c, '{{1.5},{NULL}}'::real[] as d`
    const values = [
      [
        ['"\\', null, "a b"],
        ["NULL", "", "{,}\n"]
      ]
    ]
    expect((await inJob((job) => job.query(text, values))).rows).toEqual((await pool.query(text, values)).rows)
  })

  it("gives a record as an array", async () => {
    const { add, inJob } = await setUp()
    const rows = await inJob(async (job) => [
      ...(await job.query("select (1, true) as a")).rows,
      ...(await job.query(`${add("one")} returning note, (note, 2) as a`)).rows,
      ...(await job.query("select array_agg((n, n + 1)) as a from generate_series(1, 1) n")).rows
    ])
    expect(rows).toEqual([{ a: [1, true] }, { note: "one", a: ["one", 2] }, { a: [[1, 2]] }])
  })

  it("gives a whole row as an array, and all of a float's digits, from Postgres 16", async () => {
    const { inJob, pool } = await setUp()
    const { rowCount } = await pool.query("select where current_setting('server_version_num')::int < 160000")
    const { rows } = await inJob(async (job) => {
      await job.query("set local extra_float_digits = 0")
      return job.query("select whole, $1::float8 as sum from (select 1, true) whole", [0.1 + 0.2])
    })
    expect(rows).toEqual([rowCount === 0 ? { whole: [1, true], sum: 0.1 + 0.2 } : { whole: "(1,t)", sum: 0.3 }])
  })

  it("runs statements in the order of the calls, and each once", async () => {
    const { add, inJob, notes, schema } = await setUp()
    await inJob(async (job) => {
      const count = () => job.query(`select count(*) from ${schema}.notes`)
      await count()
      const [, { rows }] = await Promise.all([job.query(add("one")), count()])
      expect(rows).toEqual([{ count: 1n }])
    })
    const plain = await setUp(false)
    const sequence = `${plain.schema}.numbers`
    await plain.pool.query(`create sequence ${sequence}`)
    const several = plain.inJob((job) => job.query(`select 1; select nextval('${sequence}')`))
    await expect(several).rejects.toHaveProperty("reason.cause.code", "42601")
    expect((await plain.pool.query(`select is_called from ${sequence}`)).rows).toEqual([{ is_called: false }])
    expect(await notes()).toEqual(["one"])
  })

  it("runs while transactional jobs that wait for it have the whole pool", async () => {
    const { inJob, spoor } = await setUp(false, { ambient: false, maxConnections: 1 })
    const Outer = Job.make("Outer", { transactional: true, maxAttempts: 1 })
    let found: unknown
    const ask = (job: JobContext) => job.query("select 'cat'::tsvector as a")
    await spoor.work([Outer.handle(async () => void (found = (await inJob(ask)).rows))])
    await spoor.run(Outer, undefined, { signal: AbortSignal.timeout(10_000) })
    expect(found).toEqual([{ a: "'cat'" }])
  })

  it("refuses to begin a transaction on a pooled connection", async () => {
    const { inJob } = await setUp(false)
    await expect(inJob((job) => job.query("begin"))).rejects.toThrow("transactional: true")
  })

  it("cannot end the job's transaction, but can use savepoints", async () => {
    const { add, inJob, notes } = await setUp()
    await inJob(async (job) => {
      await job.query(add("kept"))
      for (const text of ["begin", "COMMIT", "rollback"])
        await expect(job.query(text)).rejects.toThrow("Spoor begins and ends")
      for (const text of ["savepoint a", add("undone"), "rollback to a"]) await job.query(text)
      expect(await notes()).toEqual([])
    })
    expect(await notes()).toEqual(["kept"])
  })
})
