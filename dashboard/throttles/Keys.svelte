<!-- @component The keys of a throttle that are in use: who holds each, and how many wait. -->
<script lang="ts">
  import { limitsRate } from "../../shared/features/throttles/Kinds.ts"
  import type { ThrottleKeyView, ThrottleView } from "../../shared/insight/views/Info.ts"
  import Control from "../list/Control.svelte"
  import { atThrottle } from "../list/figures.ts"
  import { here, toJob, toJobs } from "../navigation/links.ts"
  import { go, route } from "../navigation/route.svelte.ts"
  import Badge from "../ui/Badge.svelte"
  import Figure from "../ui/Figure.svelte"
  import { duration, shortId, stateName } from "../ui/format.ts"
  import Name from "../ui/Name.svelte"
  import Panel from "../ui/Panel.svelte"
  import Table from "../ui/Table.svelte"
  import Time from "../ui/Time.svelte"
  import { keyCondition, waitQueueLength } from "./keys.ts"
  import Release from "./Release.svelte"
  import Use from "./Use.svelte"
  import { isCircuit } from "./wording.ts"

  const { throttle }: { throttle: ThrottleView } = $props()

  const SHOWN = 3

  const sought = $derived(route.query("key"))
  const at = ({ key, name }: ThrottleKeyView) => ({ throttle: name, key })
</script>

{#snippet name(info: ThrottleKeyView)}<Name label={info.key || "All jobs"} href={toJobs(at(info))} />{/snippet}
{#snippet status(info: ThrottleKeyView)}<Badge {...keyCondition(info, isCircuit(throttle))} />{/snippet}
{#snippet use(info: ThrottleKeyView)}<Use {throttle} {info} />{/snippet}
{#snippet holders(info: ThrottleKeyView, now: () => number)}
  <p class="clip">
    {#each info.holders.slice(0, SHOWN) as { id, since, state } (id)}
      <a class="link" href={toJob(id)} title={stateName(state)}><code>{shortId(id)}</code></a>
      <span class="muted age">for {duration(Math.max(0, now() - +since))}</span>
    {:else}
      {#if info.keptFor === undefined && info.hold === undefined}<span class="muted">No job holds it</span>{/if}
    {/each}
    {#if info.holders.length > SHOWN}<a class="link" href={toJobs(atThrottle("holding", info.name, info.key))}>
        and others
      </a>{/if}
    {#if info.hold}
      <span class="muted">Put on hold by</span>
      <a class="link" href={toJob(info.hold.jobId)}><code>{shortId(info.hold.jobId)}</code></a>
    {/if}
    {#if info.keptFor !== undefined}
      <span class="muted">A turn is kept for</span>
      <a class="link" href={toJob(info.keptFor)}><code>{shortId(info.keptFor)}</code></a>
    {/if}
  </p>
{/snippet}
{#snippet waiting(info: ThrottleKeyView)}
  <Figure
    of={info.waiting}
    format={waitQueueLength}
    tone="throttled"
    href={toJobs(atThrottle("waiting", info.name, info.key))}
  />
{/snippet}
{#snippet opening({ hold, opensAt }: ThrottleKeyView)}
  {#if hold}
    <a class="link" href={toJob(hold.jobId)} title="The job that put it on hold"><Time at={hold.until} /></a>
  {:else if opensAt}<Time at={opensAt} />{:else}<span class="muted"> – </span>{/if}
{/snippet}
{#snippet buttons({ circuit, frozenBy, hold, key }: ThrottleKeyView)}
  {#if hold && frozenBy === null}
    <Release of="hold" name={throttle.name} {key} />
  {:else if frozenBy !== null || circuit === "open" || circuit === "half_open"}
    <Release of={frozenBy === null ? "circuit" : "group"} name={throttle.name} {key} jobId={frozenBy ?? undefined} />
  {/if}
{/snippet}

<Panel title="Keys" note={throttle.hasMoreKeys ? "Only the busiest are shown" : undefined}>
  {#snippet actions()}
    {#if throttle.hasMoreKeys || sought}
      <div class="find">
        <Control label="Key" isSet={sought !== undefined}>
          {#snippet children(id)}
            <input
              {id}
              placeholder="Any"
              value={sought ?? ""}
              onchange={(event) => go(here({ key: event.currentTarget.value }))}
            />
          {/snippet}
        </Control>
      </div>
    {/if}
  {/snippet}
  <Table
    label="Keys"
    items={throttle.keys}
    key={({ key }) => key}
    columns={[
      { label: "Key", cell: name, width: "minmax(6rem, 1fr)" },
      { label: "Status", cell: status, width: "6.5rem", kind: "status" },
      { label: isCircuit(throttle) ? "Failures" : "Use", cell: use, width: "minmax(6rem, 0.8fr)" },
      // A window counts starts, and nothing holds it.
      ...(limitsRate(throttle.declared)
        ? []
        : [{ label: "Holders", cell: holders, width: "minmax(0, 2fr)", kind: "prose" } as const]),
      { label: "Waiting", cell: waiting, width: "3.5rem", kind: "figure" },
      { label: "Next opening", cell: opening, width: "5rem", kind: "figure" },
      { label: "Actions", cell: buttons, width: "6rem", kind: "buttons" }
    ]}
  >
    {#snippet empty()}<p class="blank">No job holds this throttle, or waits at it.</p>{/snippet}
  </Table>
</Panel>

<style>
  .find {
    --control: 1.75rem;
    width: 14rem;
  }

  .age {
    margin-right: 0.625rem;
  }
</style>
