<!-- @component What each message did to an actor's state, newest first. -->
<script lang="ts">
  import { MASK } from "../../shared/features/privacy/Sensitivity.ts"
  import { clip } from "../../shared/Text.ts"
  import JobLink from "../job/JobLink.svelte"
  import Row from "../job/Row.svelte"
  import Button from "../ui/Button.svelte"
  import { number, plural } from "../ui/format.ts"
  import { StableRows } from "../ui/StableRows.svelte.ts"
  import Time from "../ui/Time.svelte"
  import { differences } from "./difference.ts"
  import type { Window } from "./follow.ts"

  interface Props {
    window: Window
    asOf: number | undefined
    present: number
    onrewind: (version: number) => void
  }

  const { window, asOf, present, onrewind }: Props = $props()

  const MOST_FIELDS = 12
  const LONGEST_VALUE = 200

  const { before, changes } = $derived(window)
  const entries = $derived(
    changes
      .map((change, n) => {
        const earlier = changes[n - 1] ?? before
        const from = earlier?.kind === "changed" ? earlier.state : undefined
        const isOldestKept = earlier === undefined && change.version > 1
        const fields = change.kind === "changed" && !isOldestKept ? differences(from, change.state) : []
        return { ...change, fields, isOldestKept }
      })
      .toReversed()
  )
  const stable = new StableRows(
    () => entries,
    ({ version }) => String(version)
  )
  const last = $derived(changes.at(-1)?.version ?? present)

  const remarkOn = ({ fields, isOldestKept, kind, state }: (typeof entries)[number]) => {
    if (kind !== "changed")
      return kind === "expired" ? "The state expired." : "The state was deleted, with its history."
    if (isOldestKept) return "The version before it is no longer kept."
    if (fields.length > MOST_FIELDS) return `And ${plural(fields.length - MOST_FIELDS, "other field")}.`
    if (fields.length > 0) return ""
    return JSON.stringify(state).includes(MASK) ? "Only sensitive values changed." : "No field changed."
  }
</script>

{#if entries.length === 0}
  <p class="blank">No message has changed its state yet.</p>
{:else}
  <ol {@attach stable.watch}>
    {#each stable.rows as { item, key } (key)}
      {@const { at, fields, jobId, kind, message, version } = item}
      {@const tense = asOf === undefined || version < asOf ? undefined : version === asOf ? "current" : "later"}
      <Row state="cancelled" dot={{ tone: kind === "changed" ? "accent" : "neutral", isSmall: false }} {tense}>
        {#snippet time()}
          <button type="button" title="Show the state as of this version" onclick={() => onrewind(version)}>
            <span class="unseen">Version</span> v{version}
          </button>
        {/snippet}
        <div class="head">
          <h3>{message ?? (kind === "expired" ? "Expired" : "Deleted")}</h3>
          {#if jobId}<JobLink id={jobId} />{/if}
          <span class="when muted small"><Time {at} /></span>
        </div>
        {#each fields.slice(0, MOST_FIELDS) as field, n (n)}
          <p class="field">
            <code class="muted">{field.path || "state"}</code>
            {#if field.before !== undefined}
              <del data-tone="danger"><code>{clip(field.before, LONGEST_VALUE)}</code></del>
            {/if}
            {#if field.after === undefined}
              <span class="muted small">removed</span>
            {:else}
              <span class="muted small">{field.before === undefined ? "set to" : "→"}</span>
              <ins data-tone="succeeded"><code>{clip(field.after, LONGEST_VALUE)}</code></ins>
            {/if}
          </p>
        {/each}
        <p class="muted small">{remarkOn(item)}</p>
      </Row>
    {/each}
  </ol>
  {#if before || last < present}
    <div class="foot cluster">
      <Button small disabled={last >= present} onclick={() => onrewind(last + 1)}>Newer</Button>
      <Button small disabled={!before} onclick={() => before && onrewind(before.version)}>Older</Button>
      <span class="muted small">Versions {number(changes[0]?.version ?? 0)} to {number(last)}</span>
    </div>
  {/if}
{/if}

<style>
  ol {
    padding: 0.5rem 0;
  }

  button:hover {
    color: var(--accent);
    text-decoration: underline;
  }

  .head {
    display: flex;
    align-items: baseline;
    gap: 0.5rem;
  }

  h3 {
    font-size: inherit;
    font-weight: 550;
  }

  .when {
    margin-left: auto;
    white-space: nowrap;
  }

  .field {
    margin-top: 0.125rem;
  }

  del,
  ins {
    padding: 0.0625rem 0.25rem;
    border-radius: 4px;
    background: var(--tint);
    color: var(--tone);
    text-decoration: none;
    box-decoration-break: clone;
  }

  .foot {
    padding: 0.5rem 1rem;
    border-top: 1px solid var(--line);
  }
</style>
