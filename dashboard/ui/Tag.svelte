<!-- @component A job's tag, which leads to the jobs that have it. -->
<script lang="ts">
  const { name, href }: { name: string; href: string } = $props()
</script>

<a class="clip" {href} title={name}>{name}</a>

<style>
  a {
    position: relative;
    display: block;
    padding: 0 0.375rem;
    border-radius: 4px;
    background: color-mix(in srgb, var(--text) 6%, transparent);
    color: var(--muted);
    font-size: 0.6875rem;
    line-height: 1rem;

    &:hover {
      color: var(--text);
    }
  }
</style>
