<!-- @component The words of one moment of the timeline, with what was logged after it. -->
<script lang="ts">
  import { duration } from "../ui/format.ts"
  import JobLink from "./JobLink.svelte"
  import Log from "./Log.svelte"
  import type { Moment } from "./moments.ts"
  import Reveal from "./Reveal.svelte"
  import Stack from "./Stack.svelte"

  /** `slowest` is the time of the job's slowest step, which the bars of all its steps are measured against. */
  const { id, moment, slowest }: { id: string; moment: Moment; slowest: number } = $props()

  const { by, detail, failure, isCode, job, lines, more, rank, title, took } = $derived(moment)
  let isOpen = $state(false)
</script>

<div class="head">
  <div class="words">
    <h3 class={rank}>
      {title}{#if by}<span class="by"><span class="muted">{" by "}</span>{by}</span>{/if}
    </h3>
    {#if failure || more}
      <button class="muted" class:code={isCode} type="button" aria-expanded={isOpen} onclick={() => (isOpen = !isOpen)}>
        {detail}
      </button>
    {:else if detail}
      <p class="muted" class:code={isCode}>
        {detail}
        {#if job}<JobLink id={job} />{/if}
      </p>
    {/if}
    <Reveal {id} what="event" event={moment.version} shown={[detail, failure, more]} />
  </div>
  {#if took !== undefined}
    <span class="track"><span style:width="{(100 * took) / Math.max(slowest, 1)}%"></span></span>
    <span class="took small muted">{duration(took)}</span>
  {/if}
</div>
{#if isOpen}
  <div class="more stack">
    {#if failure}<Stack {failure} />{/if}
    {#if more}<pre>{more}</pre>{/if}
  </div>
{/if}
{#if lines.length > 0}<Log {lines} />{/if}

<style>
  .head,
  .words {
    display: flex;
    align-items: baseline;
    gap: 0 0.625rem;
  }

  .words {
    flex: 1;
    flex-wrap: wrap;
    min-width: 0;
  }

  h3 {
    font-size: inherit;
    font-weight: 550;

    &.step,
    &.minor {
      font-weight: 400;
    }

    &.minor {
      color: var(--muted);
    }
  }

  .code {
    font: 0.71875rem / 1.25rem var(--mono);
  }

  .by .muted {
    font-weight: 400;
  }

  button {
    text-align: left;
    text-decoration: underline dotted var(--muted);
    text-underline-offset: 0.25em;

    &:hover {
      color: var(--text);
    }
  }

  .track {
    display: flex;
    flex: none;
    justify-content: end;
    width: 5rem;

    span {
      min-width: 2px;
      height: 0.375rem;
      border-radius: 2px;
      background: var(--mark);
    }
  }

  .took {
    flex: none;
    min-width: 2.75rem;
    text-align: right;
  }

  .more {
    --gap: 0.5rem;
    margin: 0.375rem 0 0.125rem;
    padding: 0.5rem 0.625rem;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }

  @container page (width < 36rem) {
    .track {
      display: none;
    }
  }
</style>
