<script lang="ts">
  import * as Batch from "../../shared/engine/jobs/Batch.ts"
  import { getJobTypes, typeLabel, typeNamed } from "../data/jobTypes.ts"
  import { type Filters, toJobs } from "../navigation/links.ts"
  import { go } from "../navigation/route.svelte.ts"
  import { throttleName } from "../throttles/wording.ts"
  import { shortId } from "../ui/format.ts"
  import Icon from "../ui/Icon.svelte"
  import Links from "../ui/Links.svelte"
  import Comparison from "./Comparison.svelte"
  import Control from "./Control.svelte"
  import { measureOf } from "./figures.ts"
  import { stateSetOf } from "./filters.ts"
  import TimeFilter from "./TimeFilter.svelte"

  const { filters }: { filters: Filters } = $props()

  const types = getJobTypes()
  const fields = $derived([
    { name: "type", label: "Type", hint: "Any", known: types().map(({ name }) => name) },
    { name: "queue", label: "Queue", hint: "Any", known: types().map(({ queue }) => queue) },
    { name: "tag", label: "Tag", hint: "Any", known: types().flatMap(({ tags }) => tags) },
    { name: "id", label: "Id", hint: "Any", known: [] },
    { name: "jobKey", label: "Key", hint: "Any", known: [] },
    { name: "payload", label: "Payload", hint: "Text or a.b=1", known: [] }
  ] as const)

  const roles: Readonly<Record<string, string>> = { holding: "Holding", waiting: "In line at", subject: "Under" }

  // These are set by following a link, so they show only while they are.
  const chips = $derived(
    [
      { name: "batch", label: "In batch", text: filters.batch && shortId(filters.batch) },
      { name: "schedule", label: "From schedule", text: filters.schedule },
      { name: "worker", label: "On worker", text: filters.worker && shortId(filters.worker) },
      {
        name: "throttle",
        label: `${roles[filters.role ?? ""] ?? "At"} throttle`,
        text: filters.throttle && throttleName(filters.throttle)
      },
      { name: "key", label: "With key", text: filters.key },
      { name: "unkeyed", label: "With key", text: filters.unkeyed && "none" },
      { name: "event", label: "Had", text: filters.event && measureOf(filters).had },
      { name: "error", label: "Error", text: filters.error },
      { name: "failing", label: "Latest attempt", text: filters.failing && "failed" },
      { name: "states", label: "State", text: stateSetOf(filters)?.words }
    ].filter(({ text }) => text !== undefined)
  )

  /** The types that share the display name that the filter has. */
  const namesakes = $derived(
    typeNamed(types(), filters.type)
      ? []
      : types().flatMap(({ displayName, name }) => (displayName === filters.type ? name : []))
  )

  const withOne = (name: string, value?: string) => toJobs({ ...filters, [name]: value, cursor: undefined })

  /** The name that is meant by what was typed or pasted. Pages show a job type by its label. */
  const meant = (name: string, typed: string, known: ReadonlyArray<string>) => {
    // The server reads a payload's text both with and without its spaces.
    if (known.includes(typed) || (name === "payload" && typed.trim() !== "")) return typed
    const text = typed.trim()
    const names = name === "type" ? [...known, Batch.TYPE] : known
    const labels = (one: string) => (name === "type" ? [one, typeLabel(types(), one)] : [one])
    const shownAs = names.find((one) => labels(one).some((label) => label.trim() === text))
    return known.includes(text) ? text : (shownAs ?? (name === "type" ? text.replace(/^Hook (?=\S)/, "@") : text))
  }
</script>

<search>
  <div class="controls">
    {#each fields as { hint, known, label, name } (name)}
      <Control {label} isSet={filters[name] !== undefined}>
        {#snippet children(id)}
          <input
            {id}
            list={known.length > 0 ? `${id}-known` : undefined}
            placeholder={hint}
            autocomplete="off"
            autocapitalize="off"
            spellcheck="false"
            value={filters[name] ?? ""}
            onchange={(event) => go(withOne(name, meant(name, event.currentTarget.value, known)))}
          />
          <datalist id="{id}-known">
            {#each new Set(known) as value (value)}<option {value}></option>{/each}
          </datalist>
        {/snippet}
      </Control>
    {/each}
    <TimeFilter {filters} />
  </div>
  {#if chips.length > 0}
    <div class="cluster">
      {#each chips as { label, name, text } (name)}
        <a class="chip small" href={withOne(name)} title="Remove this filter" data-tone="accent">
          {label}<strong class="clip">{text}</strong><Icon name="close" size={12} />
        </a>
      {/each}
    </div>
  {/if}
  {#if namesakes.length > 1}
    <p class="small">
      Several types have this display name. Choose one: <Links names={namesakes} to={(name) => withOne("type", name)} />
    </p>
  {/if}
  {#if filters.during ?? filters.within}<Comparison {filters} />{/if}
</search>

<style>
  search,
  .controls {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.5rem;
  }

  .controls {
    grid-template-columns: 1.1fr 1fr 0.9fr 0.8fr 0.9fr 1.3fr 1.3fr;

    @container page (width < 60rem) {
      grid-template-columns: repeat(4, 1fr);
    }

    @container page (width < 36rem) {
      grid-template-columns: 1fr 1fr;
    }
  }

  .chip {
    display: flex;
    align-items: center;
    gap: 0.375rem;
    max-width: 100%;
    height: 1.625rem;
    padding: 0 0.5rem 0 0.625rem;
    border-radius: var(--radius);
    background: var(--tint);
    color: var(--tone);
    white-space: nowrap;
  }
</style>
