<script lang="ts">
  import { isBatch } from "../../shared/flow/Batch.ts"
  import type { JobInfo } from "../../shared/job/Info.ts"
  import { clip, plural, span } from "../../shared/Text.ts"
  import { toJob, toJobs } from "../navigation/links.ts"
  import Id from "../ui/Id.svelte"
  import Panel from "../ui/Panel.svelte"
  import Tag from "../ui/Tag.svelte"
  import Time from "../ui/Time.svelte"
  import { shortId } from "../ui/words.ts"

  const { job }: { job: JobInfo } = $props()
</script>

{#snippet time(label: string, at: Date | null)}
  {#if at}
    <dt>{label}</dt>
    <dd><Time {at} /></dd>
  {/if}
{/snippet}

<Panel title="Details">
  <dl>
    <dt>Type</dt>
    <dd><a class="link" href={toJobs({ type: job.type })}>{isBatch(job) ? "Batch" : job.type}</a></dd>
    {#if !isBatch(job)}
      <dt>Queue</dt>
      <dd><a class="link" href={toJobs({ queue: job.queue })}>{job.queue}</a></dd>
    {/if}
    {#if job.batch}
      <dt>Member of</dt>
      <dd><a class="link" href={toJob(job.batch)}>Batch <code>{shortId(job.batch)}</code></a></dd>
    {/if}
    {#if job.parents.length > 0}
      <dt>Follows</dt>
      <dd class="parents">
        {#each job.parents as id (id)}<a class="link" href={toJob(id)}><code>{shortId(id)}</code></a>{/each}
      </dd>
    {/if}
    {#if job.spawnedBy}
      <dt>Spawned by</dt>
      <dd><a class="link" href={toJob(job.spawnedBy)}>Job <code>{shortId(job.spawnedBy)}</code></a></dd>
    {/if}
    {#if job.replayOf}
      <dt>Replay of</dt>
      <dd>
        <a class="link" href={toJob(job.replayOf.id)}>Job <code>{shortId(job.replayOf.id)}</code></a>
        {#if job.replayOf.from !== null}from “{job.replayOf.from}”{/if}
      </dd>
    {/if}
    {#if job.waitingOn?._tag === "Children"}
      <dt>Waits for</dt>
      <dd class="parents">
        {#each job.waitingOn.ids as id (id)}<a class="link" href={toJob(id)}><code>{shortId(id)}</code></a>{/each}
      </dd>
    {/if}
    {#if job.mailbox.length > 0}
      <dt>Mailbox</dt>
      <dd>{plural(job.mailbox.length, "signal")}: {clip([...new Set(job.mailbox)].join(", "), 200)}</dd>
    {/if}
    {#if job.schedule}
      <dt>Schedule</dt>
      <dd>{job.schedule}</dd>
    {/if}
    {#if job.tags.length > 0}
      <dt>Tags</dt>
      <dd class="tags">{#each job.tags as tag (tag)}<Tag name={tag} href={toJobs({ tag })} />{/each}</dd>
    {/if}
    {#if !isBatch(job)}
      <dt>Attempts</dt>
      <dd>{job.attempt} of {job.maxAttempts}</dd>
      <dt>Priority</dt>
      <dd>{job.priority}</dd>
      <dt>Timeout</dt>
      <dd>{span(job.timeout)}</dd>
    {/if}
    {#if job.worker}
      <dt>Worker</dt>
      <dd>
        {job.worker.name ?? "Gone silent"}
        <span class="muted"><Id id={job.worker.id} what="worker's id" short /></span>
      </dd>
    {/if}
    {@render time("Enqueued", job.enqueuedAt)}
    {@render time("Due", job.state === "scheduled" ? job.runAt : null)}
    {@render time("Last started", job.startedAt)}
    {@render time("Finished", job.finishedAt)}
    {@render time("Deadline", job.deadline)}
    {#if job.idempotencyKey}
      <dt>Idempotency key</dt>
      <dd><Id id={job.idempotencyKey} what="key" /></dd>
    {/if}
    <dt>Trace</dt>
    <dd><Id id={job.traceId} what="trace's id" short /></dd>
  </dl>
</Panel>

<style>
  dl {
    display: grid;
    grid-template-columns: 7rem minmax(0, 1fr);
    gap: 0.375rem 0.5rem;
    padding: 0.75rem 1rem;
    line-height: 1.375rem;
  }

  dt {
    color: var(--muted);
  }

  dd {
    overflow-wrap: anywhere;
  }

  .parents {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.75rem;
    max-height: 9rem;
    overflow-y: auto;
  }

  .tags {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    line-height: 1.45;
    gap: 0.25rem;
  }
</style>
