<!-- @component The control that ends a concern, where there is one. -->
<script lang="ts">
  import type { Concern } from "../../shared/insight/views/Concern.ts"
  import Unfreeze from "../actors/Unfreeze.svelte"
  import Silence from "../alerts/Silence.svelte"
  import { api } from "../data/api.ts"
  import ChangePlan from "../projects/ChangePlan.svelte"
  import Override from "../projects/Override.svelte"
  import ChangeCap from "../throttles/ChangeCap.svelte"
  import ChangeLimit from "../throttles/ChangeLimit.svelte"
  import Release from "../throttles/Release.svelte"
  import Action from "../ui/Action.svelte"
  import Pause from "../ui/Pause.svelte"
  import { ifChanged } from "../ui/toasts.svelte.ts"

  const { concern }: { concern: Concern } = $props()
</script>

{#if concern._tag === "Paused"}
  <Pause kind={concern.kind} name={concern.name} called={concern.workerName ?? concern.name} paused small />
{:else if concern._tag === "PausedSchedule"}
  <Pause kind="schedule" name={concern.id} paused small />
{:else if concern._tag === "HeldKey"}
  <Release of="hold" name={concern.name} key={concern.key} />
{:else if concern._tag === "OpenCircuit"}
  <Release of="circuit" name={concern.name} key={concern.key} />
{:else if concern._tag === "FrozenGroup"}
  <Release of="group" name={concern.name} key={concern.key} jobId={concern.jobId} />
{:else if concern._tag === "FrozenActor"}
  <Unfreeze address={concern} jobId={concern.jobId} />
{:else if concern._tag === "ZeroLimit"}
  {#if concern.kind === "throttle"}
    <ChangeLimit name={concern.name} small />
  {:else}
    <ChangeCap kind={concern.kind} name={concern.name} small />
  {/if}
{:else if concern._tag === "FiringAlert"}
  <Silence name={concern.name} isSilenced={concern.silencedUntil !== null} small />
{:else if concern._tag === "LowLimit"}
  <ChangeLimit name={concern.name} small />
{:else if concern._tag === "PlanLimit"}
  <Override limit={concern.name} />
{:else if concern._tag === "UnknownPlan"}
  <ChangePlan label="Change plan" />
{:else if concern._tag === "LostWorker" && concern.isRemoved}
  {@const { heartbeatAt, name } = concern}
  <Action
    label="Dismiss"
    icon="check"
    small
    run={() => api.dismissLostWorker({ payload: { name, heartbeatAt } })}
    done={ifChanged(`Dismissed the loss of ${name}`, `The loss of ${name} had been dismissed already`)}
  />
{/if}
