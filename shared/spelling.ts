/** Finds what a misspelt name was meant to be. */

/** Whether `a` becomes `b` in so many edits. An edit adds, drops or changes a letter, or swaps two neighbours. */
const isWithin = (a: string, b: string, edits: number): boolean => {
  if (a === b) return true
  if (a[0] === b[0]) return isWithin(a.slice(1), b.slice(1), edits)
  if (edits === 0) return false
  const isSwap = a[0] === b[1] && a[1] === b[0]
  return (
    isWithin(a.slice(1), b, edits - 1) ||
    isWithin(a, b.slice(1), edits - 1) ||
    isWithin(a.slice(1), b.slice(1), edits - 1) ||
    (isSwap && isWithin(a.slice(2), b.slice(2), edits - 1))
  )
}

const plain = (name: string) => name.toLowerCase().replaceAll(/[-_]/g, "")

/** The one of `names` that is nearest to `given`, if any is near. Case, `-` and `_` do not count. */
export const nearest = (given: string, names: ReadonlyArray<string>): string | undefined => {
  const wanted = plain(given)
  return (wanted.length > 6 ? [0, 1, 2] : [0, 1])
    .flatMap((edits) => names.filter((name) => isWithin(wanted, plain(name), edits)))
    .at(0)
}
