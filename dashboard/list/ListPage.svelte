<script lang="ts">
  import * as Effect from "effect/Effect"
  import { api } from "../data/api.ts"
  import { now } from "../data/clock.svelte.ts"
  import { Live } from "../data/Live.svelte.ts"
  import { toJob, toJobs } from "../navigation/links.ts"
  import { route } from "../navigation/route.svelte.ts"
  import Button from "../ui/Button.svelte"
  import ProblemNotice from "../ui/ProblemNotice.svelte"
  import Skeleton from "../ui/Skeleton.svelte"
  import { shortId, stateName } from "../ui/words.ts"
  import FilterBar from "./FilterBar.svelte"
  import { filtersIn, isNarrowed, queryFor } from "./filters.ts"
  import Pager from "./Pager.svelte"
  import StateTabs from "./StateTabs.svelte"
  import Table from "./Table.svelte"

  const filters = $derived(filtersIn(route.search))

  const counts = new Live(() => () => api.counts(), 2000)
  const list = new Live(() => {
    const asked = filters
    return () => Effect.map(api.list({ query: queryFor(asked, now()) }), (page) => ({ ...page, filters: asked }))
  }, 1000)

  const problem = $derived(list.obstacle)
</script>

<svelte:head><title>{filters.state ? `${stateName(filters.state)} · ` : ""}Jobs · Spoor</title></svelte:head>

<header>
  <h1>Jobs</h1>
  {#if filters.batch}
    <p>
      in <a class="link" href={toJob(encodeURIComponent(filters.batch))}>batch <code>{shortId(filters.batch)}</code></a>
    </p>
  {/if}
  {#if isNarrowed(filters)}
    <span class="muted">Counts ignore the filters</span>
    <Button href={toJobs({ state: filters.state })}>Clear filters</Button>
  {/if}
</header>
<StateTabs {filters} counts={counts.value} />
<FilterBar {filters} />

<div class="card" aria-busy={list.isOutdated}>
  {#if problem}
    <ProblemNotice title="The jobs could not be loaded" {problem}>
      {#snippet action()}
        {#if problem.code === "invalid_request" || problem.code === "unreadable"}
          <Button href={toJobs()}>Show all jobs</Button>
        {:else}
          <Button icon="retry" onclick={() => list.refresh()}>Try again</Button>
        {/if}
      {/snippet}
    </ProblemNotice>
  {:else if list.value === undefined}
    <Skeleton rows={8} />
  {:else}
    {#key list.value.filters}
      <Table jobs={list.value.data} filters={list.value.filters} />
    {/key}
  {/if}
</div>
{#if list.value && !problem}<Pager filters={list.value.filters} nextCursor={list.value.nextCursor} />{/if}

<style>
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.75rem;

    span {
      margin-left: auto;
      font-size: var(--small);
    }
  }

  .card {
    position: relative;

    &[aria-busy="true"] {
      opacity: 0.6;
      transition: opacity 0.2s 0.2s;
    }
  }
</style>
