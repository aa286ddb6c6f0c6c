<!-- @component A condition, in its colour and in words. -->
<script lang="ts">
  import type { Condition } from "./Tone.ts"

  const { tone, label, calm, title }: Condition & { title?: string | undefined } = $props()
</script>

<span class="badge" class:calm data-tone={tone} {title}><span class="dot"></span>{label}</span>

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
    font-weight: 550;
    white-space: nowrap;
  }

  .calm {
    background: none;
    color: var(--muted);
    font-weight: 400;
  }
</style>
