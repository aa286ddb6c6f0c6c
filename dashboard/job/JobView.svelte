<!-- @component A job as it is, or as one of its events left it. -->
<script lang="ts">
  import type { RevealRequest } from "../../shared/entries/http/Jobs.ts"
  import { inWords } from "../../shared/features/actors/Message.ts"
  import { MASK } from "../../shared/features/privacy/Sensitivity.ts"
  import { addressOf } from "../../shared/features/throttles/Mailbox.ts"
  import { now } from "../data/clock.svelte.ts"
  import { getJobTypes, typeLabel, typeNamed } from "../data/jobTypes.ts"
  import { Live, pauseWhile } from "../data/Live.svelte.ts"
  import { toActor, toBatches, toJobs, toTrace } from "../navigation/links.ts"
  import { Rewind } from "../navigation/Rewind.svelte.ts"
  import { number, shortId } from "../ui/format.ts"
  import Icon from "../ui/Icon.svelte"
  import Id from "../ui/Id.svelte"
  import JsonPanel from "../ui/JsonPanel.svelte"
  import PageHeader from "../ui/PageHeader.svelte"
  import Actions from "./Actions.svelte"
  import Details from "./Details.svelte"
  import ErrorPanel from "./ErrorPanel.svelte"
  import { followRelated, followWorkers, type JobHistory } from "./follow.ts"
  import { callOf, describeHook } from "./hookCall.ts"
  import Members from "./Members.svelte"
  import { momentsOf } from "./moments.ts"
  import { framesOf, rewind, rewindMembers } from "./past.ts"
  import Related from "./Related.svelte"
  import { MOST_SHOWN, relationsOf } from "./relations.ts"
  import Reveal from "./Reveal.svelte"
  import Scrubber from "./Scrubber.svelte"
  import Status from "./Status.svelte"
  import Timeline from "./Timeline.svelte"

  const { history }: { history: JobHistory } = $props()

  const id = $derived(history.job.id)
  const { events, lines } = $derived(history)
  const frames = $derived(framesOf(id, events))
  const ranOn = $derived([...new Set(frames.flatMap(({ job }) => job.worker ?? []))].join(" "))
  const workers = new Live(() => followWorkers(ranOn), 60_000)
  const names = $derived(workers.value ?? new Map<string, string>())
  const moments = $derived(momentsOf(frames, lines, names))

  // For an unfinished job, "now" is a position of its own, after the last event.
  const present = $derived(frames.length + (frames.at(-1)?.job.finishedAt === null ? 1 : 0))
  const scrubbed = new Rewind("event", () => [1, present])
  const asOf = $derived(scrubbed.asOf)
  const onrewind = scrubbed.to
  const past = $derived(asOf === undefined ? undefined : frames[asOf - 1])
  pauseWhile(() => past !== undefined)
  const job = $derived(past ? rewind(history.job, frames.slice(0, asOf), names) : history.job)
  const members = $derived(history.members && past ? rewindMembers(history.members, past) : history.members)

  const named = $derived(relationsOf(history.job, events))
  // Joined as text, the value stays equal across polls, so nothing that depends on it runs again.
  const wanted = $derived(named.flatMap(({ ids }) => ids.slice(0, MOST_SHOWN)).join(" "))
  const related = new Live(() => followRelated(id, wanted.split(" ").filter(Boolean)), 2000)
  const trace = $derived(toTrace(job.traceId, { job: id }))

  const types = getJobTypes()
  const title = $derived(members ? `Batch of ${number(members.total)}` : typeLabel(types(), job.type))
  const description = $derived(describeHook(job.type) ?? typeNamed(types(), job.type)?.description)
  const address = $derived(events[0]?._tag === "Enqueued" ? addressOf(events[0]) : undefined)
  const call = $derived(callOf(job))
</script>

{#snippet panel(heading: string, what: RevealRequest["what"], value: unknown)}
  <JsonPanel title={heading} {value}>
    {#snippet actions()}<Reveal {id} {what} {...asOf && { event: asOf }} shown={value} />{/snippet}
  </JsonPanel>
{/snippet}

<PageHeader
  {title}
  tab="{members ? 'Batch' : job.type} {shortId(id)}"
  parent={members ? { label: "Batches", href: toBatches() } : { label: "Jobs", href: toJobs() }}
>
  <Id {id} />
  <a class="link" href={trace}><Icon name="waterfall" size={14} />Show the trace</a>
  {#if address}<a class="link" href={toActor(address)}><Icon name="actor" size={14} />{inWords(address)}</a>{/if}
  {#if description}<span class="description">{description}</span>{/if}
  {#snippet actions()}<Actions {history} isPast={past !== undefined} />{/snippet}
</PageHeader>

<Status {job} events={events.slice(0, asOf)} now={past ? +past.event.at : now()} isPast={past !== undefined}>
  <Scrubber {frames} {moments} {asOf} {present} now={now()} {onrewind} />
</Status>

<div class="columns">
  <div class="stack">
    {#if members}<Members batch={id} {members} />{/if}
    {#if job.failure}<ErrorPanel failure={job.failure} />{/if}
    <Timeline {id} {moments} {asOf} {onrewind} />
  </div>
  <div class="stack">
    {#if call !== undefined}
      {@render panel("Called with", "payload", call)}
    {:else if !members && !job.erasedAt}
      {@render panel("Payload", "payload", job.payload)}
    {/if}
    {#if job.state === "succeeded" && job.result !== null}{@render panel("Result", "result", job.result)}{/if}
    {#if job.progressDetail === MASK}{@render panel("Progress detail", "progress", MASK)}{/if}
    <Related {named} related={related.value} {trace} isPast={past !== undefined} />
    <Details {job} />
  </div>
</div>

<style>
  .link :global(svg) {
    margin-right: 0.375rem;
    vertical-align: -0.1875rem;
  }

  .description {
    flex-basis: 100%;
  }

  .columns {
    display: grid;
    grid-template-columns: minmax(0, 1fr) max(20rem, 32%);
    gap: var(--gap);
  }

  @container page (width < 50rem) {
    .columns {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
