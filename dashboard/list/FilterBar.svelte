<script lang="ts">
  import { getJobTypes, typeNamed } from "../data/jobTypes.ts"
  import { type Filters, toJobs } from "../navigation/links.ts"
  import { go } from "../navigation/route.svelte.ts"
  import { periods } from "./filters.ts"

  const { filters }: { filters: Filters } = $props()

  const types = getJobTypes()
  const fields = $derived([
    { name: "type", label: "Type", most: 500, known: types().map(({ name }) => name) },
    { name: "queue", label: "Queue", most: 100, known: [...new Set(types().map(({ queue }) => queue))] },
    { name: "tag", label: "Tag", most: 200, known: [...new Set(types().flatMap(({ tags }) => tags))] }
  ] as const)

  const set = (name: keyof Filters, value: string) => go(toJobs({ ...filters, [name]: value, cursor: undefined }))
</script>

<search>
  {#each fields as { known, label, most, name } (name)}
    <label class:set={filters[name]}>
      <span>{label}</span>
      <input
        list="known-{name}"
        placeholder="Any"
        maxlength={most}
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        value={filters[name] ?? ""}
        onchange={(event) => set(name, event.currentTarget.value)}
      />
    </label>
    <datalist id="known-{name}">
      {#each known as value (value)}
        <option {value} label={name === "type" ? typeNamed(types(), value)?.displayName : undefined}></option>
      {/each}
    </datalist>
  {/each}
  <label class:set={filters.within}>
    <span>Enqueued</span>
    <select value={filters.within ?? ""} onchange={(event) => set("within", event.currentTarget.value)}>
      <option value="">Any time</option>
      {#each periods as { label, name } (name)}<option value={name}>{label}</option>{/each}
    </select>
  </label>
</search>

<style>
  search {
    display: grid;
    grid-template-columns: repeat(4, 1fr);
    gap: 0.5rem;
    margin: 0.75rem 0;
  }

  label {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    min-width: 0;
    height: var(--control);
    padding: 0 0.25rem 0 0.75rem;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);

    &:hover {
      border-color: var(--line-strong);
    }

    &.set {
      border-color: var(--accent);
    }

    &:focus-within {
      outline: 2px solid var(--accent);
      outline-offset: -1px;
    }
  }

  span {
    font-weight: 500;
  }

  input,
  select {
    flex: 1;
    width: 0;
    outline: none;
    text-overflow: ellipsis;
  }

  label:not(.set) select {
    color: var(--muted);
  }

  option {
    background: var(--surface);
    color: var(--text);
  }

  @container page (width < 44rem) {
    search {
      grid-template-columns: 1fr 1fr;
    }
  }
</style>
