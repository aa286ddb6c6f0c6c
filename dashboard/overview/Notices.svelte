<!-- @component A list of concerns, each with a link, and a remedy if it has one. -->
<script lang="ts">
  import { type Concern, identityOf } from "../../shared/insight/views/Concern.ts"
  import { now } from "../data/clock.svelte.ts"
  import Icon from "../ui/Icon.svelte"
  import { StableRows } from "../ui/StableRows.svelte.ts"
  import Steady from "../ui/Steady.svelte"
  import Remedy from "./Remedy.svelte"
  import { noticeOf } from "./wording.ts"

  const { concerns, held = false }: { concerns: ReadonlyArray<Concern>; held?: boolean } = $props()

  const stable = new StableRows(
    () => concerns,
    identityOf,
    () => held
  )
</script>

<ul {@attach stable.watch}>
  {#each stable.rows as { item, key, leftAt } (key)}
    {@const { detail, href, icon, title, tone } = noticeOf(item, leftAt ?? now())}
    <li data-tone={leftAt === undefined ? tone : "neutral"}>
      <span class="icon"><Icon name={leftAt === undefined ? icon : "check"} size={14} /></span>
      <svelte:element this={href ? "a" : "p"} {href} class="title clamp" class:over={leftAt !== undefined}>
        {title}
      </svelte:element>
      <p class="detail muted small">{detail}</p>
      <Steady value={leftAt !== undefined}>
        {#snippet children(isOver)}
          {#if isOver}<span class="resolved muted small">Over</span>{:else}<Remedy concern={item} />{/if}
        {/snippet}
      </Steady>
    </li>
  {:else}
    <li data-tone="succeeded">
      <span class="icon"><Icon name="check" size={14} /></span>
      <p class="title">Nothing is wrong</p>
      <p class="detail muted small">
        No dead letters or lost workers, nothing paused or stuck, and no job has been due for long.
      </p>
    </li>
  {/each}
</ul>

<style>
  ul {
    max-height: 32rem;
    overflow-y: auto;
    border-radius: 0 0 var(--radius-large) var(--radius-large);
  }

  li {
    position: relative;
    display: grid;
    grid-template: "icon title title" "icon detail remedy" / auto minmax(0, 1fr) auto;
    align-items: center;
    padding: 0.625rem 0.5rem 0.625rem 1rem;

    & + & {
      border-top: 1px solid var(--line);
    }

    &:has(a):hover {
      background: color-mix(in srgb, var(--sunken) 55%, transparent);
    }
  }

  .detail {
    grid-area: detail;
    margin-right: 0.5rem;
    overflow-wrap: anywhere;
    text-wrap: pretty;
  }

  .resolved {
    padding-right: 0.5rem;
    line-height: 1.625rem;
  }

  .icon {
    grid-area: icon;
    align-self: start;
    margin: 0.125rem 0.75rem 0 0;
    display: flex;
    padding: 0.375rem;
    border-radius: var(--radius);
    background: var(--tint);
    color: var(--tone);
  }

  .title {
    grid-area: title;
    font-weight: 550;
  }

  .over {
    color: var(--muted);
    text-decoration: line-through;
  }

  a::after {
    content: "";
    position: absolute;
    inset: 0;
  }
</style>
