<!-- @component Fills the place of content that is absent, and says what to do next. -->
<script lang="ts">
  import type { Snippet } from "svelte"
  import Icon from "./Icon.svelte"
  import type { IconName } from "./icons.ts"

  const { icon, title, children, action }: { icon: IconName; title: string; children: Snippet; action?: Snippet } =
    $props()
</script>

<div class="notice">
  <span class="icon"><Icon name={icon} size={20} /></span>
  <h2>{title}</h2>
  <p class="muted">{@render children()}</p>
  {#if action}<div class="action">{@render action()}</div>{/if}
</div>

<style>
  .notice {
    display: grid;
    justify-items: center;
    gap: 0.25rem;
    padding: 4rem 1.5rem;
    text-align: center;
  }

  .icon {
    display: flex;
    margin-bottom: 0.5rem;
    padding: 0.625rem;
    border-radius: 50%;
    background: var(--sunken);
    color: var(--muted);
  }

  h2 {
    font-size: var(--large);
  }

  p {
    max-width: 28rem;
    text-wrap: balance;
    overflow-wrap: anywhere;
  }

  .action {
    margin-top: 0.75rem;
  }
</style>
