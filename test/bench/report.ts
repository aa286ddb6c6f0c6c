/** From a scenario's trials to its medians, ratios and targets. */
import type { Figures, Medians, Scenario } from "./Scenario.ts"
import { median } from "./statistics.ts"

const headline = (figures: Figures | undefined) => Object.values(figures ?? {})[0] ?? NaN

export const mediansOf = (trials: ReadonlyArray<Figures>): Figures =>
  Object.fromEntries(Object.keys(trials[0] ?? {}).map((name) => [name, median(trials.map((one) => one[name] ?? NaN))]))

/** A target that needs an entry which was not run is left out. */
export const summarise = (
  { targets, title }: Scenario,
  trials: ReadonlyMap<string, ReadonlyArray<Figures>>,
  failed: ReadonlyArray<string>
) => {
  const entries = [...trials].map(([name, all]) => ({ name, medians: mediansOf(all), trials: all }))
  const of: Medians = (entry, figure) => {
    const medians = entries.find(({ name }) => name === entry)?.medians
    return figure === undefined ? headline(medians) : (medians?.[figure] ?? NaN)
  }
  const verdicts = targets.map(({ value: read, ...target }) => {
    const value = read(of)
    return { ...target, value, holds: "atLeast" in target ? value >= target.atLeast : value <= target.atMost }
  })
  return { title, entries, failed, targets: verdicts.filter(({ value }) => !Number.isNaN(value)) }
}

export type Report = ReturnType<typeof summarise>

const round = (value: number) => Number(value.toPrecision(3))

export const print = ({ entries, failed, targets, title }: Report) => {
  const rows = entries.map(({ medians, name, trials }) => {
    const spread = trials.map(headline)
    const columns = {
      ...Object.fromEntries(Object.entries(medians).map(([figure, value]) => [figure, round(value)])),
      range: `${round(Math.min(...spread))} to ${round(Math.max(...spread))}`,
      ...(entries.length > 1 && { "first / this": round(headline(entries[0]?.medians) / headline(medians)) })
    }
    return [name, columns] as const
  })
  console.log(`\n${title} (rounds: ${entries[0]?.trials.length ?? 0})`)
  // One entry with many figures is easier to read downwards.
  const [only, ...others] = rows
  console.table(only && others.length === 0 && Object.keys(only[1]).length > 10 ? only[1] : Object.fromEntries(rows))
  for (const name of failed) console.log(`FAILED ${name}`)
  for (const target of targets) {
    const bound = "atLeast" in target ? `at least ${target.atLeast}` : `at most ${target.atMost}`
    console.log(`${target.holds ? "met   " : "MISSED"} ${target.title}: ${round(target.value)}, ${bound}`)
  }
}
