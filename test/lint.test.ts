import { spawnSync } from "node:child_process"
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import { expect, it, onTestFinished } from "vitest"

const root = join(import.meta.dirname, "..")

const REFUSED = [
  "sql`select from ${schema}.events where stream = ${id}`",
  'sql`delete from ${schema}."events"`',
  "sql`select max(id) from ${schema}.log_pages`",
  "sql`select streams from ${schema}.log`",
  'table("log_head")',
  "sql`select nextval(${`${quote(name)}.positions`}::regclass)`",
  'sql`select from ${schema}.${sql("events")}`'
]

const ALLOWED = ["sql`select from ${Streams.history(db, id)} event`", "`Read ${n} events`", 'Command.make("events")']

/** The places that `rule` refuses, when each of `files` has a line for each sample. */
const reportedBy = (rule: string, files: ReadonlyArray<string>, samples: ReadonlyArray<string>) => {
  // A copy of the project's settings, so that no stray file is ever in the source.
  const cwd = mkdtempSync(join(tmpdir(), "spoor-lint-"))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  for (const path of [".oxlintrc.json", "package.json", "scripts/lint", "scripts/run.js"])
    cpSync(join(root, path), join(cwd, path), { recursive: true })
  for (const file of files) {
    mkdirSync(dirname(join(cwd, file)), { recursive: true })
    writeFileSync(
      join(cwd, file),
      samples.map((code) => (code.startsWith("import ") ? `${code}\n` : `use(${code})\n`)).join("")
    )
  }

  const linter = [join(root, "node_modules/oxlint/bin/oxlint"), "--format", "unix", "server"]
  const env = { ...process.env, OXLINT_TSGOLINT_PATH: join(root, "node_modules/.bin/tsgolint") }
  const { stdout } = spawnSync(process.execPath, linter, { cwd, env, encoding: "utf8" })
  return new Set(stdout.match(new RegExp(String.raw`^\S+:\d+(?=:\d+: .*${rule})`, "gm")))
}

it("the linter refuses the log's tables in the server, except in storage/", { timeout: 60_000 }, () => {
  const files = ["server/engine/Sample.ts", "server/storage/Sample.ts"]
  expect(reportedBy("log-layout", files, [...REFUSED, ...ALLOWED])).toEqual(
    new Set(REFUSED.map((_, n) => `server/engine/Sample.ts:${n + 1}`))
  )
})

it("the linter refuses every way around the Db, except in storage/database/", { timeout: 60_000 }, () => {
  const refused = [
    "sql`select`.unprepared",
    "statement.valuesUnprepared",
    "sql`select`.values",
    "sql`select`.raw",
    "db.direct`select`",
    "({ direct }) => direct`select`",
    "db.unpinned`select`"
  ]
  const allowed = [
    "db.sql.batch([db.sql`select`])",
    "Db.withFreePlanner(db).sql`select`",
    "rows.values()",
    "event.stream"
  ]
  const files = ["server/storage/log/Sample.ts", "server/storage/database/Sample.ts"]
  expect(reportedBy("one-way-to-query", files, [...refused, ...allowed])).toEqual(
    new Set(refused.map((_, n) => `server/storage/log/Sample.ts:${n + 1}`))
  )
})

it("the linter refuses features in the files that every job passes through", { timeout: 60_000 }, () => {
  const refused = [
    'import { hasKey } from "../../features/privacy/KeyHolders.ts"',
    'import * as Grouping from "../../../shared/features/calls/Grouping.ts"',
    "ending.commit",
    "({ misfit }) => 1",
    "ThrottleKey.isMailbox(key)"
  ]
  const allowed = [
    'import * as Actors from "../../../shared/features/actors/JobPart.ts"',
    'import type { Placement } from "../../../shared/features/flows/Plan.ts"',
    "GroupCommit.make(store)"
  ]
  const throttles = 'import { start } from "../../features/throttles/Start.ts"'
  const [recorder, admission] = ["server/runtime/worker/Recorder.ts", "server/runtime/worker/Admission.ts"]
  const files = [recorder, admission, "server/runtime/worker/Gatherer.ts"]
  expect(reportedBy("no-feature-in-core", files, [throttles, ...refused, ...allowed])).toEqual(
    new Set([`${recorder}:1`, ...refused.flatMap((_, n) => [`${recorder}:${n + 2}`, `${admission}:${n + 2}`])])
  )
})
