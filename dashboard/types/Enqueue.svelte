<!-- @component Enqueues one job of a type, and goes to it. -->
<script lang="ts">
  import { api } from "../data/api.ts"
  import { toJob } from "../navigation/links.ts"
  import { go } from "../navigation/route.svelte.ts"
  import Action from "../ui/Action.svelte"
  import Field from "../ui/Field.svelte"
  import { jsonOf } from "../ui/json.ts"
  import { type Draft, latestPayload, newDraft } from "./draft.ts"

  const { type, queue, small = false }: { type: string; queue: string; small?: boolean } = $props()

  let draft: Draft = $state(newDraft())
  let isCopied = $state(false)

  const onopen = async () => {
    const fresh = (draft = newDraft())
    isCopied = false
    const payload = await latestPayload(type)
    if (payload === undefined || draft.id !== fresh.id || draft.payload !== "") return
    draft.payload = payload
    isCopied = true
  }

  const run = () =>
    api.createJob({ payload: { id: draft.id, type, payload: jsonOf(draft.payload), queue: draft.queue || undefined } })
</script>

<Action
  label="Enqueue"
  icon="plus"
  kind={small ? "plain" : "primary"}
  {small}
  ask={{ title: `Enqueue ${type}`, verb: "Enqueue the job", wide: true }}
  {onopen}
  {run}
  done="Enqueued {type}"
  onsuccess={({ id }) => go(toJob(id))}
>
  <Field
    label="Payload"
    kind="json"
    hint="{isCopied
      ? 'Filled in from the latest job of this type. '
      : ''}It is JSON, and is checked against the type's schema when the job runs."
    bind:value={draft.payload}
  />
  <Field label="Queue" placeholder={queue} bind:value={draft.queue} />
</Action>
