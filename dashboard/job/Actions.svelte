<!-- @component The buttons keep their places whatever the state, so that a second click cannot land on another. -->
<script lang="ts">
  import * as Effect from "effect/Effect"
  import * as Result from "effect/Result"
  import type { Members } from "../../shared/flow/Batch.ts"
  import type { JobInfo } from "../../shared/job/Info.ts"
  import { api, isOutage, request } from "../data/api.ts"
  import { toJobs } from "../navigation/links.ts"
  import { go } from "../navigation/route.svelte.ts"
  import Button from "../ui/Button.svelte"
  import Confirm from "../ui/Confirm.svelte"
  import { announce } from "../ui/toasts.svelte.ts"

  const { job, members, onchange }: { job: JobInfo; members: Members | undefined; onchange: () => void } = $props()

  let confirm: Confirm
  let isBusy = $state(false)
  // Until the page has read what an action did, its buttons would offer the action again.
  let actedOn: JobInfo | undefined = $state.raw()
  const isReady = $derived(!isBusy && actedOn !== job)

  // These only dim a button. The server decides, and its refusal is shown.
  const canRetry = $derived(members ? members.failed > 0 : job.state === "dead_letter" || job.state === "cancelled")
  const canCancel = $derived(job.finishedAt === null && !job.cancelRequested)
  const canDelete = $derived(job.state !== "processing" && job.waitingOn?._tag !== "Members")

  const noun = $derived(members ? "batch" : "job")
  const whyNoRetry = $derived(
    members ? "None of its members is a dead letter" : "Only a dead letter or a cancelled job can be retried"
  )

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

  const retry = () =>
    act(api.retry({ params }), () => announce("succeeded", `${members ? "Its dead letters" : "The job"} will run again`))

  const cancel = () =>
    act(api.cancel({ params }), ({ state }) =>
      announce("succeeded", state === "cancelled" ? `Cancelled the ${noun}` : `Asked the ${noun} to stop`)
    )

  const remove = () =>
    act(api.delete({ params }), () => {
      announce("succeeded", `Deleted the ${noun}`)
      go(toJobs())
    })
</script>

<div class="actions">
  <Button
    kind="primary"
    icon="retry"
    disabled={!isReady || !canRetry}
    title={canRetry ? undefined : whyNoRetry}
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
    title={canDelete ? undefined : `A running ${noun} has to be cancelled first`}
    onclick={() => confirm.ask()}>Delete</Button
  >
</div>

<Confirm bind:this={confirm} title="Delete this {noun}?" verb="Delete the {noun}" onconfirm={remove}>
  {#if members}
    Its history and counts go with it. Its members stay{job.finishedAt === null ? ", but will not run" : ""}.
  {:else}
    Its payload, history and logs go with it{job.finishedAt === null ? ", and it will not run" : ""}.
  {/if}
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
