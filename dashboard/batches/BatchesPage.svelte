<script lang="ts">
  import * as Effect from "effect/Effect"
  import type { State } from "../../shared/engine/jobs/State.ts"
  import { UNFINISHED } from "../../shared/insight/views/Action.ts"
  import { api } from "../data/api.ts"
  import { Live } from "../data/Live.svelte.ts"
  import { toBatches } from "../navigation/links.ts"
  import { route } from "../navigation/route.svelte.ts"
  import Button from "../ui/Button.svelte"
  import Loaded from "../ui/Loaded.svelte"
  import Notice from "../ui/Notice.svelte"
  import PageHeader from "../ui/PageHeader.svelte"
  import Pager from "../ui/Pager.svelte"
  import Switch from "../ui/Switch.svelte"
  import BatchTable from "./BatchTable.svelte"

  const all = { value: "all", label: "All", state: undefined }
  const choices: ReadonlyArray<{ value: string; label: string; state: ReadonlyArray<State> | undefined }> = [
    all,
    { value: "unfinished", label: "Unfinished", state: UNFINISHED },
    { value: "failed", label: "Failed", state: ["dead_letter"] }
  ]

  const chosen = $derived(choices.find(({ value }) => value === route.query("show")) ?? all)
  const live = new Live(() => {
    const query = { state: chosen.state, cursor: route.query("cursor") }
    return () => Effect.map(api.batchViews({ query }), (page) => ({ ...page, query }))
  }, 2000)
</script>

<PageHeader title="Batches">
  {#snippet actions()}<Switch label="Which batches" name="show" chosen={chosen.value} {choices} />{/snippet}
</PageHeader>

<div class="card" aria-busy={live.isOutdated}>
  <Loaded {live} what="The batches" rows={8}>
    {#snippet children({ data, query })}
      {#key query}
        <BatchTable batches={data}>
          {#snippet empty()}
            {#if query.state || query.cursor}
              <Notice icon="batch" title="No such batches">
                They will appear here as soon as there are any.
                {#snippet action()}<Button href={toBatches()}>Show all batches</Button>{/snippet}
              </Notice>
            {:else}
              <Notice icon="batch" title="No batches yet">
                Enqueue jobs side by side with <code>Flow.batch</code>, and their progress will show here.
              </Notice>
            {/if}
          {/snippet}
        </BatchTable>
      {/key}
    {/snippet}
  </Loaded>
</div>
{#if live.value && !live.blocker}<Pager nextCursor={live.value.nextCursor} />{/if}
