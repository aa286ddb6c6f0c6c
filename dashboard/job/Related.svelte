<!-- @component The jobs that led to this one and from it, each with its state. -->
<script lang="ts">
  import { getJobTypes, typeLabel } from "../data/jobTypes.ts"
  import { toJob } from "../navigation/links.ts"
  import { number, shortId, stateName } from "../ui/format.ts"
  import Panel from "../ui/Panel.svelte"
  import type { RelatedJobs } from "./follow.ts"
  import { MOST_SHOWN, type Relation } from "./relations.ts"

  interface Props {
    named: ReadonlyArray<Relation>
    related: RelatedJobs | undefined
    /** The address at which the rest of a long list is. */
    trace: string
    /** Whether the rest of the page shows the job as it once was. */
    isPast: boolean
  }

  const { named, related, trace, isPast }: Props = $props()

  const relations = $derived(
    [
      ...named,
      { heading: "Spawned", ids: related?.children.map(({ id }) => id) ?? [], isCut: related?.isCut },
      { heading: "Followed by", ids: related?.continuations.map(({ id }) => id) ?? [], isCut: related?.isCut }
    ].filter(({ ids }) => ids.length > 0)
  )
  const types = getJobTypes()
</script>

{#if relations.length > 0}
  <Panel title="Related" note={isPast ? "As they are now" : undefined}>
    <div class="groups">
      {#each relations as { heading, ids, isCut } (heading)}
        <h3 class="small muted">{heading}</h3>
        {#each ids.slice(0, MOST_SHOWN) as id}
          {@const other = related?.known.find((one) => one.id === id)}
          {@const label = typeLabel(types(), other?.type ?? "Job")}
          <a class="job" href={toJob(id)} title={label} data-tone={other?.state ?? "neutral"}>
            <span class="name clip">{label}</span>
            <code class="muted">{shortId(id)}</code>
            {#if other}<span class="state small"><span class="dot"></span>{stateName(other.state)}</span>{/if}
          </a>
        {/each}
        {#if ids.length > MOST_SHOWN}
          <a class="link small" href={trace}>
            {isCut ? "More" : `${number(ids.length - MOST_SHOWN)} more`} in the trace
          </a>
        {/if}
      {/each}
    </div>
  </Panel>
{/if}

<style>
  .groups {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    padding: 0.375rem 0 0.5rem;

    > * {
      padding: 0.25rem 1rem;
    }
  }

  h3 {
    margin-bottom: -0.125rem;
    font-weight: 400;
    overflow-wrap: anywhere;

    &:not(:first-child) {
      margin-top: 0.25rem;
    }
  }

  .job {
    display: flex;
    align-items: baseline;
    gap: 0.5rem;
    outline-offset: -2px;

    &:hover {
      background: var(--sunken);
    }
  }

  .name {
    font-weight: 500;
  }

  .state {
    display: flex;
    flex: none;
    align-items: center;
    align-self: center;
    gap: 0.375rem;
    margin-left: auto;
    color: var(--tone);
    font-weight: 500;
  }
</style>
