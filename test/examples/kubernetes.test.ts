import { expect } from "@effect/vitest"
import { Effect } from "effect"
import { spawn } from "node:child_process"
import { once } from "node:events"
import { join } from "node:path"
import { Jobs, Spoor, Workers } from "spoor"
import { clientOf } from "../server/entries/http/server.ts"
import { databaseUrl } from "../support/postgres.ts"
import { eventually, reaches, scenario, tables } from "../support/spoor.ts"
import { read, root } from "./manual.ts"

const manifests = read("examples/recipes/kubernetes.yaml")

scenario("the Kubernetes recipe's scaler sees a backlog, and its worker answers the probes and drains", function* () {
  const [{ schema }, { sql }] = [yield* Spoor, yield* tables]
  const query = /query: \|\n(.+)/.exec(manifests)?.[1]?.replace("spoor.", `${schema}.`) ?? ""
  const backlog = Effect.map(sql.unsafe(query).values, (rows) => rows.flat().map(String))
  expect(yield* backlog).toEqual(["0"])
  const id = yield* Jobs.enqueue("SendMail", null, { queue: "mail" })
  expect(yield* backlog).toEqual(["1"])

  const variables = { DATABASE_URL: databaseUrl, SPOOR_SCHEMA: schema, HEALTH_PORT: "0", HEALTH_HOST: "127.0.0.1" }
  const worker = spawn(process.execPath, [join(root, "examples/recipes/kubernetes.ts")], {
    env: { ...process.env, ...variables }
  })
  yield* Effect.addFinalizer(() => Effect.sync(() => worker.kill("SIGKILL")))
  let output = ""
  for (const stream of [worker.stdout, worker.stderr]) stream.on("data", (chunk) => (output += String(chunk)))
  const said = Effect.sync(() => /127\.0\.0\.1 port (\d+)\n/.exec(output)?.[1])
  const port = clientOf(`http://127.0.0.1:${yield* eventually(said, (found) => found !== undefined)}`)
  yield* reaches(id, "succeeded")
  const paths = [...manifests.matchAll(/path: ([\w/]+)/g)].map(([, path]) => path ?? "")
  expect((yield* Effect.forEach(paths, (path) => port.get(path))).map(({ status }) => status)).toEqual([200, 200, 200])
  expect(yield* backlog).toEqual(["0"])

  const exited = once(worker, "exit")
  worker.kill("SIGTERM")
  expect(yield* Effect.promise(() => exited)).toEqual([0, null])
  expect(yield* Workers.list()).toEqual([])
})
