<!-- @component Why a job is in its state, with links to what the sentence names. -->
<script lang="ts">
  import { explain } from "../../shared/engine/jobs/Explain.ts"
  import type { JobSummary } from "../../shared/engine/jobs/Info.ts"
  import { shortId } from "../ui/format.ts"
  import { mentionsOf } from "./mentions.ts"
  import { split } from "./sentence.ts"

  const { job, now }: { job: JobSummary; now: number } = $props()
</script>

{#each split(explain(job, now), mentionsOf(job)) as part}
  {#if typeof part === "string"}
    {part}
  {:else}
    <a class="link" class:id={part.isId} href={part.href}>{part.isId ? shortId(part.text) : part.text}</a>
  {/if}
{/each}

<style>
  a {
    text-decoration: underline color-mix(in srgb, currentColor 40%, transparent);
    text-underline-offset: 0.2em;
  }

  .id {
    font-family: var(--mono);
    font-size: 0.93em;
  }
</style>
