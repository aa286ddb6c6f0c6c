<!-- @component A row of the timeline. The rail below its dot has the colour of the state that the job was then in. -->
<script lang="ts">
  import type { Snippet } from "svelte"
  import type { State } from "../../shared/engine/jobs/State.ts"
  import type { Tone } from "../ui/Tone.ts"

  interface Props {
    state: State
    /** Omitted for a row that stands between two events. */
    dot?: { tone: Tone; isSmall: boolean }
    /** The row's position relative to the event that the scrubber is on. */
    tense?: "current" | "later" | undefined
    time?: Snippet
    children: Snippet
  }

  const { state, dot, tense, time, children }: Props = $props()
</script>

<li class={tense} aria-current={tense === "current" ? "time" : undefined}>
  <div class="time small">{@render time?.()}</div>
  <div class="rail" class:between={!dot} data-tone={state}>
    {#if dot}<span class="dot" class:slight={dot.isSmall} data-tone={dot.tone}></span>{/if}
  </div>
  <div class="body" data-tone={dot?.tone}>{@render children()}</div>
</li>

<style>
  li {
    --pad: 0.3125rem;
    display: grid;
    grid-template-columns: 5rem 1.75rem minmax(0, 1fr);
    padding: 0 1rem;
    line-height: 1.25rem;
    overflow-wrap: anywhere;
  }

  .time,
  .body {
    padding: var(--pad) 0;
  }

  .time {
    color: var(--muted);
    white-space: nowrap;
  }

  .current {
    background: color-mix(in srgb, var(--accent) 8%, transparent);
    box-shadow: inset 2px 0 var(--accent);
  }

  /* The text is dimmed only as far as it stays readable. */
  .later {
    color: var(--muted);

    [data-tone] {
      --mark: var(--line-strong);
    }

    :global(h3) {
      font-weight: 400;
    }
  }

  .rail {
    --middle: calc(var(--pad) + 0.625rem);
    position: relative;

    li:not(:last-child) > &::before {
      content: "";
      position: absolute;
      inset: var(--middle) auto calc(-1 * var(--middle)) calc(50% - 1px);
      border-left: 2px solid color-mix(in srgb, var(--mark) 45%, var(--surface));
    }
  }

  li:not(:last-child) > .between::before {
    border-left-style: dotted;
  }

  .dot {
    position: absolute;
    top: var(--middle);
    left: 50%;
    width: 0.625rem;
    height: 0.625rem;
    box-shadow: 0 0 0 2px var(--surface);
    translate: -50% -50%;
  }

  .slight {
    width: 0.375rem;
    height: 0.375rem;
  }

  @container page (width < 36rem) {
    li {
      grid-template-columns: 3.25rem 1.5rem minmax(0, 1fr);
    }
  }
</style>
