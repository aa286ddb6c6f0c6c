import { Effect } from "effect"
import { Job, Spoor } from "spoor"
import { expect } from "vitest"
import { quote } from "../../../../server/storage/database/Db.ts"
import { startPeer } from "../../../support/peers.ts"
import { startProxy } from "../../../support/proxy.ts"
import { scenario } from "../../../support/spoor.ts"

const FILE = "../../../../server/storage/database/migrations/0002/insertStatement.ts"

const HEADER = `/**
 * The statement of \`engine/jobs/Insert.ts\` as it is sent, which is the body of the function \`insert_jobs\`. Written by
 * \`npm test -- insertFunction --update\`. Once this migration is released, a changed statement needs a new function.
 */`

scenario("the function insert_jobs is made from the statement that an enqueue sends", function* () {
  const proxy = yield* startProxy()
  const peer = yield* startPeer({ url: proxy.url })
  yield* peer.run(Job.make("Plain").enqueue())
  const schema = quote((yield* Spoor).schema)
  const inserts = proxy.statements().filter((sql) => sql.includes(`insert into ${schema}.jobs`))
  expect(inserts).toHaveLength(1)

  const template = inserts.join("").replaceAll(/[\\`]/g, "\\$&").split(schema).join("${s}")
  const source = `${HEADER}\nexport const insertStatement = (s: string): string => \`${template}\`\n`
  yield* Effect.promise(() => expect(source).toMatchFileSnapshot(FILE))
})
