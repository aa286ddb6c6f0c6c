<!-- @component A time relative to now, with the exact one on hover. -->
<script lang="ts">
  import { now } from "../data/clock.svelte.ts"
  import { exact, relative } from "./format.ts"

  const { at }: { at: Date } = $props()
</script>

<time datetime={at.toISOString()} title={exact(at)}>{relative(at, now())}</time>

<style>
  time {
    position: relative;
    white-space: nowrap;
  }
</style>
