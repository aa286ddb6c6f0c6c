import * as AST from "effect/SchemaAST"
import { expect, it } from "vitest"
import { StoredEntry } from "../../../../shared/engine/jobs/Event.ts"
import * as Meaning from "../../../../shared/engine/jobs/Meaning.ts"
import { membersOf, tagOf } from "../../../../shared/entries/http/Spelling.ts"

const events = membersOf(StoredEntry.ast).filter(AST.isObjects)

/** A user's value is the only kind of field that is stored as text and read as something else. */
const isValue = (type: AST.AST) => AST.isString(AST.toEncoded(type)) && type.encoding !== undefined

it("a user's value is the body of its event, and nothing else is", () => {
  const values = events.flatMap((event) =>
    event.propertySignatures.filter(({ type }) => isValue(type)).map(({ name }) => `${tagOf(event)}.${String(name)}`)
  )
  const bodies = Meaning.having("body").map((tag) => `${tag}.${Meaning.of(tag).body}`)
  expect(bodies).toContain("Enqueued.payload")
  expect(bodies.toSorted()).toEqual(values.toSorted())
})

it("an event that ends a run can say which, and one that is a failure carries it", () => {
  const without = (field: string, tags: ReadonlyArray<string>) =>
    tags.filter(
      (tag) => !events.find((event) => tagOf(event) === tag)?.propertySignatures.some(({ name }) => name === field)
    )
  expect(without("run", Meaning.having("endsRun"))).toEqual([])
  expect(without("failure", Meaning.having("isFailure"))).toEqual([])
})

it("an event of a newer version means nothing", () => {
  expect(Meaning.of("Teleported")).toEqual({})
  expect(Meaning.has({ _tag: "Teleported" }, "endsRun")).toBe(false)
})
