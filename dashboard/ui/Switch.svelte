<!-- @component A choice among a few views, kept in the address under `name`. The first is the default. -->
<script lang="ts">
  import { here } from "../navigation/links.ts"
  import Icon from "./Icon.svelte"
  import type { IconName } from "./icons.ts"

  interface Props {
    label: string
    name: string
    chosen: string
    choices: ReadonlyArray<{ readonly value: string; readonly label: string; readonly icon?: IconName }>
  }

  const { label, name, chosen, choices }: Props = $props()
</script>

<nav aria-label={label}>
  {#each choices as choice, index (choice.value)}
    <a
      href={here({ [name]: index === 0 ? undefined : choice.value, cursor: undefined })}
      aria-current={choice.value === chosen ? "true" : undefined}
    >
      {#if choice.icon}<Icon name={choice.icon} size={14} />{/if}{choice.label}
    </a>
  {/each}
</nav>

<style>
  nav {
    display: inline-flex;
    padding: 2px;
    border-radius: calc(var(--radius) + 1px);
    background: color-mix(in srgb, var(--text) 6%, transparent);
  }

  a {
    display: flex;
    flex: auto;
    align-items: center;
    justify-content: center;
    gap: 0.375rem;
    height: calc(var(--control) - 4px);
    padding: 0 0.625rem;
    border-radius: calc(var(--radius) - 1px);
    color: var(--muted);
    font-size: var(--small);
    font-weight: 500;
    white-space: nowrap;

    &:hover {
      color: var(--text);
    }

    &[aria-current] {
      background: light-dark(var(--surface), var(--line-strong));
      box-shadow: 0 1px 2px #00000024;
      color: var(--text);
    }
  }
</style>
