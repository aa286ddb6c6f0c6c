import { readFileSync } from "node:fs"
import { expect, it } from "vitest"

const HOT = ["Claim", "Insert", "Succeed", "Prune"]

/** The features' tables, columns and types. */
const FEATURES = /^(gate[sd]?|holds?|throttles?|permits?|batch(es)?|edges?|parents?|children|watched|schedule)$/

/** The words of some code, without its comments, Effect's `sql.batch`, and constants such as the size `BATCH`. */
const wordsOf = (source: string) =>
  source
    .replaceAll(/\/\*[^]*?\*\/|\/\/.*|sql\.batch/g, "")
    .match(/[A-Z]?[a-z]+/g)
    ?.map((word) => word.toLowerCase()) ?? []

it.each(HOT)("%s leaves the features to their capabilities", (name) => {
  const source = readFileSync(new URL(`../../../../server/engine/jobs/${name}.ts`, import.meta.url), "utf8")
  expect(wordsOf(source).filter((word) => FEATURES.test(word))).toEqual([])
})
