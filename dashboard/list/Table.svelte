<!-- @component One page of jobs. While the pointer or the keyboard is in it, its rows keep their places. -->
<script lang="ts">
  import { untrack } from "svelte"
  import type { JobSummary } from "../../shared/job/Info.ts"
  import { now } from "../data/clock.svelte.ts"
  import type { Filters } from "../navigation/links.ts"
  import Icon from "../ui/Icon.svelte"
  import Empty from "./Empty.svelte"
  import JobRow from "./JobRow.svelte"
  import { hold, type Row } from "./rows.ts"

  const { jobs, filters }: { jobs: ReadonlyArray<JobSummary>; filters: Filters } = $props()

  let isPointedAt = $state(false)
  let hasFocus = $state(false)

  let drawn: ReadonlyArray<Row> = []
  const rows = $derived.by(() => {
    drawn = isPointedAt || hasFocus ? hold(drawn, jobs, untrack(now)) : jobs.map((job) => ({ job }))
    return drawn
  })
  const isBehind = $derived(rows.length !== jobs.length || rows.some(({ leftAt }) => leftAt !== undefined))
</script>

{#if rows.length === 0}
  <Empty {filters} />
{:else}
  <div role="table" aria-label="Jobs">
    <div class="head" role="row">
      <span role="columnheader">Job</span>
      <span role="columnheader">State</span>
      <span role="columnheader">Why</span>
      <span role="columnheader" class="minor">Queue</span>
      <span role="columnheader" class="minor figure">Attempt</span>
      <span role="columnheader" class="figure">Enqueued</span>
    </div>
    <div
      role="rowgroup"
      onpointerenter={() => (isPointedAt = true)}
      onpointerleave={() => (isPointedAt = false)}
      onfocusin={({ target }) => (hasFocus = target instanceof Element && target.matches(":focus-visible"))}
      onfocusout={({ currentTarget, relatedTarget }) => {
        // Also fired as a focused row is taken off the page, when state may not be changed.
        if (!(relatedTarget instanceof Node && currentTarget.contains(relatedTarget))) {
          queueMicrotask(() => (hasFocus = false))
        }
      }}
    >
      {#each rows as row (row.job.id)}<JobRow {...row} {filters} />{/each}
    </div>
  </div>
  {#if isBehind}<p class="held"><Icon name="pause" size={12} />Rows stay in place until you leave</p>{/if}
{/if}

<style>
  [role="table"] {
    --columns: minmax(12rem, 1fr) 6.5rem minmax(0, 2fr) 5.5rem 3.5rem 5rem;
  }

  .head {
    display: grid;
    grid-template-columns: var(--columns);
    align-items: center;
    column-gap: 1rem;
    height: 2.25rem;
    padding: 0 1rem;
    border-bottom: 1px solid var(--line);
    color: var(--muted);
    font-size: var(--small);
    font-weight: 500;
  }

  .figure {
    text-align: right;
  }

  /* At the end of the Why column's heading. */
  .held {
    position: absolute;
    top: 1.125rem;
    right: 18rem;
    translate: 0 -50%;
    display: flex;
    align-items: center;
    gap: 0.25rem;
    padding: 0.125rem 0.625rem;
    border: 1px solid var(--line-strong);
    border-radius: 1rem;
    background: var(--sunken);
    font-size: var(--small);
    white-space: nowrap;
    pointer-events: none;
  }

  @container page (width < 56rem) {
    .held {
      right: 7rem;
    }

    [role="table"] {
      --columns: minmax(11rem, 1fr) 6.5rem minmax(0, 2fr) 5rem;
    }

    .minor {
      display: none;
    }
  }

  @container page (width < 40rem) {
    .held {
      top: 0;
      right: 50%;
      translate: 50% -50%;
    }

    .head {
      position: absolute;
      height: 1px;
      clip-path: inset(50%);
      inset-inline: 0;
      overflow: hidden;
    }
  }
</style>
