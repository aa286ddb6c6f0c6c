<!-- @component How much of its limit one key has used. Without a key, none is in use. -->
<script lang="ts">
  import { limitsRate } from "../../shared/features/throttles/Kinds.ts"
  import type { ThrottleKeyView, ThrottleView } from "../../shared/insight/views/Info.ts"
  import { atThrottle, having, measures } from "../list/figures.ts"
  import { between } from "../list/filters.ts"
  import { toJobs } from "../navigation/links.ts"
  import Gauge from "../ui/Gauge.svelte"
  import { isCircuit, limitOfKey } from "./wording.ts"

  const { throttle, info }: { throttle: ThrottleView; info: ThrottleKeyView | undefined } = $props()

  const limit = $derived(limitOfKey(throttle, info))

  /** A slot is used by the job that holds it, a window by those that started in it, and a circuit by those that failed. */
  const href = $derived.by(() => {
    const { declared, name } = throttle
    if (!limitsRate(declared) && !isCircuit(throttle)) return toJobs(atThrottle("holding", name, info?.key))
    if (!info?.usedSince || info.used === 0) return undefined
    const measure = isCircuit(throttle) ? measures.errors : measures.starts
    return toJobs({ ...atThrottle("subject", name, info.key), ...having(measure, between(info.usedSince)) })
  })
</script>

<!-- A circuit counts failures only while it is closed. -->
{#if limit === undefined || info?.circuit === "open" || info?.circuit === "half_open"}
  <span class="muted">–</span>
{:else}
  <Gauge used={info?.used ?? 0} {limit} tone={isCircuit(throttle) ? "danger" : "accent"} {href} />
{/if}
