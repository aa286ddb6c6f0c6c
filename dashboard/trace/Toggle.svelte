<!-- @component Opens or closes a batch or a group. -->
<script lang="ts">
  import Icon from "../ui/Icon.svelte"
  import { opened, toggle } from "./view.svelte.ts"

  const { id }: { id: string } = $props()

  const isOpen = $derived(opened().includes(id))
</script>

<button
  type="button"
  title={isOpen ? "Fold its jobs" : "Show its jobs"}
  aria-expanded={isOpen}
  onclick={() => toggle(id)}
>
  <Icon name={isOpen ? "down" : "right"} size={14} />
</button>

<style>
  button {
    display: grid;
    flex: none;
    place-items: center;
    width: 1.5rem;
    height: 1.5rem;
    border-radius: var(--radius);
    color: var(--muted);

    &:hover {
      background: var(--line);
      color: var(--text);
    }
  }
</style>
