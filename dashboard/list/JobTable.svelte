<!-- @component Jobs, each with the reason for its state. With `selected`, they can be ticked. -->
<script lang="ts">
  import type { Snippet } from "svelte"
  import type { SvelteMap } from "svelte/reactivity"
  import { isBatch } from "../../shared/engine/jobs/Batch.ts"
  import { explain } from "../../shared/engine/jobs/Explain.ts"
  import type { JobSummary } from "../../shared/engine/jobs/Info.ts"
  import { getJobTypes, typeLabel } from "../data/jobTypes.ts"
  import { type Filters, toJob, toJobs } from "../navigation/links.ts"
  import { shortId } from "../ui/format.ts"
  import Id from "../ui/Id.svelte"
  import Name from "../ui/Name.svelte"
  import Progress from "../ui/Progress.svelte"
  import StateBadge from "../ui/StateBadge.svelte"
  import Table from "../ui/Table.svelte"
  import Tag from "../ui/Tag.svelte"
  import Time from "../ui/Time.svelte"
  import { seenOf, type Sighting } from "./outcome.ts"
  import RowActions from "./RowActions.svelte"

  interface Props {
    jobs: ReadonlyArray<JobSummary>
    filters?: Filters
    /** The ticked jobs by id, each as it was when it was ticked. */
    selected?: SvelteMap<string, Sighting> | undefined
    empty: Snippet
  }

  const { jobs, filters = {}, selected, empty }: Props = $props()

  const types = getJobTypes()
  const shortened = (text: string) => text.replaceAll(/[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/g, shortId)

  const tick = (job: JobSummary, isTicked: boolean) =>
    isTicked ? selected?.set(job.id, seenOf(job)) : selected?.delete(job.id)
  const isAll = $derived(selected !== undefined && selected.size > 0 && selected.size >= jobs.length)
</script>

{#snippet all()}
  <input
    type="checkbox"
    aria-label="Select this page"
    checked={isAll}
    indeterminate={!isAll && Boolean(selected?.size)}
    onchange={() => (selected?.size ? selected.clear() : jobs.forEach((job) => tick(job, true)))}
  />
{/snippet}

{#snippet name(job: JobSummary)}
  {@const [tag] = job.tags}
  <div class="job">
    {#if selected}
      <label>
        <input
          type="checkbox"
          aria-label="Select job {shortId(job.id)}"
          checked={selected.has(job.id)}
          onchange={(event) => tick(job, event.currentTarget.checked)}
        />
      </label>
    {/if}
    <Name label={typeLabel(types(), job.type)} href={toJob(job.id)}>
      <Id id={job.id} short />
      {#if tag}<Tag name={tag} href={toJobs({ ...filters, tag, cursor: undefined })} />{/if}
      {#if job.tags.length > 1}+{job.tags.length - 1}{/if}
    </Name>
  </div>
{/snippet}

{#snippet status(job: JobSummary)}<StateBadge state={job.state} />{/snippet}

{#snippet why(job: JobSummary, at: () => number)}
  {@const progress = job.state === "processing" ? job.progress : null}
  <p class={["muted", progress === null ? "clamp" : "clip"]}>{shortened(explain(job, at()))}</p>
  {#if progress !== null}<div class="bar"><Progress fraction={progress} /></div>{/if}
{/snippet}

{#snippet queue(job: JobSummary)}<p class="clip muted">{isBatch(job) ? "" : job.queue}</p>{/snippet}

{#snippet attempt(job: JobSummary)}
  <span class="muted">{isBatch(job) ? "" : `${job.attempt} / ${job.maxAttempts}`}</span>
{/snippet}

{#snippet time(job: JobSummary)}<span class="muted"><Time at={job.enqueuedAt} /></span>{/snippet}

{#snippet buttons(job: JobSummary)}<RowActions {job} />{/snippet}

<Table
  label="Jobs"
  tall
  items={jobs}
  key={({ id }) => id}
  held={Boolean(selected?.size)}
  corner={selected && all}
  {empty}
  columns={[
    { label: "Job", cell: name, width: "minmax(12rem, 1.2fr)" },
    { label: "State", cell: status, width: "6.25rem", kind: "status" },
    { label: "Why", cell: why, width: "minmax(0, 2fr)", kind: "prose" },
    { label: "Queue", cell: queue, width: "5rem", minor: true },
    { label: "Attempt", cell: attempt, width: "3rem", kind: "figure", minor: true },
    { label: "Enqueued", cell: time, width: "4.75rem", kind: "figure" },
    { label: "Actions", cell: buttons, width: "4rem", kind: "buttons" }
  ]}
/>

<style>
  .job {
    display: flex;
    align-items: center;
    gap: 0.75rem;
  }

  /* A click just beside the box ticks it, instead of opening the job. */
  label {
    position: relative;
    z-index: 1;
    display: flex;
    margin: -1rem -0.625rem -1rem -1rem;
    padding: 1rem 0.625rem 1rem 1rem;
    cursor: pointer;
  }

  .bar {
    max-width: 16rem;
  }
</style>
