<!-- @component Series over time, with a legend, a readout for the pointer or the arrow keys, and a table. -->
<script lang="ts">
  import { type Filters, toJobs } from "../navigation/links.ts"
  import { go } from "../navigation/route.svelte.ts"
  import Button from "../ui/Button.svelte"
  import { duration, number } from "../ui/format.ts"
  import Panel from "../ui/Panel.svelte"
  import Readings from "./Readings.svelte"
  import { SCALE_WIDTH, spanOf } from "./scales.ts"
  import { type Series, type Steps, timeOf, type Unit } from "./Series.ts"

  interface Props {
    title: string
    note: string
    steps: Steps
    series: ReadonlyArray<Series>
    unit: Unit
    tall?: boolean
    /** What to say when the range has nothing. */
    empty: string
    /** The range that it covers, as the address names it. */
    over: string
    /** The jobs that a click on the step with this index opens. */
    ofStep?: ((time: string, index: number) => Filters) | undefined
  }

  const { title, note, steps, series, unit, tall, empty, over, ofStep }: Props = $props()

  const format = (value: number | null | undefined) => {
    if (value === null || value === undefined) return "–"
    return unit === "duration"
      ? duration(value)
      : value > 0 && value < 10
        ? String(Math.round(value * 10) / 10)
        : number(value)
  }

  let isTable = $state(false)
  let chosen: number | undefined = $state()

  const length = $derived(steps.points.length)
  const isEmpty = $derived(
    series.every(
      ({ shape, values }) =>
        shape === "limit" || values.every((value) => value === null || (value === 0 && unit === "count"))
    )
  )
  const point = $derived(chosen === undefined ? undefined : steps.points[chosen])
  const reading = $derived(
    point && chosen !== undefined
      ? {
          span: `${spanOf(point.at, steps.step)}${chosen === length - 1 ? ", so far" : ""}`,
          values: series.map(({ label, tone, values }) => ({ label, tone, text: format(values[chosen ?? 0]) }))
        }
      : undefined
  )

  const choose = (index: number) => (chosen = Math.min(length - 1, Math.max(0, index)))
  const open = () => point && ofStep && go(toJobs(ofStep(timeOf(point.at, steps), chosen ?? 0)))

  const onpointermove = ({ clientX, currentTarget }: PointerEvent & { currentTarget: Element }) => {
    const { left, width } = currentTarget.getBoundingClientRect()
    choose(Math.floor(((clientX - left) / width) * length))
  }

  const onkeydown = (event: KeyboardEvent) => {
    const move = { ArrowLeft: -1, ArrowRight: 1, Home: -length, End: length }[event.key]
    if (move !== undefined) choose((chosen ?? length - 1) + move)
    else if (event.key === "Enter") open()
    else return
    event.preventDefault()
  }
</script>

<Panel {title} {note} padded>
  {#snippet actions()}
    <Button
      kind="quiet"
      small
      icon={isTable ? "pulse" : "list"}
      title={isTable ? "Show as a chart" : "Show as a table"}
      onclick={() => (isTable = !isTable)}
    >
      <span class="unseen">Show as a {isTable ? "chart" : "table"}</span>
    </Button>
  {/snippet}

  <ul class="legend small">
    {#each series as { jobs, label, overall, shape, tone } (label)}
      {@const href = jobs && toJobs(jobs(over))}
      <li>
        <svelte:element this={href ? "a" : "span"} {href} class="entry" data-tone={tone}>
          <span class="swatch {shape}"></span><span class="muted">{label}</span>
          {#if overall !== undefined}<strong>{format(overall)}</strong>{/if}
        </svelte:element>
      </li>
    {/each}
  </ul>

  <div class="plot" class:tall>
    {#if isEmpty}
      <p class="empty muted">{empty}</p>
    {:else if isTable}
      <Readings {title} {steps} {series} {format} />
    {:else}
      {#await import("./Canvas.svelte") then { default: Canvas }}
        <Canvas {steps} {series} {unit} />
      {:catch}
        <p class="empty muted">The chart could not be loaded. Reload the page to try again.</p>
      {/await}
      <div
        class="field"
        class:leads={ofStep}
        role="slider"
        tabindex="0"
        aria-label="{title}, step by step"
        aria-valuemin={0}
        aria-valuemax={length - 1}
        aria-valuenow={chosen ?? length - 1}
        aria-valuetext={reading &&
          `${reading.span}: ${reading.values.map(({ label, text }) => `${label} ${text}`).join(", ")}`}
        style:left="{SCALE_WIDTH}px"
        {onpointermove}
        {onkeydown}
        onpointerleave={({ pointerType }) => pointerType === "touch" || (chosen = undefined)}
        onpointerup={({ button, pointerType }) => pointerType === "touch" || button !== 0 || open()}
        onpointerdown={onpointermove}
        onfocus={() => (chosen ??= length - 1)}
        onblur={() => (chosen = undefined)}
      >
        {#if reading && chosen !== undefined}
          <div class="band" style:left="{(100 * chosen) / length}%" style:width="{100 / length}%">
            <div class="readout card small" class:before={chosen > length / 2}>
              <p class="muted">{reading.span}</p>
              {#each reading.values as { label, text, tone } (label)}
                <p class="entry" data-tone={tone}><span class="dot"></span>{label}<strong>{text}</strong></p>
              {/each}
            </div>
          </div>
        {/if}
      </div>
    {/if}
  </div>
</Panel>

<style>
  .legend {
    display: flex;
    flex-wrap: wrap;
    gap: 0.125rem 1.125rem;
    margin-bottom: 0.5rem;
  }

  .entry {
    display: flex;
    align-items: center;
    gap: 0.375rem;
  }

  a:hover strong {
    text-decoration: underline;
  }

  .swatch {
    width: 0.75rem;
    border-top: 2px solid var(--mark);

    &.limit {
      border-top-style: dotted;
    }

    &.bars,
    &.backdrop {
      width: 0.5rem;
      border-top-width: 0.5rem;
      border-radius: 2px;
    }
  }

  .plot {
    position: relative;
    height: 9rem;
    margin-bottom: -0.25rem;

    &.tall {
      height: 12rem;
    }
  }

  .empty {
    display: grid;
    place-items: center;
    height: 100%;
    text-align: center;
  }

  .field {
    position: absolute;
    inset: 8px 0 24px;
    border-radius: 2px;
    touch-action: pan-y;

    &.leads {
      cursor: pointer;
    }
  }

  .band {
    position: absolute;
    inset-block: 0;
    background: color-mix(in srgb, var(--text) 8%, transparent);
  }

  .readout {
    position: absolute;
    z-index: 2;
    top: 0;
    left: calc(100% + 0.5rem);
    display: grid;
    gap: 0.125rem;
    padding: 0.5rem 0.625rem;
    border-radius: var(--radius);
    box-shadow: var(--shadow);
    white-space: nowrap;
    pointer-events: none;

    &.before {
      right: calc(100% + 0.5rem);
      left: auto;
    }

    strong {
      margin-left: auto;
      padding-left: 0.75rem;
    }
  }
</style>
