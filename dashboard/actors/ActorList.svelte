<!-- @component The actors that have a state or a message, by type and key. -->
<script lang="ts">
  import * as Effect from "effect/Effect"
  import { type ActorView, misfitInWords } from "../../shared/insight/views/Actor.ts"
  import { api } from "../data/api.ts"
  import { Live } from "../data/Live.svelte.ts"
  import JobLink from "../job/JobLink.svelte"
  import Control from "../list/Control.svelte"
  import { here, toActor, toActors } from "../navigation/links.ts"
  import { go, route } from "../navigation/route.svelte.ts"
  import Badge from "../ui/Badge.svelte"
  import Button from "../ui/Button.svelte"
  import Figure from "../ui/Figure.svelte"
  import { number } from "../ui/format.ts"
  import Icon from "../ui/Icon.svelte"
  import Loaded from "../ui/Loaded.svelte"
  import Name from "../ui/Name.svelte"
  import Notice from "../ui/Notice.svelte"
  import PageHeader from "../ui/PageHeader.svelte"
  import Pager from "../ui/Pager.svelte"
  import Switch from "../ui/Switch.svelte"
  import Table from "../ui/Table.svelte"
  import Time from "../ui/Time.svelte"
  import { conditionOf, messageOf } from "./condition.ts"

  const choices = [
    { value: "all", label: "All" },
    { value: "busy", label: "With messages" },
    { value: "stuck", label: "Frozen or stopped" }
  ] as const

  const show = $derived(choices.find(({ value }) => value === route.query("show"))?.value ?? "all")
  const [type, prefix] = $derived([route.query("type"), route.query("prefix")])
  const live = new Live(() => {
    const query = { type, prefix, only: show === "all" ? undefined : show, cursor: route.query("cursor") }
    return () => Effect.map(api.actorViews({ query }), (page) => ({ ...page, query }))
  }, 2000)
  const types = $derived(new Set([...(live.value?.types ?? []), ...(type === undefined ? [] : [type])]))

  const narrow = (name: string) => (event: { currentTarget: { value: string } }) =>
    go(here({ [name]: event.currentTarget.value, cursor: undefined }))
  const pageOf = (actor: ActorView, query?: { show: string }) => toActor({ actor: actor.type, key: actor.key }, query)
</script>

{#snippet name(actor: ActorView)}<Name label={actor.key} href={pageOf(actor)}>{actor.type}</Name>{/snippet}
{#snippet status(actor: ActorView)}<Badge {...conditionOf(actor)} />{/snippet}
{#snippet current({ holder, misfit, missingKey }: ActorView)}
  {#if holder}
    <p class="clip">{messageOf(holder)} <JobLink id={holder.id} /></p>
    {#if misfit !== null}<p class="clip muted small">{misfitInWords(misfit, missingKey).cause}</p>{/if}
  {:else}
    <span class="muted">–</span>
  {/if}
{/snippet}
{#snippet waiting(actor: ActorView)}<Figure of={actor.waiting} tone="pending" href={pageOf(actor)} />{/snippet}
{#snippet timers(actor: ActorView)}<Figure of={actor.timers} href={pageOf(actor, { show: "timers" })} />{/snippet}
{#snippet version(actor: ActorView)}<span class="muted">{actor.hasState ? number(actor.version) : "–"}</span>{/snippet}
{#snippet changed({ changedAt, hasState }: ActorView)}
  <span class="muted">
    {#if hasState && changedAt}<Time at={changedAt} />{:else}No state{/if}
  </span>
{/snippet}

<PageHeader title="Actors">
  {#snippet actions()}<Switch label="Which actors" name="show" chosen={show} {choices} />{/snippet}
</PageHeader>

<div class="filters" role="search">
  <Control label="Type" isSet={type !== undefined}>
    {#snippet children(id)}
      <select {id} value={type ?? ""} onchange={narrow("type")}>
        <option value="">Any</option>
        {#each types as one (one)}<option value={one}>{one}</option>{/each}
      </select>
      <Icon name="down" size={12} />
    {/snippet}
  </Control>
  <Control label="Key" isSet={prefix !== undefined}>
    {#snippet children(id)}
      <input {id} placeholder="Starts with" spellcheck="false" value={prefix ?? ""} onchange={narrow("prefix")} />
    {/snippet}
  </Control>
</div>

<div class="card" aria-busy={live.isOutdated}>
  <Loaded {live} what="The actors" rows={8}>
    {#snippet children({ data, query })}
      {#key query}
        <Table
          label="Actors"
          tall
          items={data}
          key={(actor) => JSON.stringify([actor.type, actor.key])}
          columns={[
            { label: "Actor", cell: name, width: "minmax(7rem, 1.4fr)" },
            { label: "Mailbox", cell: status, width: "7.5rem", kind: "status" },
            { label: "Current message", cell: current, width: "minmax(7rem, 1.2fr)" },
            { label: "Waiting", cell: waiting, width: "4rem", kind: "figure" },
            { label: "Timers", cell: timers, width: "4rem", kind: "figure" },
            { label: "Version", cell: version, width: "4.5rem", kind: "figure", minor: true },
            { label: "Changed", cell: changed, width: "5.5rem", kind: "figure", minor: true }
          ]}
        >
          {#snippet empty()}
            {#if Object.values(query).some(Boolean)}
              <Notice icon="actor" title="No such actors">
                They will appear here as soon as there are any.
                {#snippet action()}<Button href={toActors()}>Show all actors</Button>{/snippet}
              </Notice>
            {:else}
              <Notice icon="actor" title="No actors yet">
                Define a type with <code>Actor.make</code>. Each of its keys will show here from its first message.
              </Notice>
            {/if}
          {/snippet}
        </Table>
      {/key}
    {/snippet}
  </Loaded>
</div>
{#if live.value && !live.blocker}<Pager nextCursor={live.value.nextCursor} words={["Previous", "Next"]} />{/if}

<style>
  .filters {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 18rem));
    gap: 0.5rem;
  }
</style>
