/** Keeps the calls of one run apart, and those of its job within their limit. */
import { InvalidStep } from "../Errors.ts"
import * as Text from "../Text.ts"
import { keyOf, type Ledger, valueOf } from "./Ledger.ts"

export class Names {
  readonly #ledger: Ledger
  readonly #limit: number
  readonly #used = new Set<string>()
  readonly #receives = new Map<string, number>()
  readonly #unheard: Array<{ readonly name: string; readonly nth: number }> = []
  #known: Set<string> | undefined

  constructor(ledger: Ledger, limit: number) {
    this.#ledger = ledger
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
    const index = this.#unheard.findIndex((one) => one.name === name)
    const [unheard] = index === -1 ? [] : this.#unheard.splice(index, 1)
    if (unheard !== undefined) return unheard.nth
    const nth = (this.#receives.get(name) ?? 0) + 1
    this.#receives.set(name, nth)
    return nth
  }

  /** A receive has been interrupted. If it had taken a signal by then, the next of its name gets that. */
  withdraw(receive: { readonly name: string; readonly nth: number }): void {
    if (valueOf(this.#ledger, keyOf(receive)) !== undefined) this.#unheard.push(receive)
  }

  /** Counts a call that is about to be performed. */
  count(key: string): InvalidStep | undefined {
    this.#known ??= new Set([...this.#ledger.begun.keys(), ...this.#ledger.ended.keys()])
    if (this.#known.has(key) || this.#known.size < this.#limit) return void this.#known.add(key)
    const message = `A job can have ${Text.plural(this.#limit, "step")}. Go on in a new job, or raise limits.steps`
    return new InvalidStep({ message })
  }
}
