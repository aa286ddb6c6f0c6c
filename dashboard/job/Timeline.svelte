<script lang="ts">
  import type { HistoryEntry } from "../../shared/job/Event.ts"
  import type { LogLine } from "../../shared/job/Info.ts"
  import { plural } from "../../shared/Text.ts"
  import { toJob } from "../navigation/links.ts"
  import Panel from "../ui/Panel.svelte"
  import { clock, day, exact, shortId } from "../ui/words.ts"
  import Log from "./Log.svelte"
  import { moments } from "./moments.ts"

  const { events, lines }: { events: ReadonlyArray<HistoryEntry>; lines: ReadonlyArray<LogLine> } = $props()

  /** A job that snoozes for days has thousands of events. */
  const STEP = 100

  const all = $derived(moments(events, lines))
  let most = $state(STEP)
  const shown = $derived(all.slice(-most))
</script>

<Panel title="Timeline">
  {#if all.length > most}
    <button class="earlier link" type="button" onclick={() => (most += STEP)}>
      Show earlier events ({plural(all.length - most, "event")} hidden)
    </button>
  {/if}
  <ol>
    {#each shown as moment, index (moment.version)}
      {@const before = shown[index - 1]}
      <li data-tone={moment.tone ?? "none"}>
        <span class="dot"></span>
        <div class="heading">
          <h3>{moment.title}</h3>
          <time datetime={moment.at.toISOString()} title={exact(moment.at)}>
            {before && day(before.at) === day(moment.at) ? "" : `${day(moment.at)} · `}{clock(moment.at)}
          </time>
        </div>
        {#if moment.more}
          <details>
            <summary class="muted">{moment.detail}</summary>
            <pre class="muted">{moment.more}</pre>
          </details>
        {:else if moment.detail}
          <p class="muted">
            {moment.detail}
            {#if moment.job}<a class="link" href={toJob(moment.job)}><code>{shortId(moment.job)}</code></a>{/if}
          </p>
        {/if}
        {#if moment.lines.length > 0}<Log lines={moment.lines} />{/if}
      </li>
    {/each}
  </ol>
</Panel>

<style>
  .earlier {
    margin: 0.75rem 1rem 0;
  }

  ol {
    padding: 0.875rem 1rem 0;
  }

  li {
    position: relative;
    padding: 0 0 0.875rem 1.375rem;
    overflow-wrap: anywhere;

    &:not(:last-child)::before {
      content: "";
      position: absolute;
      inset: 1.125rem auto -0.125rem 0.25rem;
      border-left: 1px solid var(--line-strong);
    }
  }

  .dot {
    position: absolute;
    top: 0.35rem;
    left: 0;
    width: 0.5625rem;
    height: 0.5625rem;
  }

  [data-tone="none"] > .dot {
    border: 1.5px solid var(--muted);
    background: none;
  }

  .heading {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 1rem;
  }

  h3 {
    font-size: inherit;
    font-weight: 500;
  }

  time {
    color: var(--muted);
    font-size: var(--small);
    white-space: nowrap;
  }

  p,
  summary {
    font-size: 0.8125rem;
  }

  summary {
    width: fit-content;
    cursor: pointer;

    &:hover {
      color: var(--text);
    }
  }

  pre {
    margin-top: 0.375rem;
    padding: 0.5rem 0.75rem;
    border-radius: var(--radius);
    background: var(--sunken);
  }
</style>
