<!-- @component Asks for one masked value, for an operator who may. The job's history records that. -->
<script lang="ts">
  import * as Result from "effect/Result"
  import type { RevealRequest } from "../../shared/entries/http/Jobs.ts"
  import { MASK } from "../../shared/features/privacy/Sensitivity.ts"
  import { api, attempt } from "../data/api.ts"
  import { catchUp } from "../data/Live.svelte.ts"
  import { getSession } from "../data/session.ts"
  import Button from "../ui/Button.svelte"
  import Dialog from "../ui/Dialog.svelte"
  import JsonPanel from "../ui/JsonPanel.svelte"

  interface Props extends RevealRequest {
    id: string
    /** What the page shows. There is no button unless it has a mask. */
    shown: unknown
  }

  const { id, what, event, shown }: Props = $props()

  const session = getSession()
  const noun = $derived(what === "progress" ? "progress detail" : what)

  let isOpen = $state(false)
  let isBusy = $state(false)
  let complaint = $state("")
  let revealed: { readonly value: unknown } | undefined = $state.raw()

  const reveal = async () => {
    isBusy = true
    const result = await attempt(api.reveal({ params: { id }, payload: { what, ...(event && { event }) } }))
    isBusy = false
    complaint = Result.isFailure(result) ? `${result.failure.message}.` : ""
    revealed = isOpen ? Result.getOrUndefined(result) : undefined
    await catchUp()
  }

  const forget = () => ([isOpen, revealed, complaint] = [false, undefined, ""])
</script>

{#if session().canReveal && JSON.stringify(shown)?.includes(MASK)}
  <Button kind="quiet" small onclick={() => (isOpen = true)}>Reveal<span class="unseen">{" the "}{noun}</span></Button>
  {#if isOpen}
    <Dialog title="Reveal the {noun}" wide {complaint} onclose={forget} onsubmit={reveal}>
      {#if revealed}
        <JsonPanel title="Real value" value={revealed.value} />
      {:else}
        <p>The job's history will say that {session().name} has seen it.</p>
      {/if}
      {#snippet buttons(close)}
        <Button onclick={close}>{revealed ? "Close" : "Go back"}</Button>
        {#if !revealed}<Button kind="primary" submits disabled={isBusy}>Reveal</Button>{/if}
      {/snippet}
    </Dialog>
  {/if}
{/if}
