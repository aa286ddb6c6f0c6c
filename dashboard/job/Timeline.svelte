<script lang="ts">
  import { SvelteSet } from "svelte/reactivity"
  import { clock, day, duration, exact, plural } from "../ui/format.ts"
  import Panel from "../ui/Panel.svelte"
  import { abridge, AT_END, type Gap } from "./abridge.ts"
  import Entry from "./Entry.svelte"
  import { matching, type Moment } from "./moments.ts"
  import Row from "./Row.svelte"

  interface Props {
    id: string
    moments: ReadonlyArray<Moment>
    /** The version that the job is shown as of. */
    asOf: number | undefined
    onrewind: (version: number) => void
  }

  const { id, moments, asOf, onrewind }: Props = $props()

  const UNFOLDED_AT_ONCE = 100
  const WORTH_SEARCHING = 20
  const LULL = 5000

  let sought = $state("")
  /** While the pointer is over the timeline, new moments are appended and nothing more is collapsed. */
  let heldFrom = $state(Infinity)
  const unfolded = new SvelteSet<number>()

  const current = $derived(moments.find(({ version }) => version >= (asOf ?? Infinity))?.version)
  const found = $derived(sought === "" ? moments : matching(moments, sought))
  const entries = $derived(
    abridge(found, ({ version }) => version === current || version >= heldFrom || unfolded.has(version))
  )
  const slowest = $derived(moments.reduce((most, { took = 0 }) => Math.max(most, took), 0))
  const countLines = (some: ReadonlyArray<Moment>) => some.reduce((sum, { lines }) => sum + lines.length, 0)
  const size = $derived(moments.length + countLines(moments))

  const describe = (some: ReadonlyArray<Moment>, adjective: string) => {
    const noun = some.every(({ took }) => took !== undefined) ? "step" : "event"
    const logged = countLines(some) > 0 ? `, with ${plural(countLines(some), "log line")}` : ""
    return `${plural(some.length, `${adjective} ${noun}`)}${logged}`
  }

  const unfold = ({ hidden }: Gap) => hidden.slice(0, UNFOLDED_AT_ONCE).forEach(({ version }) => unfolded.add(version))

  const tenseOf = (version: number) =>
    current === undefined || version < current ? undefined : version === current ? "current" : "later"

  /** Nothing happened for a while before this moment. */
  const lull = (before: Moment | Gap | undefined, { at }: Moment) => {
    if (sought !== "" || before === undefined || "hidden" in before) return undefined
    const length = +at - +(before.lines.at(-1) ?? before).at
    const date = day(at) === day(before.at) ? "" : `, on ${day(at)}`
    return length < LULL && date === "" ? undefined : { state: before.state, words: `${duration(length)} later${date}` }
  }
</script>

{#snippet search()}
  <input type="search" aria-label="Find in the timeline" placeholder="Find" bind:value={sought} />
{/snippet}

<Panel
  title="Timeline"
  note={sought === "" ? moments[0] && day(moments[0].at) : found.length > 0 ? describe(found, "matching") : undefined}
  actions={size > WORTH_SEARCHING ? search : undefined}
>
  <!-- A log box keeps its own position, which a new search would make stale. -->
  {#key sought}
    <ol
      onpointerenter={() => (heldFrom = found.at(-AT_END)?.version ?? 0)}
      onpointerleave={() => (heldFrom = Infinity)}
    >
      {#each entries as entry, index ("hidden" in entry ? `up to ${entry.hidden.at(-1)?.version}` : entry.version)}
        {#if "hidden" in entry}
          <Row state={entry.hidden[0]?.state ?? "pending"}>
            <span class="muted">{describe(entry.hidden, "more")}</span>
            <button class="link" type="button" onclick={() => unfold(entry)}>
              Show {entry.hidden.length > UNFOLDED_AT_ONCE ? `the next ${UNFOLDED_AT_ONCE}` : "them"}
            </button>
          </Row>
        {:else}
          {@const { at, rank, state, tone, version } = entry}
          {@const pause = lull(entries[index - 1], entry)}
          {#if pause}
            <Row state={pause.state} tense={tenseOf(version) === "later" ? "later" : undefined}>
              <span class="small muted">{pause.words}</span>
            </Row>
          {/if}
          <Row {state} dot={{ tone: tone ?? state, isSmall: rank !== undefined }} tense={tenseOf(version)}>
            {#snippet time()}
              <!-- The scrubber does the same for the keyboard, without a stop at every event. -->
              <button
                type="button"
                tabindex="-1"
                title="Show the job as of {exact(at)}"
                onclick={() => onrewind(version)}
              >
                <time datetime={at.toISOString()}>
                  {clock(at).slice(0, 8)}<span class="fraction">{clock(at).slice(8)}</span>
                </time>
              </button>
            {/snippet}
            <Entry {id} moment={entry} {slowest} />
          </Row>
        {/if}
      {:else}
        <li class="none muted">No event or log line has that text.</li>
      {/each}
    </ol>
  {/key}
</Panel>

<style>
  input {
    width: 11rem;
    height: 1.75rem;
    padding: 0 0.5rem;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    outline-offset: -1px;
  }

  ol {
    padding: 0.5rem 0;
  }

  .none {
    padding: 0.5rem 1rem;
  }

  .link {
    margin-left: 0.375rem;
  }

  time:hover {
    color: var(--accent);
  }

  @container page (width < 36rem) {
    input {
      width: 7rem;
    }

    .fraction {
      display: none;
    }
  }
</style>
