<!-- @component
  A button that changes something, reports the outcome and refreshes the page. It is hidden from read-only users. With
  `ask`, a dialog comes first, and `children` are its text and fields.
-->
<script lang="ts" generics="A">
  import type { Effect } from "effect/Effect"
  import * as Result from "effect/Result"
  import type { ComponentProps, Snippet } from "svelte"
  import { attempt, isOutage, type Problem } from "../data/api.ts"
  import { catchUp } from "../data/Live.svelte.ts"
  import { getSession } from "../data/session.ts"
  import Button from "./Button.svelte"
  import Dialog from "./Dialog.svelte"
  import { announce, type Toast } from "./toasts.svelte.ts"

  interface Props extends Pick<ComponentProps<typeof Button>, "kind" | "icon" | "small"> {
    label: string
    /** Whether the icon stands for the label. */
    terse?: boolean
    /** Why it cannot be done now. The button then keeps its place, dimmed. */
    unavailable?: string | false | undefined
    ask?: { title: string; verb: string; danger?: boolean; wide?: boolean } | undefined
    run: () => Effect<A, unknown>
    /** What to say of the reply. */
    done: string | ((value: A) => string | Toast)
    /** Previews the action. Whether to `ask` is decided afterwards. */
    prepare?: () => Effect<unknown, unknown>
    /** Called before the dialog opens, to fill in its fields. */
    onopen?: () => void
    onsuccess?: (value: A) => void
    children?: Snippet
  }

  const { label, terse, unavailable, ask, run, done, prepare, onopen, onsuccess, children, ...look }: Props = $props()

  /** How long the button stays disabled after acting, since it may have become the opposite action. */
  const DOUBLE_PRESS = 500

  const session = getSession()

  let dialog: Dialog | undefined = $state()
  let isAsking = $state(false)
  let isBusy = $state(false)
  let complaint = $state("")
  /** After a lost reply the form is locked, since the server would take an edited one for a repeat of the first. */
  let isInDoubt = $state(false)

  const complain = (problem: Problem, doubt = "") => {
    complaint = `${problem.message}.${isOutage(problem) ? doubt : ""}`
    if (!dialog) announce("danger", complaint)
  }

  const perform = async () => {
    // The page may change while the server works, and these with it.
    const [words, next] = [done, onsuccess]
    const rested = new Promise((resolve) => setTimeout(resolve, dialog ? 0 : DOUBLE_PRESS))
    isBusy = true
    complaint = ""
    const result = await attempt(run())
    isInDoubt = Result.isFailure(result) && isOutage(result.failure)
    if (Result.isSuccess(result)) {
      dialog?.close()
      const said = typeof words === "string" ? words : words(result.success)
      if (typeof said === "string") announce("succeeded", said)
      else announce(said.tone, said.text)
      next?.(result.success)
    } else complain(result.failure, " The change may not have been made.")
    // Wait for the refresh. Until then, the button would offer the same action again.
    await Promise.all([catchUp(), rested])
    isBusy = false
  }

  // A dialog that no longer applies stays closed, even if it applies again later.
  $effect(() => {
    if (ask === undefined) isAsking = false
  })

  const press = async (event: MouseEvent) => {
    // Ignore the second click of a double click, which was aimed at whatever was here before.
    if (event.detail > 1) return
    if (prepare) {
      isBusy = true
      const prepared = await attempt(prepare())
      isBusy = false
      if (Result.isFailure(prepared)) return complain(prepared.failure)
    }
    if (!ask) return perform()
    onopen?.()
    complaint = ""
    isInDoubt = false
    isAsking = true
  }
</script>

{#if !session().readOnly}
  <Button
    {...look}
    title={unavailable || (terse ? label : undefined)}
    disabled={isBusy || Boolean(unavailable)}
    onclick={press}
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
      <fieldset disabled={isInDoubt}>{@render children?.()}</fieldset>
      {#snippet buttons(close)}
        <Button onclick={close}>Go back</Button>
        <Button kind={ask.danger ? "danger" : "primary"} submits disabled={isBusy}>
          {isInDoubt ? "Try again" : ask.verb}
        </Button>
      {/snippet}
    </Dialog>
  {/if}
{/if}

<style>
  fieldset {
    display: contents;
  }
</style>
