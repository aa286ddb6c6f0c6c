<!-- @component Labels and values. `children` are its `dt` and `dd` elements. -->
<script lang="ts">
  import type { Snippet } from "svelte"

  const { children }: { children: Snippet } = $props()
</script>

<dl>{@render children()}</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: 7.5rem minmax(0, 1fr);
    gap: 0.375rem 0.5rem;
    padding: 0.75rem 1rem;
    line-height: 1.375rem;

    :global(dt) {
      color: var(--muted);
    }

    :global(dd) {
      overflow-wrap: anywhere;
    }
  }
</style>
