<script lang="ts">
  import type { ThrottleView } from "../../shared/insight/views/Info.ts"
  import { atThrottle } from "../list/figures.ts"
  import { here, toJobs } from "../navigation/links.ts"
  import Badge from "../ui/Badge.svelte"
  import Figure from "../ui/Figure.svelte"
  import Name from "../ui/Name.svelte"
  import Notice from "../ui/Notice.svelte"
  import Table from "../ui/Table.svelte"
  import Time from "../ui/Time.svelte"
  import ChangeLimit from "./ChangeLimit.svelte"
  import Use from "./Use.svelte"
  import { conditionOf, describe, throttleName } from "./wording.ts"

  const { throttles }: { throttles: ReadonlyArray<ThrottleView> } = $props()
</script>

{#snippet name(throttle: ThrottleView)}
  <Name label={throttleName(throttle.name)} href={here({ name: throttle.name })}>
    <span class="clip">{describe(throttle)}</span>
  </Name>
{/snippet}
{#snippet status(throttle: ThrottleView)}<Badge {...conditionOf(throttle)} />{/snippet}
{#snippet use(throttle: ThrottleView)}<Use {throttle} info={throttle.keys[0]} />{/snippet}
{#snippet busiest({ hasMoreKeys, keys: [first, ...others] }: ThrottleView)}
  <p class="clip">
    {#if first?.key}{first.key}{:else}<span class="muted">–</span>{/if}
    {#if others.length > 0}<span class="muted">+{hasMoreKeys ? "more" : others.length}</span>{/if}
  </p>
{/snippet}
{#snippet waiting(throttle: ThrottleView)}
  <Figure of={throttle.waiting} tone="throttled" href={toJobs(atThrottle("waiting", throttle.name))} />
{/snippet}
{#snippet opening({ keys: [info] }: ThrottleView)}
  {#if info?.opensAt}<Time at={info.opensAt} />{:else}<span class="muted">–</span>{/if}
{/snippet}
{#snippet buttons(throttle: ThrottleView)}<ChangeLimit name={throttle.name} small />{/snippet}

<Table
  label="Throttles"
  tall
  items={throttles}
  key={(throttle) => throttle.name}
  columns={[
    { label: "Throttle", cell: name, width: "minmax(9rem, 3fr)" },
    { label: "Status", cell: status, width: "6.5rem", kind: "status" },
    { label: "Busiest key", cell: busiest, width: "minmax(5rem, 1fr)", minor: true },
    { label: "Use", cell: use, width: "minmax(6rem, 1.2fr)" },
    { label: "Waiting", cell: waiting, width: "3.5rem", kind: "figure", size: (throttle) => throttle.waiting.value },
    { label: "Next opening", cell: opening, width: "5rem", kind: "figure" },
    { label: "Actions", cell: buttons, width: "7.5rem", kind: "buttons" }
  ]}
>
  {#snippet empty()}
    <Notice icon="gauge" title="No throttles">
      Give a job type a rate limit, a mutex or a circuit breaker in its <code>throttle</code> option, and it will appear here.
    </Notice>
  {/snippet}
</Table>
