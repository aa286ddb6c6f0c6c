<!-- @component Sends an actor a message, deletes its state, or erases it. -->
<script lang="ts">
  import * as Effect from "effect/Effect"
  import * as Result from "effect/Result"
  import { inWords, typeOf } from "../../shared/features/actors/Message.ts"
  import type { Address } from "../../shared/features/throttles/Mailbox.ts"
  import { api, attempt } from "../data/api.ts"
  import { draftOf, newDraft } from "../types/draft.ts"
  import PayloadField from "../types/PayloadField.svelte"
  import Action from "../ui/Action.svelte"
  import Field from "../ui/Field.svelte"
  import { shortId } from "../ui/format.ts"
  import { jsonOf } from "../ui/json.ts"
  import { ifChanged, type Toast } from "../ui/toasts.svelte.ts"
  import { type Followed, named } from "./follow.ts"

  const { address, view, isPast }: { address: Address; view: Followed; isPast: boolean } = $props()

  const name = $derived(inWords(address))
  const unless = (isAllowed: boolean, why: string) => (isPast ? "Go back to now first" : !isAllowed && why)

  let message = $state("")
  let draft = $state(newDraft())

  const prepare = () => {
    message = view.accepts.includes(message) ? message : (view.accepts[0] ?? "")
    return Effect.map(draftOf(typeOf(address.actor, message)), (fresh) => (draft = fresh))
  }

  const choose = async (chosen: string) => {
    message = chosen
    draft = newDraft()
    const fresh = await attempt(draftOf(typeOf(address.actor, chosen)))
    if (message === chosen && Result.isSuccess(fresh))
      draft = { ...fresh.success, payload: draft.payload || fresh.success.payload }
  }

  /** If another message has the unique key, the reply has that one's id instead. */
  const sent = ({ id }: { id: string }): string | Toast =>
    id === draft.id
      ? `Sent ${message} to ${name}`
      : { tone: "warning", text: `Nothing was sent, since message ${shortId(id)} has the same unique key` }
</script>

<Action
  label="Send a message"
  icon="send"
  kind="primary"
  unavailable={unless(view.accepts.length > 0, "No worker has registered its messages")}
  ask={{ title: `Send a message to ${name}`, verb: "Send the message", wide: true }}
  {prepare}
  run={() => api.tellActor({ payload: { ...named(address), message, id: draft.id, payload: jsonOf(draft.payload) } })}
  done={sent}
>
  <Field
    label="Message"
    options={view.accepts.map((value) => ({ value, label: value }))}
    bind:value={() => message, choose}
  />
  <PayloadField bind:draft verb="Send" />
</Action>
<Action
  label="Delete the state"
  icon="trash"
  terse
  unavailable={unless(view.info.hasState, "It has no state")}
  ask={{ title: `Delete the state of ${name}?`, verb: "Delete the state", danger: true }}
  run={() => api.deleteActor({ query: named(address) })}
  done={ifChanged(`Deleted the state of ${name}`, `${name} no longer had a state`)}
>
  <p>Its history goes too, and this cannot be undone. Its messages stay, and the next gets the initial state.</p>
</Action>
<Action
  label="Erase"
  icon="erase"
  terse
  unavailable={unless(true, "")}
  ask={{ title: `Erase ${name}?`, verb: "Erase the actor", danger: true }}
  run={() => api.eraseActor({ payload: named(address) })}
  done="Erased {name}"
>
  <p>Its state, its history and the data of its messages are removed for good. Unfinished messages are cancelled.</p>
</Action>
