<!-- @component Changes, lifts or restores a throttle. It reads the rule as it opens, so any page can have it. -->
<script lang="ts">
  import * as Effect from "effect/Effect"
  import type { ThrottleView } from "../../shared/insight/views/Info.ts"
  import { api } from "../data/api.ts"
  import Action from "../ui/Action.svelte"
  import Field from "../ui/Field.svelte"
  import { ifChanged } from "../ui/toasts.svelte.ts"
  import { ruleWords } from "./wording.ts"

  const { name, small = false }: { name: string; small?: boolean } = $props()

  const limitLabels: Readonly<Record<string, string>> = {
    DynamicWindow: "Limit for all keys together",
    CircuitBreaker: "Failures that open it"
  }

  const figuresOf = (rule: ThrottleView["declared"] | undefined) => ({
    limit: rule && "limit" in rule ? String(rule.limit) : "",
    per: rule && "per" in rule ? String(rule.per / 1000) : "",
    burst: rule && "burst" in rule ? String(rule.burst) : "",
    min: rule && "min" in rule ? String(rule.min) : "",
    max: rule && "max" in rule ? String(rule.max) : ""
  })

  let throttle: ThrottleView | undefined = $state.raw()
  const rule = $derived(throttle?.rule ?? throttle?.declared)
  const before = $derived(figuresOf(rule))

  let choice: "set" | "lift" | "restore" = $state("set")
  let typed = $state(figuresOf(undefined))

  const choices = $derived([
    { value: "set", label: before.limit === "" ? "Hold jobs to the rule" : "Hold jobs to a limit" },
    { value: "lift", label: "Let every job through" },
    ...(throttle?.overridden ? [{ value: "restore", label: "Go back to what the code says" }] : [])
  ])

  const prepare = () =>
    Effect.map(api.throttleViews({ query: { name, key: "" } }), ({ data }) => {
      throttle = data[0]
      choice = "set"
      typed = { ...before }
    })

  /** A figure that is left alone goes on following the code. */
  const changed = (field: keyof typeof typed, unit = 1) =>
    typed[field] === before[field] ? undefined : Number(typed[field]) * unit

  const run = () => {
    if (choice === "lift") return api.removeThrottle({ payload: { name } })
    if (choice === "restore") return api.restoreThrottle({ payload: { name } })
    const changes = {
      limit: changed("limit"),
      per: changed("per", 1000),
      burst: changed("burst"),
      min: changed("min"),
      max: changed("max")
    }
    const isSame = throttle?.rule !== null && Object.values(changes).every((figure) => figure === undefined)
    return isSame ? Effect.succeed({ changed: false }) : api.setThrottle({ payload: { name, ...changes } })
  }

  const said = { set: "Changed the limit of", lift: "Lifted", restore: "Restored" }
</script>

<Action
  label="Change limit"
  icon="edit"
  {small}
  ask={{ title: `Change the limit of ${name}`, verb: "Change the limit" }}
  {prepare}
  {run}
  done={ifChanged(`${said[choice]} ${name}`, `${name} had this limit already`)}
>
  {#if throttle}
    <p>The code says: {ruleWords(throttle.declared, throttle)}. A change takes effect at once, and outlasts deploys.</p>
  {/if}
  <Field label="It should" options={choices} bind:value={choice} />
  {#if choice === "set" && rule}
    {#if "limit" in rule}
      <Field label={limitLabels[rule._tag] ?? "Limit"} kind="number" required bind:value={typed.limit} />
    {/if}
    {#if "per" in rule}<Field label="Period, in seconds" kind="number" required bind:value={typed.per} />{/if}
    {#if "burst" in rule}<Field label="Burst" kind="number" required bind:value={typed.burst} />{/if}
    {#if "max" in rule}
      <Field label="Most for one key" kind="number" required bind:value={typed.max} />
      <Field label="Least for a busy key" kind="number" required bind:value={typed.min} />
    {/if}
  {/if}
</Action>
