<!-- @component A titled card. With `copyable`, its header has a button that copies that text. -->
<script lang="ts">
  import type { Snippet } from "svelte"
  import Button from "./Button.svelte"
  import { copy } from "./toasts.svelte.ts"

  interface Props {
    title: string
    /** A few quiet words beside the title. */
    note?: string | undefined
    copyable?: string
    /** Whether its content keeps off the edges. A table or a list brings its own margins. */
    padded?: boolean
    /** Small buttons or a switch, at the end of the header. */
    actions?: Snippet | undefined
    children: Snippet
  }

  const { title, note, copyable, padded, actions, children }: Props = $props()
</script>

<section class="card" aria-label={title}>
  <header class="cluster">
    <h2 class="clip">{title}</h2>
    <span class="note muted small clip">{note}</span>
    {@render actions?.()}
    {#if copyable !== undefined}
      <Button kind="quiet" small icon="copy" title="Copy" onclick={() => copy(title.toLowerCase(), copyable)}>
        <span class="unseen">Copy the {title.toLowerCase()}</span>
      </Button>
    {/if}
  </header>
  {#if padded}<div class="padded">{@render children()}</div>{:else}{@render children()}{/if}
</section>

<style>
  section {
    min-width: 0;
  }

  header {
    min-height: 2.625rem;
    padding: 0.375rem 0.5rem 0.375rem 1rem;
    border-bottom: 1px solid var(--line);
  }

  .note {
    flex: 1 1 0;
  }

  .padded {
    padding: 0.75rem 1rem;
  }
</style>
