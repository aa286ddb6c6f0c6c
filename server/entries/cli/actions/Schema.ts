/** `spoor migrate`, `verify` and `rebuild`. They cover every project in the schema. */
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { SqlClient } from "effect/sql/SqlClient"
import type { SqlError } from "effect/sql/SqlError"
import type { SchemaMismatch } from "../../../../shared/Errors.ts"
import * as Input from "../../../../shared/Input.ts"
import * as Text from "../../../../shared/Text.ts"
import type { Store } from "../../../engine/jobs/Store.ts"
import * as Audit from "../../../insight/projections/Audit.ts"
import * as Db from "../../../storage/database/Db.ts"
import * as Migrate from "../../../storage/database/Migrate.ts"
import { withClient } from "../../api/Spoor.ts"
import { blameFlag, CommandFailed, Misuse } from "../runtime/Failure.ts"
import { asJson, jsonLines } from "../runtime/Json.ts"
import * as Output from "../runtime/Output.ts"
import * as Target from "../runtime/Target.ts"

interface Options {
  readonly print: boolean
  readonly from: number | undefined
  readonly json: boolean
}

const summary = (schema: string, from: number) => {
  if (from >= Migrate.VERSION) return `Schema ${schema} is up to date, at version ${from}.`
  if (from === 0) return `Created schema ${schema} at version ${Migrate.VERSION}.`
  return `Migrated schema ${schema} from version ${from} to ${Migrate.VERSION}.`
}

export const migrate: Target.Action<Options> = Effect.fnUntraced(function* (options, target) {
  const { schema } = yield* Target.locate(target)
  const versions = (from: number) => ({ schema, from_version: from, to_version: Math.max(from, Migrate.VERSION) })

  if (options.print) {
    const from = yield* Effect.mapError(
      Input.decode(Input.int(0, Migrate.VERSION), "options.from", options.from ?? 0),
      blameFlag
    )
    const sql = Migrate.script(schema, from)
    return yield* Output.print(options.json ? jsonLines({ ...versions(from), sql }) : sql.trimEnd().split("\n"))
  }
  if (options.from !== undefined) return yield* new Misuse({ message: "--from goes with --print" })

  const from = yield* Effect.provide(
    Effect.flatMap(SqlClient, (sql) => Effect.andThen(Target.noteEmbedded, Migrate.migrate(Db.make(sql, schema)))),
    Target.quietDatabase
  )
  yield* Output.print(options.json ? jsonLines(versions(from)) : [summary(schema, from)])
})

/** What `--json` prints. `examples` are the first of the differences. */
const Report = Schema.Struct({
  jobs: Schema.Int,
  differences: Schema.Int,
  repaired: Schema.Int,
  examples: Schema.Array(Schema.Struct({ projection: Schema.String, id: Schema.String, problem: Schema.String }))
})

const PROGRESS_EVERY = 1000

const totals = ({ differences, jobs }: Audit.Report) =>
  `${Text.plural(jobs, "job")} checked, ${Text.plural(differences, "difference")}`

const progress = (): Audit.Progress => {
  let shownAt = -Infinity
  return Effect.fnUntraced(function* (report) {
    const now = yield* Clock.currentTimeMillis
    if (now < shownAt + PROGRESS_EVERY) return
    shownAt = now
    yield* Output.note(`So far: ${totals(report)}`)
  })
}

const describe = (report: Audit.Report) => {
  const unlisted = report.differences - report.examples.length
  return [
    ...report.examples.map(({ id, problem, projection }) => `${projection} ${id}: ${problem}`),
    ...(unlisted > 0 ? [`… and ${unlisted.toLocaleString("en-US")} more`] : []),
    `${totals(report)}${report.repaired > 0 ? `, ${report.repaired.toLocaleString("en-US")} repaired` : ""}.`
  ]
}

const audit = (
  walk: (store: Store, progress: Audit.Progress) => Effect.Effect<Audit.Report, SchemaMismatch | SqlError>,
  complain: (left: string) => string
): Target.Action<{ readonly json: boolean }> =>
  Effect.fnUntraced(function* ({ json }, target) {
    const report = yield* Effect.provide(
      withClient(({ store }) => walk(store, progress())),
      // Never create the schema here: an empty one would always pass.
      Target.layer(target, "none")
    )
    yield* Output.print(json ? asJson(Report, report) : describe(report))
    const left = report.differences - report.repaired
    if (left > 0) yield* new CommandFailed({ message: complain(Text.plural(left, "difference")) })
  })

/** Fails if any row differs from the log. */
export const verify: Target.Action<{ readonly json: boolean }> = audit(
  Audit.verify,
  (left) => `Found ${left} between the tables and the log. "spoor rebuild" rewrites the tables.`
)

/** Fails if a difference is left. */
export const rebuild: Target.Action<{ readonly json: boolean }> = audit(
  Audit.rebuild,
  (left) => `Could not repair ${left}, since the log itself has lost events.`
)
