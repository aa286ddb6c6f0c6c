<!-- @component Asks before something that cannot be undone. -->
<script lang="ts">
  import type { Snippet } from "svelte"
  import Button from "./Button.svelte"

  interface Props {
    title: string
    verb: string
    onconfirm: () => void
    children: Snippet
  }

  const { title, verb, onconfirm, children }: Props = $props()

  let dialog: HTMLDialogElement

  export const ask = (): void => dialog.showModal()

  const confirm = () => {
    dialog.close()
    onconfirm()
  }
</script>

<dialog bind:this={dialog} aria-label={title} closedby="any">
  <h2>{title}</h2>
  <p class="muted">{@render children()}</p>
  <footer>
    <Button onclick={() => dialog.close()}>Keep it</Button>
    <Button kind="danger" onclick={confirm}>{verb}</Button>
  </footer>
</dialog>

<style>
  dialog {
    max-width: 26rem;
    padding: 1.25rem;
  }

  h2 {
    margin-bottom: 0.25rem;
    font-size: var(--large);
  }

  p {
    text-wrap: pretty;
  }

  footer {
    display: flex;
    justify-content: end;
    gap: 0.5rem;
    margin-top: 1.25rem;
  }
</style>
