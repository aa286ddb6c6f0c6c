<!-- @component When a job was enqueued, finished or had an event: lately, or between two times. -->
<script lang="ts">
  import { now } from "../data/clock.svelte.ts"
  import { type Filters, toJobs } from "../navigation/links.ts"
  import { go } from "../navigation/route.svelte.ts"
  import Button from "../ui/Button.svelte"
  import Dialog from "../ui/Dialog.svelte"
  import Field from "../ui/Field.svelte"
  import { local, capital, exact } from "../ui/format.ts"
  import Icon from "../ui/Icon.svelte"
  import Control from "./Control.svelte"
  import { measureOf, measures } from "./figures.ts"
  import { between, endsOf, spanNamed, spans } from "./filters.ts"

  const { filters }: { filters: Filters } = $props()

  // The event on offer is a failed run, unless a figure's link has set another.
  const event = $derived(filters.event ?? measures.failedRuns.events.join())
  const moments = $derived([
    { value: "within", label: "Enqueued" },
    { value: "finished", label: "Finished" },
    { value: "during", label: capital(measureOf({ event }).noun) }
  ] as const)

  const moment = $derived(moments.findLast(({ value }) => filters[value] !== undefined) ?? moments[0])
  const time = $derived(filters[moment.value])
  const ends = $derived(endsOf(time))
  const chosen = $derived(time === undefined ? "" : `${moment.value} ${time}`)

  let dialog: Dialog | undefined = $state()
  let draft: { moment: string; from: string; to: string } | undefined = $state()

  const set = (name: string, value: string | undefined) => {
    const times = { within: undefined, finished: undefined, during: undefined, [name]: value }
    go(toJobs({ ...filters, ...times, event: name === "during" ? event : filters.event, cursor: undefined }))
  }

  const onchange = ({ currentTarget: select }: Event & { currentTarget: HTMLSelectElement }) => {
    const [name = "", value] = select.value.split(" ")
    if (name !== "custom") return set(name, value)
    select.value = chosen
    const [from, to = new Date(now())] = ends ?? [new Date(now() - (spanNamed(time)?.millis ?? 3_600_000))]
    draft = { moment: moment.value, from: local(from), to: local(to) }
  }

  const onsubmit = () => {
    if (draft === undefined) return
    const [from, to] = [new Date(draft.from), new Date(draft.to)]
    set(draft.moment, +from < +to ? between(from, to) : between(to, from))
    dialog?.close()
  }
</script>

<Control label="Time" isSet={time !== undefined}>
  {#snippet children(id)}
    <select {id} value={chosen} title={ends?.map((end) => end && exact(end)).join(" to ")} {onchange}>
      <option value="">Any</option>
      {#each moments as { label, value } (value)}
        <optgroup {label}>
          {#each spans as range (range.value)}
            <option value="{value} {range.value}">{label}, last {range.label}</option>
          {/each}
        </optgroup>
      {/each}
      {#if ends}
        <option value={chosen}>
          {moment.label}
          {local(ends[0]).slice(11)}–{ends[1] ? local(ends[1]).slice(11) : "now"}
        </option>
      {/if}
      <option value="custom">Between two times…</option>
    </select>
    <Icon name="down" size={12} />
  {/snippet}
</Control>

{#if draft}
  <Dialog bind:this={dialog} title="Between two times" onclose={() => (draft = undefined)} {onsubmit}>
    <Field label="Which time" options={moments} bind:value={draft.moment} />
    <Field label="From" kind="time" required bind:value={draft.from} />
    <Field label="To" kind="time" required hint="In your time zone." bind:value={draft.to} />
    {#snippet buttons(close)}
      <Button onclick={close}>Go back</Button>
      <Button kind="primary" submits>Show them</Button>
    {/snippet}
  </Dialog>
{/if}
