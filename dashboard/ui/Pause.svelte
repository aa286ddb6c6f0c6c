<script lang="ts">
  import { api } from "../data/api.ts"
  import Action from "./Action.svelte"
  import PauseFor from "./PauseFor.svelte"
  import { ifChanged } from "./toasts.svelte.ts"

  interface Props {
    kind: "queue" | "job_type" | "worker" | "group" | "schedule"
    name: string
    /** What to call it, if not by `name`. */
    called?: string
    paused: boolean
    /** When the pause ends by itself. */
    until?: Date | undefined
    /** A small button does not offer to pause for a set time. */
    small?: boolean
  }

  const { kind, name, called = name, paused, until, small = false }: Props = $props()

  const what = $derived(`${kind.replace("_", " ")} ${called}`)
</script>

{#if !small && kind !== "schedule"}<PauseFor {kind} {name} {what} {paused} {until} />{/if}
<!-- Both words get one width, so that nothing beside the button moves. -->
<span class:small>
  <Action
    label={paused ? "Resume" : "Pause"}
    icon={paused ? "play" : "pause"}
    {small}
    run={() => api[paused ? "resume" : "pause"]({ payload: { kind, name } })}
    done={paused
      ? ifChanged(`Resumed ${what}`, `The ${what} had been resumed already`)
      : ifChanged(`Paused ${what}. What is running will finish`, `The ${what} had been paused already`)}
  />
</span>

<style>
  span:has(:global(button)) {
    display: grid;
    flex: none;
    min-width: 7.25em;
  }
</style>
