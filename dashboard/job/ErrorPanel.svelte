<script lang="ts">
  import { type Failure, summary } from "../../shared/job/Failure.ts"
  import Panel from "../ui/Panel.svelte"

  const { failure }: { failure: Failure } = $props()

  const heading = $derived(summary(failure))
  const stack = $derived(failure.stack ?? "")
  // A stack begins by repeating the message.
  const frames = $derived(stack.startsWith(`${heading}\n`) ? stack.slice(heading.length + 1) : stack)
</script>

<Panel title="Latest error" copyable={frames === stack ? `${heading}\n${stack}` : stack}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard has to reach it) -->
  <div class="error" tabindex="0">
    <p><strong>{failure.name}</strong>{heading.slice(failure.name.length)}</p>
    {#if frames && frames !== heading}<pre class="muted">{frames}</pre>{/if}
  </div>
</Panel>

<style>
  .error {
    display: grid;
    gap: 0.375rem;
    max-height: 20rem;
    padding: 0.75rem 1rem;
    overflow: auto;
  }

  p {
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }

  strong {
    color: var(--danger);
    font-weight: 600;
  }
</style>
