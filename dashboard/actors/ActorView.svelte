<!-- @component An actor's mailbox, and its state as it is or as one of its messages left it. -->
<script lang="ts">
  import { inWords } from "../../shared/features/actors/Message.ts"
  import * as Mailbox from "../../shared/features/throttles/Mailbox.ts"
  import { api } from "../data/api.ts"
  import { Live, pauseWhile } from "../data/Live.svelte.ts"
  import { atThrottle } from "../list/figures.ts"
  import { toActors, toJobs } from "../navigation/links.ts"
  import { Rewind } from "../navigation/Rewind.svelte.ts"
  import { exact, number } from "../ui/format.ts"
  import JsonPanel from "../ui/JsonPanel.svelte"
  import Loaded from "../ui/Loaded.svelte"
  import PageHeader from "../ui/PageHeader.svelte"
  import Panel from "../ui/Panel.svelte"
  import Reveal from "../ui/Reveal.svelte"
  import Scrubber from "../ui/Scrubber.svelte"
  import Skeleton from "../ui/Skeleton.svelte"
  import Time from "../ui/Time.svelte"
  import Actions from "./Actions.svelte"
  import Audit from "./Audit.svelte"
  import Changes from "./Changes.svelte"
  import { endOfWindow, followChanges, type Followed, named } from "./follow.ts"
  import Messages from "./Messages.svelte"
  import Status from "./Status.svelte"

  interface Props {
    address: Mailbox.Address
    view: Followed
    /** Which page of the mailbox was asked for, and whether `view` still has another. */
    only: "timers" | undefined
    cursor: string | undefined
    isOutdated: boolean
  }

  const { address, view, only, cursor, isOutdated }: Props = $props()

  const MOST_DOTS = 40

  const info = $derived(view.info)
  const [oldest, present] = $derived([info.oldestVersion, info.version])
  const rewind = new Rewind("version", () => [oldest, present])
  const asOf = $derived(rewind.asOf)
  pauseWhile(() => asOf !== undefined)

  const end = $derived(endOfWindow(info, asOf))
  const history = new Live(() => followChanges(address, oldest, end), 5000)
  const past = $derived(history.value?.changes.find(({ version }) => version === asOf))
  const shown = $derived(asOf === undefined ? info : past && { ...past, hasState: past.kind === "changed" })
  const dots = $derived(
    Array.from({ length: present - oldest < MOST_DOTS ? present - oldest + 1 : 0 }, (_, n) => ({
      at: oldest + n,
      tone: "accent" as const
    }))
  )

  const { key, name } = $derived(Mailbox.keyOf(address))
  const isFirstPage = $derived(only === undefined && cursor === undefined)
</script>

<PageHeader title={inWords(address)} parent={{ label: "Actors", href: toActors() }}>
  <a class="link" href={toActors(address.actor)}>Show all of this type</a>
  <a class="link" href={toJobs(atThrottle("subject", name, key))}>Show its messages as jobs</a>
  {#snippet actions()}<Actions {address} {view} isPast={asOf !== undefined} />{/snippet}
</PageHeader>

{#snippet scrubber()}
  <Scrubber
    label="Show the state as of a version"
    inWords="Version {asOf} of {present}"
    tone="accent"
    first={oldest}
    {present}
    {asOf}
    stretches={[{ at: oldest, tone: "accent" }]}
    {dots}
    onrewind={rewind.to}
  >
    {#snippet then()}
      <span class="muted">As of version {asOf} of {present}{past ? `, at ${exact(past.at)}:` : ""}</span>
      {past?.message ?? past?.kind}
    {/snippet}
    <p class="muted">
      Version {number(present)}{#if info.changedAt}, from <Time at={info.changedAt} />{/if}
    </p>
  </Scrubber>
{/snippet}

<Status
  {address}
  {view}
  next={isFirstPage ? view.data[0] : undefined}
  children={present > oldest ? scrubber : undefined}
/>

<div class="split">
  <div class="stack state">
    {#if shown?.hasState}
      <JsonPanel title={asOf === undefined ? "State" : `State at version ${asOf}`} value={shown.state}>
        {#snippet actions()}
          <Reveal
            noun="state"
            shown={shown.state}
            record="actor's audit trail"
            read={() => api.revealActor({ payload: { ...named(address), asOf: shown.version } })}
          />
        {/snippet}
      </JsonPanel>
    {:else}
      <Panel title="State">
        {#if shown}
          <p class="blank">No state is stored, so a message gets the initial one.</p>
        {:else}
          <Skeleton rows={4} />
        {/if}
      </Panel>
    {/if}
    <Audit {address} />
  </div>
  <div class="stack">
    <Messages {view} {only} {isFirstPage} {isOutdated} />
    <Panel title="Changes" note={oldest > 1 && present > oldest ? `Kept from version ${number(oldest)}` : undefined}>
      <Loaded live={history} what="The changes">
        {#snippet children(window)}
          <!-- Rows that the pointer holds in place must not outlast a deletion, or a move to other versions. -->
          {#key `${oldest} ${asOf && window.before?.version}`}<Changes
              {window}
              {asOf}
              {present}
              onrewind={rewind.to}
            />{/key}
        {/snippet}
      </Loaded>
    </Panel>
  </div>
</div>

<style>
  @container page (width >= 58rem) {
    .state {
      order: 1;
    }
  }
</style>
