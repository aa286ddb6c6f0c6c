<!-- @component A condition, in its colour and in words. -->
<script lang="ts">
  import type { Tone } from "./Tone.ts"

  const { tone, label, title }: { tone: Tone; label: string; title?: string | undefined } = $props()
</script>

<span class="badge" data-tone={tone} {title}><span class="dot"></span>{label}</span>

<style>
  .badge {
    display: inline-flex;
    align-items: center;
    gap: 0.375rem;
    padding: 0.125rem 0.5rem;
    border-radius: 1rem;
    background: var(--tint);
    color: var(--tone);
    font-size: var(--small);
    font-weight: 600;
    white-space: nowrap;
  }
</style>
