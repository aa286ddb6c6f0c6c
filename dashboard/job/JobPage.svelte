<script lang="ts">
  import { explain } from "../../shared/job/explain.ts"
  import { now } from "../data/clock.svelte.ts"
  import { getJobTypes, typeNamed } from "../data/jobTypes.ts"
  import { Live } from "../data/Live.svelte.ts"
  import { getSession } from "../data/session.ts"
  import { toJobs } from "../navigation/links.ts"
  import Button from "../ui/Button.svelte"
  import Id from "../ui/Id.svelte"
  import JsonPanel from "../ui/JsonPanel.svelte"
  import Notice from "../ui/Notice.svelte"
  import ProblemNotice from "../ui/ProblemNotice.svelte"
  import Progress from "../ui/Progress.svelte"
  import Skeleton from "../ui/Skeleton.svelte"
  import StateBadge from "../ui/StateBadge.svelte"
  import { shortId } from "../ui/words.ts"
  import Actions from "./Actions.svelte"
  import Details from "./Details.svelte"
  import ErrorPanel from "./ErrorPanel.svelte"
  import { follow } from "./follow.ts"
  import Members from "./Members.svelte"
  import Timeline from "./Timeline.svelte"

  const { id }: { id: string } = $props()

  const story = new Live(() => follow(id), 1000)
  const job = $derived(story.value?.job)
  const members = $derived(story.value?.members)
  const events = $derived(story.value?.events ?? [])
  const lines = $derived(story.value?.lines ?? [])

  const session = getSession()
  const types = getJobTypes()
  const type = $derived(typeNamed(types(), job?.type))
</script>

<svelte:head><title>{members ? "Batch" : (job?.type ?? "Job")} {shortId(id)} · Spoor</title></svelte:head>

{#if story.obstacle?.code === "job_not_found"}
  <Notice icon="search" title="No job has this id">
    It may have been deleted, or removed some time after it finished.
    {#snippet action()}<Button href={toJobs()}>Show all jobs</Button>{/snippet}
  </Notice>
{:else if story.obstacle}
  <ProblemNotice title="The job could not be loaded" problem={story.obstacle}>
    {#snippet action()}<Button icon="retry" onclick={() => story.refresh()}>Try again</Button>{/snippet}
  </ProblemNotice>
{:else if job === undefined}
  <div class="card"><Skeleton rows={6} /></div>
{:else}
  <header>
    <div class="name">
      <h1>{members ? "Batch" : (type?.displayName ?? job.type)}</h1>
      <p class="muted"><Id id={job.id} />{#if type?.description}<span>{type.description}</span>{/if}</p>
    </div>
    {#if !session().readOnly}<Actions {job} {members} onchange={() => story.refresh()} />{/if}
  </header>

  <section class="why" aria-label="Status" data-tone={job.state}>
    <StateBadge state={job.state} />
    <p>{explain(job, now())}</p>
    {#if job.state === "processing" && job.progress !== null}
      <div class="bar"><Progress fraction={job.progress} /></div>
    {/if}
  </section>

  <div class="columns">
    <div class="column">
      {#if job.failure}<ErrorPanel failure={job.failure} />{/if}
      <Timeline {events} {lines} />
    </div>
    <div class="column">
      {#if members}<Members batch={job.id} {members} />{:else}<JsonPanel title="Payload" value={job.payload} />{/if}
      {#if job.state === "succeeded" && job.result !== null}<JsonPanel title="Result" value={job.result} />{/if}
      <Details {job} />
    </div>
  </div>
{/if}

<style>
  header {
    display: flex;
    align-items: start;
    justify-content: space-between;
    gap: 0.75rem 1.5rem;
  }

  h1 {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }

  .name {
    min-width: 0;
    overflow-wrap: anywhere;

    p {
      display: flex;
      flex-wrap: wrap;
      align-items: baseline;
      gap: 0 1rem;
    }
  }

  .why {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0.375rem 0.75rem;
    margin: 1rem 0;
    padding: 0.75rem 1rem 0.75rem 0.75rem;
    border: 1px solid color-mix(in srgb, var(--tone) 30%, transparent);
    border-radius: var(--radius-large);
    background: color-mix(in srgb, var(--tone) 4%, var(--surface));

    p {
      flex: 1 1 16rem;
      font-size: 0.9375rem;
      overflow-wrap: anywhere;
    }
  }

  .bar {
    flex: 0 1 16rem;
    align-self: center;
  }

  .columns {
    display: grid;
    grid-template-columns: minmax(0, 1fr) max(20rem, 34%);
    align-items: start;
    gap: 1rem;
  }

  .column {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1rem;
  }

  @container page (width < 50rem) {
    .columns {
      grid-template-columns: minmax(0, 1fr);
    }
  }

  @container page (width < 36rem) {
    header {
      flex-direction: column;
      align-items: stretch;
    }

    .bar {
      flex-grow: 1;
    }
  }
</style>
