<!-- @component An error and its causes, each with its stack. -->
<script lang="ts">
  import type { Failure } from "../../shared/job/Failure.ts"
  import { causesOf, isLibrary } from "./causes.ts"

  const { failure }: { failure: Failure } = $props()
</script>

<div class="stack">
  {#each causesOf(failure) as { frames, message, name }, depth}
    <div class:cause={depth > 0}>
      <p>
        {#if depth > 0}<span class="muted">{"Caused by "}</span>{/if}<strong>{name}</strong>{message && `: ${message}`}
      </p>
      {#each frames as frame}<pre class:muted={isLibrary(frame)}>{frame}</pre>{/each}
    </div>
  {/each}
</div>

<style>
  .stack {
    --gap: 0.625rem;
  }

  .cause {
    padding-left: 0.75rem;
    border-left: 2px solid var(--line-strong);
  }

  p {
    white-space: pre-wrap;
    overflow-wrap: anywhere;

    + pre {
      margin-top: 0.25rem;
    }
  }

  strong {
    color: var(--danger);
    font-weight: 600;
  }

  pre {
    padding-left: 2ch;
    font-size: 0.6875rem;
    text-indent: -2ch;
  }
</style>
