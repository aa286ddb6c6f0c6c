<!-- @component Cancel and Delete keep their places whatever the state, so that a second click cannot land on them. -->
<script lang="ts">
  import { isHookType } from "../../shared/hook/Call.ts"
  import type { JobSummary } from "../../shared/job/Info.ts"
  import { api } from "../data/api.ts"
  import { toBatches, toJobs } from "../navigation/links.ts"
  import { go } from "../navigation/route.svelte.ts"
  import Action from "../ui/Action.svelte"
  import type { JobHistory } from "./follow.ts"
  import Retry from "./Retry.svelte"
  import RunAgain from "./RunAgain.svelte"
  import Signal from "./Signal.svelte"

  interface Props {
    history: JobHistory
    continuations: ReadonlyArray<JobSummary>
    /** Whether the page shows the job as it once was. */
    isPast: boolean
  }

  const { history, continuations, isPast }: Props = $props()

  const { events, job, members } = $derived(history)
  const params = $derived({ id: job.id })
  const noun = $derived(members ? "batch" : "job")
  const isFinished = $derived(job.finishedAt !== null)
  const isAsleep = $derived(job.waitingOn?._tag === "Time" && job.waitingOn.cause === "sleep")
  const isRunning = $derived(job.state === "processing" || job.waitingOn?._tag === "Members")

  // This only dims a button. The server decides, and its refusal is shown.
  const unless = (isAllowed: boolean, why: string) => (isPast ? "Go back to now first" : !isAllowed && why)
</script>

{#if !members}
  {#if isFinished}
    <RunAgain {job} {events} unavailable={unless(!isHookType(job.type), "Only its event can call a hook")} />
  {:else}
    <Signal {job} unavailable={unless(!isHookType(job.type), "A hook takes no signals")} />
  {/if}
{/if}
{#if members}
  <Action
    label="Retry the failed"
    icon="retry"
    kind="primary"
    unavailable={unless(members.failed > 0, "None of its members is a dead letter")}
    run={() => api.retryJob({ params, payload: {} })}
    done="Its dead letters will run again"
  />
{:else if isFinished}
  <Retry {job} {continuations} unavailable={unless(job.state !== "succeeded", "It has succeeded")} />
{:else}
  <Action
    label="Run now"
    icon="play"
    unavailable={unless(
      job.state === "scheduled" && !isAsleep,
      isAsleep ? "A sleep of its handler's cannot be cut short" : "Only a scheduled job can be run sooner"
    )}
    run={() => api.runJobNow({ params })}
    done="The job is due now"
  />
{/if}
<Action
  label="Cancel"
  icon="cancel"
  unavailable={unless(
    !isFinished && !job.cancelRequested,
    isFinished ? "It has finished" : "It has been asked to stop"
  )}
  ask={members && { title: "Cancel this batch?", verb: "Cancel the batch", danger: true }}
  run={() => api.cancelJob({ params })}
  done={({ state }) => (state === "cancelled" ? `Cancelled the ${noun}` : `Asked the ${noun} to stop`)}
>
  <p>Members that have not started are cancelled, and those that are running are asked to stop.</p>
</Action>
<Action
  label="Delete"
  icon="trash"
  terse
  unavailable={unless(!isRunning, `A running ${noun} has to be cancelled first`)}
  ask={{ title: `Delete this ${noun}?`, verb: `Delete the ${noun}`, danger: true }}
  run={() => api.deleteJob({ params })}
  done="Deleted the {noun}"
  onsuccess={() => go(members ? toBatches() : toJobs())}
>
  <p>
    {#if members}
      Its history and counts go with it. Its members stay{isFinished ? "" : ", but will not run"}.
    {:else}
      Its payload, history and logs go with it{isFinished ? "" : ", and it will not run"}.
    {/if}
    This cannot be undone.
  </p>
</Action>
