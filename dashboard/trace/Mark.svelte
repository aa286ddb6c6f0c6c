<!-- @component A bar of the waterfall, or its sample in the legend. It fills its parent. -->
<script lang="ts">
  import type { Tone } from "../ui/Tone.ts"
  import { type Bar, looks } from "./bars.ts"

  const { kind, tone }: { kind: Bar["kind"]; tone?: Tone | undefined } = $props()
</script>

<span class={looks[kind].shape} data-tone={tone ?? looks[kind].tone} data-kind={kind}></span>

<style>
  span {
    display: block;
    height: 0.875rem;
    border-radius: 3px;
  }

  .solid {
    background: var(--mark);
  }

  .line {
    background: linear-gradient(var(--mark) 0 0) center / 100% 1px no-repeat;
  }

  .hatched {
    height: 0.5rem;
    margin: 0.1875rem 0;
    border-radius: 2px;
    background: repeating-linear-gradient(120deg, var(--mark) 0 1.5px, transparent 1.5px 4px) var(--tint);
  }

  .hollow {
    border: 1px solid var(--mark);
    background: color-mix(in srgb, var(--mark) 22%, var(--surface));
  }
</style>
