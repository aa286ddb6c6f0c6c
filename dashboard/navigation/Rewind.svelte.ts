import { here } from "./links.ts"
import { go, route } from "./route.svelte.ts"

/** The place of a scrubber, which the address holds under `name`. `range` gives the first version and the present. */
export class Rewind {
  readonly #name: string
  readonly #range: () => readonly [first: number, present: number]
  #chosen: number | undefined

  constructor(name: string, range: () => readonly [first: number, present: number]) {
    this.#name = name
    this.#range = range
    this.#chosen = $derived(Number(route.query(this.#name)) || undefined)
    // The URL is updated only once the handle rests, since browsers limit how often it may change.
    $effect(() => {
      const version = this.#chosen?.toString()
      if (version === route.query(name)) return undefined
      const timer = setTimeout(() => go(here({ [name]: version }), { replace: true }), 150)
      return () => clearTimeout(timer)
    })
  }

  /** The version being shown, unless the page shows the present. */
  get asOf(): number | undefined {
    return this.#chosen && this.#inPast(this.#chosen)
  }

  readonly to = (version: number): void => void (this.#chosen = this.#inPast(version))

  #inPast(version: number): number | undefined {
    const [first, present] = this.#range()
    return Number.isInteger(version) && version >= first && version < present ? version : undefined
  }
}
