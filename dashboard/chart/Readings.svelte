<!-- @component A chart's figures as a table, the latest first. -->
<script lang="ts">
  import { toJobs } from "../navigation/links.ts"
  import { spanOf } from "./scales.ts"
  import { type Series, type Steps, timeOf } from "./Series.ts"

  interface Props {
    title: string
    steps: Steps
    series: ReadonlyArray<Series>
    format: (value: number | null | undefined) => string
  }

  const { title, steps, series, format }: Props = $props()
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard has to reach it) -->
<div tabindex="0" role="group" aria-label="{title}, step by step">
  <table class="small">
    <thead>
      <tr>
        <th>Time</th>{#each series as { label } (label)}<th>{label}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each [...steps.points.entries()].toReversed() as [index, { at }] (+at)}
        <tr>
          <th scope="row">{spanOf(at, steps.step)}</th>
          {#each series as { jobs, label, values } (label)}
            {@const value = values[index]}
            <td>
              {#if jobs && value}
                <a class="link" href={toJobs(jobs(timeOf(at, steps)))}>{format(value)}</a>
              {:else}
                {format(value)}
              {/if}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  div {
    height: 100%;
    overflow: auto;
  }

  table {
    width: 100%;
    border-spacing: 0;
    text-align: right;
    white-space: nowrap;
  }

  th,
  td {
    padding: 0.1875rem 0.5rem;
    border-bottom: 1px solid var(--line);
  }

  th {
    color: var(--muted);
    font-weight: 400;

    &:first-child {
      padding-left: 0;
      text-align: left;
    }
  }

  thead th {
    position: sticky;
    top: 0;
    background: var(--surface);
    font-weight: 500;
  }
</style>
