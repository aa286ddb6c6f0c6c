<!-- @component The control of the pause or the limit that a job waits on. -->
<script lang="ts">
  import type { WaitingOn } from "../../shared/engine/jobs/Info.ts"
  import { parseBuiltIn } from "../../shared/engine/throttles/ThrottleKey.ts"
  import * as Mailbox from "../../shared/features/throttles/Mailbox.ts"
  import Unfreeze from "../actors/Unfreeze.svelte"
  import Override from "../projects/Override.svelte"
  import ChangeCap from "../throttles/ChangeCap.svelte"
  import ChangeLimit from "../throttles/ChangeLimit.svelte"
  import Release from "../throttles/Release.svelte"
  import Pause from "../ui/Pause.svelte"
  import Steady from "../ui/Steady.svelte"
  import ChangeSlots from "../workers/ChangeSlots.svelte"

  const { waitingOn }: { waitingOn: WaitingOn | null } = $props()
</script>

<Steady value={waitingOn}>
  {#snippet children(on)}
    {#if on?._tag === "Paused"}
      <Pause kind={on.kind} name={on.name} called={on.workerName ?? on.name} paused small />
    {:else if on?._tag === "FreeSlot" && on.overridden}
      {@const { concurrency, kind, name, workerName } = on.overridden}
      <ChangeSlots {kind} {name} called={workerName ?? name} {concurrency} overridden small />
    {:else if on?._tag === "Throttle"}
      {@const builtIn = parseBuiltIn(on.name)}
      {@const dead = on.holders.find(({ state }) => state === "dead_letter")}
      {#if builtIn?.kind === "plan"}
        <Override limit={on.opensAt === null ? "concurrency" : "runsPerMonth"} />
      {:else if builtIn?.kind === "mailbox"}
        {#if dead}<Unfreeze address={Mailbox.parse(on.key)} jobId={dead.id} />{/if}
      {:else if builtIn?.kind === "queue" || builtIn?.kind === "type"}
        <ChangeCap kind={builtIn.kind === "queue" ? "queue" : "job_type"} name={builtIn.subject} small />
      {:else if on.hold}
        <Release of="hold" name={on.name} key={on.key} />
      {:else if on.circuit === "open" || on.circuit === "half_open"}
        <Release of="circuit" name={on.name} key={on.key} />
      {:else if dead}
        <Release of="group" name={on.name} key={on.key} jobId={dead.id} />
      {:else if builtIn === undefined}
        <ChangeLimit name={on.name} small />
      {/if}
    {/if}
  {/snippet}
</Steady>
