<!-- @component A node's row in the waterfall. A click on its bars shows their durations. -->
<script lang="ts">
  import type { TraceNode } from "../../shared/insight/traces/Outline.ts"
  import { duration, stateName } from "../ui/format.ts"
  import MembersBar from "../ui/MembersBar.svelte"
  import type { Axis } from "./axis.ts"
  import { type Bar, isWork, looks, totalsOf } from "./bars.ts"
  import Mark from "./Mark.svelte"
  import Name from "./Name.svelte"
  import Runs from "./Runs.svelte"
  import Toggle from "./Toggle.svelte"

  interface Props {
    node: TraceNode
    /** A few quiet words after its name. */
    hint: string | undefined
    bars: ReadonlyArray<Bar>
    axis: Axis
    now: number
  }

  const { node, hint, bars, axis, now }: Props = $props()

  let isExpanded = $state(false)
  const { ran, waited } = $derived(totalsOf(bars))
  const figure = (millis: number | undefined) => (millis === undefined ? "–" : duration(millis))
</script>

<div class="lane">
  <div class="name" data-tone={node.state}>
    {#if node.fold}<Toggle id={node.id} />{:else}<span class="bullet"><span class="dot"></span></span>{/if}
    <Name {node} />
    {#if hint}<span class="hint small muted clip" title={hint}>{hint}</span>{/if}
    {#if node.fold}<span class="progress"><MembersBar members={node.fold.members} /></span>{/if}
  </div>
  <span class="state small" data-tone={node.state}>{stateName(node.state)}</span>
  <span class="figure small muted">{figure(waited)}</span>
  <span class="figure small">{figure(ran)}</span>
  <button
    type="button"
    aria-label="Waited {figure(waited)}, ran {figure(ran)}"
    aria-expanded={isExpanded}
    onclick={() => (isExpanded = !isExpanded)}
  >
    {#each bars as bar}
      {@const left = axis.x(bar.from)}
      <span
        class="bar"
        class:work={isWork(bar)}
        title="{looks[bar.kind].label}: {duration(bar.to - bar.from)}"
        style:left="{left}px"
        style:width="{axis.x(bar.to) - left}px"
      >
        <Mark kind={bar.kind} tone={bar.kind === "folded" ? node.state : undefined} />
      </span>
    {/each}
  </button>
</div>
{#if isExpanded}<div class="runs"><Runs {node} {now} /></div>{/if}

<style>
  .lane {
    display: grid;
    grid-template-columns: var(--columns);
    align-items: center;
    padding: 0 1rem 0 0.5rem;

    &:hover {
      background: color-mix(in srgb, var(--text) 3.5%, transparent);
    }
  }

  .name {
    display: flex;
    align-items: center;
    gap: 0.125rem;
    padding: 0 1rem 0 var(--indent);
  }

  .bullet {
    display: grid;
    flex: 0 0 1.5rem;
    place-items: center;
  }

  .hint {
    flex: 1 1 0;
    margin-left: 0.5rem;
  }

  .progress {
    flex: 0 0 3.5rem;
    margin-left: auto;
    padding-left: 0.5rem;
  }

  .state {
    color: var(--tone);
    font-weight: 500;
  }

  .figure {
    text-align: right;
  }

  button {
    position: relative;
    height: 2rem;
    margin-left: var(--gutter);
    outline-offset: -2px;
  }

  .bar {
    position: absolute;
    top: calc(50% - 0.4375rem);
  }

  .work {
    z-index: 1;
    min-width: 3px;
  }

  .runs {
    padding: 0.75rem 1rem 0.75rem calc(2rem + var(--indent));
    border-block: 1px solid var(--line);
    margin-bottom: -1px;
    background: var(--page);
  }

  @container page (width < 46rem) {
    /* The scale's lines pass behind the bars, and not the words. */
    .lane {
      padding-top: 0.25rem;
      background: linear-gradient(var(--surface) 0 0) top / 100% calc(100% - 1.5rem) no-repeat;
    }

    .name {
      height: 1.5rem;
      padding-right: 0.5rem;
    }

    .progress {
      flex-basis: 2.25rem;
    }

    .hint,
    .figure.muted {
      display: none;
    }

    button {
      grid-column: 1 / -1;
      height: 1.5rem;
    }

    .runs {
      padding-left: 1rem;
    }
  }
</style>
