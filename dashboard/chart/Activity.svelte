<!-- @component Throughput, wait and run time over the chosen range: of a project, a job type or a queue. -->
<script lang="ts">
  import * as Effect from "effect/Effect"
  import { api } from "../data/api.ts"
  import { Live } from "../data/Live.svelte.ts"
  import { chosenRange } from "../data/ranges.ts"
  import { between } from "../list/filters.ts"
  import { toJobs } from "../navigation/links.ts"
  import { duration } from "../ui/format.ts"
  import Loaded from "../ui/Loaded.svelte"
  import Chart from "./Chart.svelte"

  const props: { type?: string; queue?: string } = $props()
  // A name may come from a live value. Deriving it keeps each new reading of that from starting these reads over.
  const type = $derived(props.type)
  const queue = $derived(props.queue)

  const asked = $derived(chosenRange())
  const activity = new Live(() => {
    const [range, query] = [asked, { over: asked.millis, type, queue }]
    return () =>
      Effect.all(
        {
          range: Effect.succeed(range),
          steps: api.getThroughput({ query }),
          summary: api.getMetricsSummary({ query })
        },
        { concurrency: 2 }
      )
  }, 3000)

  const outcomes = [
    { field: "succeeded", label: "Succeeded", tone: "succeeded", state: "succeeded" },
    { field: "failed", label: "Failed runs", tone: "failing", state: undefined },
    { field: "deadLettered", label: "Dead letters", tone: "dead_letter", state: "dead_letter" },
    { field: "cancelled", label: "Cancelled", tone: "cancelled", state: "cancelled" }
  ] as const

  const times = [
    { field: "wait", title: "Wait time", note: "From due to started" },
    { field: "run", title: "Run time", note: "Of each attempt" }
  ] as const

  const percentiles = [
    { label: "p50", tone: "faint" },
    { label: "p95", tone: "accent" },
    { label: "p99", tone: "deep" }
  ] as const

  const toStep = (from: Date, to: Date) => toJobs({ type, queue, finished: between(from, to) })
</script>

<div class={["stack", { card: activity.value === undefined || activity.blocker }]} aria-busy={activity.isOutdated}>
  <Loaded live={activity} what="The charts" rows={11}>
    {#snippet children({ range, steps, summary: { total } })}
      {@const finished = range.value}
      {@const lost = (field: string, figures: { lost: number }) => (field === "failed" ? figures.lost : 0)}
      <Chart
        title="Throughput"
        note="Per {duration(steps.step)}"
        unit="count"
        tall
        empty="No job was enqueued or finished in the last {range.words}. Try a longer range, or enqueue one."
        {steps}
        {toStep}
        series={[
          ...outcomes.map(({ field, label, state, tone }) => ({
            label,
            tone,
            shape: "bars" as const,
            values: steps.points.map((point) => point[field] + lost(field, point)),
            overall: total[field] + lost(field, total),
            href: toJobs(state ? { type, queue, state, finished } : { type, queue, failing: "true" })
          })),
          {
            label: "Enqueued",
            tone: "haze",
            shape: "backdrop",
            values: steps.points.map(({ enqueued }) => enqueued),
            overall: total.enqueued,
            href: toJobs({ type, queue, within: range.value })
          }
        ]}
      />
      <div class="tiles" style:--tile="19rem">
        {#each times as { field, note, title } (field)}
          <Chart
            {title}
            note="{note}, log scale"
            unit="duration"
            empty="No run ended in the last {range.words}."
            {steps}
            {toStep}
            series={percentiles.map(({ label, tone }) => ({
              label,
              tone,
              shape: "line",
              values: steps.points.map((point) => point[field]?.[label] ?? null),
              overall: total[field]?.[label],
              href: toJobs({ type, queue, finished })
            }))}
          />
        {/each}
      </div>
    {/snippet}
  </Loaded>
</div>
