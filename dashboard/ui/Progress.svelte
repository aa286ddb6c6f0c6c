<script lang="ts">
  const { fraction }: { fraction: number } = $props()
  const percent = $derived(Math.floor(fraction * 100 + 1e-9))
</script>

<span class="progress" data-tone="processing" role="progressbar" aria-label="Progress" aria-valuenow={percent}>
  <span class="track"><span class="fill" style:width="{percent}%"></span></span>
  <span class="figure">{percent}%</span>
</span>

<style>
  .progress {
    display: flex;
    align-items: center;
    gap: 0.375rem;
  }

  .track {
    flex: 1;
    height: 0.3125rem;
    overflow: hidden;
    border-radius: 1rem;
    background: color-mix(in srgb, var(--mark) 18%, transparent);
  }

  .fill {
    display: block;
    height: 100%;
    background: var(--mark);
    transition: width 0.4s;
  }

  .figure {
    min-width: 4ch;
    color: var(--muted);
    font-size: var(--small);
    text-align: right;
  }
</style>
