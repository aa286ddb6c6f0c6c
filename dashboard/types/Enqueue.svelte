<!-- @component Enqueues one job of a type, and goes to it. -->
<script lang="ts">
  import * as Effect from "effect/Effect"
  import type { JobInfo } from "../../shared/engine/jobs/Info.ts"
  import { api } from "../data/api.ts"
  import { toJob } from "../navigation/links.ts"
  import { go } from "../navigation/route.svelte.ts"
  import Action from "../ui/Action.svelte"
  import Field from "../ui/Field.svelte"
  import { shortId } from "../ui/format.ts"
  import { jsonOf } from "../ui/json.ts"
  import type { Toast } from "../ui/toasts.svelte.ts"
  import { type Draft, draftOf, newDraft } from "./draft.ts"
  import PayloadField from "./PayloadField.svelte"

  const { type, queue, small = false }: { type: string; queue: string; small?: boolean } = $props()

  let draft: Draft = $state(newDraft())

  const prepare = () => Effect.map(draftOf(type), (fresh) => (draft = fresh))

  const run = () =>
    api.createJob({
      payload: { id: draft.id, type, payload: jsonOf(draft.payload), queue: draft.queue.trim() || undefined }
    })

  /** If another job has the unique key, the reply has that job's id instead. */
  const done = ({ id }: JobInfo): string | Toast =>
    id === draft.id
      ? `Enqueued ${type}`
      : {
          tone: "warning",
          text: `Nothing was enqueued, since job ${shortId(id)} has the same unique key and is unfinished`
        }
</script>

<Action
  label="Enqueue"
  icon="plus"
  kind={small ? "plain" : "primary"}
  {small}
  ask={{ title: `Enqueue ${type}`, verb: "Enqueue the job", wide: true }}
  {prepare}
  {run}
  {done}
  onsuccess={({ id }) => go(toJob(id))}
>
  <PayloadField bind:draft verb="Enqueue" />
  <Field label="Queue" placeholder={queue} bind:value={draft.queue} />
</Action>
