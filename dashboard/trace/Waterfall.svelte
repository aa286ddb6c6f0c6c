<script lang="ts">
  import { isBatch } from "../../shared/engine/jobs/Batch.ts"
  import { MEMBERS_PER_OPENING } from "../../shared/insight/traces/Fold.ts"
  import type { TraceNode } from "../../shared/insight/traces/Outline.ts"
  import { getJobTypes, typeLabel } from "../data/jobTypes.ts"
  import { route } from "../navigation/route.svelte.ts"
  import { number, shortId } from "../ui/format.ts"
  import { axisOf } from "./axis.ts"
  import { type Bar, barsOf, isWork, looks } from "./bars.ts"
  import Lane from "./Lane.svelte"
  import Mark from "./Mark.svelte"
  import { rowsOf } from "./rows.ts"
  import Scale from "./Scale.svelte"
  import { opened, showMore } from "./view.svelte.ts"

  /** `open` is what `nodes` were read with, and lags behind the address. */
  const { nodes, open, now }: { nodes: ReadonlyArray<TraceNode>; open: ReadonlyArray<string>; now: number } = $props()

  const DEEPEST_INDENT = 6

  let width = $state(0)
  const rows = $derived(rowsOf(nodes, opened()))
  const bars = $derived(new Map(nodes.map((node) => [node, barsOf(node, now)])))
  const all = $derived([...bars.values()].flat())
  // Once each of its members has a row, a batch's own bar need not keep the waits between them to scale.
  const work = $derived(
    nodes.flatMap((node) => (node.fold?.hidden === 0 ? [] : (bars.get(node)?.filter(isWork) ?? [])))
  )
  const axis = $derived(axisOf(all, work, width))
  const kinds = $derived(
    (Object.keys(looks) as Array<Bar["kind"]>).filter((one) => all.some(({ kind }) => kind === one))
  )

  const chosen = $derived(route.query("job"))
  const reveal = (row: HTMLElement) => {
    if (row.matches(".chosen")) row.scrollIntoView({ block: "nearest" })
  }

  const types = getJobTypes()
  /** What a node follows, or else the id that tells one member from the next. */
  const hint = ({ edges, id: own }: TraceNode) => {
    const [first, ...others] = edges.filter((edge) => edge._tag === "Continuation")
    const parent = nodes.find(({ id }) => id === first?.from)
    if (parent === undefined) return edges[0]?._tag === "Member" ? shortId(own) : undefined
    if (others.length > 0) return `after ${others.length + 1} others`
    const name = isBatch(parent) ? "the batch" : typeLabel(types(), parent.type)
    return first?.on === "failure" ? `if ${name} fails` : `after ${name}`
  }
</script>

<div class="chart">
  <div class="head small muted" aria-hidden="true">
    <span>Job</span><span>State</span><span>Waited</span><span>Ran</span>
    <div class="scale" bind:clientWidth={width}><Scale {axis} /></div>
  </div>
  <ol>
    {#each rows as { depth, isRest, key, node } (key)}
      <li style:--indent="{Math.min(depth, DEEPEST_INDENT)}rem" class:chosen={key === chosen} {@attach reveal}>
        {#if isRest}
          {@const hidden = node.fold?.hidden ?? 0}
          <button class="more link small" type="button" onclick={() => showMore(node.id)}>
            {#if open.length < opened().length}
              Loading…
            {:else}
              Show {hidden > MEMBERS_PER_OPENING ? `${MEMBERS_PER_OPENING} of ${number(hidden)}` : hidden} more
            {/if}
          </button>
        {:else}
          <Lane {node} hint={hint(node)} bars={bars.get(node) ?? []} {axis} {now} />
        {/if}
      </li>
    {/each}
  </ol>
</div>
<ul class="legend cluster small muted" aria-label="Legend">
  {#each kinds as kind (kind)}<li><span class="sample"><Mark {kind} /></span>{looks[kind].label}</li>{/each}
  {#if axis.pieces.some(({ isCut }) => isCut)}<li><span class="sample cut"></span>Nothing ran; not to scale</li>{/if}
</ul>

<style>
  .chart {
    --columns: clamp(13rem, 29%, 24rem) 4.75rem 3.5rem 3.75rem minmax(0, 1fr);
    --gutter: 1.25rem;
    position: relative;
    isolation: isolate;
  }

  /* It is as tall as the chart, so that the scale's lines run behind every row. */
  .head {
    position: absolute;
    inset: 0;
    display: grid;
    grid-template-columns: var(--columns);
    padding: 0 1rem 0 0.5rem;
    background: linear-gradient(var(--line) 0 0) 0 2rem / 100% 1px no-repeat;
    line-height: 2rem;

    > :first-child {
      padding-left: 0.5rem;
    }

    > span:nth-child(n + 3) {
      text-align: right;
    }
  }

  .scale {
    position: relative;
    margin-left: var(--gutter);
  }

  ol {
    padding-top: 2.0625rem;

    li {
      position: relative;
      /* A guide down from each row that this one is under. */
      background: repeating-linear-gradient(90deg, var(--line-strong) 0 1px, transparent 1px 1rem) 1.21875rem 0 /
        var(--indent) 100% no-repeat;
    }
  }

  ol .chosen {
    background-color: color-mix(in srgb, var(--accent) 7%, transparent);
    box-shadow: inset 2px 0 var(--accent);
  }

  .more {
    height: 2rem;
    margin-left: calc(2.125rem + var(--indent));
  }

  .legend {
    gap: 0.375rem 1.25rem;
    padding: 0.625rem 1rem;
    border-top: 1px solid var(--line);

    li {
      display: flex;
      align-items: center;
      gap: 0.375rem;
    }
  }

  .sample {
    display: flow-root;
    width: 1rem;
  }

  .cut {
    height: 0.875rem;
    border-inline: 1px dashed var(--muted);
    background: var(--sunken);
  }

  @container page (width < 46rem) {
    .chart {
      --columns: minmax(0, 1fr) auto 3.5rem;
      --gutter: 0.5rem;
    }

    ol li {
      background-image: none;

      &:not(:first-child) {
        border-top: 1px solid var(--line);
      }
    }

    .head {
      grid-template-columns: 1fr;

      > span {
        display: none;
      }
    }
  }
</style>
