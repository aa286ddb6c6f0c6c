<script lang="ts">
  import { State } from "../../shared/job/State.ts"
  import { type Filters, toJobs } from "../navigation/links.ts"
  import { count, stateName } from "../ui/words.ts"

  const { filters, counts }: { filters: Filters; counts: Readonly<Record<State, number>> | undefined } = $props()

  const total = $derived(counts && Object.values(counts).reduce((sum, n) => sum + n, 0))
</script>

{#snippet tab(state: State | undefined, n: number | undefined)}
  <a
    href={toJobs({ ...filters, state, cursor: undefined })}
    aria-current={state === filters.state ? "page" : undefined}
    data-tone={state}
  >
    <span class="name">{#if state}<span class="dot"></span>{/if}{state ? stateName(state) : "All"}</span>
    <span class="count" class:none={!n} class:alarm={state === "dead_letter" && Boolean(n)}>
      {n === undefined ? "–" : count(n)}
    </span>
  </a>
{/snippet}

<nav class="card" aria-label="States">
  {@render tab(undefined, total)}
  {#each State.literals as state (state)}{@render tab(state, counts?.[state])}{/each}
</nav>

<style>
  nav {
    display: grid;
    grid-template-columns: repeat(9, 1fr);
    gap: 1px;
    margin-top: 0.75rem;
    overflow: hidden;
    background: var(--line);
  }

  a {
    display: grid;
    padding: 0.5rem 0 0.5rem 0.75rem;
    background: var(--surface);
    outline-offset: -3px;

    &:hover {
      background: var(--sunken);
    }

    &[aria-current] {
      background: color-mix(in srgb, var(--accent) 7%, var(--surface));
      box-shadow: inset 0 -2px var(--accent);

      .name {
        color: var(--text);
      }
    }
  }

  .name {
    display: flex;
    align-items: center;
    gap: 0.375rem;
    color: var(--muted);
    font-size: var(--small);
    font-weight: 500;
  }

  .count {
    font-size: 1.125rem;
    font-weight: 600;
  }

  .none {
    color: var(--muted);
    font-weight: 400;
  }

  .alarm {
    color: var(--tone);
  }

  /* The tabs wrap and never scroll, so that dead letters cannot be out of sight. */
  @container page (width < 56rem) {
    nav {
      grid-template-columns: repeat(5, 1fr);
    }

    a {
      align-content: center;
      padding-block: 0.3125rem;

      &:first-child {
        grid-row: span 2;
      }
    }

    .count {
      font-size: var(--large);
      line-height: 1.25;
    }
  }

  @container page (width < 33rem) {
    nav {
      grid-template-columns: repeat(3, 1fr);
    }

    a:first-child {
      grid-row: auto;
    }
  }
</style>
