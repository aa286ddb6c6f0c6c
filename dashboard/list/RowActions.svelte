<!-- @component The actions on one row. Destructive ones ask first, since it is easy to hit the wrong row. -->
<script lang="ts">
  import type { JobSummary } from "../../shared/engine/jobs/Info.ts"
  import { statesFor } from "../../shared/insight/views/Action.ts"
  import { shortId } from "../ui/format.ts"
  import { cancel, DELETED_DATA, remove, retry } from "./bulkActions.ts"
  import JobAction from "./JobAction.svelte"

  const { job }: { job: JobSummary } = $props()

  const which = $derived(`job ${shortId(job.id)}`)
  const action = $derived([retry, cancel].find(({ name }) => statesFor[name].includes(job.state)))
  const look = { kind: "quiet", small: true, terse: true } as const
</script>

<!-- One button serves both actions, so that it keeps the keyboard's focus when the job's state changes. -->
{#if action && !job.erasedAt}
  <JobAction {...look} {job} {action} label="{action.verb} {which}" asks={action.danger}>
    {#snippet children({ finishedAt, state })}
      {#if finishedAt === null}
        <p>{state === "processing" ? "Its handler is asked to stop." : "It will not run, unless it is retried."}</p>
      {/if}
    {/snippet}
  </JobAction>
{/if}
<JobAction
  {...look}
  {job}
  action={remove}
  label="Delete {which}"
  unavailable={!statesFor.delete.includes(job.state) && "A running job has to be cancelled first"}
  asks
>
  It is hidden at once. {DELETED_DATA}
</JobAction>
