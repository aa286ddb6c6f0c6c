<!-- @component An error and its causes, each with its fields and its stack. -->
<script lang="ts">
  import type { Failure } from "../../shared/engine/jobs/Failure.ts"
  import { plural } from "../../shared/Text.ts"
  import { causesOf, isLibrary, lead } from "./causes.ts"

  const { failure }: { failure: Failure } = $props()

  /** The deepest indent. More would leave no space for the text on a phone. */
  const DEEPEST_INDENT = 4

  const causes = $derived(causesOf(failure))
</script>

{#snippet lines(frames: ReadonlyArray<string>)}
  {#each frames as frame}<pre class:muted={isLibrary(frame)}>{frame}</pre>{/each}
{/snippet}

<div class="stack">
  {#each causes as { depth, fields, frames, message, name }, n}
    <div class="error" class:cause={depth > 0} style:--indent={Math.min(Math.max(depth - 1, 0), DEEPEST_INDENT)}>
      <p><span class="muted">{lead(n, depth)}</span><strong>{name}</strong>{message && `: ${message}`}</p>
      {#if fields.length > 0}
        <dl>
          {#each fields as [field, value]}
            <dt class="muted">{field}</dt>
            <dd>{value}</dd>
          {/each}
        </dl>
      {/if}
      <!-- With causes, the stacks are folded, so that every reason is in sight at once. -->
      {#if causes.length > 1 && frames.length > 0}
        <details>
          <summary class="muted small">{plural(frames.length, "line")} of stack</summary>
          {@render lines(frames)}
        </details>
      {:else if frames.length > 0}
        <div>{@render lines(frames)}</div>
      {/if}
    </div>
  {/each}
</div>

<style>
  .stack {
    --gap: 0.625rem;
  }

  .error {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.25rem;
  }

  .cause {
    margin-left: calc(var(--indent) * 0.875rem);
    padding-left: 0.75rem;
    border-left: 2px solid var(--line-strong);
  }

  p,
  dl {
    overflow-wrap: anywhere;
  }

  p,
  dd {
    white-space: pre-wrap;
  }

  strong {
    color: var(--danger);
    font-weight: 600;
  }

  dl {
    display: grid;
    grid-template-columns: fit-content(40%) minmax(0, 1fr);
    column-gap: 2ch;
    font: 0.71875rem / 1.125rem var(--mono);
  }

  summary {
    width: fit-content;
    cursor: pointer;
  }

  pre {
    padding-left: 2ch;
    font-size: 0.6875rem;
    text-indent: -2ch;
  }
</style>
