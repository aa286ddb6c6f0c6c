<!-- @component What can be done to one job of a list. Cancelling and deleting ask first, since a row is easily mistaken. -->
<script lang="ts">
  import type { JobSummary } from "../../shared/job/Info.ts"
  import { api } from "../data/api.ts"
  import Action from "../ui/Action.svelte"
  import { shortId } from "../ui/words.ts"
  import { cancel, remove, retry } from "./deeds.ts"

  const { job }: { job: JobSummary } = $props()

  const params = $derived({ id: job.id })
  const which = $derived(`job ${shortId(job.id)}`)
  const look = { kind: "quiet", small: true, terse: true } as const
</script>

{#if retry.states.includes(job.state)}
  <Action {...look} label="Retry {which}" icon="retry" run={() => api.retry({ params })} done="Retried {which}" />
{:else if cancel.states.includes(job.state)}
  <Action
    {...look}
    label="Cancel {which}"
    icon="cancel"
    ask={{ title: `Cancel ${which}?`, verb: "Cancel the job", danger: true }}
    run={() => api.cancel({ params })}
    done={({ id, state }) => `${state === "cancelled" ? "Cancelled" : "Stopping"} job ${shortId(id)}`}
  >
    {cancel.effect}
  </Action>
{/if}
<Action
  {...look}
  label="Delete {which}"
  icon="trash"
  unavailable={!remove.states.includes(job.state) && "A running job has to be cancelled first"}
  ask={{ title: `Delete ${which}?`, verb: "Delete the job", danger: true }}
  run={() => api.delete({ params })}
  done="Deleted {which}"
>
  Its payload, history and logs go with it. This cannot be undone.
</Action>
