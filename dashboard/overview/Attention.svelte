<!-- @component What needs attention, each with the way to it, and with its remedy where there is one. -->
<script lang="ts">
  import { now } from "../data/clock.svelte.ts"
  import { getConcerns } from "../data/concerns.ts"
  import Release from "../throttles/Release.svelte"
  import Icon from "../ui/Icon.svelte"
  import Loaded from "../ui/Loaded.svelte"
  import Panel from "../ui/Panel.svelte"
  import Pause from "../ui/Pause.svelte"
  import { StableRows } from "../ui/StableRows.svelte.ts"
  import { keyOf, noticeOf } from "./wording.ts"

  const { held }: { held: boolean } = $props()

  const concerns = getConcerns()
  const stable = new StableRows(
    () => concerns.value?.data ?? [],
    keyOf,
    () => held
  )
</script>

<Panel title="Needs attention">
  <Loaded live={concerns} what="This" rows={2}>
    <ul {@attach stable.watch}>
      {#each stable.rows as { item, key, leftAt } (key)}
        {@const { detail, href, icon, title, tone } = noticeOf(item, leftAt ?? now())}
        <li data-tone={leftAt === undefined ? tone : "neutral"}>
          <span class="icon"><Icon name={leftAt === undefined ? icon : "check"} size={14} /></span>
          <svelte:element this={href ? "a" : "p"} {href} class="title clamp" class:over={leftAt !== undefined}>
            {title}
          </svelte:element>
          <p class="detail muted small">{detail}</p>
          {#if leftAt !== undefined}
            <span class="settled muted small">Over</span>
          {:else if item._tag === "Paused"}
            <Pause kind={item.kind} name={item.name} paused small />
          {:else if item._tag === "OpenCircuit" || item._tag === "FrozenGroup"}
            <Release of={item._tag === "OpenCircuit" ? "circuit" : "group"} name={item.name} key={item.key} />
          {/if}
        </li>
      {:else}
        <li data-tone="succeeded">
          <span class="icon"><Icon name="check" size={14} /></span>
          <p class="title">Nothing is wrong</p>
          <p class="detail muted small">
            No dead letters, nothing paused or stuck, and a worker for every job that is due.
          </p>
        </li>
      {/each}
    </ul>
  </Loaded>
</Panel>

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

  .settled {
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
