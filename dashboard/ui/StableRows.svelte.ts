import { untrack } from "svelte"
import type { Attachment } from "svelte/attachments"
import { on } from "svelte/events"
import { now } from "../data/clock.svelte.ts"
import { pauseWhile } from "../data/Live.svelte.ts"

/** A line of a list. */
export interface Row<A> {
  readonly key: string
  readonly item: A
  /** When the item left the list, if it has. `item` is then as it was last seen. */
  readonly leftAt?: number
}

const ENGAGED = ":has(:focus-visible, dialog[open])"

/** The same rows in the same order, brought up to date where `latest` still has them. */
const hold = <A>(rows: ReadonlyArray<Row<A>>, latest: ReadonlyArray<Row<A>>) => {
  const byKey = new Map(latest.map((row) => [row.key, row]))
  return rows.map((row) => byKey.get(row.key) ?? { leftAt: untrack(now), ...row })
}

/** A live list whose rows keep their places while the pointer or the keyboard is among them. */
export class StableRows<A> {
  readonly rows: ReadonlyArray<Row<A>>
  /** Whether the rows that are held differ from the list. */
  readonly isBehind: boolean
  #isPointedAt = $state(false)
  #hasFocus = $state(false)
  #list: HTMLElement | undefined

  constructor(items: () => ReadonlyArray<A>, keyOf: (item: A) => string, isHeld: () => boolean = () => false) {
    let drawn: ReadonlyArray<Row<A>> = []
    this.rows = $derived.by(() => {
      const latest = items().map((item) => ({ key: keyOf(item), item }))
      // Browsers need not fire an event when the focused element is removed.
      const hasFocus = this.#hasFocus && this.#list?.matches(ENGAGED) === true
      drawn = (this.#isPointedAt || hasFocus || isHeld()) && drawn.length > 0 ? hold(drawn, latest) : latest
      return drawn
    })
    this.isBehind = $derived(
      this.rows.length !== items().length || this.rows.some(({ leftAt }) => leftAt !== undefined)
    )
    pauseWhile(() => this.isBehind)
  }

  /** Goes on the element around the rows. */
  readonly watch: Attachment<HTMLElement> = (list) => {
    this.#list = list
    // Also fired as a focused row is taken off the page, when state may not be changed.
    const onFocus = () => queueMicrotask(() => (this.#hasFocus = list.matches(ENGAGED)))
    const stops = [
      on(list, "pointerenter", () => (this.#isPointedAt = true)),
      on(list, "pointerleave", () => (this.#isPointedAt = false)),
      on(list, "focusin", onFocus),
      // The next element has the focus only once this event is over.
      on(
        list,
        "focusout",
        ({ relatedTarget }) => (relatedTarget instanceof Node && list.contains(relatedTarget)) || onFocus()
      )
    ]
    return () => {
      for (const stop of stops) stop()
    }
  }
}
