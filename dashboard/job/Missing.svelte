<!-- @component Links to the other project that has the job. `children` are shown if no project has it. -->
<script lang="ts">
  import type { Snippet } from "svelte"
  import { api } from "../data/api.ts"
  import { Live } from "../data/Live.svelte.ts"
  import { here } from "../navigation/links.ts"
  import Button from "../ui/Button.svelte"
  import Loaded from "../ui/Loaded.svelte"
  import Notice from "../ui/Notice.svelte"

  const { id, what, children: otherwise }: { id: string; what: "job" | "trace"; children: Snippet } = $props()

  const live = new Live(() => {
    const params = { id }
    return () => api.projectOfJob({ params })
  }, 10_000)
</script>

<Loaded {live} what="The {what}" rows={6}>
  {#snippet children({ project })}
    {#if project === null}
      {@render otherwise()}
    {:else}
      <Notice icon="search" title="This {what} is in another project">
        It belongs to the project {project}.
        {#snippet action()}<Button href={here({ project })}>Show it there</Button>{/snippet}
      </Notice>
    {/if}
  {/snippet}
</Loaded>
