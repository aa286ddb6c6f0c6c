/** Seeded choices. */
import { Effect, Random } from "effect"

export interface Dice {
  /** From `low` to `high`, both included. */
  readonly between: (low: number, high: number) => number
  readonly oneIn: (chances: number) => boolean
  readonly pick: <const A>(choices: ReadonlyArray<A>) => A
}

export const diceFor = (seed: string): Dice => {
  const random = Effect.runSync(Random.withSeed(Effect.service(Random.Random), seed))
  const between = (low: number, high: number) => low + Math.floor(random.nextDoubleUnsafe() * (high - low + 1))
  return {
    between,
    oneIn: (chances) => between(1, chances) === 1,
    pick: <A>(choices: ReadonlyArray<A>) => choices[between(0, choices.length - 1)] as A
  }
}

/** Deals without end: first each name once, and then rounds in which each comes as often as its weight. */
export function* deal<Name extends string>(
  dice: Dice,
  weighted: Readonly<Record<Name, { readonly weight: number }>>
): Generator<Name, never> {
  const names = Object.keys(weighted) as Array<Name>
  for (let deck = [...names]; ; deck = names.flatMap((name) => Array<Name>(weighted[name].weight).fill(name))) {
    while (deck.length > 0) yield* deck.splice(dice.between(0, deck.length - 1), 1)
  }
}
