<!-- @component The drawing of a chart, which fills its parent. -->
<script lang="ts">
  import { untrack } from "svelte"
  import { MediaQuery } from "svelte/reactivity"
  import uPlot from "uplot"
  import "uplot/dist/uPlot.min.css"
  import { dataOf, optionsOf } from "./plot.ts"
  import type { Series, Steps, Unit } from "./Series.ts"

  const { steps, series, unit }: { steps: Steps; series: ReadonlyArray<Series>; unit: Unit } = $props()

  const isDark = new MediaQuery("prefers-color-scheme: dark")
  const look = $derived(`${isDark.current} ${series.map(({ label }) => label).join()}`)
  const data = $derived(dataOf(steps, series, unit))

  let width = $state(0)
  let height = $state(0)

  const draw = (box: HTMLElement) =>
    untrack(() => {
      const { borderColor, color, fontFamily } = getComputedStyle(box)
      const paint = {
        text: color,
        grid: borderColor,
        font: `11px ${fontFamily}`,
        series: [...box.children].map((swatch) => getComputedStyle(swatch).color)
      }
      const plot = new uPlot(
        { ...optionsOf(series, unit, paint), width: box.clientWidth, height: box.clientHeight },
        data,
        box
      )
      $effect(() => plot.setData(data))
      $effect(() => plot.setSize({ width: width || plot.width, height: height || plot.height }))
      return () => plot.destroy()
    })
</script>

{#key look}
  <div aria-hidden="true" bind:clientWidth={width} bind:clientHeight={height} {@attach draw}>
    {#each series as { tone }}<span hidden data-tone={tone}></span>{/each}
  </div>
{/key}

<style>
  div {
    position: absolute;
    inset: 0;
    overflow: hidden;
    border: 0 solid var(--line);
    color: var(--muted);
  }

  span {
    color: var(--mark);
  }
</style>
