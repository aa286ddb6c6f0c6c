<!-- @component How much of its limit one key has used. Without a key, none is in use. -->
<script lang="ts">
  import type { GateView, ThrottleView } from "../../shared/view/Info.ts"
  import { toJobs } from "../navigation/links.ts"
  import Gauge from "../ui/Gauge.svelte"
  import { isCircuit, limitOf } from "./wording.ts"

  const { throttle, gate }: { throttle: ThrottleView; gate: GateView | undefined } = $props()

  const limit = $derived(limitOf(throttle))
</script>

<!-- A circuit counts failures only while it is closed. -->
{#if limit === undefined || gate?.circuit === "open" || gate?.circuit === "half_open"}
  <span class="muted">–</span>
{:else}
  {@const href = toJobs({ throttle: throttle.name, key: gate?.key })}
  <Gauge used={gate?.used ?? 0} {limit} tone={isCircuit(throttle) ? "danger" : "accent"} {href} />
{/if}
