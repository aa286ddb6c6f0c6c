<!--
  @component A button that changes something. It says how that went, has the page read again, and is left out for a
  reader who may change nothing. With `ask`, a dialog comes first, and `children` are its text and fields.
-->
<script lang="ts" generics="A">
  import type { Effect } from "effect/Effect"
  import * as Result from "effect/Result"
  import type { ComponentProps, Snippet } from "svelte"
  import { attempt, isOutage } from "../data/api.ts"
  import { catchUp } from "../data/Live.svelte.ts"
  import { getSession } from "../data/session.ts"
  import Button from "./Button.svelte"
  import Dialog from "./Dialog.svelte"
  import { announce } from "./toasts.svelte.ts"

  interface Props extends Pick<ComponentProps<typeof Button>, "kind" | "icon" | "small"> {
    label: string
    /** Whether the icon stands for the label. */
    terse?: boolean
    /** Why it cannot be done now. The button then keeps its place, dimmed. */
    unavailable?: string | false | undefined
    ask?: { title: string; verb: string; danger?: boolean; wide?: boolean } | undefined
    run: () => Effect<A, unknown>
    /** What to say when it has worked. */
    done: string | ((value: A) => string)
    /** Called before the dialog opens, to fill in its fields. */
    onopen?: () => void
    onsuccess?: (value: A) => void
    children?: Snippet
  }

  const { label, terse, unavailable, ask, run, done, onopen, onsuccess, children, ...look }: Props = $props()

  const session = getSession()

  let dialog: Dialog | undefined = $state()
  let isAsking = $state(false)
  let isBusy = $state(false)
  let complaint = $state("")

  const perform = async () => {
    // The page may change while the server works, and these with it.
    const [words, next] = [done, onsuccess]
    isBusy = true
    complaint = ""
    const result = await attempt(run())
    if (Result.isSuccess(result)) {
      dialog?.close()
      announce("succeeded", typeof words === "string" ? words : words(result.success))
      next?.(result.success)
    } else {
      const doubt = isOutage(result.failure) ? " The change may not have been made." : ""
      complaint = `${result.failure.message}.${doubt}`
      if (!dialog) announce("danger", complaint)
    }
    // Until the page has read what was done, the button would offer it again.
    await catchUp()
    isBusy = false
  }

  // A question that has lapsed does not come back by itself.
  $effect(() => {
    if (ask === undefined) isAsking = false
  })

  const open = () => {
    onopen?.()
    complaint = ""
    isAsking = true
  }
</script>

{#if !session().readOnly}
  <Button
    {...look}
    title={unavailable || (terse ? label : undefined)}
    disabled={isBusy || Boolean(unavailable)}
    onclick={ask ? open : perform}
  >
    <span class:unseen={terse}>{label}</span>
  </Button>
  {#if ask && isAsking}
    <Dialog
      bind:this={dialog}
      title={ask.title}
      wide={ask.wide}
      {complaint}
      onclose={() => (isAsking = false)}
      onsubmit={perform}
    >
      {@render children?.()}
      {#snippet buttons(close)}
        <Button onclick={close}>Go back</Button>
        <Button kind={ask.danger ? "danger" : "primary"} submits disabled={isBusy}>{ask.verb}</Button>
      {/snippet}
    </Dialog>
  {/if}
{/if}
