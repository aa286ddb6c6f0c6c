<!-- @component Enqueues one job of a type, and goes to it. -->
<script lang="ts">
  import * as Effect from "effect/Effect"
  import type { JobInfo } from "../../shared/engine/jobs/Info.ts"
  import { api } from "../data/api.ts"
  import { toJob } from "../navigation/links.ts"
  import { go } from "../navigation/route.svelte.ts"
  import Action from "../ui/Action.svelte"
  import Check from "../ui/Check.svelte"
  import Field from "../ui/Field.svelte"
  import { shortId } from "../ui/format.ts"
  import { jsonError, jsonOf } from "../ui/json.ts"
  import type { Toast } from "../ui/toasts.svelte.ts"
  import { type Draft, draftOf, newDraft } from "./draft.ts"

  const { type, queue, small = false }: { type: string; queue: string; small?: boolean } = $props()

  let draft: Draft = $state(newDraft())

  // A JSON Schema can be stricter than the code that it was made from, so the reader may send the payload anyway.
  let isForced = $state(false)
  let wasRefused = $state(false)
  const mismatch = $derived(jsonError("", draft.payload) ? "" : draft.check(jsonOf(draft.payload) ?? null))

  const prepare = () =>
    Effect.map(draftOf(type), (fresh) => {
      draft = fresh
      isForced = wasRefused = false
    })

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
  <div oninvalidcapture={() => (wasRefused ||= mismatch !== "")}>
    <Field
      label="Payload"
      kind="json"
      hint={draft.hint}
      objection={isForced ? "" : mismatch}
      bind:value={draft.payload}
    />
  </div>
  {#if wasRefused && mismatch}<Check bind:checked={isForced}>Enqueue it although it does not fit</Check>{/if}
  <Field label="Queue" placeholder={queue} bind:value={draft.queue} />
</Action>
