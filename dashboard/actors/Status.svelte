<!-- @component How an actor's mailbox stands, and the controls of whatever holds it up. -->
<script lang="ts">
  import type { Snippet } from "svelte"
  import type { JobSummary } from "../../shared/engine/jobs/Info.ts"
  import type { Address } from "../../shared/features/throttles/Mailbox.ts"
  import { misfitInWords } from "../../shared/insight/views/Actor.ts"
  import { now } from "../data/clock.svelte.ts"
  import JobLink from "../job/JobLink.svelte"
  import Remedy from "../job/Remedy.svelte"
  import Why from "../job/Why.svelte"
  import { DELETED_DATA, remove, retry, runNow } from "../list/bulkActions.ts"
  import JobAction from "../list/JobAction.svelte"
  import Badge from "../ui/Badge.svelte"
  import { capital, counted } from "../ui/format.ts"
  import StatusCard from "../ui/StatusCard.svelte"
  import Steady from "../ui/Steady.svelte"
  import { conditionOf, messageOf } from "./condition.ts"
  import type { Followed } from "./follow.ts"
  import Unfreeze from "./Unfreeze.svelte"

  interface Props {
    address: Address
    view: Followed
    /** The first message that has not started, if the page has it. */
    next: JobSummary | undefined
    children: Snippet | undefined
  }

  const { address, view, next, children }: Props = $props()

  const { actor, holder } = $derived(view)
  const { misfit, missingKey, timers, waiting } = $derived(actor)
  const head = $derived(holder ?? (waiting.value > 0 ? next : undefined))
  const others = $derived(`${capital(counted(waiting, "message"))} ${waiting.value === 1 ? "waits" : "wait"}`)
</script>

<StatusCard below={children}>
  {#snippet badge()}<Badge {...conditionOf(actor)} />{/snippet}
  {#if holder && misfit !== null}
    {@const { cause, cure } = misfitInWords(misfit, missingKey)}
    <strong>{messageOf(holder)}</strong>
    <JobLink id={holder.id} /> cannot run, since {cause}. {cure}.
  {:else if head}
    {holder ? "It is at" : "Next is"} <strong>{messageOf(head)}</strong>
    <JobLink id={head.id} />: <Why job={head} now={now()} />
  {:else if waiting.value === 0}
    No message is waiting{timers.value > 0 ? `, apart from ${counted(timers, "timer")}` : ""}.
  {:else}
    {others}.
  {/if}
  {#if holder && waiting.value > 0}{others} behind it.{/if}
  {#snippet controls()}
    <Steady value={head}>
      {#snippet children(job)}
        {#if job?.state === "dead_letter"}
          <JobAction
            {job}
            action={retry}
            label="Retry"
            kind="primary"
            small
            unavailable={job.erasedAt && "Its data has been erased"}
          />
          <Unfreeze {address} jobId={job.id} />
          <JobAction {job} action={remove} label="Delete the dead letter" small asks>
            The messages behind it go ahead. {DELETED_DATA}
          </JobAction>
        {:else if job?.state === "scheduled" && misfit !== null}
          <JobAction {job} action={runNow} label="Look again" small />
        {:else if job}
          <Remedy waitingOn={job.waitingOn} />
        {/if}
      {/snippet}
    </Steady>
  {/snippet}
</StatusCard>
