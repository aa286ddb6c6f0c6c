<script lang="ts">
  import { isBatch } from "../../shared/flow/Batch.ts"
  import { explain } from "../../shared/job/explain.ts"
  import { now } from "../data/clock.svelte.ts"
  import { getJobTypes, typeNamed } from "../data/jobTypes.ts"
  import { type Filters, toJob, toJobs } from "../navigation/links.ts"
  import Id from "../ui/Id.svelte"
  import Progress from "../ui/Progress.svelte"
  import StateBadge from "../ui/StateBadge.svelte"
  import Tag from "../ui/Tag.svelte"
  import Time from "../ui/Time.svelte"
  import type { Row } from "./rows.ts"

  const { job, leftAt, filters }: Row & { filters: Filters } = $props()

  const types = getJobTypes()
  const name = $derived(isBatch(job) ? "Batch" : (typeNamed(types(), job.type)?.displayName ?? job.type))
  const tag = $derived(job.tags[0])
  const why = $derived(explain(job, leftAt ?? now()))
</script>

<div class="row" class:left={leftAt !== undefined} role="row">
  <div class="job" role="cell">
    <a class="type clip" href={toJob(job.id)} title={job.type}>{name}</a>
    <div class="labels muted">
      <span class="whole"><Id id={job.id} short /></span>
      {#if tag}<Tag name={tag} href={toJobs({ ...filters, tag, cursor: undefined })} />{/if}
      {#if job.tags.length > 1}<span class="whole">+{job.tags.length - 1}</span>{/if}
    </div>
  </div>
  <div class="state" role="cell"><StateBadge state={job.state} /></div>
  <div class="why muted" role="cell">
    <span class="sentence">{why}</span>
    {#if job.state === "processing" && job.progress !== null}
      <div class="bar"><Progress fraction={job.progress} /></div>
    {/if}
  </div>
  <div class="queue clip muted" role="cell">{isBatch(job) ? "" : job.queue}</div>
  <div class="attempt muted" role="cell">{isBatch(job) ? "" : `${job.attempt} / ${job.maxAttempts}`}</div>
  <div class="time muted" role="cell"><Time at={job.enqueuedAt} /></div>
</div>

<style>
  /* The height is fixed, so that a job's changing words move no other row. */
  .row {
    position: relative;
    display: grid;
    grid-template-columns: var(--columns);
    align-items: center;
    column-gap: 1rem;
    height: 3.375rem;
    padding: 0 1rem;

    &:not(:first-child) {
      border-top: 1px solid var(--line);
    }

    &:last-child {
      border-radius: 0 0 var(--radius-large) var(--radius-large);
    }

    &:hover {
      background: color-mix(in srgb, var(--sunken) 60%, transparent);
    }

    &.left {
      opacity: 0.55;
    }
  }

  .job {
    min-width: 0;
  }

  .type {
    display: block;
    font-weight: 600;
    outline: none;

    /* The whole row is the link. */
    &::after {
      content: "";
      position: absolute;
      inset: 0;
      border-radius: var(--radius);
    }

    &:focus-visible::after {
      outline: 2px solid var(--accent);
      outline-offset: -2px;
    }
  }

  .labels {
    display: flex;
    align-items: center;
    gap: 0.25rem;
    font-size: var(--small);
  }

  .whole {
    flex: none;
    margin-right: 0.25rem;
  }

  .why {
    min-width: 0;
  }

  .sentence {
    display: -webkit-box;
    overflow: hidden;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;

    &:not(:last-child) {
      -webkit-line-clamp: 1;
      line-clamp: 1;
    }
  }

  .bar {
    max-width: 16rem;
  }

  .attempt,
  .time {
    text-align: right;
    white-space: nowrap;
  }

  @container page (width < 56rem) {
    .queue,
    .attempt {
      display: none;
    }
  }

  @container page (width < 40rem) {
    .row {
      grid-template: "job state" 1.375rem "job time" 1.375rem "why why" 1fr / minmax(0, 1fr) auto;
      height: 5.25rem;
      padding: 0.5rem 0.75rem;
    }

    .job {
      grid-area: job;
    }

    .state {
      grid-area: state;
      justify-self: end;
    }

    .why {
      display: flex;
      grid-area: why;
      align-items: center;
      gap: 0.5rem;
      font-size: 0.8125rem;
    }

    .sentence {
      display: block;
      flex: 1;
      text-overflow: ellipsis;
      white-space: nowrap;
    }

    .bar {
      flex: 0 0 5.5rem;
    }

    .time {
      grid-area: time;
      font-size: var(--small);
    }
  }
</style>
