<script lang="ts">
  import type { State } from "../../shared/job/State.ts"
  import { stateName } from "./words.ts"

  const { state }: { state: State } = $props()
</script>

<span class="badge" data-tone={state}><span class="dot"></span>{stateName(state)}</span>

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
