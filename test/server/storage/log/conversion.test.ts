/** Upgrading from 0.1.0, whose log has a row for each event. */
import type { PgClient } from "@effect/sql-pg/PgClient"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Fiber, Layer, Logger, type Scope, Stream } from "effect"
import { SqlClient } from "effect/sql/SqlClient"
import { Database, Events, Spoor } from "spoor"
import { rebuild } from "../../../../server/insight/projections/Audit.ts"
import * as Db from "../../../../server/storage/database/Db.ts"
import { describeSqlError } from "../../../../server/storage/database/Diagnose.ts"
import { check, migrate, script } from "../../../../server/storage/database/Migrate.ts"
import { STEP } from "../../../../server/storage/database/migrations/0003/index.ts"
import { restore } from "../../../contract/frozen.ts"
import { schemaName } from "../../../contract/schema.ts"
import { sharedDatabase } from "../../../support/database.ts"
import { databaseUrl } from "../../../support/postgres.ts"
import { startProxy } from "../../../support/proxy.ts"
import * as Release from "../../../support/release.ts"
import { emptyDatabase } from "../../../support/servers.ts"
import { collectLogs, expectVerified, openTransaction, store, until } from "../../../support/spoor.ts"

const test = (
  title: string,
  body: () => Generator<Effect.Effect<unknown, unknown, SqlClient | PgClient | Scope.Scope>, void, never>
) => it.live(title, () => Effect.provide(Effect.scoped(Effect.gen(body)), [sharedDatabase(), Logger.layer([])]))

const query = <A extends object>(text: string) => SqlClient.use((sql) => sql.unsafe<A>(text).unprepared)

const run = (...statements: ReadonlyArray<string>) => Effect.forEach(statements, query)

const upgrade = (s: string) => SqlClient.use((sql) => migrate(Db.make(sql, s)))

const connectedTo = (url: string) => Effect.provide(Layer.fresh(Database.layer({ url })))

const released = (jobs: number) =>
  Effect.tap(schemaName, (s) => run(...Release.emptySchema(s), Release.succeededJobs(s, jobs)))

/** A role that may log in, and no more. */
const freshRole = Effect.gen(function* () {
  const [role, password] = [`role_${crypto.randomUUID().slice(-12)}`, crypto.randomUUID()]
  yield* Effect.acquireRelease(run(`create role ${role} login password '${password}'`), () =>
    Effect.orDie(run(`drop owned by ${role} cascade`, `drop role ${role}`))
  )
  return { role, urlOf: (url: string) => Object.assign(new URL(url), { username: role, password }).href }
})

const everyEvent = (s: string) =>
  `select stream, position, tx::text, at, version, project, kind, type, data::text, body from ${s}.events`

/** Copies the events aside. Gives a check that the schema has exactly those, laid out as readers expect. */
const remember = Effect.fnUntraced(function* (s: string) {
  yield* run(
    `create table ${s}.expected as ${everyEvent(s)}`,
    `alter table ${s}.expected add primary key (stream, version)`
  )
  const latestBelow = (job: string, version: string) =>
    `(select position from ${s}.expected where stream = ${job} and version < ${version} order by version desc limit 1)`
  const faults = `
    with row as (select *, position + coalesce(cardinality(streams), 1) - 1 as last from ${s}.log)
    select 'lost' as fault, position::text from (table ${s}.expected except all ${everyEvent(s)}) event
    union all select 'made up', position::text from (${everyEvent(s)} except all table ${s}.expected) event
    union all select 'too long, or in two pages', position::text from row where last - position >= 64 or last / 1000 <> position / 1000
    union all select 'must be single', position::text from row
      where streams is not null and (kind <> 'job' or version > 16 or (version = 1 and data::text like '%"type":"@batch"%'))
    union all select 'too large', position::text from row where octet_length(array_to_string(bodies, '')) > 2700
    union all select 'wrong link', position::text
      from row, unnest(coalesce(streams, array[stream]), coalesce(predecessors, array[previous])) as member (job, link)
      where link is distinct from case when kind = 'job' and version <= 16 then ${latestBelow("job", "row.version")} end
    union all select 'wrong head', seq::text
      from (select id, seq, head from ${s}.jobs union all select id, seq, head from ${s}.finished_jobs) job
      where head <> coalesce(${latestBelow("id", "17")}, seq)
    limit 10`
  return Effect.map(query(faults), (found) => expect(found).toEqual([]))
})

/** Streams of 20 events. Neighbours are alike, but now and then one column differs, or an event has been pruned. */
const awkwardEvents = (s: string) => `
  insert into ${s}.events (stream, tx, at, version, project, kind, type, data, body)
  select md5(n::text)::uuid, (4000000 - version * 2 + (dice = 1)::integer)::text::xid8,
    timestamptz '2020-01-01' + (dice = 2)::integer * interval '1 millisecond', version,
    case dice when 3 then 'other' else 'awkward' end, case when n % 50 < 3 then 'queue' else 'job' end,
    case dice when 4 then 'Tagged' else 'Started' end,
    (case when dice = 5 then '{ "text" : "\\u0000" }' when n between 60 and 64 then '{"type":"@batch"}' else '{}' end)::json,
    case dice when 6 then '' when 7 then 'NULL' when 8 then repeat(md5(n::text), 500) when 9 then '"{a,\\"é\\"}"'
      else case when version = 3 then repeat('x', n * 7) end end
  from (
    select version, n, abs(hashtext(version || ' ' || n)) % 150 as dice
    from generate_series(1, 20) as version, generate_series(1, 150) as n order by 1, 2
  ) event`

const refusal = (s: string) =>
  Effect.gen(function* () {
    const error = yield* Effect.flip(upgrade(s))
    expect(error._tag).toBe("SchemaMismatch")
    expect(yield* query(`select version from ${s}.spoor_migrations`)).toEqual([{ version: 1 }])
    return error.message
  })

describe("the conversion", () => {
  test("keeps every event, whatever its neighbours, and whatever has become of the job tables", function* () {
    const s = yield* restore("0.1.0.sql")
    yield* run(
      awkwardEvents(s),
      Release.succeededJobs(s, STEP / 2),
      `delete from ${s}.events where position % 97 = 0 or stream = (select id from ${s}.jobs order by id limit 1)`,
      `delete from ${s}.finished_jobs where seq % 11 = 0`,
      `update ${s}.finished_jobs set version = 40, seq = 1 where seq % 13 = 0`
    )
    const isWhole = yield* remember(s)
    expect(yield* upgrade(s)).toBe(1)
    yield* isWhole
  })

  test("packs what was written together, and leaves nothing else behind", function* () {
    const s = yield* released(1000)
    yield* upgrade(s)
    expect((yield* query(`select from ${s}.log`)).length).toBeLessThan(100)
    expect(
      yield* query(`select from pg_class where relnamespace = '${s}'::regnamespace and relname ~ 'unpacked|conversion'`)
    ).toEqual([])
  })

  test("goes on after the last event in a copy that lacks the sequence's value", function* () {
    const s = yield* released(100)
    yield* run(`select setval('${s}.positions', 1, false)`)
    yield* upgrade(s)
    expect(yield* query(`select from ${s}.events where position >= (select nextval('${s}.positions'))`)).toEqual([])
  })

  for (const [fault, positions] of [
    ["two events with one position", "2 where position = 1"],
    ["a job's events out of order", "position + 100 where position = 2"]
  ]) {
    test(`is refused before it begins if such a copy has ${fault}`, function* () {
      const s = yield* released(3)
      const [job] = yield* query<{ id: string }>(`select id from ${s}.finished_jobs where seq = 2`)
      yield* run(`update ${s}.events set position = ${positions}`)
      expect(yield* refusal(s)).toContain(job?.id)
    })
  }

  test("leaves `events` with the same columns", function* () {
    const s = yield* released(1)
    const columns = query(`
      select attname::text, atttypid::integer, attcollation::integer from pg_attribute
      where attrelid = '${s}.events'::regclass and attnum > 0 order by attnum`)
    const before = yield* columns
    yield* upgrade(s)
    expect(yield* columns).toEqual(before)
  })

  test("ends a step early when its events are large", function* () {
    const s = yield* released(20)
    yield* run(`update ${s}.events set body = repeat('x', 1000000) where version = 1`)
    const log: Array<string> = []
    yield* Effect.provide(upgrade(s), collectLogs(log))
    expect(log[0]).toMatch(/^Info: Converting schema "\w+": 16 of about \d+ rows$/)
  })

  test("leaves cursors valid, the unsealed events to be read, and damaged projections to be rebuilt", function* () {
    const sql = yield* SqlClient
    const s = yield* restore("0.1.0.sql")
    const paged = yield* sql<{ cursor: string; jobId: string }>`
      select page.id || '-' || position as cursor, stream as "jobId" from ${sql(s)}.log_pages page
      join ${sql(s)}.events on tx = any(txs) and position between first and last
      where kind = 'job' and project = 'default' order by page.id, position`
    yield* run(Release.succeededJobs(s, 100), `delete from ${s}.finished_jobs where project = 'bulk' and seq % 2 = 0`)

    yield* Effect.gen(function* () {
      expect(yield* rebuild(yield* store)).toMatchObject({ differences: 50, repaired: 50 })
      yield* expectVerified
      const read = (from: string) => Stream.runCollect(Events.stream({ from, live: false }))
      for (let n = 0; n < paged.length; n += 37) {
        const rest = paged.slice(n + 1)
        const found = (yield* read(paged[n]?.cursor ?? "")).slice(0, rest.length)
        expect(found.map(({ jobId }) => jobId)).toEqual(rest.map(({ jobId }) => jobId))
      }
      expect(yield* Spoor.withProject("bulk")(read(paged.at(-1)?.cursor ?? ""))).toHaveLength(300)
    }).pipe(Effect.provide(Spoor.layer({ schema: s })))
  })

  test("is done by the printed script too, from the start or from where a process died", function* () {
    for (const from of [1, 2]) {
      const s = yield* released(STEP / 2)
      const isWhole = yield* remember(s)
      if (from === 2) {
        const proxy = yield* startProxy()
        yield* Effect.forkScoped(proxy.dropReplyTo(/^select state/), { startImmediately: true })
        yield* Effect.flip(upgrade(s).pipe(connectedTo(proxy.url)))
      }
      const body = script(s, from).replace(/^begin;|commit;\n$/g, "")
      yield* run(`do $run$ begin execute $script$${body}$script$; end $run$`)
      yield* SqlClient.use((sql) => check(Db.make(sql, s)))
      yield* isWhole
    }
  })

  test("is shared by processes that start together, which say what they wait for and use nothing meanwhile", function* () {
    const sql = yield* SqlClient
    const s = yield* released(STEP / 2)
    const isWhole = yield* remember(s)
    const proxy = yield* startProxy()
    const stalled = yield* Effect.forkScoped(proxy.stallBefore(/^select state/), { startImmediately: true })
    const frozen = yield* Effect.forkScoped(upgrade(s).pipe(connectedTo(proxy.url)))
    yield* Fiber.join(stalled)

    const step = yield* openTransaction(query(`select ${s}.convert_log(100)`))
    const log: Array<string> = []
    const others = yield* Effect.replicateEffect(upgrade(s), 3, { concurrency: 3 }).pipe(
      Effect.provide(collectLogs(log)),
      Effect.forkScoped
    )
    yield* until(() => log.length >= 3)
    for (const line of log) expect(line).toMatch(/^Info: Waiting for another process, which is converting schema/)
    expect((yield* Effect.flip(check(Db.make(sql, s)))).message).toContain('Run "spoor migrate"')
    expect(others.pollUnsafe()).toBeUndefined()

    yield* Effect.andThen(step.commit, Fiber.join(others))
    yield* isWhole
    proxy.resume()
    expect(yield* Fiber.join(frozen)).toBe(1)
  })

  test("needs only the schema's owner, under a publication and a timeout that a whole step exceeds", function* () {
    const { role, urlOf } = yield* freshRole
    const url = yield* emptyDatabase
    yield* run(`grant create on database ${new URL(url).pathname.slice(1)} to ${role}`)
    yield* run("create publication everything for all tables").pipe(connectedTo(url))
    const isWhole = yield* Effect.andThen(
      run(...Release.emptySchema("spoor"), Release.succeededJobs("spoor", STEP)),
      remember("spoor")
    ).pipe(connectedTo(urlOf(url)))
    // The steps for jobs are made slow on any machine, for as long as they have the full size.
    yield* run(
      `create function slow() returns trigger language plpgsql as $$
        begin perform pg_sleep(10) from changed having count(*) = ${STEP}; return null; end $$`,
      `create trigger slow after update on spoor.finished_jobs referencing new table as changed execute function slow()`,
      `alter role ${role} set statement_timeout = '2s'`,
      `alter role ${role} set default_transaction_isolation = 'serializable'`
    ).pipe(connectedTo(url))
    yield* Effect.replicateEffect(upgrade("spoor"), 2, { concurrency: 2 }).pipe(connectedTo(urlOf(url)))
    yield* isWhole.pipe(connectedTo(url))
  })
})

describe("a process of 0.1.0", () => {
  test("that holds a lease has the migration refused, until the lease has run out", function* () {
    const s = yield* released(1)
    yield* run(Release.register(s, "web-1"))
    expect(yield* refusal(s)).toMatch(/leases \(web-1\).* Stop every process of 0\.1.* run out in 3\d\d\d s\.$/)
    yield* run(Release.renewLeases(s), `update ${s}.workers set expires_at = now() - interval '1 second'`)
    expect(yield* upgrade(s)).toBe(1)
  })

  test("that is registering as the migration begins has it refused too", function* () {
    const s = yield* released(1)
    const open = yield* openTransaction(run(Release.register(s, "late")))
    const refused = yield* Effect.forkScoped(refusal(s))
    yield* Effect.andThen(open.blocksSomeone, open.commit)
    expect(yield* Fiber.join(refused)).toContain("(late)")
  })

  test("that has enqueued in an open transaction is waited for, and its job is converted", function* () {
    const [s, id] = [yield* released(1), crypto.randomUUID()]
    const open = yield* openTransaction(run(Release.enqueue(s, id)))
    const migrating = yield* Effect.forkScoped(upgrade(s))
    yield* Effect.all([open.blocksSomeone, open.commit, Fiber.join(migrating)])
    expect(yield* query(`select type from ${s}.events where stream = '${id}'`)).toEqual([{ type: "Enqueued" }])
  })

  test("that stays connected gets errors for its prepared statements, during the conversion and after it", function* () {
    const s = yield* released(1)
    const old = yield* Layer.build(Layer.fresh(Database.layer({ url: databaseUrl, maxConnections: 1 })))
    const statements = [
      `${Release.enqueue(s, crypto.randomUUID())} on conflict do nothing`,
      Release.register(s, "frozen"),
      `${Release.renewLeases(s)} where name = 'nobody'`,
      `update ${s}.log_head set sealed_at = (select ${s}.now())`,
      `delete from ${s}.events where stream = '${crypto.randomUUID()}'`
    ]
    const errors = Effect.forEach(statements, (text) =>
      SqlClient.use((sql) => sql.unsafe(text)).pipe(Effect.match({ onFailure: describeSqlError, onSuccess: () => "" }))
    ).pipe(Effect.provideContext(old))
    for (let n = 0; n < 7; n++) expect((yield* errors).join("")).toBe("")
    yield* run(`delete from ${s}.workers`)

    const told = expect.stringContaining("Spoor 0.1 cannot use it. Upgrade")
    const expected = [expect.stringMatching(/./), told, told, told, expect.stringContaining("events")]
    const proxy = yield* startProxy()
    const stalled = yield* Effect.forkScoped(proxy.stallBefore(/^select state/), { startImmediately: true })
    const migrating = yield* Effect.forkScoped(upgrade(s).pipe(connectedTo(proxy.url)))
    yield* Fiber.join(stalled)
    expect(yield* errors).toEqual(expected)
    proxy.resume()
    yield* Fiber.join(migrating)
    expect(yield* errors).toEqual(expected)
  })
})

describe("what users have built on the table `events`", () => {
  test("is named before anything changes", function* () {
    const s = yield* released(1)
    yield* run(
      `create view ${s}.report as select type, at from ${s}.events`,
      `create index by_time on ${s}.events (at)`,
      `create table ${s}.remarks (stream uuid, version integer, constraint about foreign key (stream, version) references ${s}.events)`,
      `create table ${s}.archive (event ${s}.events)`,
      `create policy own on ${s}.events using (project = current_user)`,
      `create trigger audit before update on ${s}.events for each row execute function suppress_redundant_updates_trigger()`,
      `alter table ${s}.events add note text, enable row level security`
    )
    const objects = /becomes a view, and these depend on it: (.*)\. Remove them/.exec(yield* refusal(s))?.[1]
    expect(objects?.replaceAll(`${s}.`, "").split(", ").toSorted()).toEqual([
      "column event of table archive",
      "column note of table events",
      "constraint about on table remarks",
      "index by_time",
      "policy own on table events",
      "row-level security",
      "trigger audit on table events",
      "view report"
    ])
  })

  test("keeps its grants, and gains none", function* () {
    const [reader, partial, stranger] = [yield* freshRole, yield* freshRole, yield* freshRole]
    const s = yield* released(1)
    yield* run(
      `grant usage on schema ${s} to public`,
      `grant select on ${s}.events to ${reader.role} with grant option`,
      `grant select (type) on ${s}.events to ${partial.role}`,
      `grant select on ${s}.followers to ${stranger.role}`
    )
    yield* upgrade(s)
    const may = ({ urlOf }: typeof reader, ...statements: ReadonlyArray<string>) =>
      Effect.forEach(statements, (text) => Effect.isSuccess(query(text))).pipe(connectedTo(urlOf(databaseUrl)))
    const reads = [`select type from ${s}.events`, `select body from ${s}.events`, `select from ${s}.log`]
    expect(yield* may(reader, ...reads, `delete from ${s}.log`)).toEqual([true, true, true, false])
    expect(yield* may(partial, ...reads)).toEqual([true, false, false])
    expect(yield* may(stranger, ...reads)).toEqual([false, false, false])
    const mayGrant = `select where has_table_privilege('${reader.role}', '${s}.events', 'select with grant option')`
    expect(yield* query(mayGrant)).toHaveLength(1)
  })
})
