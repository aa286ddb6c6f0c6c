<!-- @component The top card of a page: how something stands, a sentence on why, and what can be done about it. -->
<script lang="ts">
  import type { Snippet } from "svelte"

  interface Props {
    badge: Snippet
    children: Snippet
    controls: Snippet
    below: Snippet | undefined
  }

  const { badge, children, controls, below }: Props = $props()
</script>

<section class="card" aria-label="Status">
  <div class="why">
    {@render badge()}
    <p>{@render children()}</p>
    {@render controls()}
  </div>
  {#if below}<div class="below">{@render below()}</div>{/if}
</section>

<style>
  .why {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 0.375rem 0.75rem;
    padding: 0.875rem 1rem;
  }

  p {
    flex: 1 1 16rem;
    font-size: 0.9375rem;
    line-height: 1.375rem;
    overflow-wrap: anywhere;
  }

  .below {
    margin-top: -0.25rem;
    padding: 0 1rem 0.625rem;
  }
</style>
