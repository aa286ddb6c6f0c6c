import type { Bucket } from "../../shared/metrics/Bucket.ts"
import { type Figures, figuresOf } from "../../shared/metrics/Info.ts"
import * as Tally from "../../shared/metrics/Tally.ts"

/** The figures of some buckets together. */
export const figuresIn = (buckets: ReadonlyArray<Bucket>): Figures =>
  figuresOf(Tally.sum(buckets.map(({ tally }) => tally)))
