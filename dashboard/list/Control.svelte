<!-- @component One filter: its name, and the `input` or `select` that is `children`. -->
<script lang="ts">
  import type { Snippet } from "svelte"

  const { label, isSet, children }: { label: string; isSet: boolean; children: Snippet<[id: string]> } = $props()

  const id = $props.id()
</script>

<div class:set={isSet}><label for={id}>{label}</label>{@render children(id)}</div>

<style>
  div {
    display: flex;
    align-items: center;
    min-width: 0;
    height: var(--control);
    padding-right: 0.25rem;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);

    &:hover {
      border-color: var(--line-strong);
    }

    &.set {
      border-color: var(--accent);
    }

    &:focus-within {
      outline: 2px solid var(--accent);
      outline-offset: -1px;
    }

    :global(:is(input, select)) {
      flex: 1;
      width: 0;
      height: 100%;
      outline: none;
      text-overflow: ellipsis;
    }

    :global(select) {
      padding-right: 1.25rem;
      appearance: none;
      cursor: pointer;
    }

    :global(svg) {
      margin: 0 0.25rem 0 -1rem;
      color: var(--muted);
      pointer-events: none;
    }

    &:not(.set) :global(select) {
      color: var(--muted);
    }
  }

  label {
    padding: 0 0.5rem 0 0.625rem;
    font-weight: 500;
    white-space: nowrap;
  }
</style>
