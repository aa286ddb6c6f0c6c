<!-- @component A slider over a job's history, with one step for each event. -->
<script lang="ts">
  import Button from "../ui/Button.svelte"
  import { clock, duration, stateName } from "../ui/format.ts"
  import type { Moment } from "./moments.ts"
  import { type Frame, timeInStates } from "./past.ts"

  interface Props {
    frames: ReadonlyArray<Frame>
    moments: ReadonlyArray<Moment>
    /** The version being shown, unless the page shows the present. */
    asOf: number | undefined
    /** The place at the end of the line. */
    present: number
    now: number
    onrewind: (version: number) => void
  }

  const { frames, moments, asOf, present, now, onrewind }: Props = $props()

  const MOST_DOTS = 40
  const MOST_COLOURS = 500

  let handle: HTMLInputElement
  const place = (version: number) => `${(100 * (version - 1)) / Math.max(1, present - 1)}%`
  const turns = $derived(frames.filter(({ job }, index) => job.state !== frames[index - 1]?.job.state))
  const colours = $derived(turns.filter((_, index) => index % Math.ceil(turns.length / MOST_COLOURS) === 0))
  const dots = $derived(
    present <= MOST_DOTS ? moments : moments.filter(({ tone }) => tone === "danger").slice(-MOST_DOTS)
  )
  const shown = $derived(asOf === undefined ? undefined : frames[asOf - 1])
  // Only a `Counted` event that is merged into a later one has no moment of its own.
  const title = $derived(moments.find(({ version }) => version === asOf)?.title ?? "Members were counted")

  const leave = () => {
    onrewind(present)
    handle.focus()
  }
</script>

<div class="scrubber">
  <div class="line" aria-hidden="true">
    {#each colours as { job } (job.version)}
      <span class="stretch" data-tone={job.state} style:left={place(job.version)}></span>
    {/each}
    {#each dots as { state, tone, version } (version)}
      <span class="dot" data-tone={tone === "danger" ? tone : state} style:left={place(version)}></span>
    {/each}
    <span class="ahead" style:left={place(asOf ?? present)}></span>
  </div>
  <input
    bind:this={handle}
    type="range"
    aria-label="Show the job as of an event"
    aria-valuetext={shown ? `Event ${asOf} of ${frames.length}: ${title}` : "Now"}
    data-tone={(shown ?? frames.at(-1))?.job.state}
    min="1"
    max={present}
    value={asOf ?? present}
    oninput={() => onrewind(handle.valueAsNumber)}
    onkeydown={({ key }) => key === "Escape" && leave()}
  />
  <div class="foot cluster small">
    {#if shown}
      <p class="past clip">
        <span class="muted">As of event {asOf} of {frames.length}, at {clock(shown.event.at)}:</span>
        {title}
      </p>
      <Button small onclick={leave}>Back to now</Button>
    {:else}
      <ul class="cluster" aria-label="Time in each state">
        {#each timeInStates(frames, now) as [state, millis] (state)}
          <li data-tone={state}>
            <span class="dot"></span><span class="muted">{stateName(state)}</span>
            {duration(millis)}
          </li>
        {/each}
      </ul>
      <span class="hint muted">Drag the handle to go back</span>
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

  ul {
    gap: 0.125rem 1rem;
  }

  li {
    display: flex;
    align-items: center;
    gap: 0.375rem;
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
