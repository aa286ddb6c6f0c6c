<!-- @component A throttle's use over the chosen range, against its limit. -->
<script lang="ts">
  import * as Effect from "effect/Effect"
  import { limitsRate } from "../../shared/features/throttles/Kinds.ts"
  import type { ThrottleUsage } from "../../shared/insight/metrics/Info.ts"
  import type { ThrottleView } from "../../shared/insight/views/Info.ts"
  import Chart from "../chart/Chart.svelte"
  import type { Series } from "../chart/Series.ts"
  import { api } from "../data/api.ts"
  import { Live } from "../data/Live.svelte.ts"
  import { chosenRange } from "../data/ranges.ts"
  import { atThrottle, having, type Measure, measures } from "../list/figures.ts"
  import { duration } from "../ui/format.ts"
  import Loaded from "../ui/Loaded.svelte"
  import { limitOf } from "./wording.ts"

  const { throttle, title, tall = false }: { throttle: ThrottleView; title: string; tall?: boolean } = $props()

  const name = $derived(throttle.name)
  const asked = $derived(chosenRange())
  const usage = new Live(() => {
    const [range, query] = [asked, { name, over: asked.millis }]
    return () => Effect.map(api.throttleUsage({ query }), (steps) => ({ steps, range }))
  }, 5000)

  const rule = $derived(throttle.declared)
  const fullest = $derived(
    "burst" in rule
      ? "Tokens out of its emptiest bucket"
      : `${throttle.hasCosts ? "Units" : "Starts"} in its fullest window`
  )
  const jobsOf = (measure: Measure) => (time: string) => ({ ...atThrottle("subject", name), ...having(measure, time) })

  const ofWindow = ({ points }: ThrottleUsage): Array<Series> => {
    const peaks = points.map(({ peak }) => peak ?? 0)
    // The limit is recorded with each start, and holds until the next. The first also stands for the time before it.
    let limit = points.find((point) => point.limit !== null)?.limit ?? null
    const limits = points.map((point) => (limit = point.limit ?? limit))
    return [
      // The metrics do not keep which key's window was the fullest, so this figure has no list.
      { label: "Most used", tone: "faint", shape: "bars", values: peaks, overall: Math.max(...peaks) },
      { label: "Limit", tone: "throttled", shape: "limit", values: limits, overall: limitOf(throttle) }
    ]
  }

  const ofSlots = ({ points }: ThrottleUsage): Array<Series> => {
    const counted = (measure: Measure, field: "starts" | "waited") => {
      const values = points.map((point) => point[field])
      return { values, overall: values.reduce((sum, n) => sum + n, 0), jobs: jobsOf(measure) }
    }
    return [
      { label: "Started", tone: "haze", shape: "backdrop", ...counted(measures.starts, "starts") },
      { label: "After a wait", tone: "throttled", shape: "bars", ...counted(measures.waits, "waited") },
      { label: "Running, on average", tone: "processing", shape: "line", values: points.map(({ running }) => running) }
    ]
  }
</script>

<div class={{ card: usage.value === undefined || usage.blocker }} aria-busy={usage.isOutdated}>
  <Loaded live={usage} what="The chart">
    {#snippet children({ range, steps })}
      <Chart
        {title}
        note={limitsRate(rule) ? fullest : `Per ${duration(steps.step)}, over all keys`}
        unit="count"
        {tall}
        {steps}
        over={range.value}
        ofStep={limitsRate(rule) ? undefined : jobsOf(measures.starts)}
        series={limitsRate(rule) ? ofWindow(steps) : ofSlots(steps)}
        empty="No job went through it in the last {range.words}."
      />
    {/snippet}
  </Loaded>
</div>
