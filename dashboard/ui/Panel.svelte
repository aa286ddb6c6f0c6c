<!-- @component A titled card. With `copyable`, its header has a button that copies that text. -->
<script lang="ts">
  import type { Snippet } from "svelte"
  import Button from "./Button.svelte"
  import { copy } from "./toasts.svelte.ts"

  const { title, copyable, children }: { title: string; copyable?: string; children: Snippet } = $props()
</script>

<section class="card" aria-label={title}>
  <header>
    <h2>{title}</h2>
    {#if copyable !== undefined}
      <Button kind="quiet" icon="copy" title="Copy" onclick={() => copy(title.toLowerCase(), copyable)}>
        <span class="unseen">Copy the {title.toLowerCase()}</span>
      </Button>
    {/if}
  </header>
  {@render children()}
</section>

<style>
  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    height: 2.625rem;
    padding: 0 0.375rem 0 1rem;
    border-bottom: 1px solid var(--line);
  }
</style>
