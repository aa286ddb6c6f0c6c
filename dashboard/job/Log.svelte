<!-- @component Log lines in a box that follows the newest, unless the reader has scrolled up. -->
<script lang="ts">
  import type { LogLine } from "../../shared/job/Info.ts"
  import { clock, exact } from "../ui/words.ts"

  const { lines }: { lines: ReadonlyArray<LogLine> } = $props()

  const STEP = 200
  const tones: Partial<Record<string, string>> = { Warn: "warning", Error: "danger", Fatal: "danger" }

  // Fixed at first, so that new lines do not push out those that are being read.
  // svelte-ignore state_referenced_locally
  let hidden = $state(Math.max(0, lines.length - STEP))
  let box: HTMLElement
  let isFollowing = true

  $effect(() => {
    if (lines.length > 0 && isFollowing) box.scrollTop = box.scrollHeight
  })
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard has to reach it) -->
<div
  bind:this={box}
  role="log"
  aria-label="Log"
  tabindex="0"
  onscroll={() => (isFollowing = box.scrollHeight - box.scrollTop - box.clientHeight < 8)}
>
  {#if hidden > 0}
    <button class="link" type="button" onclick={() => (hidden = Math.max(0, hidden - STEP))}>Show earlier lines</button>
  {/if}
  {#each lines.slice(hidden) as { at, level, line, message, run } (`${run}-${line}`)}
    <div class="line" data-tone={tones[level] ?? "none"}>
      <time class="muted" datetime={at.toISOString()} title={exact(at)}>{clock(at)}</time>
      <span class="level">{level}</span>
      <pre>{message}</pre>
    </div>
  {/each}
</div>

<style>
  [role="log"] {
    max-height: 22rem;
    margin-top: 0.5rem;
    padding: 0.5rem 0.75rem;
    overflow-y: auto;
    border-radius: var(--radius);
    background: var(--sunken);
    font: var(--small) / 1.6 var(--mono);
  }

  .line {
    display: grid;
    grid-template-columns: auto 5ch minmax(0, 1fr);
    column-gap: 1.5ch;
  }

  .level {
    color: var(--tone);
    text-transform: uppercase;
    white-space: nowrap;
  }

  @container page (width < 36rem) {
    .line {
      grid-template-columns: 5ch minmax(0, 1fr);
      column-gap: 1ch;
    }

    time {
      display: none;
    }
  }
</style>
