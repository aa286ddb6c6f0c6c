<script lang="ts">
  import * as Effect from "effect/Effect"
  import { SvelteMap } from "svelte/reactivity"
  import { api } from "../data/api.ts"
  import { now } from "../data/clock.svelte.ts"
  import { Live } from "../data/Live.svelte.ts"
  import { getSession } from "../data/session.ts"
  import { toJobs } from "../navigation/links.ts"
  import { route } from "../navigation/route.svelte.ts"
  import Button from "../ui/Button.svelte"
  import { plural, stateName } from "../ui/format.ts"
  import Loaded from "../ui/Loaded.svelte"
  import PageHeader from "../ui/PageHeader.svelte"
  import Pager from "../ui/Pager.svelte"
  import Bulk from "./Bulk.svelte"
  import type { BulkRequest } from "./bulkActions.ts"
  import { liveCounts, withListed } from "./counts.ts"
  import Empty from "./Empty.svelte"
  import FilterBar from "./FilterBar.svelte"
  import { filtersIn, isNarrowed, queryFor } from "./filters.ts"
  import Groups from "./Groups.svelte"
  import JobTable from "./JobTable.svelte"
  import type { Sighting } from "./outcome.ts"
  import StateTabs from "./StateTabs.svelte"
  import Toolbar from "./Toolbar.svelte"

  const session = getSession()
  const filters = $derived(filtersIn(route.search))

  const counts = liveCounts(() => filters)
  const list = new Live(() => {
    const asked = filters
    // A selection is of one page, and goes with it.
    const selected = new SvelteMap<string, Sighting>()
    return () =>
      Effect.map(api.searchJobs({ query: { ...queryFor(asked, now()), cursor: asked.cursor } }), (found) => ({
        ...found,
        asked,
        selected
      }))
  }, 1000)

  const totals = $derived(withListed(counts.value, list.isOutdated ? undefined : list.value))

  let isPointedAt = $state(false)
  let request: BulkRequest | undefined = $state.raw()
  const onbulk = (given: BulkRequest) => (request = given)
</script>

<PageHeader title="Jobs" tab={filters.state && `${stateName(filters.state)} · Jobs`}>
  {#snippet actions()}
    {#if isNarrowed(filters) || list.blocker}
      <Button icon="close" href={toJobs({ state: filters.state })}>Clear filters</Button>
    {/if}
  {/snippet}
</PageHeader>
<StateTabs {filters} counts={totals} />
<FilterBar {filters} />
{#if list.value?.skipsSensitive && !list.blocker}
  <p class="muted small">This search skips sensitive fields. To find a job by one of those, use its tag, key or id.</p>
{/if}
{#if filters.state === "dead_letter" && !filters.error && !filters.cursor}
  <Groups {filters} held={isPointedAt} {onbulk} />
{/if}

<div
  class="card"
  role="group"
  aria-busy={list.isOutdated}
  onpointerenter={() => (isPointedAt = true)}
  onpointerleave={() => (isPointedAt = false)}
>
  <Loaded live={list} what="The jobs" rows={8}>
    {#snippet children({ asked, data, searched, selected })}
      {#if data.length > 0}<Toolbar filters={asked} counts={totals} {selected} {onbulk} />{/if}
      {#key asked}
        <JobTable jobs={data} filters={asked} selected={session().readOnly ? undefined : selected}>
          {#snippet empty()}<Empty filters={asked} isCut={searched !== null} />{/snippet}
        </JobTable>
      {/key}
    {/snippet}
  </Loaded>
</div>

{#if list.value && !list.blocker}
  {@const { nextCursor, searched } = list.value}
  <Pager {nextCursor} words={["Newer", searched === null ? "Older" : "Look further"]}>
    {#if searched !== null}
      To stay quick, this search stopped after {plural(searched, "job")}. Older ones may match too.
    {/if}
  </Pager>
{/if}

{#if request}
  <Bulk {request} onclose={() => (request = undefined)} ondone={() => list.value?.selected.clear()} />
{/if}
