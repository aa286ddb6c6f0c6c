import { Effect } from "effect"
import { spawnSync } from "node:child_process"
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { Jobs } from "spoor"
import { expect, it } from "vitest"
import { ofCluster, ofProcess } from "../../otel/Instruments.ts"
import { freePort } from "../../server/storage/database/embedded/Postmaster.ts"
import { samplesOf } from "../server/engine/telemetry/exposition.ts"
import { checkout, folderWith, launch } from "../server/entries/cli/terminal.ts"
import { spawnCommand } from "../support/children.ts"
import { findProgram } from "../support/findProgram.ts"
import { describeWithProgram } from "../support/programs.ts"
import { eventually, scenario } from "../support/spoor.ts"
import { Order } from "./shop.ts"

const shipped = (name: string) => readFileSync(join(checkout, "otel", name), "utf8")

const promtool = (args: ReadonlyArray<string>, input?: string) => {
  const { status, stderr, stdout } = spawnSync(findProgram("promtool") ?? "promtool", args, { input, encoding: "utf8" })
  expect({ status, output: stdout + stderr }).toEqual({ status: 0, output: expect.any(String) })
}

const get = (url: string, headers: Record<string, string> = {}) =>
  Effect.tryPromise(async () => (await fetch(url, { headers })).text())

describeWithProgram("promtool", "the alert rules", () => {
  const tests = join(import.meta.dirname, "alerts.test.yml")

  it("fire when they should, and only then", () => promtool(["test", "rules", tests]))

  // A receiver of OTLP adds the unit to a name, unless it is in braces or the name ends with it.
  const timed = Object.values({ ...ofProcess, ...ofCluster })
    .filter(({ name, unit }) => unit === "s" && !name.endsWith("seconds"))
    .map(({ name }) => name.replaceAll(".", "_"))

  it("fire in the same way on metrics that came by OTLP", () => {
    const scraped = readFileSync(tests, "utf8").replace("../../otel/", "")
    const pushed = timed.reduce((text, name) => text.replaceAll(name, `${name}_seconds`), scraped)
    expect(pushed).not.toBe(scraped)
    promtool(["test", "rules", join(folderWith({ "alerts.yml": shipped("alerts.yml"), "t.yml": pushed }), "t.yml")])
  })

  it("take both spellings of every metric that has two", () => {
    const units = Object.values({ ...ofProcess, ...ofCluster }).map(({ unit }) => unit)
    expect(units.filter((unit) => !/^(s|\{\w+\}|)$/.test(unit))).toEqual([])
    const oneSpelling = new RegExp(`(${timed.join("|")})(?!\\(_seconds\\)\\?)`, "g")
    expect(shipped("alerts.yml").match(oneSpelling)).toBeNull()
  })

  it("each have a test, and name only metrics that exist", () => {
    const rules = shipped("alerts.yml")
    for (const [, name] of rules.matchAll(/alert: (\w+)/g)) expect(readFileSync(tests, "utf8")).toContain(name)
    const names = Object.values({ ...ofProcess, ...ofCluster }).map(
      ({ kind, name }) => name.replaceAll(".", "_") + (kind === "counter" ? "_total" : "")
    )
    expect(names).toEqual(expect.arrayContaining([...(rules.match(/\bspoor_\w+[a-z]\b/g) ?? [""])]))
  })
})

describeWithProgram("prometheus", "Prometheus", (prometheus) => {
  scenario("scrapes a server and a worker with the shipped configuration, and finds the known counts", function* () {
    const token = "a-token-for-scraping-and-nothing-else"
    const [workerPort, ownPort] = yield* Effect.promise(() => Promise.all([freePort(), freePort()]))
    const server = yield* launch(["serve", "--port", "0"], { env: { SPOOR_METRICS_TOKEN: token } })
    const worker = yield* launch(["work", join(import.meta.dirname, "shop.ts")], {
      env: {
        OTEL_METRICS_EXPORTER: "prometheus",
        OTEL_EXPORTER_PROMETHEUS_HOST: "127.0.0.1",
        OTEL_EXPORTER_PROMETHEUS_PORT: String(workerPort)
      }
    })
    const [serving, working] = [yield* server.says("stdout", /127\.0\.0\.1:\d+/), `127.0.0.1:${workerPort}`]
    yield* worker.says("stderr", /runs Mail, Order/)

    const secret = join(folderWith({ token }), "token")
    const config = shipped("prometheus.yml")
      .replace("host.docker.internal:4747", serving)
      .replace("host.docker.internal:9464", working)
      .replace("/run/secrets/spoor_metrics_token", secret)
      .replaceAll("15s", "1s")
    expect(config).not.toContain("host.docker.internal")
    const folder = folderWith({ "prometheus.yml": config, "alerts.yml": shipped("alerts.yml") })
    promtool(["check", "config", join(folder, "prometheus.yml")])
    const flags = [
      `--web.listen-address=127.0.0.1:${ownPort}`,
      "--storage.tsdb.path=data",
      "--config.file=prometheus.yml"
    ]
    yield* spawnCommand(prometheus, flags, { cwd: folder })

    const queue = 'odd "name" \\ with\na break'
    yield* Jobs.enqueue("Unserved", null, { queue })
    yield* Effect.forEach(yield* Order.enqueueAll(Array<void>(7).fill(undefined)), (id) => Order.await(id))

    const returns = (query: string, value: number) =>
      get(`http://127.0.0.1:${ownPort}/api/v1/query?query=${encodeURIComponent(query)}`).pipe(
        Effect.orElseSucceed(() => ""),
        (reply) => eventually(reply, (text) => text.endsWith(`,"${value}"]}]}}`))
      )
    yield* returns("sum(spoor_database_up)", 2)
    yield* returns('sum(spoor_job_completed_total{type="Order",status="succeeded"})', 7)
    yield* returns('sum(spoor_job_duration_count{type="Mail"})', 14)
    yield* returns(`count(spoor_queue_depth{state="pending",queue=${JSON.stringify(queue)}} == 1)`, 2)

    const texts = [
      yield* get(`http://${serving}/metrics`, { authorization: `Bearer ${token}` }),
      yield* get(`http://${working}/metrics`)
    ]
    for (const text of texts) {
      expect(Object.keys(samplesOf(text)).join()).toContain("spoor_projection_lag{")
      promtool(["check", "metrics"], text)
    }
  })
})
