<!-- @component
  A button that acts on a job or batch as it was at the click. A retry asks first if it affects other jobs.
-->
<script lang="ts">
  import * as Effect from "effect/Effect"
  import type { ComponentProps, Snippet } from "svelte"
  import { isBatch } from "../../shared/engine/jobs/Batch.ts"
  import type { JobSummary } from "../../shared/engine/jobs/Info.ts"
  import { ApiError } from "../../shared/entries/http/ApiError.ts"
  import type { Selection, Step } from "../../shared/insight/views/Action.ts"
  import { api } from "../data/api.ts"
  import { newId } from "../data/newId.ts"
  import Action from "../ui/Action.svelte"
  import { counted, plural, shortId } from "../ui/format.ts"
  import type { Toast } from "../ui/toasts.svelte.ts"
  import type { BulkAction } from "./bulkActions.ts"
  import Consequences from "./Consequences.svelte"
  import { addStep, nothing, seenOf, totalWords, whyNot } from "./outcome.ts"

  interface Props extends Pick<ComponentProps<typeof Action>, "label" | "kind" | "small" | "terse" | "unavailable"> {
    job: JobSummary
    action: BulkAction
    /** Whether it always asks first. */
    asks?: boolean
    onsuccess?: () => void
    /** What the question says of the job, as it was seen. */
    children?: Snippet<[job: JobSummary]>
  }

  const { job, action, asks = false, children, ...rest }: Props = $props()

  // svelte-ignore state_referenced_locally (the page goes on changing behind a dialog, and these must not)
  let pressed = $state.raw({ job, action, asks })
  let selection: Selection | undefined = $state.raw()
  let restore = $state(true)
  let callId = ""

  const noun = $derived(isBatch(pressed.job) ? "batch" : "job")
  const which = $derived(`${noun} ${shortId(pressed.job.id)}`)
  const isRetry = $derived(pressed.action.name === "retry")
  const isReplaced = $derived(isRetry && pressed.job.endReason === "replaced")
  const request = $derived({ params: { action: pressed.action.name }, payload: { seen: [seenOf(pressed.job)] } })

  const prepare = () => {
    ;[pressed, selection, restore, callId] = [{ job, action, asks }, undefined, true, newId()]
    return isRetry ? Effect.map(api.selectSeen(request), (found) => (selection = found)) : Effect.void
  }

  const ask = $derived.by(() => {
    const { danger, verb } = pressed.action
    const question = { title: `${verb} ${which}?`, verb: `${verb} the ${noun}`, danger }
    if (selection === undefined) return pressed.asks ? question : undefined
    const { blocked, count, restorable } = selection
    const hasMore = restorable.value + blocked > 0 || restorable.precision !== "exact"
    if (!hasMore && !(count.value > 0 && (pressed.asks || isReplaced))) return undefined
    return noun === "job"
      ? question
      : { title: `Retry ${counted(count, "dead letter")} of ${which}?`, verb: "Retry them" }
  })

  const refusal = ({ left }: Step) => {
    // Only a change is worth repeating, so the next try is a new call.
    callId = newId()
    const message = `Nothing was done to ${which}. ${whyNot(left?.[0]?.reason ?? "changed")}`
    return new ApiError({ code: "invalid_state", message, requestId: "" })
  }

  const run = () =>
    api
      .actOnSeen({ ...request, payload: { ...request.payload, cursor: selection?.cursor, restore, callId } })
      .pipe(Effect.filterOrFail(({ changed }) => changed > 0, refusal))

  const done = (step: Step): string | Toast => {
    if (step.stopping) return `Asked ${which} to stop`
    const what = isRetry && noun === "batch" ? `${plural(step.changed, "dead letter")} of ${which}` : which
    const text = totalWords(pressed.action.past, addStep(nothing, step), what)
    return step.skipped > 0 ? { tone: "warning", text } : text
  }
</script>

<Action {...rest} icon={action.icon} {prepare} {ask} {run} {done}>
  {#if isRetry}
    <p>
      {#if isReplaced}
        A newer job replaced it. It will run with its own payload, which is older.
      {:else}
        {noun === "job" ? "It runs again, and keeps its" : "Each runs again, in nested batches too, and keeps its"} history.
      {/if}
    </p>
  {/if}
  {@render children?.(pressed.job)}
  {#if selection}<Consequences {selection} bind:restore />{/if}
</Action>
