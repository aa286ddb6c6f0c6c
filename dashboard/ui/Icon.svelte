<script lang="ts">
  import { type IconName, paths } from "./icons.ts"

  const { name, size = 16 }: { name: IconName; size?: number } = $props()
</script>

<svg viewBox="0 0 16 16" width={size} height={size} aria-hidden="true"><path d={paths[name]} /></svg>

<style>
  svg {
    flex: none;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.4;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
</style>
