<!-- @component Counts the jobs of a request, asks, and works through them. Closing it stops the work. -->
<script lang="ts">
  import * as Result from "effect/Result"
  import { onMount } from "svelte"
  import type { Selection } from "../../shared/view/Search.ts"
  import { api, attempt } from "../data/api.ts"
  import { catchUp } from "../data/Live.svelte.ts"
  import Bar from "../ui/Bar.svelte"
  import Button from "../ui/Button.svelte"
  import Dialog from "../ui/Dialog.svelte"
  import { counted, number, plural, tally } from "../ui/format.ts"
  import { announce } from "../ui/toasts.svelte.ts"
  import type { BulkRequest } from "./bulkActions.ts"

  const props: { request: BulkRequest; onclose: () => void; ondone: () => void } = $props()
  // svelte-ignore state_referenced_locally (the last step may end after the dialog has gone)
  const { request, ondone } = props
  const { action, filter, scope } = request
  const params = { action: action.name }

  let dialog: Dialog | undefined = $state()
  let selection: Selection | undefined = $state.raw()
  let cursor: string | null = null
  let changed = $state(0)
  let skipped = $state(0)
  let isWorking = $state(false)
  let complaint = $state("")
  let isOpen = true

  const isNothing = $derived(selection?.count.value === 0 && selection.count.precision === "exact")
  const jobs = $derived(selection?.count.value ? counted(selection.count, "job") : "these jobs")

  const count = async () => {
    const result = await attempt(api.selectForBulk({ params, query: filter }))
    if (Result.isFailure(result)) complaint = `${result.failure.message}.`
    else ({ cursor } = selection = result.success)
  }

  onMount(() => {
    void count()
    return () => (isOpen = false)
  })

  const work = async () => {
    complaint = ""
    if (selection === undefined) return count()
    isWorking = true
    while (cursor !== null && isOpen && complaint === "") {
      const result = await attempt(api.stepBulk({ params, payload: { filter, cursor } }))
      if (Result.isFailure(result)) complaint = `${result.failure.message}.`
      else {
        changed += result.success.changed
        skipped += result.success.skipped
        cursor = result.success.nextCursor
      }
    }
    isWorking = false
    void catchUp()
    // The dialog stays, and its button goes on from the step that failed.
    if (complaint !== "" && isOpen) return
    const rest = skipped > 0 ? `. Left ${number(skipped)} whose state did not allow it` : ""
    announce("succeeded", `${cursor === null ? "" : "Stopped. "}${action.past} ${plural(changed, "job")}${rest}`)
    ondone()
    if (isOpen) dialog?.close()
  }
</script>

<Dialog
  bind:this={dialog}
  title={isNothing ? `No job to ${action.verb.toLowerCase()}` : `${action.verb} ${jobs}?`}
  {complaint}
  onclose={props.onclose}
  onsubmit={work}
>
  <p>{isNothing ? "None of these jobs is in a state that allows it." : `${scope} ${action.effect}`}</p>
  {#if selection && (isWorking || changed > 0)}
    {@const progress = `${action.past} ${number(changed)} of ${tally(selection.count)}`}
    <Bar label={progress} total={selection.count.value} parts={[{ tone: "accent", value: changed + skipped }]} />
    <p role="status">{progress}.{isWorking ? " Keep this open until it is done." : ""}</p>
  {/if}
  {#snippet buttons(close)}
    <Button onclick={close}>{isWorking ? "Stop" : "Go back"}</Button>
    {#if !isNothing}
      <Button kind={action.danger ? "danger" : "primary"} submits disabled={isWorking || !(selection || complaint)}>
        {#if complaint}Try again{:else if selection}{action.verb} {jobs}{:else}Counting…{/if}
      </Button>
    {/if}
  {/snippet}
</Dialog>
