<!-- @component A batch's progress, by outcome. -->
<script lang="ts">
  import type { Members } from "../../shared/job/Batch.ts"
  import Bar from "./Bar.svelte"

  const { members }: { members: Members } = $props()
  const { cancelled, failed, skipped, succeeded, total } = $derived(members)
</script>

<Bar
  label="Of {total}, {succeeded} succeeded, {failed} failed and {cancelled + skipped} cancelled"
  {total}
  parts={[
    { tone: "succeeded", value: succeeded },
    { tone: "dead_letter", value: failed },
    { tone: "cancelled", value: cancelled + skipped }
  ]}
/>
