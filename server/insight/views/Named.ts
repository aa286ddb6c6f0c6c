/** Lookups by name for the dashboard: projects, and the palette's jobs, schedules, throttle keys and actors. */
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import * as Input from "../../../shared/Input.ts"
import type { ThrottleKeyView } from "../../../shared/insight/views/Info.ts"
import { idsIn } from "../../../shared/insight/views/Pasted.ts"
import type { Named } from "../../../shared/insight/views/Search.ts"
import type { KeyStore } from "../../engine/controls/HashKey.ts"
import * as List from "../../engine/jobs/search/List.ts"
import { IS_LISTED } from "../../engine/jobs/search/Scan.ts"
import { kind } from "../../features/schedules/Stream.ts"
import type { Db } from "../../storage/database/Db.ts"
import { skipScan } from "../../storage/database/SkipScan.ts"
import { actorsNamed } from "./Actors.ts"
import { keyViews, throttleInfos } from "./Throttles.ts"

/** The projects that were created, or have jobs, workers or settings. Skip scans find them. `""` is Spoor's own. */
export const projectNames = (db: Db): Effect.Effect<ReadonlyArray<string>, SqlError> => {
  const { schema, sql } = db
  const inUse = (table: string, condition = "true") => {
    const [from, where] = [sql`${schema}.${sql.literal(table)}`, sql`${sql.literal(condition)} and project > ''`]
    return sql`select name from ${skipScan(db, { select: "project as name", from, where, key: ["project"] })} found`
  }
  const sources = [
    inUse("jobs", IS_LISTED),
    inUse("jobs", "state = 'pending'"),
    inUse("finished_jobs"),
    inUse("entities"),
    sql`select project from ${schema}.workers where project > ''`
  ]
  return Effect.map(sql<{ readonly name: string }>`${sql.join(" union ", false)(sources)}`, (rows) =>
    rows.map(({ name }) => name)
  )
}

const MOST = 20

/** How many schedules are searched for a substring of the id. A prefix is found by index, among any number. */
const SEARCHED = 20_000

/** The throttle keys in use that equal the text. It may also be `throttle:key`, as the pages show it. */
const keysNamed = (db: Db, config: ProjectConfig, text: string) => {
  const keys = throttleInfos(config).flatMap(({ name }) =>
    [text, ...(text.startsWith(`${name}:`) ? [text.slice(name.length + 1)] : [])].map((key) => ({ name, key }))
  )
  const ids = keys.filter(({ key }) => key !== "").map((key) => ThrottleKey.id(config.project, key))
  const isInUse = ({ circuit, holders, used, waiting }: ThrottleKeyView) =>
    holders.length + used + waiting > 0 || (circuit ?? "closed") !== "closed"
  return Effect.map(keyViews(db, config, ids), (views) => views.filter(isInUse).map(({ key, name }) => ({ name, key })))
}

export const findNamed: (db: KeyStore, config: ProjectConfig, text: string) => Effect.Effect<Named, SqlError> =
  Effect.fnUntraced(function* (db, config, text) {
    const { project } = config
    const { schema, sql } = db
    const id = idsIn(text)
    // A process that cannot look for a hashed key still finds everything else of that name.
    const matching = (query: List.Query) =>
      List.search(db, project, { ...query, limit: MOST }).pipe(
        Effect.map((page) => page.jobs),
        Effect.catchTag("InvalidInput", () => Effect.succeed([]))
      )
    const jobs = id.length === 0 ? [] : yield* matching({ id })
    const keyed = Schema.is(Input.Key)(text) ? yield* matching({ anyKey: text }) : []
    const from = (first: string, limit: number) => sql`(
      select name from ${schema}.entities
      where project = ${project} and kind = ${kind.kind} and name >= ${first} and expires_at is null order by name limit ${limit})`
    const schedules = yield* sql<{ readonly name: string }>`
      select name from (${from(text, MOST)} union ${from("", SEARCHED)}) schedule
      where strpos(lower(name collate "default"), lower(${text})) > 0 order by length(name), name limit ${MOST}`
    return {
      jobs: Arr.dedupeWith([...jobs, ...keyed], (a, b) => a.id === b.id).map((job) => ({ id: job.id, type: job.type })),
      schedules: schedules.map(({ name }) => name),
      keys: yield* keysNamed(db, config, text),
      actors: yield* actorsNamed(db, config, text)
    }
  })
