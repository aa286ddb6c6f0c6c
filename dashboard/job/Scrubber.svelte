<!-- @component A slider over a job's history, with one step for each event. -->
<script lang="ts">
  import { clock, duration, stateName } from "../ui/format.ts"
  import Scrubber from "../ui/Scrubber.svelte"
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

  const turns = $derived(frames.filter(({ job }, index) => job.state !== frames[index - 1]?.job.state))
  const colours = $derived(turns.filter((_, index) => index % Math.ceil(turns.length / MOST_COLOURS) === 0))
  const dots = $derived(
    present <= MOST_DOTS ? moments : moments.filter(({ tone }) => tone === "danger").slice(-MOST_DOTS)
  )
  const shown = $derived(asOf === undefined ? undefined : frames[asOf - 1])
  // Only a `Counted` event that is merged into a later one has no moment of its own.
  const title = $derived(moments.find(({ version }) => version === asOf)?.title ?? "Members were counted")
</script>

<Scrubber
  label="Show the job as of an event"
  inWords="Event {asOf} of {frames.length}: {title}"
  tone={(shown ?? frames.at(-1))?.job.state}
  first={1}
  {present}
  {asOf}
  stretches={colours.map(({ job }) => ({ at: job.version, tone: job.state }))}
  dots={dots.map(({ state, tone, version }) => ({ at: version, tone: tone === "danger" ? tone : state }))}
  {onrewind}
>
  {#snippet then()}
    <span class="muted">As of event {asOf} of {frames.length}, at {shown && clock(shown.event.at)}:</span>
    {title}
  {/snippet}
  <ul class="cluster" aria-label="Time in each state">
    {#each timeInStates(frames, now) as [state, millis] (state)}
      <li data-tone={state}>
        <span class="dot"></span><span class="muted">{stateName(state)}</span>
        {duration(millis)}
      </li>
    {/each}
  </ul>
</Scrubber>

<style>
  ul {
    gap: 0.125rem 1rem;
  }

  li {
    display: flex;
    align-items: center;
    gap: 0.375rem;
  }
</style>
