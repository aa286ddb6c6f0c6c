<!-- @component Pauses something for a time, or gives its pause another end. It says when a pause ends by itself. -->
<script lang="ts">
  import type { Pause } from "../../shared/engine/controls/ProjectConfig.ts"
  import { api } from "../data/api.ts"
  import Action from "./Action.svelte"
  import Field from "./Field.svelte"
  import { exactly } from "./format.ts"
  import Time from "./Time.svelte"

  interface Props extends Pick<Pause, "kind" | "name"> {
    /** What to call it, with its kind. */
    what: string
    paused: boolean
    until: Date | undefined
  }

  const { kind, name, what, paused, until }: Props = $props()

  let minutes = $state("")

  const millis = $derived(Math.round(Number(minutes) * 60_000))
</script>

{#if until}<span class="muted small">Resumes <Time at={until} /></span>{/if}
<Action
  label={paused ? "End the pause in…" : "Pause for…"}
  icon="clock"
  ask={{ title: `Pause ${what} for a time`, verb: "Set the time" }}
  onopen={() => (minutes = "30")}
  run={() => api.pause({ payload: { kind, name, for: millis } })}
  done={`Paused ${what} for ${exactly(millis)}`}
>
  <Field label="Minutes" kind="number" required hint="From now. Then it resumes by itself." bind:value={minutes} />
</Action>

<style>
  span {
    align-self: center;
    white-space: nowrap;
  }
</style>
