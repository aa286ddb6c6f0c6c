<!-- @component Freezes a live `value` for its controls while one of their dialogs is open. -->
<script lang="ts" generics="A">
  import type { Snippet } from "svelte"

  const { value, children }: { value: A; children: Snippet<[A]> } = $props()

  let kept: { readonly value: A } | undefined = $state.raw()

  const onfocusin = ({ target }: FocusEvent) => {
    if (target instanceof Element && target.closest("dialog")) kept ??= { value }
  }
</script>

<div {onfocusin} onclosecapture={() => (kept = undefined)}>{@render children(kept ? kept.value : value)}</div>

<style>
  div {
    display: contents;
  }
</style>
