<!-- @component The top of a page, which also names its tab. `children` are a line under the title. -->
<script lang="ts">
  import type { Snippet } from "svelte"
  import Icon from "./Icon.svelte"

  interface Props {
    title: string
    /** The tab's name, where the title would not tell it from others. */
    tab?: string | undefined
    /** The page above this one. */
    parent?: { label: string; href: string } | undefined
    /** Stands after the title. */
    badge?: Snippet
    children?: Snippet | undefined
    actions?: Snippet
  }

  const { title, tab, parent, badge, children, actions }: Props = $props()
</script>

<svelte:head><title>{tab ?? title} · Spoor</title></svelte:head>

<header>
  <div class="name">
    <div class="trail">
      {#if parent}<a href={parent.href}>{parent.label}</a><Icon name="right" size={14} />{/if}
      <h1 class="clip" {title}>{title}</h1>
      {@render badge?.()}
    </div>
    {#if children}<div class="about cluster muted">{@render children()}</div>{/if}
  </div>
  {#if actions}<div class="cluster">{@render actions()}</div>{/if}
</header>

<style>
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 0.75rem 1.5rem;
  }

  .name {
    flex: 1 1 auto;
    min-width: 0;
    max-width: 100%;

    &:has(.about) {
      flex-basis: 20rem;
    }
  }

  .trail {
    display: flex;
    align-items: center;
    gap: 0.375rem;
    color: var(--muted);
  }

  h1 {
    margin-right: 0.25rem;
    color: var(--text);
  }

  a {
    flex: none;
    font-size: var(--title);
    font-weight: 500;
    letter-spacing: -0.015em;

    &:hover {
      color: var(--text);
    }
  }

  .about {
    align-items: baseline;
    gap: 0 1rem;
    overflow-wrap: anywhere;
  }

  @container page (width < 36rem) {
    .trail:has(a) {
      display: grid;
      grid-template: "parent parent" "title badge" / minmax(0, max-content) max-content;
      gap: 0 0.375rem;

      > :global(svg) {
        display: none;
      }
    }

    a {
      grid-area: parent;
      font-size: var(--body);
    }

    /* A switch beside buttons gets a line of its own. */
    .cluster:has(:global(nav ~ :is(button, span))) {
      flex-basis: 100%;

      > :global(nav) {
        flex-basis: 100%;
        order: 1;
      }
    }
  }
</style>
