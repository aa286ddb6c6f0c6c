/**
 * Enqueues from SQL. The function `enqueue` stores a request in its caller's transaction, and applies no rule. After the
 * commit, `Intake.ts` makes each request a job with the id that the caller got: as a maintenance task, or sooner if
 * someone asks for that id.
 */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import { mayRun } from "../../engine/jobs/Cipher.ts"
import type { Client } from "../../engine/jobs/Client.ts"
import { CurrentJob } from "../../engine/jobs/CurrentJob.ts"
import { BATCH } from "../../engine/jobs/Execute.ts"
import * as Outbox from "../../engine/jobs/Outbox.ts"
import { type Capability, Depth, type Store } from "../../engine/jobs/Store.ts"
import { background } from "../../storage/database/Background.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Stepwise from "../../storage/database/Stepwise.ts"
import { elapsed } from "../../storage/database/Supervise.ts"
import { lockTimeout } from "../../storage/database/Transient.ts"
import { Author } from "../../storage/log/Append.ts"

const outbox: Outbox.Outbox<{ readonly project: string }> = {
  table: "enqueue_requests",
  columns: { project: "text" },
  key: ["project"]
}

/** Loaded on first use, since it needs the schemas of HTTP. */
const intake = Effect.promise(() => import("./Intake.ts"))

/** How long a reader waits before it tries again, while another process has the project's requests or a key is locked. */
const BUSY_PAUSE = 50

/** How long a reader waits while no request before its own is taken. Its own transaction may be what holds them. */
const PATIENCE = 3000

const stalled = Effect.fnUntraced(function* ({ store }: Client, project: string, type: string) {
  const awaited = mayRun(store, yield* store.configs.current(store, project), type)
    ? "an open transaction, which holds a key that it needs"
    : `a process with encryption keys, since ${type} is sensitive`
  return yield* lockTimeout(`a request from SQL has no job yet: it waits for ${awaited}`)
})

/** Makes jobs of the committed requests of a project, or of those up to the one with this id. */
export const takeAll = (client: Client, project: string, id?: string): Effect.Effect<void, SqlError> => {
  const { store } = client
  const { schema, sql } = store
  const step = Stepwise.make(BATCH)
  const requests = sql`${schema}.enqueue_requests where project = ${project}`
  const left = sql<{ readonly seq: string; readonly type: string }>`
    select seq::text, type from ${requests} ${id === undefined ? sql`` : sql`and id = ${id}`} limit 1`
  const countTo = (seq: string) =>
    sql<{ readonly count: number }>`select count(*)::integer from ${requests} and seq <= ${seq}::bigint`
  const work = Effect.gen(function* () {
    let checked = { at: -Infinity, seq: "", count: 0 }
    for (let [own] = yield* left; own !== undefined; [own] = yield* left) {
      if (elapsed() > checked.at + PATIENCE) {
        const { count } = Db.only(yield* countTo(own.seq))
        if (own.seq === checked.seq && count === checked.count) return yield* stalled(client, project, own.type)
        checked = { at: elapsed(), seq: own.seq, count }
      }
      const { take } = yield* intake
      if (!(yield* step((size) => take(client, store, project, size)))) yield* Effect.sleep(BUSY_PAUSE)
    }
  })
  // The jobs take nothing from whoever happens to ask: neither a transaction, nor a trace, nor an author.
  return Effect.updateContext(background(store, work), (context: Context.Context<never>) =>
    Context.omit(CurrentJob, Author, Depth)(context)
  )
}

/** How many projects one step looks at. */
const PROJECTS = 20

export const sqlRequests = (client: () => Client): Capability => {
  // Projects take turns, so that one's bulk insert does not delay another's requests.
  let last = ""

  const run = Effect.fnUntraced(function* (store: Store, size: number) {
    const { take } = yield* intake
    const later = yield* Outbox.keys(store, outbox, PROJECTS, store.sql`project > ${last}`)
    const projects = later.length > 0 || last === "" ? later : yield* Outbox.keys(store, outbox, PROJECTS)
    for (const { project } of projects) {
      last = project
      if (yield* take(client(), store, project, size)) return true
    }
    return false
  })

  return {
    task: { name: "sql-enqueues", rows: BATCH, due: (db) => Outbox.due(db, outbox), run },
    materialize: Effect.fnUntraced(function* (store, id, project) {
      const requests = yield* store.sql<{ readonly project: string }>`
        select distinct project from ${store.schema}.enqueue_requests where id = ${id}`
      for (const request of requests)
        if (request.project === (project ?? request.project))
          yield* takeAll({ ...client(), store }, request.project, id)
    })
  }
}
