/** Keeps the calls of one run apart, and those of its job within their limit. */
import { InvalidStep } from "../../Errors.ts"
import * as Text from "../../Text.ts"
import { keyOf, type StepJournal, valueOf } from "./StepJournal.ts"

/** For each name, the places of the receives that have taken a signal, in ascending order. */
const placesOfSignals = ({ ended }: StepJournal) => {
  const places = new Map<string, Array<number>>()
  for (const ending of ended.values()) {
    if (ending._tag === "SignalReceived" && places.get(ending.name)?.push(ending.nth) === undefined)
      places.set(ending.name, [ending.nth])
  }
  for (const some of places.values()) some.sort((a, b) => a - b)
  return places
}

export class Names {
  readonly #ledger: StepJournal
  readonly #limit: number
  readonly #used = new Set<string>()
  readonly #receives = new Map<string, number>()
  readonly #undelivered: Array<{ readonly name: string; readonly nth: number }> = []
  #known: Set<string> | undefined
  #received: Map<string, Array<number>> | undefined

  constructor(journal: StepJournal, limit: number) {
    this.#ledger = journal
    this.#limit = limit
  }

  /** Takes the name of a step, a sleep or a set of children. */
  claim(name: string): InvalidStep | undefined {
    if (!this.#used.has(name)) return void this.#used.add(name)
    const message = `The step name ${JSON.stringify(name)} is used twice in one run. In a loop, put the index in the name`
    return new InvalidStep({ message })
  }

  /** A step that has not given its result may be tried again under its name. */
  release(name: string): void {
    this.#used.delete(name)
  }

  /** The place of a new receive among those of its name. */
  nth(name: string): number {
    const index = this.#undelivered.findIndex((one) => one.name === name)
    const [undelivered] = index === -1 ? [] : this.#undelivered.splice(index, 1)
    if (undelivered !== undefined) return undelivered.nth
    const nth = (this.#receives.get(name) ?? 0) + 1
    this.#receives.set(name, nth)
    return nth
  }

  /** A receive has been interrupted. If it had taken a signal by then, the next of its name gets that. */
  withdraw(receive: { readonly name: string; readonly nth: number }): void {
    if (valueOf(this.#ledger, keyOf(receive)) !== undefined) this.#undelivered.push(receive)
  }

  /** The place of the next signal of this name that an earlier run received, and that no receive of this run stands for. */
  nextReceived(name: string): number | undefined {
    this.#received ??= placesOfSignals(this.#ledger)
    const [places = [], last] = [this.#received.get(name), this.#receives.get(name) ?? 0]
    return (places.at(-1) ?? 0) > last ? places.find((nth) => nth > last) : undefined
  }

  /** Makes the receives of a name go on from a later place. */
  skipTo(name: string, nth: number): void {
    this.#receives.set(name, nth)
  }

  /** Counts a call that is about to be performed. */
  count(key: string): InvalidStep | undefined {
    this.#known ??= new Set([...this.#ledger.begun.keys(), ...this.#ledger.ended.keys()])
    if (this.#known.has(key) || this.#known.size < this.#limit) return void this.#known.add(key)
    const message = `A job can have ${Text.plural(this.#limit, "step")}. Go on in a new job, or raise limits.steps`
    return new InvalidStep({ message })
  }
}
