<!-- @component Throughput, wait and run time over the chosen range: of a project, a job type or a queue. -->
<script lang="ts">
  import * as Effect from "effect/Effect"
  import { api } from "../data/api.ts"
  import { Live } from "../data/Live.svelte.ts"
  import { chosenRange } from "../data/ranges.ts"
  import { countIn, having, type Measure, measures } from "../list/figures.ts"
  import { duration } from "../ui/format.ts"
  import Loaded from "../ui/Loaded.svelte"
  import Chart from "./Chart.svelte"

  const props: { type?: string; queue?: string } = $props()
  // The name may come from a live value. Deriving it stops each refresh of that value from restarting these reads.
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
    { measure: measures.successes, label: "Succeeded", tone: "succeeded" },
    { measure: measures.failedRuns, label: "Failed runs", tone: "failing" },
    { measure: measures.deadLetters, label: "Dead letters", tone: "dead_letter" },
    { measure: measures.cancellations, label: "Cancelled", tone: "cancelled" }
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

  const jobsOf = (measure: Measure) => (time: string) => ({ type, queue, ...having(measure, time) })
  const enqueuedJobs = (within: string) => ({ type, queue, within })
</script>

<div class={["stack", { card: activity.value === undefined || activity.blocker }]} aria-busy={activity.isOutdated}>
  <Loaded live={activity} what="The charts" rows={11}>
    {#snippet children({ range, steps, summary: { total } })}
      {@const hasBars = steps.points.map((point) => countIn(point, measures.outcomes) > 0)}
      <Chart
        title="Throughput"
        note="Per {duration(steps.step)}"
        unit="count"
        tall
        empty="No job was enqueued or finished in the last {range.words}. Try a longer range, or enqueue one."
        {steps}
        over={range.value}
        ofStep={(time, index) => (hasBars[index] ? jobsOf(measures.outcomes)(time) : enqueuedJobs(time))}
        series={[
          ...outcomes.map(({ label, measure, tone }) => ({
            label,
            tone,
            shape: "bars" as const,
            values: steps.points.map((point) => countIn(point, measure)),
            overall: countIn(total, measure),
            jobs: jobsOf(measure)
          })),
          {
            label: "Enqueued",
            tone: "haze",
            shape: "backdrop",
            values: steps.points.map(({ enqueued }) => enqueued),
            overall: total.enqueued,
            jobs: enqueuedJobs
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
            over={range.value}
            ofStep={jobsOf(measures.runs)}
            series={percentiles.map(({ label, tone }) => ({
              label,
              tone,
              shape: "line",
              values: steps.points.map((point) => point[field]?.[label] ?? null),
              overall: total[field]?.[label],
              jobs: jobsOf(measures.runs)
            }))}
          />
        {/each}
      </div>
    {/snippet}
  </Loaded>
</div>
