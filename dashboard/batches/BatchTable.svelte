<script lang="ts">
  import type { Snippet } from "svelte"
  import type { BatchView } from "../../shared/view/Info.ts"
  import { api } from "../data/api.ts"
  import { getJobTypes, typeLabel } from "../data/jobTypes.ts"
  import { toJob, toJobs } from "../navigation/links.ts"
  import Action from "../ui/Action.svelte"
  import Figure from "../ui/Figure.svelte"
  import { count, plural, shortId, stateName } from "../ui/format.ts"
  import Id from "../ui/Id.svelte"
  import MembersBar from "../ui/MembersBar.svelte"
  import Name from "../ui/Name.svelte"
  import StateBadge from "../ui/StateBadge.svelte"
  import Table from "../ui/Table.svelte"
  import Tag from "../ui/Tag.svelte"
  import Time from "../ui/Time.svelte"

  const { batches, empty }: { batches: ReadonlyArray<BatchView>; empty: Snippet } = $props()

  const types = getJobTypes()
</script>

{#snippet name({ id, memberType, tags: [tag] }: BatchView)}
  <Name label={memberType === null ? "Batch" : typeLabel(types(), memberType)} href={toJob(id)}>
    <Id {id} short />
    {#if tag}<Tag name={tag} href={toJobs({ tag })} />{/if}
  </Name>
{/snippet}

{#snippet status(batch: BatchView)}<StateBadge state={batch.state} />{/snippet}

{#snippet progress({ id: batch, isCounted, members }: BatchView)}
  {@const cancelled = members.cancelled + members.skipped}
  <MembersBar {members} />
  <p class="outcomes small clip">
    <Figure
      of={members.succeeded}
      format={(jobs) => `${count(jobs)} of ${count(members.total)}${isCounted ? "" : "+"} succeeded`}
      href={toJobs({ batch, state: "succeeded" })}
    />
    {#if members.failed > 0}
      <Figure
        of={members.failed}
        format={(jobs) => `${count(jobs)} failed`}
        tone="dead_letter"
        href={toJobs({ batch, state: "dead_letter" })}
      />
    {/if}
    {#if cancelled > 0}
      <Figure
        of={cancelled}
        format={(jobs) => `${count(jobs)} cancelled`}
        href={toJobs({ batch, state: "cancelled" })}
      />
    {/if}
  </p>
{/snippet}

{#snippet continuations({ continuations: [first, ...others], id }: BatchView)}
  {#if first}
    <a class="link clip next" href={toJob(first.id)}>{typeLabel(types(), first.type)}</a>
    <p class="muted small state" data-tone={first.state}>
      <span class="dot"></span>{stateName(first.state)}
      {#if others.length > 0}<a href={toJob(id)}>· {plural(others.length, "other")}</a>{/if}
    </p>
  {:else}
    <span class="muted">–</span>
  {/if}
{/snippet}

{#snippet time(batch: BatchView)}<span class="muted"><Time at={batch.enqueuedAt} /></span>{/snippet}

{#snippet buttons({ cancelRequested, finishedAt, id, members }: BatchView)}
  {@const which = `batch ${shortId(id)}`}
  {#if members.failed > 0}
    <Action
      label="Retry failed"
      icon="retry"
      small
      ask={{ title: `Retry ${plural(members.failed, "dead letter")} of ${which}?`, verb: "Retry them" }}
      run={() => api.retryJob({ params: { id }, payload: {} })}
      done="The dead letters of {which} will run again"
    >
      What was cancelled because of them is restored too.
    </Action>
  {/if}
  {#if finishedAt === null && !cancelRequested}
    <Action
      label="Cancel"
      icon="cancel"
      small
      ask={{ title: `Cancel ${which}?`, verb: "Cancel the batch", danger: true }}
      run={() => api.cancelJob({ params: { id } })}
      done="Cancelled {which}"
    >
      Members that are waiting will not run, and those that are running are asked to stop.
    </Action>
  {/if}
{/snippet}

<Table
  label="Batches"
  tall
  items={batches}
  key={({ id }) => id}
  {empty}
  columns={[
    { label: "Batch of", cell: name, width: "minmax(7rem, 1.2fr)" },
    { label: "State", cell: status, width: "6.25rem", kind: "status" },
    { label: "Progress", cell: progress, width: "minmax(8rem, 1.5fr)", kind: "prose" },
    { label: "Followed by", cell: continuations, width: "minmax(6rem, 1fr)" },
    { label: "Enqueued", cell: time, width: "4.75rem", kind: "figure", minor: true },
    { label: "Actions", cell: buttons, width: "11.75rem", kind: "buttons" }
  ]}
/>

<style>
  .outcomes {
    display: flex;
    gap: 0.75rem;
    margin-top: 0.3125rem;
  }

  .next {
    display: block;
    width: fit-content;
    max-width: 100%;
  }

  .state {
    display: flex;
    align-items: center;
    gap: 0.375rem;
    white-space: nowrap;
  }
</style>
