/** Holds today's listings to those of every release, which `npm run contract` does not write. */
import { createHash } from "node:crypto"
import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { describe, expect, it } from "vitest"
import { script } from "../../../server/storage/database/Migrate.ts"
import { breaks } from "./breaks.ts"
import { ofCommands, ofExports, ofOpenApi, ofSchema, ofStored } from "./surfaces.ts"

const contract = join(import.meta.dirname, "../../../contract")

const ENTRIES = ["spoor", "spoor/http", "spoor/otel", "spoor/promise", "spoor/testing"]

type Read = (file: string) => string

const listingsIn =
  (...folders: Array<string>): Read =>
  (file) =>
    readFileSync(join(contract, ...folders, file), "utf8")

const surfaces = {
  exports: (read: Read) =>
    ofExports(Object.fromEntries(ENTRIES.map((name) => [name, read(`exports/${name.replace("/", "-")}.txt`)]))),
  commands: (read: Read) => ofCommands(read("commands.txt")),
  routes: (read: Read) => ofOpenApi(read("openapi.json")),
  events: (read: Read) => ofStored(read("events.txt")),
  shapes: (read: Read) => ofStored(read("shapes.txt")),
  schema: (read: Read) => ofSchema(read("schema.sql"))
}

interface Release {
  /** The SHA-256 of its listings, in the order of their paths. */
  readonly digest: string
  readonly schemaVersion: number
  /** Every break in its schema. Only a migration that is not additive may make one, since that locks the release out. */
  readonly converted: ReadonlyArray<string>
}

const releases: Readonly<Record<string, Release>> = {
  "0.1.0": {
    digest: "64b5b98ff46452dec8af6136a11f43115f6c7e2648d9b45d0a9af13df618801c",
    schemaVersion: 1,
    converted: [
      "CREATE INDEX entities_snapshotted ON spoor.entities USING btree (stream) WHERE (snapshot > 0); is gone",
      "spoor.events is gone",
      'CREATE INDEX events_by_transaction ON spoor.events USING btree (tx, "position"); is gone',
      "spoor.finished_jobs.head is new and required",
      "CREATE INDEX finished_jobs_tagged ON spoor.finished_jobs USING gin (tags) WHERE (tags IS NOT NULL); is gone",
      "spoor.jobs.head is new and required",
      "CREATE INDEX jobs_tagged ON spoor.jobs USING gin (tags) WHERE (tags IS NOT NULL); is gone",
      "CREATE INDEX jobs_unique ON spoor.jobs USING btree (project, type, unique_key) WHERE (unique_key IS NOT NULL); is gone"
    ]
  }
}

describe.each(Object.entries(releases))("the release %s", (version, { converted, digest, schemaVersion }) => {
  const released = listingsIn("released", version)

  it("has the listings that it was released with", () => {
    const paths = readdirSync(join(contract, "released", version), { recursive: true, encoding: "utf8" })
    const texts = paths
      .filter((path) => path.includes("."))
      .toSorted()
      .map(released)
    expect(createHash("sha256").update(texts.join("")).digest("hex")).toBe(digest)
  })

  it.each(Object.entries(surfaces))("has lost nothing of its %s", (name, surface) => {
    const isLockedOut = /\(version, additive\) values \(\d+, false\)/.test(script("spoor", schemaVersion))
    expect(breaks(surface(released), surface(listingsIn()))).toEqual(name === "schema" && isLockedOut ? converted : [])
  })
})

describe("a change to a released listing", () => {
  const released = listingsIn("released", "0.1.0")

  /** The breaks from replacing the first `from` after `anchor`, in whichever file has that. */
  const after = (surface: keyof typeof surfaces, anchor: string, from: string, to: string) => {
    let changes = 0
    const changed: Read = (file) => {
      const text = released(file)
      const at = text.includes(anchor) ? text.indexOf(from, text.indexOf(anchor)) : -1
      if (at === -1 || changes++ > 0) return text
      return text.slice(0, at) + to + text.slice(at + from.length)
    }
    const found = breaks(surfaces[surface](released), surfaces[surface](changed))
    expect(changes).toBeGreaterThan(0)
    return found
  }

  it.each([
    ["exports", "const Batches.cancel", "Batches.cancel", "Batches.stop", "spoor:Batches.cancel is gone"],
    ["exports", "type Database.Options", "prepare?: boolean; ", "", "Database.Options.prepare is gone"],
    ["exports", "type Database.Options", " | string", "", "Database.Options.url has lost string"],
    ["exports", "type Database.Options", "url?:", "url:", "Database.Options.url has become required"],
    ["exports", "type Database.Options", "{ ", "{ ssl: boolean; ", "Database.Options.ssl is new and required"],
    ["exports", "type EnqueueOptions<", '"any" | ', "", 'has lost "any"'],
    ["exports", "type BatchInfo", "queue: string", "queue: null | string", "BatchInfo.queue can be null"],
    ["exports", "type BatchInfo", "queue:", "queue?:", "BatchInfo.queue has become optional"],
    ["exports", "const Batches.get", "string)", "string, all: boolean)", "Batches.get().2 is new and required"],
    ["exports", "const Batches.get", "Spoor>", "Scope | Spoor>", "Batches.get needs Scope"],
    [
      "exports",
      "const Queues.resume",
      "(queue: string) => Effect<boolean, InvalidInput | SqlError, Spoor>",
      "{ (queue: number): void }",
      "Queues.resume().1 has lost string"
    ],
    ["exports", "class Spoor ", "static withProject", "static inProject", "Spoor.static_withProject is gone"],
    ["exports", "type CallOptions", "project?: string; ", "", "spoor/promise:CallOptions.project is gone"],
    ["commands", "spoor demo", "spoor demo", "spoor sample", "spoor demo is gone"],
    ["commands", "[--help, -h]", ", -h", "", "spoor.-h is gone"],
    ["commands", "[--log-level]", "warning|", "", "spoor.--log-level has lost warning"],
    ["commands", "spoor serve", "[--host]", "--host", "spoor serve.--host has become required"],
    ["routes", '"/v1/flows"', "flows", "graphs", "POST /v1/flows is gone"],
    ["routes", '"/v1/flows"', '"201"', '"200"', "POST /v1/flows.201 is gone"],
    ["routes", '"/v1/flows"', '"nodes": {', '"parts": {', "nodes is gone"],
    ["routes", '"/v1/jobs"', '"maxLength": ', '"maxLength": 0.', "has a narrower range"],
    ["events", "job.Cancelled", '"replaced" | ', "", 'job.Cancelled.reason has lost "replaced"'],
    ["events", "job.BecameDue", "{}", "{ late: number }", "job.BecameDue.late is new and required"],
    ["shapes", "Wakeup =", "job: string; ", "", "Wakeup.job is gone"],
    ["schema", "table spoor.edges", "parent uuid", "parent text", "spoor.edges.parent has lost uuid"],
    ["schema", "table spoor.edges", "  link", "  kind text not null,\n  link", "edges.kind is new and required"],
    ["schema", "edges_by_parent", "link, ", "", "(parent, link, child); is gone"],
    ["schema", "FUNCTION spoor.count_requests", "wanted integer, ", "", "is gone"]
  ] as const)("is a break in %s, at %s: %j to %j", (surface, anchor, from, to, expected) => {
    expect(after(surface, anchor, from, to)).toContainEqual(expect.stringContaining(expected))
  })

  it.each([
    ["exports", "type Database.Options", "{ ", "{ ssl?: boolean; "],
    ["exports", "type Database.Options", " | string", " | string | URL"],
    ["exports", "type BatchInfo", "  queue:", "  region: string\n  queue:"],
    ["exports", "const Batches.get", "string)", "string, all?: boolean)"],
    ["commands", "spoor demo", "\n", "\n  [--seed]: integer. Where to start\n"],
    ["commands", "spoor demo", "The port", "A port"],
    ["routes", '"/v1/jobs"', '"maxLength": ', '"maxLength": 1'],
    ["events", "job.BecameDue", "{}", "{ late?: number }"],
    ["schema", "table spoor.edges", "  link", "  kind text,\n  link"]
  ] as const)("is growth in %s, at %s: %j to %j", (surface, anchor, from, to) => {
    expect(after(surface, anchor, from, to)).toEqual([])
  })
})
