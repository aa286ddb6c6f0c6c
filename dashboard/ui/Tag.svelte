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
    border: 1px solid var(--line);
    border-radius: 4px;
    background: var(--surface);
    color: var(--muted);
    font-size: var(--small);

    &:hover {
      border-color: var(--line-strong);
      color: var(--text);
    }
  }
</style>
