<!-- @component Changes a job's payload, queue or priority. It sends only what the reader has changed. -->
<script lang="ts">
  import * as Effect from "effect/Effect"
  import type { JobInfo } from "../../shared/engine/jobs/Info.ts"
  import { api } from "../data/api.ts"
  import { checkOf, type Draft } from "../types/draft.ts"
  import Action from "../ui/Action.svelte"
  import Check from "../ui/Check.svelte"
  import Field from "../ui/Field.svelte"
  import { jsonError, jsonOf } from "../ui/json.ts"

  const { job, unavailable }: { job: JobInfo; unavailable: string | false } = $props()

  let seen = $state.raw({ payload: "", queue: "", priority: "" })
  let form = $state({ payload: "", queue: "", priority: "" })
  let check: Draft["check"] = $state(() => "")
  let isForced = $state(false)

  const isNewPayload = $derived(JSON.stringify(jsonOf(form.payload), null, 2) !== seen.payload)
  const mismatch = $derived(isNewPayload && !jsonError("", form.payload) ? check(jsonOf(form.payload) ?? null) : "")

  const prepare = () => {
    seen = { payload: JSON.stringify(job.payload, null, 2), queue: job.queue, priority: String(job.priority) }
    form = { ...seen }
    isForced = false
    return Effect.map(checkOf(job.type), (found) => (check = found))
  }

  const run = () => {
    const changes = {
      ...(isNewPayload && { payload: jsonOf(form.payload) ?? null }),
      ...(form.queue !== seen.queue && { queue: form.queue.trim() }),
      ...(form.priority !== seen.priority && { priority: Number(form.priority) })
    }
    return Object.keys(changes).length === 0
      ? Effect.succeed("Nothing was changed")
      : Effect.as(api.updateJob({ params: { id: job.id }, payload: changes }), "Changed the job")
  }
</script>

<Action
  label="Edit"
  icon="edit"
  {unavailable}
  ask={{ title: "Edit this job", verb: "Save the changes", wide: true }}
  {prepare}
  {run}
  done={(words) => words}
>
  <p>
    {job.finishedAt === null ? "Its next run gets the changes." : "It runs with the changes once you retry it."}
    Steps that it has stored keep their results.
  </p>
  <Field label="Payload" kind="json" required objection={isForced ? "" : mismatch} bind:value={form.payload} />
  {#if mismatch}<Check bind:checked={isForced}>Save it although it does not fit the type's schema</Check>{/if}
  <Field label="Queue" required bind:value={form.queue} />
  <Field label="Priority" required hint="A whole number. Higher starts first." bind:value={form.priority} />
</Action>
