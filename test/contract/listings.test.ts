/** Holds the listings in contract/ to the code. After a change that is meant, `npm run contract` rewrites them. */
import { Effect } from "effect"
import { Database, Spoor } from "spoor"
import { beforeAll, describe, expect, it } from "vitest"
import { document } from "../../server/entries/http/reference/Document.ts"
import { databaseUrl } from "../support/postgres.ts"
import { listCommands } from "./commands.ts"
import { compile } from "./exports.ts"
import { dumpSchema, schemaName } from "./schema.ts"

const ADVICE = 'This is part of what a release promises. If the change is meant, run "npm run contract"'

const expectListed = (file: string, listing: string) =>
  expect.soft(listing, ADVICE).toMatchFileSnapshot(`../../contract/${file}`)

describe("the types", () => {
  let compiled: ReturnType<typeof compile>
  beforeAll(() => void (compiled = compile()))

  it("of every export are as listed", async () => {
    for (const { listing, name } of compiled.entries)
      await expectListed(`exports/${name.replace("/", "-")}.txt`, listing)
  })

  it("of the stored events are as listed", () => expectListed("events.txt", compiled.events))

  it("of all else that is stored are as listed", () => expectListed("shapes.txt", compiled.shapes))

  it("of every export have a doc comment", () => {
    expect(compiled.undocumented).toEqual([])
  })
})

it("the commands and their flags are as listed", async () =>
  expectListed("commands.txt", await Effect.runPromise(listCommands())))

it("the OpenAPI document is as listed", () => expectListed("openapi.json", `${JSON.stringify(document(), null, 2)}\n`))

it("the migrations give the schema that is listed", async () => {
  const dump = Effect.flatMap(schemaName, (schema) => Effect.provide(dumpSchema, Spoor.layer({ schema })))
  await expectListed(
    "schema.sql",
    await Effect.runPromise(Effect.provide(Effect.scoped(dump), Database.layer({ url: databaseUrl })))
  )
})
