<script lang="ts">
  import type { State } from "../../shared/engine/jobs/State.ts"
  import { api } from "../data/api.ts"
  import { Live } from "../data/Live.svelte.ts"
  import { retentionWords } from "./wording.ts"

  /** With the `state` of a job, only the rule for that is shown. An unfinished job gets that of a success. */
  const { state, type }: { type: string; state?: State } = $props()

  const labels = { succeeded: "Successes kept", cancelled: "Cancelled kept", dead_letter: "Dead letters kept" }

  // Derived, so that each poll of the job does not read its type again.
  const name = $derived(type)
  const rules = new Live(() => {
    const query = { type: name }
    return () => api.retentionView({ query })
  }, 60_000)
  const all = $derived(rules.value?.data ?? [])
  const ofJob = $derived(all.find((rule) => rule.state === state) ?? all[0])
</script>

{#if state === undefined}
  {#each all as rule (rule.state)}
    <dt>{labels[rule.state]}</dt>
    <dd>{retentionWords(rule)}</dd>
  {/each}
{:else if ofJob}
  <dt>{ofJob.state === state ? "Kept" : "Kept if it succeeds"}</dt>
  <dd>{retentionWords(ofJob)}</dd>
{/if}
