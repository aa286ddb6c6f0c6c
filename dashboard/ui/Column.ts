import type { Snippet } from "svelte"

/** A column of a table. The first names the row. */
export interface Column<A> {
  readonly label: string
  /** `at` is the time that the row is true of. */
  readonly cell: Snippet<[item: A, at: () => number]>
  /** A track of a CSS grid. */
  readonly width: string
  /** A `figure` is aligned right. On a card, the `status` is beside the name, and `prose` gets its own line. */
  readonly kind?: "figure" | "prose" | "buttons" | "status"
  /** Whether it gives way when the table is short of room. */
  readonly minor?: boolean
  /** Lets the reader sort by it, the largest first. */
  readonly size?: (item: A) => number | null | undefined
}
