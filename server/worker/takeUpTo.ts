/** The leading items up to the one that fills the budget, so always at least one. It bounds the size of a write. */
export const takeUpTo = <A>(items: ReadonlyArray<A>, budget: number, sizeOf: (item: A) => number): Array<A> => {
  let total = 0
  const last = items.findIndex((item) => (total += sizeOf(item)) >= budget)
  return items.slice(0, last === -1 ? items.length : last + 1)
}
