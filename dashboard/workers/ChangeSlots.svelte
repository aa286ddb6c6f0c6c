<!-- @component Changes how many jobs a worker runs at once. -->
<script lang="ts">
  import { plural } from "../../shared/Text.ts"
  import { api } from "../data/api.ts"
  import Action from "../ui/Action.svelte"
  import Field from "../ui/Field.svelte"
  import { ifChanged } from "../ui/toasts.svelte.ts"

  interface Props {
    /** The control to change, which is that of the override in force if there is one. */
    kind: "worker" | "group"
    name: string
    called: string
    concurrency: number
    overridden: boolean
    small?: boolean
  }

  const { called, concurrency, kind, name, overridden, small = false }: Props = $props()

  // As it was when the dialog opened, since the page goes on reading behind it.
  let seen = $state.raw({ kind: "worker" as Props["kind"], name: "", what: "", concurrency: 0, overridden: false })
  let choice = $state<"set" | "restore">("set")
  let typed = $state("")

  const choices = [
    { value: "set", label: "A number" },
    { value: "restore", label: "Undo the override" }
  ]

  const onopen = () => {
    seen = {
      kind,
      name,
      what: `${kind === "group" ? "each worker of group" : "worker"} ${called}`,
      concurrency,
      overridden
    }
    choice = "set"
    typed = String(concurrency)
  }

  const run = () => {
    const subject = { kind: seen.kind, name: seen.name }
    return choice === "restore"
      ? api.restoreConcurrency({ payload: subject })
      : api.setConcurrency({ payload: { ...subject, concurrency: Number(typed) } })
  }

  const outcome = $derived(
    choice === "restore" ? `Undid the override of ${seen.what}` : `Set ${seen.what} to ${plural(Number(typed), "slot")}`
  )
</script>

<Action
  label="Change slots"
  icon="edit"
  {small}
  ask={{ title: `Change the slots of ${seen.what}`, verb: "Change the slots" }}
  {onopen}
  {run}
  done={ifChanged(outcome, "It was so already")}
>
  <p>
    It runs up to {plural(seen.concurrency, "job")} at once. A change interrupts no job, and overrides the number in the worker's
    code.
  </p>
  {#if seen.overridden}<Field label="Jobs at once" options={choices} bind:value={choice} />{/if}
  {#if choice === "set"}
    <Field
      label="Slots"
      kind="number"
      required
      hint="From 1 to 100,000. To start no job, pause it."
      bind:value={typed}
    />
  {/if}
</Action>
