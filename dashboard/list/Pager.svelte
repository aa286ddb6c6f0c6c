<script module lang="ts">
  // A cursor only leads onward, so the way back is remembered. Without it, the way back leads to the first page.
  const cameFrom = new Map<string, string>()
</script>

<script lang="ts">
  import { type Filters, toJobs } from "../navigation/links.ts"
  import { go } from "../navigation/route.svelte.ts"
  import Button from "../ui/Button.svelte"
  import Icon from "../ui/Icon.svelte"

  const { filters, nextCursor }: { filters: Filters; nextCursor: string | null } = $props()

  const newer = () => go(cameFrom.get(toJobs(filters)) ?? toJobs({ ...filters, cursor: undefined }))

  const older = () => {
    const next = toJobs({ ...filters, cursor: nextCursor ?? undefined })
    cameFrom.set(next, toJobs(filters))
    go(next)
  }
</script>

{#if filters.cursor || nextCursor}
  <nav aria-label="Paging">
    <Button icon="left" disabled={!filters.cursor} onclick={newer}>Newer</Button>
    <Button disabled={nextCursor === null} onclick={older}>Older<Icon name="right" size={14} /></Button>
  </nav>
{/if}

<style>
  nav {
    display: flex;
    justify-content: end;
    gap: 0.5rem;
    margin-top: 0.75rem;
  }
</style>
