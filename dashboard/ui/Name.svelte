<!-- @component The first cell of a row: the link that the whole row follows, over a quiet line. -->
<script lang="ts">
  import type { Snippet } from "svelte"

  const { label, href, children }: { label: string; href: string; children?: Snippet | undefined } = $props()
</script>

<div class="name">
  <a class="lead clip" {href} title={label}>{label}</a>
  {#if children}<div class="below muted small">{@render children()}</div>{/if}
</div>

<style>
  .name {
    min-width: 0;
  }

  a {
    display: block;
  }

  .below {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    min-height: 1.125rem;
    white-space: nowrap;

    /* A row that has become a card has room for more lines. */
    > :global(span.clip) {
      white-space: var(--wrap, nowrap);
    }
  }
</style>
