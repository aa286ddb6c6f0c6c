<!-- @component
  Counts the jobs of a bulk action, asks for confirmation, and runs its steps. Closing it stops the work.
-->
<script lang="ts">
  import * as Result from "effect/Result"
  import { onMount } from "svelte"
  import type { Selection } from "../../shared/insight/views/Action.ts"
  import { api, attempt, isOutage } from "../data/api.ts"
  import { catchUp } from "../data/Live.svelte.ts"
  import { newId } from "../data/newId.ts"
  import Bar from "../ui/Bar.svelte"
  import Button from "../ui/Button.svelte"
  import Dialog from "../ui/Dialog.svelte"
  import { counted, number, tally } from "../ui/format.ts"
  import { announce } from "../ui/toasts.svelte.ts"
  import type { BulkRequest } from "./bulkActions.ts"
  import Consequences from "./Consequences.svelte"
  import { addStep, leftWords, nothing, totalWords } from "./outcome.ts"

  const props: { request: BulkRequest; onclose: () => void; ondone: () => void } = $props()
  // svelte-ignore state_referenced_locally (the last step may end after the dialog has gone)
  const { request, ondone } = props
  const { action, jobs: target, scope } = request
  const params = { action: action.name }
  const callId = newId()

  let dialog: Dialog | undefined = $state()
  let selection: Selection | undefined = $state.raw()
  let restore = $state(true)
  let cursor: string | null = null
  let total = $state.raw(nothing)
  let hasBegun = $state(false)
  let isWorking = $state(false)
  let complaint = $state("")
  /** Whether the last step may have been taken, though no reply came. */
  let isInDoubt = false
  let isOpen = true

  const isNothing = $derived(selection?.count.value === 0 && selection.count.precision === "exact")
  const jobs = $derived(selection?.count.value ? counted(selection.count, "job") : "these jobs")

  const count = async () => {
    const result = await attempt(
      "seen" in target
        ? api.selectSeen({ params, payload: target })
        : api.selectForBulk({ params, query: target.filter })
    )
    if (Result.isFailure(result)) complaint = `${result.failure.message}.`
    else ({ cursor } = selection = result.success)
  }

  const step = (from: string) => {
    const options = { cursor: from, restore, callId }
    return "seen" in target
      ? api.actOnSeen({ params, payload: { ...target, ...options } })
      : api.stepBulk({ params, payload: { ...target, ...options } })
  }

  /** Jobs that were counted, and that no step found, since they no longer matched. */
  const missed = ({ count: { precision, value }, left }: Selection) => {
    const expected = left.reduce((sum, one) => sum + one.count, value)
    const gone = cursor === null && precision === "exact" ? expected - total.changed - total.skipped : 0
    return gone > 0 ? { changed: 0, skipped: gone, left: [{ reason: "changed", count: gone } as const] } : nothing
  }

  const report = () => {
    if (selection === undefined || !hasBegun) return
    const all = addStep(total, missed(selection))
    const doubt = isInDoubt ? ". The last step had no reply, so it may have been more" : ""
    const text = `${cursor === null ? "" : "Stopped. "}${totalWords(action.past, all)}${doubt}`
    announce(cursor === null && all.skipped === 0 ? "succeeded" : "warning", text)
    ondone()
  }

  onMount(() => {
    void count()
    return () => {
      isOpen = false
      // Wait for a step in flight, so that the report includes it.
      if (!isWorking) report()
    }
  })

  const work = async () => {
    complaint = ""
    if (selection === undefined) return count()
    hasBegun = isWorking = true
    while (cursor !== null && isOpen && complaint === "") {
      const result = await attempt(step(cursor))
      isInDoubt = Result.isFailure(result) && (isInDoubt || isOutage(result.failure))
      const doubt = isInDoubt ? " More may have been done than is counted here. Trying again repeats nothing." : ""
      if (Result.isFailure(result)) complaint = `${result.failure.message}.${doubt}`
      else [total, cursor] = [addStep(total, result.success), result.success.nextCursor]
    }
    isWorking = false
    void catchUp()
    // After a failure the dialog stays, and its button sends the same step again.
    if (!isOpen) report()
    else if (complaint === "") dialog?.close()
  }
</script>

<Dialog
  bind:this={dialog}
  title={isNothing ? `No job to ${action.verb.toLowerCase()}` : `${action.verb} ${jobs}?`}
  {complaint}
  onclose={props.onclose}
  onsubmit={work}
>
  {#if !isNothing}
    <p>{scope} {action.effect}</p>
    {#if selection}<Consequences {selection} bind:restore disabled={hasBegun} />{/if}
  {:else if selection?.left.length}
    <p>There are only {leftWords(selection.left)}.</p>
  {:else}
    <p>None of these jobs is in a state that allows it.</p>
  {/if}
  {#if selection && hasBegun}
    {@const progress = `${action.past} ${number(total.changed)} of ${tally(selection.count)}`}
    <Bar
      label={progress}
      total={selection.count.value}
      parts={[{ tone: "accent", value: total.changed + total.skipped }]}
    />
    <p role="status">{progress}.{isWorking ? " Keep this open until it is done." : ""}</p>
  {/if}
  {#snippet buttons(close)}
    <Button onclick={close}>{hasBegun ? "Stop" : "Go back"}</Button>
    {#if !isNothing}
      <Button kind={action.danger ? "danger" : "primary"} submits disabled={isWorking || !(selection || complaint)}>
        {#if complaint}Try again{:else if selection}{action.verb} {jobs}{:else}Counting…{/if}
      </Button>
    {/if}
  {/snippet}
</Dialog>
