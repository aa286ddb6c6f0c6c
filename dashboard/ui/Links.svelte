<!-- @component Names that lead somewhere, with commas between them. -->
<script lang="ts">
  const {
    names,
    to,
    none = "None"
  }: { names: ReadonlyArray<string>; to: (name: string) => string; none?: string } = $props()
</script>

{#each new Set(names) as name, index (name)}{index > 0 ? ", " : ""}
  <a class="link" href={to(name)}>{name}</a>{:else}
  <span class="muted">{none}</span>
{/each}
