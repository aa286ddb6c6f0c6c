<script lang="ts">
  import * as Effect from "effect/Effect"
  import type { StoredEntry } from "../../shared/engine/jobs/Event.ts"
  import type { JobInfo } from "../../shared/engine/jobs/Info.ts"
  import { isEntry } from "../../shared/features/steps/JobPart.ts"
  import { api } from "../data/api.ts"
  import { newId } from "../data/newId.ts"
  import { toJob } from "../navigation/links.ts"
  import { go } from "../navigation/route.svelte.ts"
  import Action from "../ui/Action.svelte"
  import Field from "../ui/Field.svelte"
  import { jsonError, jsonOf } from "../ui/json.ts"

  interface Props {
    job: JobInfo
    events: ReadonlyArray<StoredEntry>
    unavailable: string | false
  }

  const { job, events, unavailable }: Props = $props()

  const namesIn = (event: StoredEntry) =>
    event._tag === "Suspended" ? (event.signals ?? []) : isEntry(event) ? [event.name] : []
  const steps = $derived([...new Set(events.flatMap(namesIn))])

  let text = $state("")
  let from = $state("")
  let idempotencyKey = $state("")

  const run = () => {
    const edited = jsonOf(text)
    // With its own payload, the new job also has the unique key of the old.
    const payload = JSON.stringify(edited) === JSON.stringify(job.payload) ? undefined : edited
    return api
      .replayJob({ params: { id: job.id }, payload: { payload, from: from || undefined, idempotencyKey } })
      .pipe(
        // The idempotency key belongs to this dialog, so the conflict is with an earlier try whose reply was lost.
        Effect.catchTag("ApiError", (error) =>
          error.code === "idempotency_conflict" && error.jobId
            ? api.getJob({ params: { id: error.jobId } })
            : Effect.fail(error)
        )
      )
  }
</script>

<Action
  label="Run again"
  icon="edit"
  {unavailable}
  ask={{ title: "Run this job again", verb: "Run as a new job", wide: true }}
  onopen={() => ([text, from, idempotencyKey] = [JSON.stringify(job.payload, null, 2), "", newId()])}
  {run}
  done="Enqueued a new job"
  onsuccess={({ id }) => go(toJob(id))}
>
  <p>A new job is made with the same settings. This one stays as it is.</p>
  <Field label="Payload" kind="json" bind:value={text} required hint={jsonError("Payload", text)} />
  {#if steps.length > 0}
    <Field
      label="Begin at"
      bind:value={from}
      options={[{ value: "", label: "The start" }, ...steps.map((name) => ({ value: name, label: `Step “${name}”` }))]}
      hint={from === "" ? "Every step runs again." : "The steps before it keep their results, and do not run again."}
    />
  {/if}
</Action>
