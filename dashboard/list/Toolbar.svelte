<!-- @component Acts on the jobs that are ticked, or else on all that match. -->
<script lang="ts">
  import type { SvelteMap } from "svelte/reactivity"
  import { State } from "../../shared/engine/jobs/State.ts"
  import { statesFor } from "../../shared/insight/views/Action.ts"
  import { sum } from "../../shared/insight/views/Count.ts"
  import type { Counts } from "../../shared/insight/views/Info.ts"
  import { now } from "../data/clock.svelte.ts"
  import { getSession } from "../data/session.ts"
  import type { Filters } from "../navigation/links.ts"
  import Button from "../ui/Button.svelte"
  import { capital, counted, number, stateName } from "../ui/format.ts"
  import { type BulkAction, bulkActions, type BulkRequest } from "./bulkActions.ts"
  import { isNarrowed, queryFor, statesOf } from "./filters.ts"
  import type { Sighting } from "./outcome.ts"

  interface Props {
    filters: Filters
    counts: Counts | undefined
    selected: SvelteMap<string, Sighting>
    onbulk: (begin: BulkRequest) => void
  }

  const { filters, counts, selected, onbulk }: Props = $props()

  const session = getSession()
  const shown = $derived(statesOf(filters) ?? State.literals)
  const total = $derived(counts && sum(shown.map((state) => counts[state])))

  // Require a filter or a selection, so that one slip cannot delete every job of a project.
  const isChosen = $derived(selected.size > 0 || filters.state !== undefined || isNarrowed(filters))
  const offered = $derived(bulkActions.filter(({ name }) => shown.some((state) => statesFor[name].includes(state))))

  const begin = (action: BulkAction) => {
    if (selected.size > 0)
      return onbulk({ action, jobs: { seen: [...selected.values()] }, scope: "This is for your selection." })
    const state = filters.state ? ` in the state ${stateName(filters.state)}` : ""
    const scope = `This is for every job${state}${isNarrowed(filters) ? " that matches the filters" : ""}, on all pages.`
    onbulk({ action, jobs: { filter: queryFor(filters, now()) }, scope })
  }
</script>

<div class="toolbar cluster" role="group" aria-label="Act on many jobs">
  <p class="cluster">
    {#if selected.size > 0}
      <strong>{number(selected.size)} selected</strong>
      <button type="button" class="link" onclick={() => selected.clear()}>Clear</button>
    {:else if total}
      <strong>{capital(counted(total, "job"))}</strong>
      <span class="muted">newest first</span>
    {/if}
  </p>
  {#if !session().readOnly && isChosen}
    <div class="cluster">
      {#each offered as action (action.name)}
        <Button small icon={action.icon} onclick={() => begin(action)}>
          {action.verb}
          {selected.size > 0 ? "selected" : "all"}{action.name === "run_now" ? " now" : ""}
        </Button>
      {/each}
    </div>
  {/if}
</div>

<style>
  .toolbar {
    position: sticky;
    z-index: 2;
    top: var(--top, 0);
    min-height: 2.625rem;
    padding: 0.375rem 0.5rem 0.375rem 1rem;
    border-bottom: 1px solid var(--line);
    border-radius: var(--radius-large) var(--radius-large) 0 0;
    background: var(--surface);
  }

  p {
    margin-right: auto;
  }
</style>
