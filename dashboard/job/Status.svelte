<!-- @component A job's state and the reason for it. `children` go below. -->
<script lang="ts">
  import type { Snippet } from "svelte"
  import type { JobInfo } from "../../shared/job/Info.ts"
  import Progress from "../ui/Progress.svelte"
  import StateBadge from "../ui/StateBadge.svelte"
  import Why from "./Why.svelte"

  const { job, now, children }: { job: JobInfo; now: number; children: Snippet } = $props()
</script>

<section class="card" aria-label="Status">
  <div class="why">
    <StateBadge state={job.state} />
    <p><Why {job} {now} /></p>
    {#if job.state === "processing" && job.progress !== null}
      <div class="progress"><Progress fraction={job.progress} /></div>
    {/if}
  </div>
  <div class="below">{@render children()}</div>
</section>

<style>
  .why {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 0.375rem 0.75rem;
    padding: 0.875rem 1rem;
  }

  p {
    flex: 1 1 16rem;
    font-size: 0.9375rem;
    line-height: 1.375rem;
    overflow-wrap: anywhere;
  }

  .progress {
    flex: 0 1 16rem;
    align-self: center;
  }

  .below {
    margin-top: -0.25rem;
    padding: 0 1rem 0.625rem;
  }

  @container page (width < 36rem) {
    .progress {
      flex-grow: 1;
    }
  }
</style>
