<!-- @component The loading state of a view. It appears late, so that a quick answer does not make it flash. -->
<script lang="ts">
  const { rows }: { rows: number } = $props()
</script>

<div class="skeleton" role="status">
  <span class="unseen">Loading</span>
  {#each { length: rows }}<div class="bar"></div>{/each}
</div>

<style>
  .skeleton {
    display: grid;
    gap: 1.75rem;
    padding: 1.5rem 1rem;
    animation: appear 0.3s 0.2s backwards;
  }

  .bar {
    height: 1rem;
    border-radius: 4px;
    background: var(--sunken);

    &:nth-child(3n) {
      width: 70%;
    }

    &:nth-child(3n + 1) {
      width: 85%;
    }
  }

  @keyframes appear {
    from {
      opacity: 0;
    }
  }
</style>
