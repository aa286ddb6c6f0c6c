<!-- @component Cancel, Delete and Erase keep their places whatever the state, so that a second click cannot land on them. -->
<script lang="ts">
  import { isHookType } from "../../shared/features/hooks/Call.ts"
  import { cancel, DELETED_DATA, erase, ERASED_DATA, remove, retry, runNow } from "../list/bulkActions.ts"
  import JobAction from "../list/JobAction.svelte"
  import { toBatches, toJobs } from "../navigation/links.ts"
  import { go } from "../navigation/route.svelte.ts"
  import Edit from "./Edit.svelte"
  import type { JobHistory } from "./follow.ts"
  import Reschedule from "./Reschedule.svelte"
  import RunAgain from "./RunAgain.svelte"
  import Signal from "./Signal.svelte"

  interface Props {
    history: JobHistory
    /** Whether the page shows the job as it once was. */
    isPast: boolean
  }

  const { history, isPast }: Props = $props()

  const { events, job, members } = $derived(history)
  const noun = $derived(members ? "batch" : "job")
  const isFinished = $derived(job.finishedAt !== null)
  const isAsleep = $derived(job.waitingOn?._tag === "Time" && job.waitingOn.cause === "sleep")
  const isSuspended = $derived(job.waitingOn?._tag === "Signal" || job.waitingOn?._tag === "Children")
  const isRunning = $derived(job.state === "processing" || job.waitingOn?._tag === "Members")

  // This only dims a button. The server decides, and its refusal is shown.
  const unless = (isAllowed: boolean, why: string) => (isPast ? "Go back to now first" : !isAllowed && why)
  const unlessErased = $derived(unless(job.erasedAt === undefined, "Its data has been erased"))
</script>

{#if !members}
  {#if isFinished}
    <RunAgain
      {job}
      {events}
      unavailable={unlessErased || unless(!isHookType(job.type), "Only its event can call a hook")}
    />
  {:else}
    <Signal {job} unavailable={unless(!isHookType(job.type), "A hook takes no signals")} />
    <Reschedule
      {job}
      unavailable={unless(
        !isRunning && !isAsleep && !isSuspended,
        isRunning ? "It is running" : "A wait of its handler's cannot be moved"
      )}
    />
  {/if}
  {#if job.state !== "succeeded" && !isHookType(job.type)}
    <Edit {job} unavailable={unlessErased || unless(!isRunning, "It is running")} />
  {/if}
{/if}
{#if members}
  <JobAction
    {job}
    action={retry}
    label="Retry the failed"
    kind="primary"
    unavailable={unless(members.failed > 0, "None of its members is a dead letter")}
  />
{:else if isFinished}
  <JobAction
    {job}
    action={retry}
    label="Retry"
    kind="primary"
    unavailable={unlessErased ||
      unless(job.state !== "succeeded", "It has succeeded") ||
      unless(job.endReason !== "duplicate", "It is a duplicate")}
  />
{:else}
  <JobAction
    {job}
    action={runNow}
    label="Run now"
    unavailable={unless(
      job.state === "scheduled" && !isAsleep,
      isAsleep ? "A sleep of its handler's cannot be cut short" : "Only a scheduled job can be run sooner"
    )}
  />
{/if}
<JobAction
  {job}
  action={cancel}
  label="Cancel"
  unavailable={unless(
    !isFinished && !job.cancelRequested,
    isFinished ? "It has finished" : "It has been asked to stop"
  )}
  asks={members !== undefined}
>
  <p>Members that have not started are cancelled, and those that are running are asked to stop.</p>
</JobAction>
<JobAction
  {job}
  action={remove}
  label="Delete"
  terse
  unavailable={unless(!isRunning, `A running ${noun} has to be cancelled first`)}
  asks
  onsuccess={() => go(members ? toBatches() : toJobs())}
>
  <p>
    {#if members}
      It is hidden at once, with its counts. Its members stay{isFinished ? "" : ", but will not run"}.
    {:else}
      It is hidden at once{isFinished ? "" : ", and it will not run"}.
    {/if}
    {DELETED_DATA}
  </p>
</JobAction>
<JobAction {job} action={erase} label="Erase" terse unavailable={unlessErased} asks>
  <p>
    {#if !isFinished}It is cancelled first.{/if}
    {#if members}Its members keep their data.{/if}
    {ERASED_DATA}
  </p>
</JobAction>
