/** Keeps the names of a run's calls unique, numbers its receives, and enforces the job's limit on steps. */
import { InvalidStep } from "../../Errors.ts"
import * as Text from "../../Text.ts"
import { keyOf, type StepJournal, valueOf } from "./StepJournal.ts"

/** For each name, the numbers of the receives that have taken a signal, in ascending order. */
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
  readonly #journal: StepJournal
  readonly #limit: number
  readonly #used = new Set<string>()
  readonly #receives = new Map<string, number>()
  readonly #undelivered: Array<{ readonly name: string; readonly nth: number }> = []
  #known: Set<string> | undefined
  #received: Map<string, Array<number>> | undefined

  constructor(journal: StepJournal, limit: number) {
    this.#journal = journal
    this.#limit = limit
  }

  /** Whether the run has made no durable call so far. */
  get isUnused(): boolean {
    return this.#used.size + this.#receives.size === 0
  }

  /** Reserves the name of a step, a sleep or a set of children. */
  claim(name: string): InvalidStep | undefined {
    if (!this.#used.has(name)) return void this.#used.add(name)
    const message = `The step name ${JSON.stringify(name)} is used twice in one run. In a loop, put the index in the name`
    return new InvalidStep({ message })
  }

  /** A step that has not given its result may be tried again under its name. */
  release(name: string): void {
    this.#used.delete(name)
  }

  /** The number of a new receive among those of its name. */
  nth(name: string): number {
    const index = this.#undelivered.findIndex((one) => one.name === name)
    const [undelivered] = index === -1 ? [] : this.#undelivered.splice(index, 1)
    if (undelivered !== undefined) return undelivered.nth
    const nth = (this.#receives.get(name) ?? 0) + 1
    this.#receives.set(name, nth)
    return nth
  }

  /** Withdraws an interrupted receive. If it had taken a signal, the next receive of that name gets the signal. */
  withdraw(receive: { readonly name: string; readonly nth: number }): void {
    if (valueOf(this.#journal, keyOf(receive)) !== undefined) this.#undelivered.push(receive)
  }

  /**
   * The number of the next receive of this name that took a signal in an earlier run, and that this run has not
   * reached.
   */
  nextReceived(name: string): number | undefined {
    this.#received ??= placesOfSignals(this.#journal)
    const [places = [], last] = [this.#received.get(name), this.#receives.get(name) ?? 0]
    return (places.at(-1) ?? 0) > last ? places.find((nth) => nth > last) : undefined
  }

  /** Makes the numbering of a name's receives continue from `nth`. */
  skipTo(name: string, nth: number): void {
    this.#receives.set(name, nth)
  }

  /** Counts a call that is about to be performed. */
  count(key: string): InvalidStep | undefined {
    this.#known ??= new Set([...this.#journal.begun.keys(), ...this.#journal.ended.keys()])
    if (this.#known.has(key) || this.#known.size < this.#limit) return void this.#known.add(key)
    const message = `A job can have ${Text.plural(this.#limit, "step")}. Go on in a new job, or raise limits.steps`
    return new InvalidStep({ message })
  }
}
