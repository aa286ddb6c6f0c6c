<script lang="ts">
  import { inWords } from "../../shared/features/actors/Message.ts"
  import type { Address } from "../../shared/features/throttles/Mailbox.ts"
  import { api } from "../data/api.ts"
  import Action from "../ui/Action.svelte"
  import Steady from "../ui/Steady.svelte"
  import { ifChanged } from "../ui/toasts.svelte.ts"

  const { address, jobId }: { address: Address; jobId: string } = $props()

  const name = $derived(inWords(address))
</script>

<Steady value={jobId}>
  {#snippet children(shown)}
    <Action
      label="Unfreeze"
      icon="play"
      small
      ask={{ title: `Unfreeze ${name}?`, verb: "Unfreeze the actor" }}
      run={() => api.unfreezeActor({ payload: { actorType: address.actor, key: address.key, jobId: shown } })}
      done={ifChanged(`Unfroze ${name}`, `${name} was no longer frozen by that dead letter`)}
    >
      The messages behind the dead letter go ahead without it. To keep the order, retry the dead letter instead.
    </Action>
  {/snippet}
</Steady>
