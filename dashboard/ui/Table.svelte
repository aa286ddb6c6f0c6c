<!--
  @component Live rows, which keep their places while the pointer or the keyboard is among them. On a narrow screen each
  becomes a card. A link of the class `lead` makes its whole row a link.
-->
<script lang="ts" generics="A">
  import type { Snippet } from "svelte"
  import { now } from "../data/clock.svelte.ts"
  import { getSession } from "../data/session.ts"
  import type { Column } from "./Column.ts"
  import Icon from "./Icon.svelte"
  import { StableRows } from "./StableRows.svelte.ts"

  interface Props {
    label: string
    items: ReadonlyArray<A>
    key: (item: A) => string
    columns: ReadonlyArray<Column<A>>
    /** Whether rows have room for two lines. Their height is fixed, so that changing words move nothing. */
    tall?: boolean
    /** Whether it has so few columns that its rows need never become cards. */
    brief?: boolean
    /** Holds the rows in place regardless: while some are selected, or the pointer is on what lies below them. */
    held?: boolean
    /** Stands before the first column's heading. */
    corner?: Snippet | undefined
    empty?: Snippet
  }

  const { label, items, key, columns: given, tall, brief, held = false, corner, empty }: Props = $props()

  const session = getSession()
  const columns = $derived(given.filter(({ kind }) => kind !== "buttons" || !session().readOnly))
  const tracks = (some: ReadonlyArray<Column<A>>) => some.map(({ width }) => width).join(" ")

  let sortedBy: string | undefined = $state()
  const sorted = $derived.by(() => {
    const size = given.find((column) => column.label === sortedBy)?.size
    return size ? items.toSorted((a, b) => (size(b) ?? -1) - (size(a) ?? -1)) : items
  })

  const stable = new StableRows(
    () => sorted,
    (item) => key(item),
    () => held
  )
</script>

{#if stable.rows.length === 0}
  {@render empty?.()}
{:else}
  <div class="frame" class:brief>
    <div
      role="table"
      aria-label={label}
      class:tall
      style:--all={tracks(columns)}
      style:--major={tracks(columns.filter(({ minor }) => !minor))}
    >
      <div class="head" class:corner role="row">
        {#each columns as { kind, label: heading, minor, size }, index}
          {@const isSorted = heading === sortedBy}
          <div role="columnheader" class={[kind, { minor }]} aria-sort={isSorted ? "descending" : undefined}>
            {#if index === 0}{@render corner?.()}{/if}
            {#if size}
              <button type="button" title="Sort by this" onclick={() => (sortedBy = isSorted ? undefined : heading)}>
                {#if isSorted}<Icon name="down" size={12} />{/if}{heading}
              </button>
            {:else}
              <span class:unseen={kind === "buttons"}>{heading}</span>
            {/if}
          </div>
        {/each}
      </div>
      <div role="rowgroup" {@attach stable.watch}>
        {#each stable.rows as { item, key: id, leftAt } (id)}
          <div role="row" class:left={leftAt !== undefined}>
            {#each columns as { cell, kind, label: heading, minor }}
              <div role="cell" class={[kind, { minor }]} data-label={heading}>
                {@render cell(item, () => leftAt ?? now())}
              </div>
            {/each}
          </div>
        {/each}
      </div>
    </div>
    {#if stable.isBehind}
      <p class="held small">
        <Icon name="pause" size={12} />Rows stay in place {held ? "for now" : "until you leave"}
      </p>
    {/if}
  </div>
{/if}

<style>
  .frame {
    position: relative;

    &:not(.brief) {
      container: table / inline-size;
    }

    &.brief [role="row"] {
      column-gap: 0.75rem;
    }
  }

  [role="row"] {
    position: relative;
    display: grid;
    grid-template-columns: var(--all);
    align-items: center;
    column-gap: 1.25rem;
    padding: 0 1rem;
  }

  .head {
    height: 2.125rem;
    color: var(--muted);
    font-size: var(--small);
    font-weight: 500;
    white-space: nowrap;

    > :first-child {
      display: flex;
      align-items: center;
      gap: 0.75rem;
    }

    button {
      display: inline-flex;
      align-items: center;
      gap: 0.125rem;
    }

    .figure {
      display: flex;
      justify-content: end;
    }

    button:hover,
    [aria-sort] {
      color: var(--text);
    }
  }

  [role="rowgroup"] > * {
    height: 2.5rem;
    border-top: 1px solid var(--line);

    .tall & {
      height: 3.25rem;
    }

    &:last-child {
      border-radius: 0 0 var(--radius-large) var(--radius-large);
    }

    &:has(:global(.lead)):hover {
      background: color-mix(in srgb, var(--sunken) 55%, transparent);
    }

    &:has(:global(input[type="checkbox"]:checked)) {
      background: color-mix(in srgb, var(--accent) 6%, transparent);
    }

    /* A column of buttons would distract from the figures, so only those of the current row stand out. */
    @media (hover: hover) and (width >= 44rem) {
      &:not(:hover, :focus-within) > .buttons {
        --edge: transparent;
        --fill: transparent;
        --ink: var(--muted);
      }
    }

    &.left > * {
      opacity: 0.5;
    }
  }

  [role="cell"] {
    min-width: 0;

    /* Above the link that covers the row. */
    :global(:is(a:not(.lead), input, [title]:not(.lead))) {
      position: relative;
      z-index: 1;
    }

    :global(button) {
      z-index: 1;
    }

    :global(.lead) {
      font-weight: 550;
      outline: none;
    }

    :global(.lead)::after {
      content: "";
      position: absolute;
      inset: 0;
      border-radius: var(--radius);
    }

    :global(.lead):focus-visible::after {
      outline: 2px solid var(--accent);
      outline-offset: -2px;
    }
  }

  .figure {
    font-variant-numeric: tabular-nums;
    text-align: right;
    white-space: nowrap;
  }

  .buttons {
    display: flex;
    justify-content: end;
    gap: 0.25rem;
    margin-right: -0.5rem;
  }

  /* Half of it lies on whatever is above the table, which may be a sticky toolbar. */
  .held {
    position: absolute;
    z-index: 3;
    top: 0;
    left: 50%;
    translate: -50% -50%;
    display: flex;
    align-items: center;
    gap: 0.25rem;
    padding: 0.0625rem 0.625rem;
    border: 1px solid var(--line-strong);
    border-radius: 1rem;
    background: var(--surface);
    color: var(--muted);
    white-space: nowrap;
    pointer-events: none;
  }

  @container table (width < 62rem) {
    [role="row"] {
      grid-template-columns: var(--major);
      column-gap: 1rem;
    }

    [role="row"] > .minor {
      display: none;
    }
  }

  /* Beside another panel a table is short of room too, but those that stand there have few columns. */
  @container table (width < 43rem) {
    @container page (width < 43rem) {
      .head:not(.corner),
      .head > :not(:first-child) {
        position: absolute;
        width: 1px;
        height: 1px;
        overflow: hidden;
        clip-path: inset(50%);
      }

      .head button {
        display: none;
      }

      .head:not(.corner) + * > :first-child {
        border-top: 0;
      }

      [role="table"] [role="rowgroup"] > [role="row"] {
        display: flex;
        flex-wrap: wrap;
        align-items: start;
        height: auto;
        padding-block: 0.75rem;

        /* Ends the line that has the name and the status. */
        &::after {
          content: "";
          flex-basis: 100%;
          order: 1;
        }
      }

      [role="cell"] {
        order: 2;
        margin-top: 0.5rem;
        text-align: left;

        &:first-child,
        &.status {
          order: 0;
          margin-top: 0;
        }

        &:first-child {
          --wrap: normal;
          flex: 1 1 0;
        }

        &.prose {
          flex-basis: 100%;
        }

        &.buttons {
          align-self: end;
          margin-right: 0;
          margin-left: auto;

          &:not(:has(:global(button))) {
            display: none;
          }
        }

        &:not(:first-child, .prose, .buttons, .status) {
          min-width: 3.75rem;
          max-width: 100%;

          &::before {
            content: attr(data-label) / "";
            display: block;
            color: var(--muted);
            font-size: var(--small);
          }
        }
      }
    }
  }
</style>
