import { expect } from "@effect/vitest"
import { Effect, Exit, Layer, Scope } from "effect"
import { Job, Spoor, Worker } from "spoor"
import * as ProjectConfigs from "../../../../server/engine/controls/ProjectConfigs.ts"
import { startPeer } from "../../../support/peers.ts"
import { type Link, startProxy } from "../../../support/proxy.ts"
import { reaches, scenario, store, until } from "../../../support/spoor.ts"

const Task = Job.make("Task")

const AGENDA = /::float8\[\] as due/
const RENEWAL = /set grace_until = null/

const projects = (count: number) => Array.from({ length: count }, (_, n) => `project ${n}`)

scenario("the workers of one application share a listener and maintenance, and take them over", function* () {
  const proxy = yield* startProxy()
  const handler = Task.toLayer(() => Effect.void)
  const peer = yield* startPeer({ url: proxy.url }, handler)
  // Without polls, a delayed job runs only if maintenance makes it due, and that hears of it only from the listener.
  const worker = Worker.layer({ polling: { min: "1 hour" }, lease: "1 hour" })
  const scopes: Array<Scope.Closeable> = []
  for (const project of projects(40)) {
    const scope = yield* Scope.fork(yield* Effect.scope)
    yield* peer.run(Spoor.withProject(project)(Layer.buildWithScope(Layer.fresh(worker), scope)))
    scopes.push(scope)
  }
  const runDelayed = (project: string) =>
    Spoor.withProject(project)(Effect.flatMap(Task.enqueue(undefined, { delay: 50 }), (id) => reaches(id, "succeeded")))
  const sent = (pattern: RegExp) => proxy.statements().filter((sql) => pattern.test(sql)).length

  yield* runDelayed("project 39")
  expect(sent(/^listen/i)).toBe(1)
  // A worker polls as it registers, and not again for each worker of another project.
  expect(sent(/as served \(name\)/)).toBeLessThan(40 * 8)
  const before = sent(AGENDA)
  yield* runDelayed("project 39")
  expect(sent(AGENDA) - before).toBeLessThan(20)

  for (const scope of scopes.slice(0, 2)) yield* Scope.close(scope, Exit.void)
  yield* Effect.forEach(projects(40).slice(2), runDelayed, { concurrency: "unbounded" })
  // 24 for work, 4 for leases, the listener, the spare, and the application's 10.
  expect(proxy.mostOpen()).toBeLessThanOrEqual(40)
})

scenario("workers keep their leases when all of the connections that renew them go silent", function* () {
  const proxy = yield* startProxy()
  const handler = Task.toLayer(() => Effect.void)
  const workers = projects(4).map((name) => Worker.layer({ name, lease: "6 seconds" }))
  const peer = yield* startPeer({ url: proxy.url }, handler, ...workers)
  const renewals = () => proxy.statements().filter((sql) => RENEWAL.test(sql)).length

  const silent = new Set<Link>()
  yield* proxy.stallBefore((sql, link) => {
    if (!RENEWAL.test(sql)) return false
    link.stall()
    return silent.add(link).size === workers.length
  })
  const before = renewals()
  yield* until(() => renewals() >= before + 2 * workers.length)
  expect(peer.log.filter((line) => line.includes("could not renew"))).toEqual([])
})

scenario("the configs of more than 1,000 projects stay cached", function* () {
  const db = yield* store
  const configs = ProjectConfigs.make()
  const readAll = Effect.forEach(projects(1100), (project) => configs.at(db, project, 0), { concurrency: 4 })
  const [first, second] = [yield* readAll, yield* readAll]
  expect(second.filter((config, n) => config !== first[n])).toEqual([])
})
