<!-- @component The main navigation. On a narrow screen it is a bar at the top, which expands. -->
<script lang="ts">
  import { getConcerns } from "../data/concerns.ts"
  import { freshness } from "../data/freshness.ts"
  import { projectLabel } from "../data/projects.ts"
  import { getSession } from "../data/session.ts"
  import { toOverview } from "../navigation/links.ts"
  import { route } from "../navigation/route.svelte.ts"
  import Button from "../ui/Button.svelte"
  import Icon from "../ui/Icon.svelte"
  import logo from "./logo.svg"
  import ProjectSwitcher from "./ProjectSwitcher.svelte"
  import { sections } from "./sections.ts"
  import Status from "./Status.svelte"

  const { onsearch }: { onsearch: () => void } = $props()

  const shortcut = /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘ K" : "Ctrl K"
  const session = getSession()
  const concerns = getConcerns()
  const concernCount = $derived(concerns.value?.data.length ?? 0)
  const back = $derived(session().backLink)
  const status = $derived(freshness())

  let isOpen = $state(false)
  const fold = () => (isOpen = false)
</script>

<svelte:window onkeydown={({ key }) => key === "Escape" && fold()} />

<header class:open={isOpen}>
  <div class="bar">
    <a class="brand" href={toOverview()} onclick={fold}><img src={logo} alt="" width="22" height="22" />Spoor</a>
    <span class="narrow project muted clip">
      {projectLabel(session().project)}{session().readOnly ? ", read-only" : ""}
    </span>
    {#if status.isNotable}<span class="narrow status small" data-tone={status.tone}>{status.label}</span>{/if}
    <span class="narrow">
      <Button kind="quiet" icon="search" onclick={onsearch}><span class="unseen">Search</span></Button>
    </span>
    <button class="narrow menu" type="button" aria-expanded={isOpen} onclick={() => (isOpen = !isOpen)}>
      <Icon name={isOpen ? "close" : "menu"} />Menu
    </button>
  </div>

  <div class="body">
    <ProjectSwitcher />
    <button class="item search" type="button" onclick={onsearch}>
      <Icon name="search" />Go to…<kbd>{shortcut}</kbd>
    </button>
    <nav aria-label="Pages">
      {#each sections as group}
        <div>
          {#each group as { icon, label, pages, to } (label)}
            {@const isHere = route.page !== undefined && pages.includes(route.page._tag)}
            <a class="item" href={to()} aria-current={isHere ? "page" : undefined} onclick={fold}>
              <Icon name={icon} />{label}
              {#if pages.includes("Overview") && concernCount > 0}
                <span class="concerns small" data-tone="danger" title="Things that need attention">{concernCount}</span>
              {/if}
            </a>
          {/each}
        </div>
      {/each}
    </nav>
    <div class="foot">
      {#if back}
        <!-- With a target, the browser follows it even if it is below the dashboard's own path. -->
        <a class="item" href={back.url} target="_self"><Icon name="back" /><span class="clip">{back.label}</span></a>
      {/if}
      <Status />
    </div>
  </div>
</header>

<style>
  header {
    position: sticky;
    z-index: 3;
    top: 0;
    display: flex;
    flex-direction: column;
    height: 100dvh;
    border-right: 1px solid var(--line);
    background: var(--surface);
  }

  .bar {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    padding: 1.25rem 0.75rem 0.75rem;
  }

  .body {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 0.375rem;
    padding: 0.25rem 0.75rem 0.75rem;
    overflow-y: auto;
  }

  .brand,
  .item,
  .menu {
    display: flex;
    flex: none;
    align-items: center;
    gap: 0.625rem;
    height: var(--control);
    padding: 0 0.5rem;
    border-radius: var(--radius);
  }

  .brand {
    gap: 0.4375rem;
    padding-left: 0.3125rem;
    font-size: var(--large);
    font-weight: 650;
    letter-spacing: -0.01em;
  }

  nav {
    display: grid;
    gap: 0.875rem;
    margin-top: 0.5rem;
  }

  .item {
    color: var(--muted);
    font-weight: 500;
    outline-offset: -2px;

    &:hover {
      background: var(--sunken);
      color: var(--text);
    }

    &[aria-current] {
      background: color-mix(in srgb, var(--accent) 11%, transparent);
      color: var(--accent);
    }
  }

  kbd,
  .concerns {
    margin-left: auto;
  }

  .concerns {
    min-width: 1.25rem;
    padding: 0 0.375rem;
    border-radius: 1rem;
    background: var(--tone);
    color: var(--on-accent);
    font-weight: 600;
    text-align: center;
  }

  .foot {
    margin-top: auto;
    padding-top: 0.5rem;
  }

  .project {
    flex: 1;
  }

  .status {
    color: var(--tone);
    white-space: nowrap;
  }

  @media (width >= 56rem) {
    .narrow {
      display: none;
    }
  }

  @media (width < 56rem) {
    header {
      height: var(--top);
      border-right: 0;
      border-bottom: 1px solid var(--line);
    }

    .bar {
      gap: 0.25rem;
      height: 100%;
      padding: 0 0.5rem 0 0.6875rem;
    }

    .menu {
      gap: 0.375rem;
      font-weight: 500;
    }

    .body {
      --control: 2.5rem;
      position: fixed;
      inset: var(--top) 0 0;
      padding-top: 0.75rem;
      background: var(--surface);
      overscroll-behavior: contain;
    }

    header:not(.open) .body,
    .search {
      display: none;
    }
  }
</style>
