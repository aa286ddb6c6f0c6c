<!-- @component Asks for one masked value, for an operator who may. -->
<script lang="ts">
  import type { Effect } from "effect/Effect"
  import * as Result from "effect/Result"
  import { MASK } from "../../shared/features/privacy/Sensitivity.ts"
  import { attempt } from "../data/api.ts"
  import { catchUp } from "../data/Live.svelte.ts"
  import { getSession } from "../data/session.ts"
  import Button from "./Button.svelte"
  import Dialog from "./Dialog.svelte"
  import JsonPanel from "./JsonPanel.svelte"

  interface Props {
    noun: string
    /** Where it is noted who has seen it. */
    record: string
    read: () => Effect<{ readonly value: unknown }, unknown>
    /** What the page shows. There is no button unless it has a mask. */
    shown: unknown
  }

  const { noun, record, read, shown }: Props = $props()

  const session = getSession()

  let isOpen = $state(false)
  let isBusy = $state(false)
  let complaint = $state("")
  let revealed: { readonly value: unknown } | undefined = $state.raw()

  const reveal = async () => {
    isBusy = true
    const result = await attempt(read())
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
        <p>The {record} will say that {session().name} has seen it.</p>
      {/if}
      {#snippet buttons(close)}
        <Button onclick={close}>{revealed ? "Close" : "Go back"}</Button>
        {#if !revealed}<Button kind="primary" submits disabled={isBusy}>Reveal</Button>{/if}
      {/snippet}
    </Dialog>
  {/if}
{/if}
