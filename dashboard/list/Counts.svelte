<!-- @component Live counts by state, for a page that is not the list. -->
<script lang="ts">
  import type { Filters } from "../navigation/links.ts"
  import { liveCounts } from "./counts.ts"
  import StateTabs from "./StateTabs.svelte"

  const props: Pick<Filters, "type" | "queue"> = $props()
  const type = $derived(props.type)
  const queue = $derived(props.queue)
  const filters = $derived({ type, queue })
  const counts = liveCounts(() => filters)
</script>

<StateTabs {filters} counts={counts.value} />
