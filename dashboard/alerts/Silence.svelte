<!-- @component Silences an alert, or ends its silence. -->
<script lang="ts">
  import { api } from "../data/api.ts"
  import Action from "../ui/Action.svelte"
  import Field from "../ui/Field.svelte"
  import { exact } from "../ui/format.ts"

  const { name, isSilenced, small = false }: { name: string; isSilenced: boolean; small?: boolean } = $props()

  const options = [
    { value: "0.25", label: "15 minutes" },
    { value: "1", label: "1 hour" },
    { value: "8", label: "8 hours" },
    { value: "24", label: "1 day" },
    { value: "168", label: "1 week" }
  ]

  let hours = $state("1")
</script>

{#if isSilenced}
  <Action
    label="Unsilence"
    icon="play"
    {small}
    run={() => api.unsilenceAlert({ payload: { name } })}
    done="Alert {name} is not silenced"
  />
{:else}
  <Action
    label="Silence"
    icon="pause"
    {small}
    ask={{ title: `Silence ${name}?`, verb: "Silence the alert" }}
    run={() => api.silenceAlert({ payload: { name, for: Number(hours) * 3_600_000 } })}
    done={({ silencedUntil }) => `Silenced ${name}${silencedUntil ? ` until ${exact(silencedUntil)}` : ""}`}
  >
    <Field
      label="For"
      {options}
      hint="It is still checked. When the silence ends, it sends what is still news."
      bind:value={hours}
    />
  </Action>
{/if}
