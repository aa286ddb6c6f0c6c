<!-- @component An actor's messages in the order that they will run, each with the reason for its wait. -->
<script lang="ts">
  import type { JobSummary } from "../../shared/engine/jobs/Info.ts"
  import { builtIn } from "../../shared/engine/throttles/ThrottleKey.ts"
  import type { MailboxView } from "../../shared/insight/views/Actor.ts"
  import JobLink from "../job/JobLink.svelte"
  import Why from "../job/Why.svelte"
  import RowActions from "../list/RowActions.svelte"
  import { toJob } from "../navigation/links.ts"
  import { counted, tally } from "../ui/format.ts"
  import Id from "../ui/Id.svelte"
  import Name from "../ui/Name.svelte"
  import Pager from "../ui/Pager.svelte"
  import Panel from "../ui/Panel.svelte"
  import StateBadge from "../ui/StateBadge.svelte"
  import Switch from "../ui/Switch.svelte"
  import Table from "../ui/Table.svelte"
  import { messageOf } from "./condition.ts"

  interface Props {
    view: MailboxView
    only: "timers" | undefined
    isFirstPage: boolean
    isOutdated: boolean
  }

  const { view, only, isFirstPage, isOutdated }: Props = $props()

  const { actor, data, holder } = $derived(view)
  const choices = [
    { value: "all", label: "All" },
    { value: "timers", label: "Timers" }
  ]

  /** The message that one waits for. The page has named the mailbox already. */
  const aheadOf = ({ waitingOn: on }: JobSummary) =>
    on?._tag === "Throttle" && on.name === builtIn.mailbox ? (on.holders[0]?.id ?? on.behind) : null
</script>

{#snippet name(job: JobSummary)}<Name label={messageOf(job)} href={toJob(job.id)}>
    <Id id={job.id} short />
  </Name>{/snippet}
{#snippet status(job: JobSummary)}<StateBadge state={job.state} />{/snippet}
{#snippet why(job: JobSummary, now: () => number)}
  {@const ahead = aheadOf(job)}
  <p class="clamp">
    {#if ahead === null}<Why {job} now={now()} />{:else}Waiting behind message <JobLink id={ahead} />.{/if}
  </p>
{/snippet}
{#snippet buttons(job: JobSummary)}<RowActions {job} />{/snippet}

<Panel title="Mailbox" note="{tally(actor.waiting)} waiting, {counted(actor.timers, 'timer')}">
  {#snippet actions()}
    <div style:--control="1.625rem"><Switch label="Which messages" name="show" chosen={only ?? "all"} {choices} /></div>
  {/snippet}
  <div aria-busy={isOutdated}>
    {#key isOutdated}
      <Table
        label="Messages"
        tall
        items={holder && isFirstPage ? [holder, ...data] : data}
        key={({ id }) => id}
        columns={[
          { label: "Message", cell: name, width: "minmax(5rem, 1fr)" },
          { label: "State", cell: status, width: "6.25rem", kind: "status" },
          { label: "Why", cell: why, width: "minmax(8rem, 3fr)", kind: "prose" },
          { label: "Actions", cell: buttons, width: "3.75rem", kind: "buttons" }
        ]}
      >
        {#snippet empty()}<p class="blank">{only ? "It has no timers." : "No message is waiting."}</p>{/snippet}
      </Table>
    {/key}
  </div>
</Panel>
<Pager nextCursor={view.nextCursor} words={["Sooner", "Later"]} />
