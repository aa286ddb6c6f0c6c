<!-- @component How much of its limit one key has used. Without a key, none is in use. -->
<script lang="ts">
  import { limitsRate } from "../../shared/features/throttles/Kinds.ts"
  import type { ThrottleKeyView, ThrottleView } from "../../shared/insight/views/Info.ts"
  import { atThrottle, having, measures } from "../list/figures.ts"
  import { between } from "../list/filters.ts"
  import { toJobs } from "../navigation/links.ts"
  import Gauge from "../ui/Gauge.svelte"
  import { isCircuit, limitOfKey } from "./wording.ts"

  const { throttle, gate }: { throttle: ThrottleView; gate: ThrottleKeyView | undefined } = $props()

  const limit = $derived(limitOfKey(throttle, gate))

  /** A slot is used by the job that holds it, a window by those that started in it, and a circuit by those that failed. */
  const href = $derived.by(() => {
    const { declared, name } = throttle
    if (!limitsRate(declared) && !isCircuit(throttle)) return toJobs(atThrottle("holding", name, gate?.key))
    if (!gate?.usedSince || gate.used === 0) return undefined
    const measure = isCircuit(throttle) ? measures.errors : measures.starts
    return toJobs({ ...atThrottle("subject", name, gate.key), ...having(measure, between(gate.usedSince)) })
  })
</script>

<!-- A circuit counts failures only while it is closed. -->
{#if limit === undefined || gate?.circuit === "open" || gate?.circuit === "half_open"}
  <span class="muted">–</span>
{:else}
  <Gauge used={gate?.used ?? 0} {limit} tone={isCircuit(throttle) ? "danger" : "accent"} {href} />
{/if}
