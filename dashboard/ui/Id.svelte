<!-- @component An id that copies itself, in full, on a click. -->
<script lang="ts">
  import { shortId } from "./format.ts"
  import { copy } from "./toasts.svelte.ts"

  const { id, what = "id", short = false }: { id: string; what?: string; short?: boolean } = $props()
</script>

<button type="button" title="Copy {id}" onclick={() => copy(what, id)}><code>{short ? shortId(id) : id}</code></button>

<style>
  button {
    position: relative;
    margin: 0 -0.25rem;
    padding: 0 0.25rem;
    border-radius: 4px;
    text-align: left;
    overflow-wrap: anywhere;
    cursor: copy;
    user-select: text;

    &:hover {
      background: var(--line);
      color: var(--text);
    }
  }
</style>
