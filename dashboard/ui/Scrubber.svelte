<!-- @component A slider over a history. Below it is `then` in the past, and `children` in the present. -->
<script lang="ts">
  import type { Snippet } from "svelte"
  import Button from "./Button.svelte"
  import type { Tone } from "./Tone.ts"

  type Marks = ReadonlyArray<{ readonly at: number; readonly tone: Tone }>

  interface Props {
    label: string
    /** The place of the handle, for a screen reader, while that is in the past. */
    inWords: string
    tone: Tone | undefined
    /** The places at the start and the end of the line. */
    first: number
    present: number
    /** The version being shown, unless the page shows the present. */
    asOf: number | undefined
    /** Each colours the line from its place on. */
    stretches: Marks
    dots: Marks
    onrewind: (version: number) => void
    then: Snippet
    children: Snippet
  }

  const { label, inWords, tone, first, present, asOf, stretches, dots, onrewind, then, children }: Props = $props()

  let handle: HTMLInputElement
  const place = (version: number) => `${(100 * (version - first)) / Math.max(1, present - first)}%`

  const leave = () => {
    onrewind(present)
    handle.focus()
  }
</script>

<div class="scrubber">
  <div class="line" aria-hidden="true">
    {#each stretches as mark (mark.at)}<span class="stretch" data-tone={mark.tone} style:left={place(mark.at)}
      ></span>{/each}
    {#each dots as mark (mark.at)}<span class="dot" data-tone={mark.tone} style:left={place(mark.at)}></span>{/each}
    <span class="ahead" style:left={place(asOf ?? present)}></span>
  </div>
  <input
    bind:this={handle}
    type="range"
    aria-label={label}
    aria-valuetext={asOf === undefined ? "Now" : inWords}
    data-tone={tone}
    min={first}
    max={present}
    value={asOf ?? present}
    oninput={() => onrewind(handle.valueAsNumber)}
    onkeydown={({ key }) => key === "Escape" && leave()}
  />
  <div class="foot cluster small">
    {#if asOf === undefined}
      {@render children()}
      <span class="hint muted">Drag the handle to go back</span>
    {:else}
      <p class="past clip">{@render then()}</p>
      <Button small onclick={leave}>Back to now</Button>
    {/if}
  </div>
</div>

<style>
  .scrubber {
    --handle: 1rem;
    position: relative;
  }

  .line {
    position: absolute;
    inset: calc(0.75rem - 2px) calc(var(--handle) / 2) auto;
    height: 4px;

    > * {
      position: absolute;
    }

    .dot {
      top: -2px;
      width: 8px;
      height: 8px;
      margin-left: -4px;
      box-shadow: 0 0 0 2px var(--surface);
    }
  }

  .stretch {
    inset: 0 0 0 auto;
    border-radius: 2px;
    background: color-mix(in srgb, var(--mark) 55%, var(--surface));
  }

  .ahead {
    inset: -4px -6px -4px auto;
    background: color-mix(in srgb, var(--surface) 70%, transparent);
  }

  input {
    position: relative;
    display: block;
    width: 100%;
    height: 1.5rem;
    appearance: none;
    outline: none;
    cursor: pointer;

    &:focus-visible {
      --ring: 2px solid var(--accent);
    }
  }

  /* Separate rules, since a browser drops a whole rule that names another browser's thumb. */
  input::-webkit-slider-thumb {
    width: var(--handle);
    height: var(--handle);
    border: 4px solid var(--mark);
    border-radius: 50%;
    outline: var(--ring, none);
    outline-offset: 2px;
    background: var(--surface);
    appearance: none;
    cursor: ew-resize;
  }

  input::-moz-range-thumb {
    border: 4px solid var(--mark);
    outline: var(--ring, none);
    background: var(--surface);
  }

  .foot {
    justify-content: space-between;
    min-height: 1.75rem;
  }

  .past {
    flex: 1 1 0;
  }

  @container page (width < 50rem) {
    .hint {
      display: none;
    }

    .past {
      white-space: normal;
    }
  }
</style>
