<!-- @component What can be done to one job of a list. What does harm asks first: rows are easily mistaken. -->
<script lang="ts">
  import type { JobSummary } from "../../shared/job/Info.ts"
  import { statesFor } from "../../shared/view/states.ts"
  import { api } from "../data/api.ts"
  import Action from "../ui/Action.svelte"
  import { shortId } from "../ui/format.ts"

  const { job }: { job: JobSummary } = $props()

  const params = $derived({ id: job.id })
  const which = $derived(`job ${shortId(job.id)}`)
  const canRetry = $derived(statesFor.retry.includes(job.state))
  const look = { kind: "quiet", small: true, terse: true } as const
</script>

<!-- One button for both, so that the keyboard's focus stays on it when the job changes sides. -->
{#if canRetry || statesFor.cancel.includes(job.state)}
  <Action
    {...look}
    label="{canRetry ? 'Retry' : 'Cancel'} {which}"
    icon={canRetry ? "retry" : "cancel"}
    ask={canRetry ? undefined : { title: `Cancel ${which}?`, verb: "Cancel the job", danger: true }}
    run={() => (canRetry ? api.retryJob({ params, payload: {} }) : api.cancelJob({ params }))}
    done="{canRetry ? 'Retried' : job.state === 'processing' ? 'Stopping' : 'Cancelled'} {which}"
  >
    {job.state === "processing" ? "Its handler is asked to stop." : "It will not run, unless it is retried."}
  </Action>
{/if}
<Action
  {...look}
  label="Delete {which}"
  icon="trash"
  unavailable={!statesFor.delete.includes(job.state) && "A running job has to be cancelled first"}
  ask={{ title: `Delete ${which}?`, verb: "Delete the job", danger: true }}
  run={() => api.deleteJob({ params })}
  done="Deleted {which}"
>
  Its payload, history and logs go with it. This cannot be undone.
</Action>
