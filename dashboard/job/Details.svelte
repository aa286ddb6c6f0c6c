<script lang="ts">
  import { isBatch } from "../../shared/engine/jobs/Batch.ts"
  import type { JobInfo } from "../../shared/engine/jobs/Info.ts"
  import { clip } from "../../shared/Text.ts"
  import { toJobs, toQueues, toSchedules, toTypes, toWorkers } from "../navigation/links.ts"
  import Kept from "../types/Kept.svelte"
  import Facts from "../ui/Facts.svelte"
  import { duration, plural } from "../ui/format.ts"
  import Id from "../ui/Id.svelte"
  import Panel from "../ui/Panel.svelte"
  import Tag from "../ui/Tag.svelte"
  import Time from "../ui/Time.svelte"

  const { job }: { job: JobInfo } = $props()
</script>

{#snippet link(label: string, text: string, href: string)}
  <dt>{label}</dt>
  <dd><a class="link" {href}>{text}</a></dd>
{/snippet}

{#snippet time(label: string, at: Date | null)}
  {#if at}
    <dt>{label}</dt>
    <dd><Time {at} /></dd>
  {/if}
{/snippet}

<Panel title="Details">
  <Facts>
    {#if !isBatch(job)}
      {@render link("Type", job.type, toTypes(job.type))}
      {@render link("Queue", job.queue, toQueues(job.queue))}
    {/if}
    {#if job.schedule}{@render link("Schedule", job.schedule, toSchedules(job.schedule))}{/if}
    {#if job.worker}{@render link("Worker", job.worker.name ?? "Gone silent", toWorkers(job.worker.id))}{/if}
    {#if job.tags.length > 0}
      <dt>Tags</dt>
      <dd class="cluster">
        {#each job.tags as tag (tag)}<Tag name={tag} href={toJobs({ tag })} />{/each}
      </dd>
    {/if}
    {#if job.mailbox.length > 0}
      <dt>Mailbox</dt>
      <dd>{plural(job.mailbox.length, "signal")}: {clip([...new Set(job.mailbox)].join(", "), 200)}</dd>
    {/if}
    {#if !isBatch(job)}
      <dt>Attempts used</dt>
      <dd>{job.attempt} of {job.maxAttempts}</dd>
      <dt>Priority</dt>
      <dd>{job.priority}</dd>
      <dt>Timeout</dt>
      <dd>{duration(job.timeout)}</dd>
    {/if}
    {@render time("Enqueued", job.enqueuedAt)}
    {@render time("Due", job.state === "scheduled" ? job.runAt : null)}
    {@render time(isBatch(job) ? "Opened" : "Last started", job.startedAt)}
    {@render time("Finished", job.finishedAt)}
    {@render time("Deadline", job.deadline)}
    <Kept type={job.type} state={job.state} />
    {#if job.idempotencyKey}
      <dt>Idempotency key</dt>
      <dd><Id id={job.idempotencyKey} what="key" /></dd>
    {/if}
    {#if job.uniqueKey}
      <dt>Unique key</dt>
      <dd><Id id={job.uniqueKey} what="key" /></dd>
    {/if}
  </Facts>
</Panel>

<style>
  .cluster {
    gap: 0.25rem;
    line-height: 1.45;
  }
</style>
