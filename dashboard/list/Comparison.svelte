<!-- @component Explains why the figure that linked to this list differs from the number of jobs in it. -->
<script lang="ts">
  import * as Effect from "effect/Effect"
  import type { Comparison } from "../../shared/insight/views/Search.ts"
  import { api } from "../data/api.ts"
  import { now } from "../data/clock.svelte.ts"
  import { Live } from "../data/Live.svelte.ts"
  import type { Filters } from "../navigation/links.ts"
  import { counted, number, plural } from "../ui/format.ts"
  import { measureOf } from "./figures.ts"
  import { queryFor } from "./filters.ts"

  const { filters }: { filters: Filters } = $props()

  const comparison = new Live(() => {
    const asked = { ...filters, state: undefined, states: undefined }
    return () => Effect.map(api.compareWithCharts({ query: queryFor(asked, now()) }), (read) => ({ ...read, asked }))
  }, 3000)

  const inWords = ({ asked, charted, kept }: Comparison & { readonly asked: Filters }) => {
    const noun = asked.event === undefined ? "new job" : measureOf(asked).noun
    const once = asked.event === undefined || asked.event === "succeeded" ? "" : " A job with several is listed once."
    if (charted === null)
      return asked.event === undefined || kept.value === 0
        ? ""
        : `These jobs had ${counted(kept, noun)} in this time.${once}`
    const total = `The charts count ${plural(charted, noun)} in this time.`
    if (kept.precision !== "exact") return `${total}${once} They also count jobs that have been pruned or deleted.`
    const gone = charted - kept.value
    if (gone < 0) return `${total} They have yet to count ${number(-gone)} more.${once}`
    if (gone === 0) return `${total}${once}`
    return `${total} ${number(gone)} of those cannot be listed, since jobs have been pruned or deleted.${once}`
  }
</script>

<!-- It keeps its height while loading, so that the list does not move. -->
<p class="muted small" role="note" aria-busy={comparison.isOutdated}>
  {comparison.value ? inWords(comparison.value) : ""}
</p>

<style>
  p {
    min-height: 1lh;
  }
</style>
