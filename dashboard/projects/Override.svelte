<!-- @component Overrides one limit of the project's plan, or returns it to the plan's. It reads both as it opens. -->
<script lang="ts">
  import * as Effect from "effect/Effect"
  import * as Plan from "../../shared/features/projects/Plan.ts"
  import { api } from "../data/api.ts"
  import Action from "../ui/Action.svelte"
  import Field from "../ui/Field.svelte"
  import { capital } from "../ui/format.ts"
  import { isSpan, labelOf, readStanding, type Standing, updateOf, valuesOf, valueWords } from "./limits.ts"

  interface Props {
    /** The limit to override. Without it, the reader chooses one. */
    limit?: string
    terse?: boolean
  }

  const { limit: given, terse = false }: Props = $props()

  let standing: Standing | undefined = $state.raw()
  let limit = $state("")

  const inForce = $derived(valuesOf(standing?.project.limits ?? {}))
  const overrides = $derived(standing?.project.overrides ?? {})
  const own = $derived(valuesOf(overrides).get(limit))
  const ofPlan = $derived.by(() => {
    const plans = Object.fromEntries(standing?.plans.map(({ limits, name }) => [name, limits]) ?? [])
    return valuesOf(Plan.limitsOf(plans, { plan: standing?.project.plan ?? Plan.UNLIMITED, overrides: {} })).get(limit)
  })
  const unit = $derived(isSpan(limit) ? 1000 : 1)

  // These reset when another limit is chosen, or the dialog opens.
  let choice = $derived(limit === "overage" ? String(inForce.get(limit)) : "set")
  let typed = $derived.by(() => {
    const value = inForce.get(limit)
    return typeof value === "number" ? String(value / unit) : ""
  })

  const choices = $derived([
    ...(limit === "overage"
      ? [true, false].map((value) => ({ value: String(value), label: capital(valueWords(limit, value)) }))
      : [
          { value: "set", label: "A limit of its own" },
          { value: "lift", label: "No limit" }
        ]),
    ...(own === undefined ? [] : [{ value: "restore", label: `As its plan says: ${valueWords(limit, ofPlan)}` }])
  ])

  const prepare = () =>
    Effect.map(readStanding(), (found) => {
      standing = found
      limit = given ?? "concurrency"
    })

  const run = () => {
    const value = { set: Number(typed) * unit, lift: null, true: true, false: false }[choice]
    return api.updateCurrentProject({ payload: updateOf(overrides, limit, value) })
  }
</script>

<Action
  label={given === undefined ? "Override" : terse ? `Change limit: ${labelOf(given)}` : "Change limit"}
  icon="edit"
  kind={terse ? "quiet" : "plain"}
  small
  {terse}
  ask={{ title: "Override a limit of the plan", verb: "Change the limit" }}
  {prepare}
  {run}
  done={({ limits }) => `${labelOf(limit)}: ${valueWords(limit, valuesOf(limits).get(limit))}`}
>
  {#if given === undefined}
    <Field
      label="What to limit"
      options={[...inForce.keys()].map((value) => ({ value, label: labelOf(value) }))}
      bind:value={limit}
    />
  {/if}
  <p>
    {labelOf(limit)}, on the plan {standing?.project.plan}: {valueWords(limit, ofPlan)}.
    {#if own !== undefined}This project overrides that with {valueWords(limit, own)}.{/if}
    An override stays when the plan changes.
  </p>
  <Field label="For this project" options={choices} bind:value={choice} />
  {#if choice === "set"}
    <Field label="{labelOf(limit)}{isSpan(limit) ? ', in seconds' : ''}" kind="number" required bind:value={typed} />
  {/if}
</Action>
