<!-- @component Parts of a whole. The figures belong beside it in words, which `label` repeats for a screen reader. -->
<script lang="ts">
  import type { Tone } from "./Tone.ts"

  interface Props {
    label: string
    total: number
    parts: ReadonlyArray<{ readonly tone: Tone; readonly value: number }>
  }

  const { label, total, parts }: Props = $props()
</script>

<span class="bar" role="img" aria-label={label}>
  {#each parts as { tone, value }}
    {#if value > 0}<span data-tone={tone} style:width="{(100 * value) / Math.max(total, value)}%"></span>{/if}
  {/each}
</span>

<style>
  .bar {
    display: flex;
    gap: 1px;
    height: 0.375rem;
    overflow: hidden;
    border-radius: 1rem;
    background: color-mix(in srgb, var(--text) 9%, transparent);

    span {
      /* One failure in ten thousand still shows. */
      min-width: 3px;
      background: var(--mark);
      transition: width 0.4s;
    }
  }
</style>
