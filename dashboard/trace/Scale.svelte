<!-- @component The labels of the time axis, and its lines and cuts, which run down behind the rows. -->
<script lang="ts">
  import { clock, duration, exact } from "../ui/format.ts"
  import type { Axis } from "./axis.ts"

  const { axis }: { axis: Axis } = $props()
</script>

{#each axis.pieces.filter(({ isCut }) => isCut) as { from, left, to, width }}
  <div class="cut" style:left="{left}px" style:width="{width - 1}px">
    <span title="Nothing ran for {duration(to - from)}, so this is not to scale">
      {width >= 44 ? duration(to - from) : ""}
    </span>
  </div>
{/each}
{#each axis.ticks as { label, x }}
  <div class="tick" style:left="{x}px">
    {#if typeof label === "string"}
      <span>{label}</span>
    {:else}
      <time datetime={label.toISOString()} title={exact(label)}>{clock(label).slice(0, 8)}</time>
    {/if}
  </div>
{/each}

<style>
  div {
    position: absolute;
    inset-block: 0;
    color: var(--muted);
    font-size: 0.6875rem;
    line-height: 2rem;
    white-space: nowrap;
  }

  .tick {
    padding-left: 0.375rem;
    border-left: 1px solid color-mix(in srgb, var(--line) 70%, transparent);
  }

  time {
    color: var(--text);
  }

  .cut {
    /* Two in a row share a line. */
    box-sizing: content-box;
    border-inline: 1px dashed var(--line-strong);
    background: color-mix(in srgb, var(--text) 3.5%, transparent);
    text-align: center;

    span {
      display: block;
      height: 2rem;
    }
  }
</style>
