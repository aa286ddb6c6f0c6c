<script lang="ts">
  import * as Effect from "effect/Effect"
  import { door, request } from "../data/api.ts"
  import { getJobTypes } from "../data/jobTypes.ts"
  import { outage } from "../data/Live.svelte.ts"
  import { getSession } from "../data/session.ts"
  import { toJobs } from "../navigation/links.ts"
  import { route } from "../navigation/route.svelte.ts"
  import Icon from "../ui/Icon.svelte"
  import { announce } from "../ui/toasts.svelte.ts"
  import logo from "./logo.svg"

  const { onsearch }: { onsearch: () => void } = $props()

  const types = getJobTypes()
  const shortcut = /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘ K" : "Ctrl K"
  const session = getSession()

  // A reload leaves nothing of the jobs in the page.
  const signOut = () =>
    request(door.signOut()).pipe(
      Effect.match({ onSuccess: () => location.reload(), onFailure: ({ message }) => announce("danger", `${message}.`) }),
      Effect.runFork
    )
</script>

<header>
  <a class="brand" href="./"><img src={logo} alt="" width="24" height="24" />Spoor</a>
  <button class="search" type="button" aria-label="Go to a job or a list" onclick={onsearch}>
    <Icon name="search" size={14} /><span class="wide">Go to…</span><kbd class="wide">{shortcut}</kbd>
  </button>
  <nav aria-label="Pages">
    <a class="item" href={toJobs()} aria-current={route.page !== undefined}><Icon name="list" />Jobs</a>
  </nav>
  {#if types().length > 0}
    <nav class="types wide" aria-label="Job types">
      <h2>Job types</h2>
      {#each types() as { description, displayName, name } (name)}
        <a class="item" href={toJobs({ type: name })} title={description}>
          <span class="clip">{displayName ?? name}</span>
        </a>
      {/each}
    </nav>
  {/if}
  <p class="status" data-tone={outage() ? "danger" : "succeeded"}>
    <span class="dot"></span>{outage() ? "Offline" : "Live"}{session().readOnly ? ", read-only" : ""}
    {#if session().canSignOut}<button type="button" onclick={signOut}>Sign out</button>{/if}
  </p>
</header>

<style>
  header {
    position: sticky;
    top: 0;
    display: flex;
    flex-direction: column;
    gap: 0.75rem;
    height: 100dvh;
    padding: 1.25rem 0.75rem 0.75rem;
    border-right: 1px solid var(--line);
    background: var(--surface);
  }

  .brand,
  .search,
  .item,
  .status {
    display: flex;
    flex: none;
    align-items: center;
    gap: 0.5rem;
    height: var(--control);
    padding: 0 0.5rem;
    border-radius: var(--radius);
  }

  .brand {
    padding-left: 0.25rem;
    font-size: var(--large);
    font-weight: 650;
  }

  .search {
    border: 1px solid var(--line);
    color: var(--muted);

    &:hover {
      border-color: var(--line-strong);
    }
  }

  kbd {
    margin-left: auto;
    margin-right: -0.125rem;
  }

  .item {
    color: var(--muted);
    outline-offset: -2px;

    &:hover {
      background: var(--sunken);
      color: var(--text);
    }

    &[aria-current="true"] {
      background: color-mix(in srgb, var(--accent) 11%, transparent);
      color: var(--accent);
      font-weight: 600;
    }
  }

  .types {
    overflow-y: auto;

    .item {
      height: 1.75rem;
    }
  }

  h2 {
    padding: 0.5rem 0.5rem 0.25rem;
    font-size: var(--small);
  }

  .status {
    margin-top: auto;
    color: var(--muted);
    font-size: var(--small);
    white-space: nowrap;

    button {
      margin-left: auto;

      &:hover {
        color: var(--text);
      }
    }
  }

  @media (width < 56rem) {
    header {
      position: static;
      flex-direction: row;
      gap: 0.5rem;
      height: auto;
      padding: 0.5rem 1rem 0.5rem 0.75rem;
      border-right: 0;
      border-bottom: 1px solid var(--line);
    }

    .wide {
      display: none;
    }

    .search {
      order: 1;
    }

    .status {
      margin-left: auto;
    }
  }
</style>
