<script lang="ts">
  import { tick, untrack } from "svelte"
  import type { TraceNode } from "../../shared/insight/traces/Outline.ts"
  import { route } from "../navigation/route.svelte.ts"
  import Canvas from "./Canvas.svelte"
  import Card from "./Card.svelte"
  import { arrange, type Line, type Shape } from "./layout.ts"

  /** `open` is what `nodes` were read with. */
  const { nodes, open, now }: { nodes: ReadonlyArray<TraceNode>; open: ReadonlyArray<string>; now: number } = $props()

  const meanings: Record<Line["kind"], string> = {
    Continuation: "Continues with",
    Spawned: "Spawned",
    Message: "Published a message to",
    Member: "Contains"
  }

  // As text, the shape stays equal across polls, so a change of state causes no new layout.
  const shape = $derived(JSON.stringify(nodes.map(({ edges, fold, id }) => ({ id, edges, isFold: fold !== null }))))
  const { boxes, height, lines, width } = $derived(arrange(JSON.parse(shape) as Shape))
  const kinds = $derived(
    Object.entries(meanings).filter(
      ([one]) => one === "Continuation" || one === "Spawned" || lines.some(({ kind }) => kind === one)
    )
  )

  // Opening a node lays everything out anew, so the view follows that node. At first it is on the job that led here.
  let canvas: Canvas | undefined = $state()
  let before: ReadonlyArray<string> = []
  $effect(() => {
    const id =
      before.find((one) => !open.includes(one)) ?? open.at(-1) ?? untrack(() => route.query("job") ?? nodes[0]?.id)
    before = open
    void tick().then(() => {
      const box = boxes.get(id ?? "")
      if (box !== undefined) canvas?.centre(box.left + box.width / 2, box.top + box.height / 2)
    })
  })
</script>

<Canvas bind:this={canvas} {width} {height}>
  <svg {width} {height} aria-hidden="true">
    <marker id="arrow" viewBox="0 0 7 8" refY="4" markerWidth="7" markerHeight="8" markerUnits="userSpaceOnUse">
      <polygon points="0,0.5 6.5,4 0,7.5" />
    </marker>
    {#each lines as { kind, path }}<path class={kind} d={path} marker-end="url(#arrow)" />{/each}
    {#each lines as { label }}{#if label}<text x={label.x} y={label.y}>{label.text}</text>{/if}{/each}
  </svg>
  <ul>
    {#each nodes as node (node.id)}
      {@const box = boxes.get(node.id)}
      <li
        style:left="{box?.left}px"
        style:top="{box?.top}px"
        style:width="{box?.width}px"
        style:height="{box?.height}px"
      >
        <Card {node} {now} />
      </li>
    {/each}
  </ul>
  {#snippet legend()}
    <div class="legend cluster small muted" role="group" aria-label="Legend">
      {#each kinds as [kind, meaning] (kind)}
        <span class="cluster">
          <svg width="26" height="8" aria-hidden="true"><path class={kind} d="M0,4H19" marker-end="url(#arrow)" /></svg>
          {meaning}
        </span>
      {/each}
    </div>
  {/snippet}
</Canvas>

<style>
  li {
    position: absolute;
  }

  path {
    fill: none;
    stroke: var(--muted);
    stroke-width: 1.25;
  }

  .Continuation {
    stroke-width: 1.5;
  }

  .Spawned {
    stroke: color-mix(in srgb, var(--muted) 70%, var(--page));
    stroke-dasharray: 5 4;
  }

  .Message {
    stroke: var(--accent);
    stroke-dasharray: 5 4;
  }

  .Member {
    stroke-dasharray: 0 4;
    stroke-linecap: round;
    stroke-width: 1.5;
  }

  polygon {
    fill: var(--muted);
  }

  text {
    fill: var(--muted);
    stroke: var(--page);
    stroke-width: 8;
    stroke-linejoin: round;
    paint-order: stroke;
    font-size: 0.6875rem;
    text-anchor: middle;
    dominant-baseline: central;
  }

  .legend {
    gap: 0.375rem 1.25rem;
    flex: 1 1 14rem;
  }
</style>
