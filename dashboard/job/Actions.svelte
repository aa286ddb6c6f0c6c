<!-- @component The buttons keep their places whatever the state, so that a second click cannot land on another. -->
<script lang="ts">
  import * as Effect from "effect/Effect"
  import * as Result from "effect/Result"
  import type { JobInfo } from "../../shared/job/Info.ts"
  import { api, isOutage, request } from "../data/api.ts"
  import { toJobs } from "../navigation/links.ts"
  import { go } from "../navigation/route.svelte.ts"
  import Button from "../ui/Button.svelte"
  import Confirm from "../ui/Confirm.svelte"
  import { announce } from "../ui/toasts.svelte.ts"

  const { job, onchange }: { job: JobInfo; onchange: () => void } = $props()

  let confirm: Confirm
  let isBusy = $state(false)
  // Until the page has read what an action did, its buttons would offer the action again.
  let actedOn: JobInfo | undefined = $state.raw()
  const isReady = $derived(!isBusy && actedOn !== job)

  // These only dim a button. The server decides, and its refusal is shown.
  const canRetry = $derived(job.state === "dead_letter" || job.state === "cancelled")
  const canCancel = $derived(job.finishedAt === null && !job.cancelRequested)
  const canDelete = $derived(job.state !== "processing")

  const act = async <A,>(call: Effect.Effect<A, unknown>, onSuccess: (value: A) => void) => {
    isBusy = true
    const result = await Effect.runPromise(Effect.result(request(call)))
    isBusy = false
    onchange()
    if (Result.isSuccess(result)) {
      actedOn = job
      onSuccess(result.success)
    } else {
      const doubt = isOutage(result.failure) ? " The change may not have been made." : ""
      announce("danger", `${result.failure.message}.${doubt}`)
    }
  }

  const params = $derived({ id: job.id })

  const retry = () => act(api.retry({ params }), () => announce("succeeded", "The job will run again"))

  const cancel = () =>
    act(api.cancel({ params }), ({ state }) =>
      announce("succeeded", state === "cancelled" ? "Cancelled the job" : "Asked the job to stop")
    )

  const remove = () =>
    act(api.delete({ params }), () => {
      announce("succeeded", "Deleted the job")
      go(toJobs())
    })
</script>

<div class="actions">
  <Button
    kind="primary"
    icon="retry"
    disabled={!isReady || !canRetry}
    title={canRetry ? undefined : "Only a dead letter or a cancelled job can be retried"}
    onclick={retry}>Retry</Button
  >
  <Button
    icon="cancel"
    disabled={!isReady || !canCancel}
    title={canCancel ? undefined : job.cancelRequested ? "It has been asked to stop" : "It has finished"}
    onclick={cancel}>Cancel</Button
  >
  <Button
    icon="trash"
    disabled={!isReady || !canDelete}
    title={canDelete ? undefined : "A running job has to be cancelled first"}
    onclick={() => confirm.ask()}>Delete</Button
  >
</div>

<Confirm bind:this={confirm} title="Delete this job?" verb="Delete the job" onconfirm={remove}>
  Its payload, history and logs go with it{job.finishedAt === null ? ", and it will not run" : ""}.
  This cannot be undone.
</Confirm>

<style>
  .actions {
    display: grid;
    flex: none;
    grid-template-columns: repeat(3, 1fr);
    gap: 0.5rem;
  }
</style>
