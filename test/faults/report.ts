/** What the command prints. */
import { availableParallelism, cpus } from "node:os"
import { ways } from "./application/orders.ts"
import { check } from "./checker/index.ts"
import type { History } from "./History.ts"
import { faultsOf, type Options } from "./run.ts"

/** How many of a property's violations are shown. */
const EXAMPLES = 8

const tally = (names: ReadonlyArray<string>) =>
  Object.fromEntries([...Map.groupBy(names, (name) => name)].map(([name, { length }]) => [name, length]))

export const reportOn = (
  history: History,
  run: Pick<Options, "seed" | "jobs" | "faults" | "hosts" | "only"> & { readonly version: string }
) => {
  const { blows, log, orders } = history
  const findings = check(history, {
    jobs: run.jobs,
    faults: run.faults,
    kinds: Object.keys(faultsOf(run)),
    ways: Object.keys(ways)
  })
  const ordered = (answer: string) => orders.reduce((sum, order) => sum + (order.answer === answer ? order.size : 0), 0)
  return {
    passed: findings.every(({ violations }) => violations.length === 0),
    seed: run.seed,
    machine: `${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.versions.node}, Postgres ${run.version}`,
    seconds: Math.round(process.uptime()),
    jobs: { acknowledged: ordered("stored"), "rolled back": ordered("rolled back"), "in doubt": ordered("unknown") },
    pruned: history.pruning?.pruned.length ?? 0,
    accounts: {
      used: history.actors.length,
      changes: history.actors.reduce((sum, { changes }) => sum + changes.length, 0),
      "changes of the busiest": Math.max(0, ...history.actors.map(({ changes }) => changes.length))
    },
    secrets: {
      encrypted: log.filter(({ data, tag }) => tag === "Enqueued" && data.type === history.setup.privacy?.type).length,
      erased: history.erased.length
    },
    events: tally(log.map(({ tag }) => tag)),
    faults: tally(blows.flatMap(({ kind, landed }) => (landed ? [kind] : [])).toSorted()),
    properties: findings.map(({ property, violations }) => ({
      property,
      violations: violations.length,
      examples: violations.slice(0, EXAMPLES)
    }))
  }
}

export type Report = ReturnType<typeof reportOn>

const figure = (count: number) => count.toLocaleString("en-US")
const total = (counts: Record<string, number>) => figure(Object.values(counts).reduce((sum, count) => sum + count, 0))
const list = (counts: Record<string, number>, names = Object.keys(counts)) =>
  names.map((name) => `${figure(counts[name] ?? 0)} ${name}`).join(", ")

export const describe = (report: Report) =>
  [
    `Seed ${report.seed}, ${report.seconds} seconds on ${report.machine}`,
    `Jobs ordered: ${list(report.jobs)}. Jobs pruned: ${figure(report.pruned)}`,
    `Accounts: ${list(report.accounts)}. Sensitive jobs: ${list(report.secrets)}`,
    `${total(report.events)} events: ${list(report.events, ["Enqueued", "Started", "Lost", "HandedBack", "OutcomeRefused"])}`,
    `${total(report.faults)} faults: ${list(report.faults)}`,
    "",
    ...report.properties.flatMap(({ examples, property, violations }) => [
      violations === 0 ? `ok      ${property}` : `BROKEN  ${property} (${figure(violations)})`,
      ...examples.map((example) => `          ${example}`)
    ])
  ].join("\n")
