<script lang="ts">
  import { inWords } from "../../shared/features/actors/Message.ts"
  import type { Address } from "../../shared/features/throttles/Mailbox.ts"
  import { api } from "../data/api.ts"
  import Action from "../ui/Action.svelte"
  import { ifChanged } from "../ui/toasts.svelte.ts"

  const { address }: { address: Address } = $props()

  const name = $derived(inWords(address))
</script>

<Action
  label="Unfreeze"
  icon="play"
  small
  ask={{ title: `Unfreeze ${name}?`, verb: "Unfreeze the actor" }}
  run={() => api.unfreezeActor({ payload: { actorType: address.actor, key: address.key } })}
  done={ifChanged(`Unfroze ${name}`, `${name} was no longer frozen`)}
>
  The messages behind the dead letter go ahead without it. To keep the order, retry the dead letter instead.
</Action>
