<!-- @component How the last ticks went, the latest at the right and in words. -->
<script lang="ts">
  import { toJob } from "../navigation/links.ts"
  import { exact } from "../ui/format.ts"
  import { outcomeOf, type Tick } from "./wording.ts"

  const { ticks }: { ticks: ReadonlyArray<Tick> } = $props()
  const [latest] = $derived(ticks)
</script>

{#if latest}
  {@const { label, tone } = outcomeOf(latest)}
  <div class="recent">
    <div class="ticks">
      {#each ticks.toReversed() as tick}
        {@const words = `${outcomeOf(tick).label}, ${exact(tick.at)}`}
        <!-- Keyboard users reach these links on the schedule's own page. -->
        <a href={tick.jobId && toJob(tick.jobId)} tabindex="-1" title={words} data-tone={outcomeOf(tick).tone}>
          <span class="unseen">{words}</span>
        </a>
      {/each}
    </div>
    <span class="small toned" data-tone={tone}>{label}</span>
  </div>
{:else}
  <span class="muted">No runs yet</span>
{/if}

<style>
  .recent {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    white-space: nowrap;
  }

  .ticks {
    display: flex;
    flex: none;
    justify-content: end;
    width: 5rem;
    /* A socket for each of the ten. */
    background: linear-gradient(to right, var(--line) 0.375rem, transparent 0) 0 0 / 0.5rem;
  }

  a {
    width: 0.375rem;
    height: 1.125rem;
    margin-right: 0.125rem;
    background: var(--mark);
  }
</style>
