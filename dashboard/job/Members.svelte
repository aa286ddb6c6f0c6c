<!-- @component A batch's members by outcome. Each figure links to its jobs. -->
<script lang="ts">
  import type { Members } from "../../shared/flow/Batch.ts"
  import { toJobs } from "../navigation/links.ts"
  import Panel from "../ui/Panel.svelte"
  import Progress from "../ui/Progress.svelte"
  import StateBadge from "../ui/StateBadge.svelte"

  const { batch, members }: { batch: string; members: Members } = $props()

  const ends = $derived([
    { state: "succeeded", count: members.succeeded },
    { state: "dead_letter", count: members.failed },
    { state: "cancelled", count: members.cancelled + members.skipped }
  ] as const)
  const finished = $derived(members.total - members.unfinished)
</script>

<Panel title="Members">
  <div class="members">
    <p>
      <span>{finished.toLocaleString()} of {members.total.toLocaleString()} finished</span>
      <a class="link" href={toJobs({ batch })}>Show all members</a>
    </p>
    {#if members.unfinished > 0}<Progress fraction={finished / members.total} />{/if}
    {#each ends.filter(({ count }) => count > 0) as { count, state } (state)}
      <p>
        <StateBadge {state} />
        <a class="link" href={toJobs({ batch, state })}>{count.toLocaleString()}</a>
      </p>
    {/each}
    {#if members.skipped > 0}<p class="muted">Of the cancelled, {members.skipped.toLocaleString()} not needed</p>{/if}
  </div>
</Panel>

<style>
  .members {
    display: grid;
    gap: 0.5rem;
    padding: 0.75rem 1rem;
  }

  p {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 0.5rem;
  }
</style>
